#!/usr/bin/env bats
# The README and the manual say what the tools do.

load common
load examples

# The examples of the manual run in install.bats.
@test "every example of the README runs in the source tree, and prints what it shows" {
    ln -s "$ROOT/formats" .
    run_examples "$ROOT/README.md"
    ln -s "$BUILD" build
    block_with 'make -s &&' "$ROOT/README.md" | sed 's/^make -s &&//' | bash -o pipefail | diff -b - <(block_with '12 5' "$ROOT/README.md")
}

@test "an example that shows the wrong output fails" {
    printf '%s\n' '```' '$ echo one' two '```' > page.md
    run -1 bash -ec ". '$ROOT/tests/examples.bash'; run_examples page.md"
}

@test "an example that names a missing file fails, also at the start of a pipeline" {
    printf '%s\n' '.Dl $ pggomoryhu missing.txt | cat' > page.1
    run -2 bash -ec ". '$ROOT/tests/examples.bash'; run_examples page.1"
}

@test "a pipeline in a test fails if its first command does" {
    first_fails() {
        false | true
    }
    run -1 first_fails
    run -1 shell 'false | true'
}

@test "the manual's Makefile builds a folder of trees, and then only what changed" {
    block_with patsubst "$ROOT/man/pgraph-recipes.7" > Makefile
    mkdir graphs
    for seed in 1 2 3; do
        pggen --edges --seed $seed -o graphs/$seed.txt streets 200
    done
    touch -t 200001010000 graphs/*.txt
    MAKEFLAGS='' make -j 3
    [ "$(cat graphs/*.pg | pggomoryhu --total | wc -l)" -eq 3 ]
    touch -t 200101010000 graphs/*.pg
    echo 'a b 7' > graphs/2.txt
    [ "$(MAKEFLAGS='' make -j 3 | grep pggomoryhu)" = 'pggomoryhu --threads 1 --binary -o graphs/2.pg graphs/2.txt' ]
    [ "$(pgcut a b graphs/2.pg)" = 7 ]
}

@test "every option of a tool is in the manual" {
    for page in "$ROOT"/man/pg[!r]*.1; do
        "$(basename "$page" .1)" --help | sed -n 's/^  -\(-[a-z-]*\).*/\1/p' > options
        [ -s options ]
        grep -h '^\.It Fl' "$page" "$ROOT"/man/pgraph{.1,*.5} | tr ' ' '\n' > described
        run -1 grep -vxFf described options
    done
}

@test "every source file that the manual names exists" {
    sed 's|~/[^ ]*||g' "$ROOT/README.md" "$ROOT"/man/*.[1-7] |
        grep -o '\(lib\|cmd\|formats\|tests\)/[a-z_0-9/.-]*[a-z]' | sort -u > named
    [ -s named ]
    while read -r path; do
        ls -d "$ROOT/$path"
    done < named
}

@test "every function, variable and constant that the guide to the source names exists" {
    sed -n 's/^\.\(Fn\|Va\|Vt\|Dv\) \([A-Za-z_]*\).*/\2/p' "$ROOT/man/pgraph-source.7" | sort -u > named
    [ -s named ]
    grep -rohwFf named --include='*.[ch]' "$ROOT"/{cmd,formats,lib} | sort -u | diff named -
}

@test "the report that the guide to the source adds to pggomoryhu works" {
    block_with 'void report_heaviest' "$ROOT/man/pgraph-source.7" > function
    block_with '{"heaviest"' "$ROOT/man/pgraph-source.7" > row
    sed -e '/^#include "cmd.common.stages.h"/r function' -e '/option options\[\] = {/r row' "$ROOT/cmd/pggomoryhu.c" > trial.c
    # shellcheck disable=SC2086 # a list of flags
    ${CC:-cc} $CFLAGS -I"$ROOT" -o trial trial.c "$BUILD"/obj/{common,formats}.a "$BUILD/lib/libpgraph.a" -pthread -lm
    [ "$(./trial --label --heaviest "$ROOT/formats/examples/kite.txt")" = $'1\t4' ]
    ./trial --help | grep heaviest
}
