# The benchmark's graphs. The caller sets work, folder and shrink.
# shellcheck disable=SC2154

# The families that pggen lacks; only the first is planar. Each writes an edge list of about N vertices.

# One cycle, with weights from 1 to 1000.
family_ring() {
    awk -v n="$1" 'BEGIN { srand(1); for (v = 0; v < n; v++) print v, (v + 1) % n, 1 + int(rand() * 1000) }'
}

# A cubic lattice that wraps round in all three directions, with weights of 1.
family_lattice() {
    awk -v n="$1" 'BEGIN {
        k = int(n ^ (1 / 3) + 0.5)
        for (v = 0; v < k ^ 3; v++)
            for (step = 1; step < k ^ 3; step *= k)
                print v, v + step - (int(v / step) % k == k - 1) * k * step, 1
    }'
}

# A triangulated torus with uneven vertices, weighted by length.
family_torus() {
    awk -v n="$1" 'function edge(u, v) {
        print u, v, 1 + int(1e5 * sqrt((x[u] - x[v]) ^ 2 + (y[u] - y[v]) ^ 2 + (z[u] - z[v]) ^ 2))
    }
    BEGIN {
        srand(1); k = int(sqrt(n / 2.5) + 0.5); n -= n % k; turn = 8 * atan2(1, 1)
        for (v = 0; v < n; v++) {
            a = (int(v / k) + 0.6 * rand()) * turn * k / n; b = (v % k + 0.6 * rand()) * turn / k
            x[v] = (3 + cos(b)) * cos(a); y[v] = (3 + cos(b)) * sin(a); z[v] = sin(b)
        }
        for (v = 0; v < n; v++) {
            beside = v - v % k + (v + 1) % k
            edge(v, beside); edge(v, (v + k) % n); edge(v, (beside + k) % n)
        }
    }'
}

# Each vertex has edges to three random others, with weights from 1 to 1000.
family_random() {
    awk -v n="$1" 'BEGIN {
        srand(1)
        for (e = 0; e < 3 * n; e++) print e % n, (e + 1 + int(rand() * (n - 1))) % n, 1 + int(rand() * 1000)
    }'
}

# A picture with s joined to a stroke, and t to two of its borders.
family_seeded() {
    pggen --edges photo "$1"
    awk -v OFS='\t' -v n="$1" 'BEGIN {
        k = int(sqrt(n) + 0.5)
        for (i = int(k / 2); i < 3 * k / 4; i++) print "s", i * k + int(k / 6) + 1, 100000000
        for (i = 1; i < 2 * k; i++) print "t", i <= k ? i : (i - k + 1) * k, 100000000
    }'
}

# A picture with every pixel joined to s or to t, as in denoising by a minimum cut.
family_tied() {
    pggen --edges photo "$1"
    awk -v OFS='\t' -v n="$1" 'BEGIN {
        srand(1); k = int(sqrt(n) + 0.5)
        for (v = 1; v <= k * k; v++) print rand() < 0.5 ? "s" : "t", v, 1 + int(rand() * 5000)
    }'
}

# input FAMILY-N, or input FILE: sets `file` to the edge list, and `name` to what the tables call it.
input() {
    if [ -f "$1" ]; then
        name=$(basename "$1" .txt) file=$1
        return
    fi
    local family=${1%-*} n=$((${1#*-} / shrink))
    n=$((n < 64 ? 64 : n))
    name=$family-$n
    file=$folder/$name.txt
    [ -z "$folder" ] || [ ! -f "$file" ] || return 0
    file=$work/inputs/$name.txt
    [ ! -f "$file" ] || return 0
    if declare -F "family_$family" > /dev/null; then
        "family_$family" "$n" > "$file"
    else
        pggen --shuffle --edges -o "$file" "$family" "$n"
    fi
}

edge_count() {
    grep -cv '^#' "$file"
}

# Prints so many pairs of different vertices of the present input.
random_pairs() {
    awk -v count="$1" '!/^#/ { name[n++] = $1 } END {
        srand(1)
        while (count > 0) {
            s = name[int(rand() * n)]; t = name[int(rand() * n)]
            if (s != t) { print s, t; count-- }
        } }' "$file"
}
