# Loaded by every suite: puts the tools and test programs on PATH, and runs each test in an empty folder.

bats_require_minimum_version 1.5.0

ROOT=$(cd "$BATS_TEST_DIRNAME/.." && pwd)
BUILD=${BUILD:-$ROOT/build}
PATH=$BUILD/bin:$BUILD/tests:$PATH

# A pipeline fails if any of its commands does. So the last one must read all its input, or an earlier one may die
# of SIGPIPE: after a bar, write `sed -n 1p` for `head -n 1`, and leave out grep's -q.
set -o pipefail

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# shell LINE [NAME ARGUMENT...]: like sh -c, but with pipefail. Where the last stage of a pipeline must notice by
# itself that an earlier one has failed, a test uses sh -c.
shell() {
    bash -o pipefail -c "$@"
}

# Prints the names of pggen's families, and fails if there are none, so that a loop over them cannot be empty.
families() {
    pggen --list | cut -f 1 | grep .
}

# seeds COUNT: prints the seeds for a loop, or that share of them which ONE_SEED_IN asks for.
seeds() {
    seq 1 "${ONE_SEED_IN:-1}" "$1"
}

# For a slow build, ONE_SEED_IN=N has the seeded programs try only that share of their seeds, and the
# faulty tools that share of their allocations.
if [ -n "${ONE_SEED_IN-}" ]; then
    for program in answers doubles library basis every flows general maps mincut parts plane separator; do
        eval "$program() { command $program \"\$1\" \$(((\$2 + ONE_SEED_IN - 1) / ONE_SEED_IN)) \"\${@:3}\"; }"
    done
fi
