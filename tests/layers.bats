#!/usr/bin/env bats
# The source keeps to its layers, as pgraph-source(7) describes them.

load common
load layers

CHECKS='includes_by_other_paths includes_of_higher_layers includes_of_private_headers circles_of_folders
    terminal_code_below_cmd missing_or_shared_guards clashes_of_library_headers'

# Prints what each check finds, after its name.
faults() {
    for check in $CHECKS; do
        { $check || true; } | sed "s/^/$check: /"
    done
}

# header PATH [LINE]...
header() {
    local path=$1 guard=${1//[\/.]/_}
    shift
    mkdir -p "${path%/*}"
    printf '%s\n' "#ifndef $guard" "#define $guard" "$@" '#endif' > "$path"
}

# caught_by CHECK FILE LINE: with that line added to the file, this check finds a fault.
caught_by() {
    touch "$2"
    cp "$2" saved
    echo "$3" >> "$2"
    [ -n "$($1)" ]
    mv saved "$2"
}

@test "includes follow the layers, no two headers share a guard, and those of lib compile together" {
    cd "$ROOT"
    faults | diff /dev/null -
}

@test "each check of the layers finds a fault of its kind" {
    header lib/pgraph.h
    header lib/low/low.h '#include "lib/pgraph.h"' 'typedef int pg_arc;'
    header lib/low/private.h '#include "lib/low/low.h"'
    header lib/high/high.h '#include "lib/low/low.h"'
    header formats/text/text.h '#include "lib/high/high.h"'
    header formats/table/table.h '#include "formats/text/text.h"'
    header cmd/common/tool.h '#include "formats/table/table.h"'
    header cmd/pgone/one.h '#include "cmd/common/tool.h"'
    echo '#include "lib/high/high.h"' > lib/pgraph.c
    faults | diff /dev/null -

    caught_by includes_by_other_paths lib/high/new.c '#include "../low/private.h"'
    caught_by includes_by_other_paths lib/high/new.c '#include "tests/support/test.h"'
    caught_by includes_of_higher_layers lib/high/new.c '#include "formats/text/text.h"'
    caught_by includes_of_higher_layers formats/new.c '#include "cmd/common/tool.h"'
    caught_by includes_of_private_headers lib/high/new.c '#include "lib/low/private.h"'
    caught_by includes_of_private_headers formats/new.c '#include "lib/low/private.h"'
    caught_by includes_of_private_headers cmd/pgtwo.c '#include "cmd/pgone/one.h"'
    caught_by circles_of_folders lib/low/new.c '#include "lib/high/high.h"'
    caught_by circles_of_folders formats/text/new.c '#include "formats/table/table.h"'
    caught_by terminal_code_below_cmd formats/new.c 'isatty(0);'
    caught_by clashes_of_library_headers lib/high/high.h 'typedef long pg_arc;'
    caught_by missing_or_shared_guards formats/new.h '#ifndef lib_low_low_h'
    caught_by missing_or_shared_guards formats/new.h 'int unguarded;'
}

@test "a tool links no method that it cannot run" {
    local flows=(max_flow general_cut_tree min_cut)
    for tool in pgembed pgdual pgsep pggen pgcheck; do
        linked_from $tool "${flows[@]}" shortcuts separator_method general_basis | diff /dev/null -
    done
    linked_from pgmcb "${flows[@]}" | diff /dev/null -
    # pgconv has --cut-tree, so it needs what pggomoryhu does.
    for tool in pggomoryhu pgconv; do
        linked_from $tool general_basis min_cut | diff /dev/null -
    done
}

@test "the methods that a tool does run are found in it" {
    for each in pgcut:{max_flow,general_cut_tree,min_cut} pgmcb:{shortcuts,separator_method,general_basis}; do
        linked_from "${each%:*}" "${each#*:}" | grep '^_\{0,1\}pg_'
    done
}
