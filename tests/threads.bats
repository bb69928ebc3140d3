#!/usr/bin/env bats
# Whole runs on several threads. CI repeats them under ThreadSanitizer.

load common
load tools

# on_threads COUNT TOOL ARGUMENT...: one thread has no races, so CI saves time by taking that run from PLAIN_BUILD.
on_threads() {
    local folder=$BUILD
    [ "$1" -gt 1 ] || folder=${PLAIN_BUILD:-$BUILD}
    "$folder/bin/$2" "${@:3}" --threads "$1"
}

@test "every family gives the same stream on three threads as on one" {
    all_families=$(families)
    for family in $all_families; do
        pggen --binary --shuffle "$family" 2000 > g
        for tool in pgmcb pggomoryhu; do
            $tool --threads 3 -o three g
            [ -s three ]
            on_threads 1 $tool g | cmp - three
        done
    done
}

@test "so does a larger graph, with the progress line running" {
    pggen --binary heavy 5000 > g
    FAULT=clock terminal faulty-pggomoryhu --threads 3 --stats -o three g < /dev/null > screen ||
        { tr '\r' '\n' < screen | tail -n 50 && false; }
    on_threads 1 pggomoryhu g | cmp - three
}

# small_graphs COUNT: graph6 lines of seven vertices. About one in four is not planar.
small_graphs() {
    awk -v count="$1" 'BEGIN {
        for (x = 1; count-- > 0;) {
            line = "F"
            for (i = 0; i < 4; i++) {
                x = x * 48271 % 2147483647
                for (bits = k = 0; k < 6; k++) bits = 2 * bits + ((i < 3 || k < 3) && int(x / 5 ^ k) % 5 < 3)
                line = line sprintf("%c", 63 + bits)
            }
            print line
        }
    }'
}

# alike STATUS TOOL ARGUMENT...: three threads give the status, output and messages that one does.
alike() {
    local threads status
    for threads in 1 3; do
        status=0
        on_threads $threads "${@:2}" > out$threads 2> errors$threads || status=$?
        [ "$status" -eq "$1" ]
    done
    [ -s out1 ]
    cmp out1 out3
    cmp errors1 errors3
}

@test "a batch gets the same answers on three threads as on one" {
    small_graphs 5000 > many
    alike 0 pgmcb --total many
    [ "$(wc -l < out3)" -eq 5000 ]
    alike 0 pgembed --planar-only many
    alike 1 pgembed --witness --label many
    head -n 900 many > few
    alike 0 pgmcb --cycles few
    alike 0 pgcut --all --label few
    alike 0 pggomoryhu --binary few
    mv out3 stored
    alike 0 pgcut --method general --edges 0 1 stored
    grep -q 'method has no effect' errors3
    alike 0 pgcut --method general --global few
    [ ! -s errors3 ]
    for threads in 1 3; do
        pgmcb --stats --total --threads $threads few 2>&1 | grep -v 'MiB$\|threads' | sort > counts$threads
    done
    grep -qE 'graphs +900$' counts3
    cmp counts1 counts3
}

@test "on any threads, an error or a warning in a batch comes in its turn" {
    small_graphs 2000 | pgembed --planar-only > planar
    count=$(grep -c '^end' planar)
    complete_graph 5 | pgconv > k5
    { cat planar k5 planar; echo pgraph failed 2; } > failing
    alike 1 pgsep --top failing
    grep -q "graph $((count + 1)): the graph is not planar" errors3
    pgsep --top planar | cmp - out3
    { cat planar; head -n 3 k5; } > short
    alike 2 pgmcb --total short
    [ "$(wc -l < out3)" -eq "$count" ]
    grep -q 'cut short' errors3
    graph_stream 'vertex 1 a' > lone
    sed 's/^edge.3.*/edge 3 3 1 7/' "$EXAMPLES/kite.pg" > stale
    cat planar lone stale lone planar lone > warned
    alike 0 pgcut --global warned
    [ "$(grep -o 'no cut\|is dropped' errors3 | xargs)" = 'no cut is dropped no cut no cut' ]
}

@test "on any threads, a batch may have large graphs, long answers and a late first answer" {
    small_graphs 300 | pgconv > small
    { cat small; pggen unit 25000; cat small; } > mixed
    alike 0 pgmcb --total --label mixed
    [ "$(sed -n 301p out3 | cut -f 2)" -gt 90000 ]
    { seq 900 | sed 's/.*/D~{/'; small_graphs 600; } > late
    alike 0 pgembed --planar-only --faces late
    { cat small; pggen fan 3000; cat small; } > long
    alike 0 pgmcb --cycle-edges long
    [ "$(wc -c < out3)" -gt 18000000 ]
}

@test "a program can write a stream and wait for its answer, on any threads" {
    for threads in 1 3; do
        mkfifo to$threads from$threads
        pgcut --threads $threads a c < to$threads > from$threads &
        exec 7> to$threads 8< from$threads
        for example in kite.pg kite.pgb kite.pgb kite.pg kite.pg; do
            cat "$EXAMPLES/$example" >&7
            read -r -t 60 answer <&8
            [ "$answer" = 2.5 ]
        done
        printf ' \n# That is all for now.\n' | cat "$EXAMPLES/kite.pg" - > remarked
        cat remarked >&7
        read -r -t 60 answer <&8
        [ "$answer" = 2.5 ]
        exec 7>&- 8<&-
        wait $!
    done
}

@test "the count of threads keeps to the least quota of a control group and those above it" {
    groups=sys/fs/cgroup
    mkdir -p proc/self $groups/{,cpu/}outer/inner
    prints none quota .
    echo 0::/outer/inner > proc/self/cgroup
    echo max 100000 > $groups/outer/inner/cpu.max
    prints none quota .
    echo 250000 100000 > $groups/outer/cpu.max
    prints 3 quota .
    echo 10000 50000 > $groups/cpu.max
    prints 1 quota .
    printf '%s\n' 3:cpuset:/outer 2:cpu,cpuacct:/outer/inner > proc/self/cgroup
    echo -1 > $groups/cpu/outer/cpu.cfs_quota_us
    echo 100000 | tee $groups/cpu/outer/{,inner/}cpu.cfs_period_us
    prints none quota .
    echo 400000 > $groups/cpu/outer/inner/cpu.cfs_quota_us
    prints 4 quota .
}
