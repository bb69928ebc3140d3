#!/usr/bin/env bats
# The tools' manners, on a pseudo-terminal.

load common
load tools

# Prints the progress lines on a screen, one to a line.
progress_lines() {
    tr '\r' '\n' < "$1" | sed -n $'s/\\(.\\)\033\\[K$/\\1/p'
}

@test "a tool that waits for the keyboard says so, and reads what is typed" {
    advice='from the terminal; end with Ctrl-D, or name a file'
    for file in '' - /dev/stdin /dev/tty; do
        terminal pgmcb --total $file < "$KITE" | diff - <(echo "pgmcb: reading a graph $advice"; echo 8)
    done
    echo a c | terminal pgcut --pairs - "$KITE" | diff - <(echo "pgcut: reading --pairs $advice"; table 'a c 2.5')
    terminal pgembed --coords - -o /dev/null "$KITE" < "$EXAMPLES/kite.xy" | grep -Fx "pgembed: reading --coords $advice"
}

@test "one that does not wait says nothing" {
    prints 8 terminal pgmcb --total "$KITE" < /dev/null
    prints 8 terminal bash -o pipefail -c "pgembed '$KITE' | pgmcb --total" < /dev/null
    terminal pgmcb --version < /dev/null | diff - <(pgmcb --version)
}

@test "a binary stream reaches the screen only with --binary" {
    terminal pgembed "$EXAMPLES/kite.pgb" < /dev/null | cmp - "$EXAMPLES/kite.pg"
    terminal pgconv -o /dev/tty "$EXAMPLES/kite.pgb" < /dev/null | cmp - "$EXAMPLES/kite.pg"
    terminal pgembed --binary "$EXAMPLES/kite.pgb" < /dev/null | cmp - "$EXAMPLES/kite.pgb"
    terminal bash -o pipefail -c "pgembed '$EXAMPLES/kite.pgb' | cat" < /dev/null | cmp - "$EXAMPLES/kite.pgb"
    terminal pgembed -o file "$EXAMPLES/kite.pgb" < /dev/null
    cmp file "$EXAMPLES/kite.pgb"
}

@test "the progress line has a user's words and the share done, and is gone before the answer" {
    pggen --binary grid 60000 > g
    for pair in 'pgmcb:cycle basis' 'pggomoryhu:cut tree'; do
        tool=${pair%:*}
        FAULT=clock terminal "faulty-$tool" --threads 1 --total g < /dev/null > screen
        progress_lines screen > lines
        grep -E -m 1 "^$tool: finding the ${pair#*:}, [0-9]+ s, [1-9][0-9]?%" lines
        words="working|testing planarity|finding separators|finding the ${pair#*:}"
        run -1 grep -Ev "^$tool: ($words), [0-9]+ s(, (100|[0-9]{1,2})%)?$" lines
        [[ $(cat screen) == *$'\r\033[K'"$("$tool" --total g)" ]]
    done
}

@test "the share never goes back within an activity, whichever way the work is done" {
    for run in 'grid pgsep --top' 'heavy pgmcb --total' 'faint pggomoryhu --total' 'flyovers pggomoryhu --total'; do
        read -r family tool report <<< "$run"
        pggen --binary "$family" 20000 > g
        FAULT=clock terminal "faulty-$tool" --threads 2 "$report" g < /dev/null > screen
        progress_lines screen | awk -F ', ' '
            { share = $3 + 0 }
            $1 == activity && share < before { fell = 1 }
            share > 0 && share < 100 { partly = 1 }
            { activity = $1; before = share }
            END { exit fell || !partly }'
    done
}

@test "it is not shown in a file or from the background, and leaves --stats whole" {
    pggen --binary grid 20000 > g
    pgmcb --total g > expected
    FAULT=clock terminal sh -c 'faulty-pgmcb --total g 2> errors' < /dev/null | cmp - expected
    [ ! -s errors ]
    FAULT=clock terminal bash -c 'set -m; faulty-pgmcb --total g & set +m; wait' < /dev/null > screen
    grep -Fxf expected screen
    [ -z "$(progress_lines screen)" ]
    FAULT=clock terminal faulty-pgmcb --stats -o result g < /dev/null > screen
    [ -n "$(progress_lines screen)" ]
    tail -n 1 screen | grep -E '^pgmcb: total +[0-9.]+ s +[0-9.]+ MiB$'
}

@test "an alarm ends a tool there too" {
    mkfifo slow
    mkdir out
    run -142 terminal sh -c 'pgmcb -o out/result slow & exec 7> slow; ls -A out; kill -ALRM $!; exec 7>&-; wait $!' < /dev/null
    [[ $output == .pgraph-* ]]
    [ -z "$(ls -A out)" ]
}

@test "a mistyped option suggests the nearest" {
    for pair in --cycle:cycles --cylces:cycles --tot:total --totla=1:total --Total:total -total:total \
        --cycle_edges:cycle-edges --thread:threads --unweigted:unweighted --hlep:help -output:output; do
        run -2 terminal pgmcb "${pair%:*}" < /dev/null
        [ "$output" = "pgmcb: unknown option '${pair%:*}' (did you mean --${pair#*:}?); see pgmcb --help" ]
    done
    for word in --x --frobnicate --faces --=1 "--$(printf '%0200d' 0)"; do
        refuses 2 "'; see pgmcb --help" pgmcb "$word"
    done
    refuses 2 'goes after --' pgcut -x y
}

@test "--help fits 80 columns, and has the tool's own options first" {
    for tool in "$BUILD"/bin/*; do
        terminal "$tool" --help < /dev/null > screen
        grep -q '^example: ' screen
        run -1 grep '.\{81\}' screen
    done
    pgmcb --help | grep -o '^  --[a-z]*' | grep -E 'cycles|method|from|binary|help' | xargs > order
    [ "$(cat order)" = '--cycles --method --from --binary --help' ]
    pgmcb --help | tr -s ' \n' ' ' | grep -F 'write to FILE, which is replaced only on success'
}
