# The tables of many small graphs, and of two sizes of picture.
# shellcheck disable=SC2154,SC2034

# batch_row TOOL OPTION, on the present input
batch_row() {
    measure "$@" --threads 1 "$file"
    local one=$seconds expected=$answer
    measure "$@" --threads 2 "$file"
    local two=$seconds
    agree "$1 on two threads and one, on $name" "$(cksum < "$answer")" "$(cksum < "$expected")"
    measure_peer "$(command -v nauty-planarg || echo planarg)" -q "$file" || return 0
    printf '%-22s  %5s  %5s  %9s  %7s  %13s\n' "$*" "$(rounded "$one")" "$(rounded "$two")" "$(rounded "$two / $one")" \
        "$(rounded "$seconds")" "$(rounded "$two / $seconds")"
}

table_batch() {
    local geng
    geng=$(command -v nauty-geng || command -v geng) || {
        echo 'left out, because nauty is not installed'
        return
    }
    name='the batch' file=$work/inputs/batch.g6
    "$geng" -cq 9 "0/$shrink" > "$file"
    printf '%-22s  %5s  %5s  %9s  %7s  %13s\n' "$(grep -c . "$file") graphs" one two 'two / one' planarg 'two / planarg'
    in_turns batch_row pgembed --planar-only
    in_turns batch_row pgmcb --total
    in_turns batch_row pggomoryhu --total
}

# picture WIDTH HEIGHT: a PGM of soft hills with sharp steps in them, and a little noise. Its detail does not
# depend on its size.
picture() {
    awk -v width="$1" -v height="$2" 'BEGIN {
        srand(1); print "P2", width, height, 255
        for (x = 0; x < width; x++) across[x] = sin(x / 23) + sin(x / 71)
        for (y = 0; y < height; y++) {
            down = sin(y / 29) + sin(y / 83)
            for (x = 0; x < width; x++) {
                hill = across[x] + down + 4
                print int(16 * int(hill) + 10 * hill + 6 * rand())
            }
        }
    }'
}

table_pictures() {
    local size width height edges
    echo '                                basis                cut tree'
    echo 'pixels          edges   seconds  us/edge  B/edge  seconds  us/edge  B/edge'
    for size in 1280x960 4000x3000; do
        width=${size%x*} height=$(((${size#*x} + shrink - 1) / shrink))
        file=$work/inputs/picture.pgm edges=$((2 * width * height - width - height))
        picture "$width" "$height" > "$file"
        printf '%-11s  %8d ' "$width x $height" $edges
        rm -f "$work"/runs/*
        for tool in pgmcb pggomoryhu; do
            measure $tool --threads 2 --total "$file"
            printf '  %7s  %7s  %6d' "$(rounded "$seconds")" "$(rounded "1e6 * $seconds / $edges")" $((bytes / edges))
        done
        echo
    done
}
