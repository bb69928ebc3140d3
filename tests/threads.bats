#!/usr/bin/env bats
# Whole runs on several threads. CI repeats them under ThreadSanitizer.

load common

@test "every family gives the same stream on three threads as on one" {
    for family in $(pggen --list | cut -f 1); do
        pggen --binary --shuffle "$family" 2000 > g
        for tool in pgmcb pggomoryhu; do
            $tool --threads 3 -o three g
            $tool --threads 1 g | cmp - three
        done
    done
}

@test "so does a larger graph, with the progress line running" {
    pggen --binary heavy 5000 > g
    FAULT=clock terminal faulty-pggomoryhu --threads 3 --stats -o three g < /dev/null > screen ||
        { tr '\r' '\n' < screen | tail -n 50 && false; }
    pggomoryhu --threads 1 g | cmp - three
}
