# Loaded by every suite: puts the tools and test programs on PATH, and runs each test in an empty folder.

bats_require_minimum_version 1.5.0

ROOT=$(cd "$BATS_TEST_DIRNAME/.." && pwd)
BUILD=${BUILD:-$ROOT/build}
PATH=$BUILD/bin:$BUILD/tests:$PATH

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# For a slow build, ONE_SEED_IN=N has the seeded programs try only that share of their seeds, and the
# faulty tools that share of their allocations.
if [ -n "${ONE_SEED_IN-}" ]; then
    for program in basis every general maps mincut parts plane separator; do
        eval "$program() { command $program \"\$1\" \$(((\$2 + ONE_SEED_IN - 1) / ONE_SEED_IN)) \"\${@:3}\"; }"
    done
fi
