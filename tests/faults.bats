#!/usr/bin/env bats
# The command line, and what happens when the system lets a tool down.

load common
load tools

TOOLS='pgembed pgdual pgsep pgmcb pggomoryhu pgcut pgconv'

# each_allocation TOOL ARGUMENT...: each failed allocation gives one message and leaves no file behind.
each_allocation() {
    local tool=$1 status=0 faulty_status=0 faults
    shift
    "$tool" "$@" > expected || status=$?
    faults=$(FAULT=memory "faulty-$tool" "$@" -o result 2> errors) || faulty_status=$?
    [ "$(uniq -c errors | xargs)" = "$faults $tool: out of memory" ]
    [ "$faulty_status" -eq "$status" ]
    cmp expected result
    rm result
    [ -z "$(find . -name '.pgraph*')" ]
}

@test "every tool has --help with an example that works, and --version" {
    cp "$KITE" graph.txt
    for tool in $TOOLS; do
        example=$("$tool" --help | sed -n 's/^example: //p')
        [[ $example == *$tool* ]]
        shell "$example"
        [[ $("$tool" --version) == "$tool (pgraph) "[0-9]* ]]
    done
}

@test "bad usage is refused before anything is read" {
    refuses 2 "unknown option '--loops'; see pgmcb --help" pgmcb --loops
    refuses 2 '--total and --weights exclude each other' pgmcb --total --weights
    refuses 2 '--binary and --text exclude each other' pgdual --binary --text
    refuses 2 '--global and --all exclude each other' pgcut --global --all
    refuses 2 '--total takes no argument' pgmcb --total=1
    refuses 2 '-o needs an argument' pgmcb -o
    refuses 2 'from 1 to 1024' pgmcb --threads=0
    refuses 2 'auto|separator|general' pgcut --method quick a b
    refuses 2 'name two vertices' pgcut a
    refuses 2 "'two' is one operand too many" pgembed one two
    refuses 2 "'a\\nb' is one operand too many" pgembed one $'a\nb'
}

@test "--stats goes to standard error, and leaves the output alone" {
    pgmcb --stats --total "$KITE" 2> stats | diff - <(echo 8)
    grep -E '^pgmcb: edges +5$' stats
    grep -E '^pgmcb: embed +[0-9.]+ s +[0-9.]+ MiB$' stats
}

@test "an option that has no effect says so, once" {
    warns() {
        "${@:2}" > output 2> errors
        [[ $(cat errors) == "$2: warning: $1" ]]
        [ -s output ]
    }
    cat "$EXAMPLES/kite.pg" "$EXAMPLES/kite.pg" > stored
    warns '--binary has no effect where no stream is written' pgmcb --binary --total stored
    warns '--text has no effect where no stream is written' pggen --text --edges grid 9
    computed='--method has no effect where no basis or cut tree has to be computed'
    warns "$computed" pgcut --method auto --method general a c stored
    warns "$computed" pgmcb --method general --path-tree a "$KITE"
    warns '--seed has no effect where nothing is sampled' pgcheck --seed 2 --full stored
    warns '--full has no effect with these options and this input' pgcheck --summary --full stored
    warns '--shuffle has no effect with these options and this input' pggen --list --shuffle
}

@test "one that has an effect on any graph does not" {
    { cat "$EXAMPLES/kite.pg"; pgembed "$KITE"; } > mixed
    prints 2.5,2.5 pgcut --method auto --method general --threads 2 a c mixed
    pgconv --text "$EXAMPLES/kite.pgb" 2> errors | pgdual --text 2>> errors | pgcheck --seed 2 2>> errors
    [ ! -s errors ]
}

@test "a section that cannot be used is named, once, and the advice makes it usable" {
    grid 5 5 > g
    unused() {
        shell "$2" > output 2> errors
        grep -e ": warning: section $1" errors
        [ "$(wc -l < errors)" -eq 1 ]
        [ "$(sort -u output)" = "$($3 --total g)" ]
    }
    unused 'separators primal cannot be used, .*put pgdual before pgsep' '(pgsep g; pgsep g) | pggomoryhu --total' pggomoryhu
    unused 'separators dual cannot be used, .*run pgsep on that side' 'pgdual g | pgsep | pgdual | pgmcb --total' pgmcb
    unused 'separators primal cannot be used, because --method general' 'pgsep g | pgmcb --method general --total' pgmcb
    unused 'basis dual cannot be used, .*--method separator' 'pgdual g | pgmcb --method general | pggomoryhu --total' pggomoryhu
    for stages in 'pgdual g | pgsep' 'pgdual g | pgmcb --method separator' 'pgsep g | pgmcb'; do
        prints "$(pggomoryhu --total g)" shell "$stages | pggomoryhu --total"
    done
    prints "$(pgmcb --total g)" shell 'pgdual g | pgsep | pgdual | pgsep | pgmcb --total'
}

@test "a stored basis without regions is computed again for --regions alone" {
    pgmcb --method general "$KITE" > trees
    pgmcb --method separator --regions trees 2> errors | diff - <(pgmcb --regions "$KITE")
    grep -q 'warning: section basis primal cannot be used, because it has no regions' errors
    pgmcb trees | cmp - trees
}

@test "a failure that was stored is named, and keeps its status" {
    complete_graph 5 > k5
    run -1 shell 'pgembed k5 | cat > stored'
    refuses 1 'stored:1: the stage that was to write a graph here has failed' pgmcb --total stored
    refuses 1 'pgmcb: standard input:1: the stage' sh -c 'pgmcb < stored | pgcut --global'
    refuses 1 'pgmcb: standard input:1: the stage' bash -c 'set -m; cat stored | pgmcb --total'
    refuses 1 'pgembed: k5: the graph is not planar' sh -c 'pgembed k5 | cat | pgmcb --total'
    run -2 sh -c 'echo pgraph failed 2 | pgmcb --total'
    [ -z "$output" ]
}

@test "by default there is a thread for each core that the tool may use" {
    command -v taskset || skip 'there is no taskset'
    core=$(taskset -cp $$ | grep -o '[0-9]*$')
    taskset -c "$core" pgmcb --stats --total "$KITE" 2>&1 | grep -E '^pgmcb: threads +1$'
    taskset -c "$core" pgmcb --stats --total --threads 3 "$KITE" 2>&1 | grep -E '^pgmcb: threads +3$'
    pgmcb --stats --total "$KITE" 2>&1 | grep -E "^pgmcb: threads +$(env -i "$(command -v nproc)")$"
}

@test "an endless line and a false count are refused" {
    refuses 2 'longer than 64 MiB' sh -c '{ echo pgraph stream 1; cat /dev/zero; } 2> /dev/null | pgembed -o result'
    printf '\211pgraph\n\1\0\0\0\5graph\0\0\0\0\1\0\0\0\0\0\0\0\0\0\0\170' > huge
    refuses 2 'cut short' pgembed huge
}

@test "work goes on when no thread can be started" {
    grid 100 100 > g
    FAULT=threads faulty-pgmcb --threads 4 g > result
    [ "$(grep -c ^cycle result)" -eq $((99 * 99)) ]
    pgmcb g | cmp - result
}

@test "each allocation may fail: from an edge list" {
    each_allocation pgmcb --threads 2 --cycles "$KITE"
    echo a c > pairs
    each_allocation pgcut --pairs pairs "$KITE"
    each_allocation pgcut --every --max-weight 9 a c "$KITE"
}

@test "each allocation may fail: on streams" {
    each_allocation pgdual --text "$EXAMPLES/kite.pgb"
    each_allocation pggomoryhu --binary "$EXAMPLES/by-hand.pg"
    each_allocation pgcut --all "$EXAMPLES/kite.pg"
}

@test "each allocation may fail: on a graph that is not planar" {
    complete_graph 5 > k5
    each_allocation pgembed --witness k5
    each_allocation pgmcb --trees k5
    each_allocation pggomoryhu k5
}

@test "each allocation may fail: in every reader" {
    for file in "$EXAMPLES"/kite.{csv,dimacs,metis,mtx,g6,s6,plc,graphml} "$ROOT"/tests/fuzz/seeds/networkx.txt; do
        each_allocation pgconv "$file"
    done
    each_allocation pgconv --merge sum "$ROOT/tests/fuzz/seeds/streets.graphml"
    printf '\377\376a\0;\0b\0;\0001\0,\0005\0' > utf16
    each_allocation pgconv --coords "$EXAMPLES/kite.xy" utf16
}

@test "each allocation may fail: in every writer" {
    for format in edges dimacs metis mtx graphml dot; do
        each_allocation pgconv --to "$format" "$EXAMPLES/kite.metis"
    done
    each_allocation pgconv --to graph6 "$EXAMPLES/kite.s6"
    each_allocation pgconv --to sparse6 "$EXAMPLES/kite.g6"
    each_allocation pgconv --to planar_code "$EXAMPLES/kite.plc"
    each_allocation pgconv --cut-tree "$EXAMPLES/kite.pg"
    pgembed "$EXAMPLES/kite.txt" > embedded
    each_allocation pgconv --dual --unweighted embedded
}

@test "each allocation may fail: in pictures, meshes, names and their reports" {
    each_allocation pgcut --parts 2 "$EXAMPLES/cells.pgm"
    each_allocation pgconv "$EXAMPLES/ring.obj"
    each_allocation pgmcb --matrix --edge-ids line --columns reactance "$EXAMPLES/lines.csv"
    each_allocation pgmcb --relevant "$KITE"
    each_allocation pgcut --bottlenecks "$KITE"
    echo a > sources
    echo c > sinks
    each_allocation pgcut --sources sources --sinks sinks "$KITE"
}

@test "each allocation may fail: in pgsep and pggen" {
    grid 5 5 > g
    each_allocation pgsep --threads 2 g
    pgsep --order "$KITE" > order
    each_allocation pgsep --use-order order "$KITE"
    each_allocation pggen --shuffle flyovers 100
    each_allocation pggen --edges contrast 9
}

@test "each allocation may fail: in pgcheck" {
    each_allocation pgcheck "$EXAMPLES/kite.pg"
    each_allocation pgcheck --summary "$EXAMPLES/kite.pgb"
    complete_graph 5 | pgmcb | pggomoryhu > k5
    each_allocation pgcheck --full k5
}

@test "each allocation may fail: in pgdraw" {
    each_allocation pgdraw --overview "$EXAMPLES/kite.pg"
    each_allocation pgdraw --cut-tree --to dot "$EXAMPLES/kite.pg"
    each_allocation pgdraw --dual "$KITE"
    echo P2 2 2 9 0 0 9 9 > picture
    each_allocation pgdraw --cut 1 4 --to ppm picture
    each_allocation pgdraw --faces --to geojson --edge-ids wall --repeats min "$EXAMPLES/plan.csv"
    each_allocation pgdraw --unweighted --sources "$EXAMPLES/old-town.geojson" --sinks "$EXAMPLES/docks.geojson" "$EXAMPLES/streets.geojson"
}
