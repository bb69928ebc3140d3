#!/usr/bin/env bats
# The public interface, against slow oracles on seeded multigraphs.

load common

@test "the library's cycles are a minimum basis" {
    library cycles 1000
}

@test "the library's cuts are minimum, and separate their pairs" {
    library cuts 500
}

@test "the library refuses a bad graph, and keeps earlier results" {
    library refusals 1
}

@test "path trees are lex-shortest" {
    library paths 2000
}

@test "a block keeps its content however it is resized" {
    library resizing 40
}
