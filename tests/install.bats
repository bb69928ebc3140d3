#!/usr/bin/env bats
# make install, make uninstall and make dist.

load common
load examples

make_here() {
    MAKEFLAGS='' make -s -C "$ROOT" BUILD="$BUILD" "$@"
}

# Installs under a path with a blank, and copies pgraph(3) from there.
install_library() {
    make_here install prefix="$PWD/my usr"
    export PKG_CONFIG_PATH="$PWD/my usr/lib/pkgconfig"
    cp 'my usr/share/man/man3/pgraph.3' .
}

# need_interpreter COMMAND
need_interpreter() {
    command -v "$1" || skip "needs $1"
    [[ ${CFLAGS-} != *-fsanitize* ]] || skip 'an interpreter cannot load a sanitized library'
}

squeezed() {
    sed 's/  */ /g; s/^ //'
}

@test "install honours PREFIX and DESTDIR, and uninstall leaves no file" {
    umask 077
    make_here install DESTDIR="$PWD/st age" PREFIX=/opt/pg
    cd 'st age/opt/pg'
    for tool in "$BUILD"/bin/*; do
        "bin/${tool##*/}" --version
        [ -f "share/man/man1/${tool##*/}.1" ]
    done
    ls share/man/man3/pgraph.3 share/man/man5/pgraph.5 share/man/man7/pgraph{,-figures,-source}.7
    ls include/pgraph.h lib/libpgraph.a
    [ -z "$(find ../.. -type f ! -perm -444 -o -type d ! -perm -555)" ]
    grep -qx 'libdir=/opt/pg/lib' lib/pkgconfig/pgraph.pc
    [ "$(bin/pgmcb --total share/pgraph/c60.txt)" = 174 ]
    cd "$BATS_TEST_TMPDIR"
    make_here uninstall DESTDIR="$PWD/st age" PREFIX=/opt/pg
    [ -z "$(find 'st age' ! -type d)" ]
}

@test "the folders can be set by their GNU names, and install-strip and check exist" {
    make_here install-strip DESTDIR="$PWD" prefix=/p exec_prefix=/e libdir=/usr/lib64 mandir=/m
    ls e/bin/pgmcb p/include/pgraph.h p/share/pgraph/c60.txt usr/lib64/libpgraph.a m/man3/pgraph.3
    [ "$(e/bin/pgmcb --total p/share/pgraph/c60.txt)" = 174 ]
    run -1 grep rpath usr/lib64/pkgconfig/pgraph.pc
    make_here -n check | grep tests/run
}

@test "every example of the installed manual runs with the installed files alone, and prints what it shows" {
    local usr="$PWD/r&d (new)"
    make_here install PREFIX="$usr"
    PATH=$usr/bin:${PATH//"$BUILD"/\/nowhere}
    for page in "$usr"/share/man/man?/pg[!_]*; do
        cd "$(mktemp -d "$BATS_TEST_TMPDIR/page.XXXXXX")"
        run_examples "$page"
    done
    run -1 grep -r formats/examples "$usr/share/man"
}

@test "as rendered, the installed pages fit 80 columns, and have the examples that the tests run" {
    command -v mandoc || skip 'needs mandoc'
    make_here install DESTDIR="$PWD" PREFIX=/usr/local
    for page in usr/local/share/man/man?/pg[!_]*; do
        mandoc -T ascii "$page" | sed $'s/.\b//g' > rendered
        run -1 grep '.\{81\}' rendered
        squeezed < rendered > lines
        literal_blocks "$page" | sed -n '/^\$ /,/^%%$/p' | squeezed > examples
        run -1 grep -vxF -e %% -f lines examples
    done
}

@test "each public function leads to pgraph(3), which names all that the header declares" {
    make_here install PREFIX="$PWD/usr"
    grep -o 'pg_[a-z_]*(' usr/include/pgraph.h | tr -d '(' > functions
    grep -qx pg_open functions
    while read -r function; do
        [ "$(cat "usr/share/man/man3/$function.3")" = '.so man3/pgraph.3' ]
    done < functions
    if man -w man; then
        MANPATH=$PWD/usr/share/man man pg_open | grep -F 'PGRAPH(3)'
    fi
    grep -ow '\(pg\|PG\)_[A-Za-z_]*' usr/include/pgraph.h | sort -u | while read -r name; do
        grep -qw "$name" usr/share/man/man3/pgraph.3 || echo "$name"
    done | diff /dev/null -
}

@test "the C program in pgraph(3) links both ways through pkg-config, and prints what the page says" {
    command -v pkg-config || skip 'needs pkg-config'
    install_library
    block_with 'int main' pgraph.3 > square.c
    compile="${CC:-cc} $CFLAGS -std=c11 -Wall -Wextra -Wpedantic -Werror square.c"
    eval "$compile -o dynamic $(pkg-config --cflags --libs pgraph)"
    ./dynamic | diff - <(block_with 'cycle 12' pgraph.3)
    rm 'my usr'/lib/libpgraph.[!a]*
    run ! ./dynamic
    eval "$compile -o static $(pkg-config --static --cflags --libs pgraph)"
    ./static | diff - <(block_with 'cycle 12' pgraph.3)
}

@test "the Python example prints what the page says, and gives the tools' answers" {
    need_interpreter python3
    install_library
    block_with 'import ctypes' pgraph.3 > example.py
    python3 example.py | diff - <(block_with '[(3.5' pgraph.3)
    for family in streets flyovers; do
        pggen --edges $family 300 | awk '{ print $1, $2, $3 / 1000 }' > g.txt
        python3 -c 'import example
cycles, tree = example.cycles_and_tree((u, v, float(w)) for u, v, w in map(str.split, open("g.txt")))
for row in [(w, *cycle) for w, cycle in cycles] + tree: print(*row)' | sed -E 's/\.0( |$)/\1/' > answers
        { pgmcb --cycles g.txt && pggomoryhu --edges g.txt; } | diff -b - answers
        [ "$(wc -l < answers)" -gt 300 ]
    done
}

@test "a signal's exception ends a computation of the Python example" {
    need_interpreter python3
    install_library
    block_with 'import ctypes' pgraph.3 > example.py
    # The basis of this random graph takes far longer than the 20 s of CPU time after which SIGPROF ends Python.
    run -1 python3 -c 'import example, random, signal
edges = [(random.randrange(10**5), random.randrange(10**5), 1) for _ in range(3 * 10**5)]
get_basis = example.lib.pg_get_basis
example.lib.pg_get_basis = lambda *arguments: (signal.setitimer(signal.ITIMER_REAL, 0.1), get_basis(*arguments))[1]
signal.setitimer(signal.ITIMER_PROF, 20)
signal.signal(signal.SIGALRM, lambda *_: 1 / 0)
example.cycles_and_tree(edges)'
    [[ $output = *ZeroDivisionError* ]]
}

@test "the Julia example prints what the page says" {
    need_interpreter julia
    install_library
    block_with '@ccall' pgraph.3 > example.jl
    julia example.jl | diff - <(block_with '([0, 3' pgraph.3)
}

@test "the R example prints what the page says" {
    need_interpreter R
    install_library
    block_with Rinternals pgraph.3 > tree.c
    block_with 'R CMD SHLIB' pgraph.3 | MAKEFLAGS='' sh
    block_with dyn.load pgraph.3 > example.R
    Rscript example.R | diff - <(block_with 'List of 2' pgraph.3)
}

@test "the shared library has a soname, and exports just what the header declares" {
    if [ "$(uname)" = Darwin ]; then
        otool -D "$BUILD/lib/libpgraph.dylib" | grep -x @rpath/libpgraph.1.dylib
        nm -gU "$BUILD/lib/libpgraph.dylib" > symbols
    else
        readelf -d "$BUILD/lib/libpgraph.so" | grep 'SONAME.*\[libpgraph\.so\.1\]'
        nm -D --defined-only "$BUILD/lib/libpgraph.so" > symbols
    fi
    grep -o 'pg_[a-z_]*(' "$ROOT/lib/pgraph.h" | tr -d '(' | sort > names
    awk '{ sub(/^_/, "", $3) } $3 != "init" && $3 != "fini" { print $3 }' symbols | sort | diff names -
}

@test "the library defines no name outside its prefix" {
    nm -g "$BUILD/lib/libpgraph.a" | awk 'NF == 3 && $2 != "U" { print $3 }' > names
    grep -q pg_open names
    run -1 grep -v '^_*\(pg_\|asan\|odr\)' names
}

@test "the tarball holds the whole source" {
    make_here dist BUILD="$PWD"
    tar -xzf pgraph-*.tar.gz
    for part in cmd lib formats tests man Makefile README.md; do
        diff -r "$ROOT/$part" pgraph-*/$part
    done
}
