# Checks of how the source in the current folder is layered. Each prints what is wrong, or else nothing.

source_files() {
    find cmd formats lib -name "$1" | sort
}

# Prints "FILE HEADER" for each include in quotes.
includes() {
    source_files '*.[ch]' | xargs grep -H '^ *# *include *"' | sed 's/:[^"]*"/ /; s/".*//'
}

# The checks below go by a header's path, so that must be the plain one from the top of the tree.
includes_by_other_paths() {
    includes | grep -vE ' (cmd|formats|lib)(/[a-z_0-9]+)+\.h$'
}

includes_of_higher_layers() {
    includes | grep -E '^lib/.* (formats|cmd)/|^formats/.* cmd/'
}

# Outside lib/X, only lib/X/X.h may be included. A tool's headers are all private.
includes_of_private_headers() {
    includes | awk '{ split($1, file, "/"); depth = split($2, header, "/") }
        depth < 3 || file[1] == header[1] && file[2] == header[2] { next }
        header[1] == "lib" && header[3] != header[2] ".h" || header[1] == "cmd" && header[2] != "common"'
}

# The public header is below all folders of lib, so it counts as a folder of its own.
circles_of_folders() {
    { includes | sed 's| lib/pgraph\.h$|&/|; s|^lib/pgraph\.h |lib/pgraph.h/ |; s|/[^/ ]* | |; s|/[^/ ]*$||' |
        sort -u | tsort > /dev/null; } 2>&1
}

terminal_code_below_cmd() {
    grep -rnwE --include='*.[ch]' 'isatty|ttyname|ctermid|termios|ioctl|tcgetpgrp|dev/tty|stderr|STDERR_FILENO' formats lib
}

# A header's guard is the name in its first #ifndef.
missing_or_shared_guards() {
    source_files '*.h' | xargs grep -L '^#ifndef '
    source_files '*.h' | xargs grep -h -m 1 '^#ifndef ' | sort | uniq -d
}

# This fails to compile if a type, a function or a macro has two meanings.
clashes_of_library_headers() {
    find lib -name '*.h' | sort | sed 's/.*/#include "&"/' |
        ${CC:-cc} -std=c11 -I. -D_POSIX_C_SOURCE=200809L -Werror -fsyntax-only -x c - 2>&1
}

# linked_from TOOL FOLDER...: prints the functions of these folders of lib that the built tool has.
linked_from() {
    local tool=$1 folder source objects=()
    shift
    for folder; do
        for source in "$ROOT/lib/$folder"/*.c; do
            source=${source#"$ROOT"/}
            objects+=("$BUILD/obj/${source%.c}.o")
        done
    done
    { comm -12 <(functions_in "$BUILD/bin/$tool") <(functions_in -g "${objects[@]}"); } 2>&1
}

# The library's functions are hidden, so in a linked tool they count as local.
functions_in() {
    nm "$@" | awk '$2 ~ /^[Tt]$/ { print $3 }' | sort -u
}
