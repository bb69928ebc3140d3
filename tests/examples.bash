# Runs the examples of the README and the manual.
#
# An example is a line that starts with "$ ". It goes on after a backslash or a bar, and within quotes. The lines
# below it, if there are any, are its output, blanks aside.

# Prints the literal blocks of a page as a reader sees them, each ended by a line "%%". In a rendered page of the
# manual, tabs have become spaces.
literal_blocks() {
    case $1 in
    *.md) awk '/^```/ { if (inside) print "%%"; inside = !inside; next } inside' "$1" ;;
    *) awk '/^\.Dl / { print substr($0, 5) "\n%%" } /^\.Ed/ { print "%%"; inside = 0 } inside; /^\.Bd -literal/ { inside = 1 }' "$1" |
        sed "s/\\\\&//g; s/\\\\-/-/g; s/\\\\(aq/'/g; s/\\\\e/\\\\/g" | expand ;;
    esac
}

# block_with WORDS PAGE: prints the page's first block that has these words, and fails if none has.
block_with() {
    literal_blocks "$2" | awk -v words="$1" '
        $0 == "%%" { if (index(block, words) && !found++) printf "%s", block; block = ""; next }
        { block = block $0 "\n" }
        END { exit !found }'
}

# An example may end in head. That must read the rest too, lest the stage before it fail by SIGPIPE.
PATIENT_HEAD='head() { command head "$@" && cat > /dev/null; }'

# run_examples PAGE: runs them in order, from this folder on, and fails unless each one ran.
run_examples() {
    local script folder=$PWD ran=0
    mkdir scripts
    literal_blocks "$1" | awk '
        /^\$ / && !more { name = sprintf("scripts/%03d", ++count); $0 = substr($0, 3); more = 1; quotes = 0 }
        $0 == "%%" { name = "" }
        name && !more { print > (name ".out") }
        more { print > (name ".sh"); quotes += gsub(/\047/, ""); more = quotes % 2 || /[\\|]$/ }'
    for script in "$PWD"/scripts/*.sh; do
        [ -f "$script" ] || continue
        cat "$script"
        (cd "$folder" && bash -o pipefail -ec "$PATIENT_HEAD"'; . "$0"; pwd > "$0.folder"' "$script") < /dev/null > output
        folder=$(cat "$script.folder")
        [ ! -f "${script%.sh}.out" ] || diff -b "${script%.sh}.out" output
        ran=$((ran + 1))
    done
    [ "$ran" -eq "$(grep -c '^\(\.Dl \)\{0,1\}\$ ' "$1")" ]
}
