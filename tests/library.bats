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

@test "a cycle, vertex or cut that does not exist has no weight and no darts" {
    library absences 1
}

@test "answers hold a minimum basis and the relevant cycles, and outlive their problem" {
    answers cycles 300
}

@test "answers hold a cut tree, the cuts of pairs and the lightest cut" {
    answers cuts 200
}

@test "answers hold an embedding, its faces, the dual and separators" {
    answers planes 300
}

@test "faces follow the points, crossings are refused, and a graph that is not planar has a witness" {
    answers drawings 1
}

@test "a graph of no vertex or one has answers, but no cut" {
    answers empty-graphs 2
}

@test "a very long answer is whole" {
    answers long-answer 1
}

@test "doubles add up as decimals, and a sum that does not fit is refused" {
    answers sums 1
}

@test "a double counts as the shortest rounding that tells it from the others" {
    doubles decimals 100000
}

@test "an exact weight becomes the nearest double" {
    doubles nearest 100000
}

@test "loading refuses bad weights, ends, points and counts" {
    answers bad-graphs 1
}

@test "each question refuses bad vertices, and a pointer that is not its context's problem" {
    answers bad-questions 1
}

@test "each call survives the failure of any allocation, also on threads" {
    library_faults memory 4
}

@test "each call can be stopped at any check, also on threads" {
    library_faults stops 4
}

@test "ten thousand calls on one context, each discarded, leave no block behind" {
    library_faults growth 2
}

@test "path trees are lex-shortest" {
    library paths 2000
}

@test "a block keeps its content however it is resized" {
    library resizing 40
}
