# Timed runs, and the comparison of answers. The caller sets work, folder and runs.
# shellcheck disable=SC2154,SC2034

# Prints the value of an awk expression.
value() {
    awk "BEGIN { print ($1) }"
}

# Prints it with two significant digits, or as a whole number from 10 on.
rounded() {
    awk "BEGIN { x = ($1); printf x < 9.95 ? \"%#.2g\" : \"%.0f\", x }"
}

megabytes() {
    echo $((($1 + 500000) / 1000000))
}

# Runs a command up to `runs` times, but not again once it has taken five seconds in all.
# Runs made earlier for the same table count too.
# Sets `seconds` to the best time, `bytes` to the peak memory and `answer` to the file with the output.
try_measure() {
    local record
    record=$work/runs/$(printf '%s\n' "$@" | cksum | tr ' ' -)
    answer=$record.out
    : >>"$record"
    while awk -v runs="$runs" '{ spent += $1 } END { exit NR >= runs || spent >= 5 }' "$record"; do
        if ! "$work/timer" "$record" "$@" >"$answer"; then
            rm "$record"
            return 1
        fi
    done
    read -r seconds _ < <(sort -n "$record")
    read -r _ bytes < <(sort -k 2,2nr "$record")
}

measure() {
    try_measure "$@" || {
        echo "bench: this failed: $*" >&2
        exit 1
    }
}

# Measures a peer's command, or says why not and fails.
measure_peer() {
    if ! command -v "$1" >/dev/null; then
        echo "$name: left out, because ${1##*/} is not installed, or its driver did not build"
        return 1
    fi
    try_measure "$@" || {
        echo "$name: left out, because ${1##*/} failed"
        return 1
    }
}

# in_turns ROW ARGUMENT...: calls a function that measures commands and prints their row, so that the commands take
# turns. A machine's speed drifts, and a ratio of times is only fair if both were taken close together.
in_turns() {
    local turn
    for ((turn = 1; turn < runs; turn++)); do
        runs=$turn "$@" >/dev/null
    done
    "$@"
}

wrong=0

# agree WHAT ANSWER ANSWER. The first is ours. Peers add fractions in floating point, so those need only be close.
agree() {
    if [ -n "$2" ] && [ "$2" = "$3" ]; then
        return
    elif [[ $2$3 != *.* ]] || [ "$(value "(${2:-0} - ${3:-0}) ^ 2 <= (1e-9 * ${2:-0}) ^ 2")" != 1 ]; then
        echo "WRONG: $1: '$2' against '$3'" >&2
        wrong=$((wrong + 1))
    fi
}

describe_machine() {
    local processor
    processor=$(sed -n 's/^model name[^:]*: *//p' /proc/cpuinfo 2>/dev/null | sed 1q) || true
    [ -n "$processor" ] || processor=$(sysctl -n machdep.cpu.brand_string 2>/dev/null || uname -m)
    echo "$(pgmcb --version) on $(uname -sm), $processor, $(getconf _NPROCESSORS_ONLN) cores"
    echo "Whole processes on two threads, best of up to $runs runs${folder:+, with inputs from $folder}."
}
