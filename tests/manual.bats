#!/usr/bin/env bats
# The README and the manual say what the tools do.

load common
load examples

# The examples of the manual run in install.bats.
@test "every example of the README runs in the source tree, and prints what it shows" {
    ln -s "$ROOT/formats" .
    run_examples "$ROOT/README.md"
}

@test "an example that shows the wrong output fails" {
    printf '%s\n' '```' '$ echo one' two '```' > page.md
    run -1 bash -ec ". '$ROOT/tests/examples.bash'; run_examples page.md"
}

@test "an example that names a missing file fails, also at the start of a pipeline" {
    printf '%s\n' '.Dl $ pggomoryhu missing.txt | pgcheck' > page.1
    run -2 bash -ec ". '$ROOT/tests/examples.bash'; run_examples page.1"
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

@test "every source file that the manual names exists" {
    grep -ho '\(lib\|cmd\|formats\|tests\)/[a-z_0-9/.-]*[a-z]' "$ROOT/README.md" "$ROOT"/man/*.[1-7] | sort -u > named
    [ -s named ]
    while read -r path; do
        ls -d "$ROOT/$path"
    done < named
}
