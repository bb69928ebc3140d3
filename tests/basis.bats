#!/usr/bin/env bats
# The library's methods for plane graphs, against slow oracles on seeded multigraphs.

load common

@test "by each route, bases have Horton's weights, and are nested as their region trees say" {
    basis horton 5000
}

@test "cut trees agree with max-flow" {
    basis flows 5000
}

@test "every route and any number of threads find the same basis" {
    basis routes 1000
}

@test "so they do on lattices with holes" {
    basis lattices 40
}

@test "so they do on pictures, with flat areas of weight 0 or little more" {
    basis pictures 350
}

@test "so they do with weights of many digits" {
    basis digits 210
}

@test "the pairs find the same basis as the paper's method on spirals" {
    basis spirals 150
}

@test "separators are short, balanced, closed curves" {
    separator any 2000
}

@test "so are the separators of tubes" {
    separator tubes 200
}

@test "the tree between two narrow levels has a separator within the guarantee" {
    separator shortened 3000
}
