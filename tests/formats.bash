# Helpers for the suites of the formats; they go with those of tools.bash.

# reads EDGES CONTENT [OPTION]...: the content, a printf format, gives these edges without a word, on a pipe.
reads() {
    local edges=$1
    bytes "$2" > input
    shift 2
    prints "$edges" shell 'cat input | pgconv --to edges "$@"' sh "$@"
}

# warns WORDS EDGES CONTENT [OPTION]...: the same, but with one warning.
warns() {
    local words=$1 edges=$2
    bytes "$3" > input
    shift 3
    pgconv --to edges "$@" input 2> warnings | diff <(table "$edges") -
    cat warnings
    [ "$(wc -l < warnings)" -eq 1 ]
    grep -F -e "$words" warnings | grep warning:
}

# rejects WORDS CONTENT [OPTION]...
rejects() {
    local words=$1
    bytes "$2" > input
    shift 2
    refuses 2 "$words" pgconv --to edges "$@" input
}

bytes() {
    # shellcheck disable=SC2059 # the argument is meant as a format
    printf -- "$1"
}

# settles WORDS OPTIONS EDGES CONTENT: the one message has these words and advises these options, which give
# these edges without a word.
settles() {
    bytes "$4" > input
    pgconv --to edges input > /dev/null 2> message || true
    cat message
    [ "$(wc -l < message)" -eq 1 ]
    grep -F -e "$1" message | tr -d "'" | grep -F -e "$2"
    # shellcheck disable=SC2086 # several words
    reads "$3" "$4" $2
}
