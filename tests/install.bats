#!/usr/bin/env bats
# make install, make uninstall and make dist.

load common
load examples

make_here() {
    MAKEFLAGS='' make -s -C "$ROOT" BUILD="$BUILD" "$@"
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
    ls share/man/man3/pgraph.3 share/man/man5/pgraph.5 share/man/man7/pgraph.7 include/pgraph.h lib/libpgraph.a
    [ -z "$(find . -type f ! -perm -444)" ]
    grep -qx 'libdir=/opt/pg/lib' lib/pkgconfig/pgraph.pc
    [ "$(bin/pgmcb --total share/pgraph/c60.txt)" = 174 ]
    cd "$BATS_TEST_TMPDIR"
    make_here uninstall DESTDIR="$PWD/st age" PREFIX=/opt/pg
    [ -z "$(find 'st age' -type f)" ]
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

@test "the program in pgraph(3) builds against the installed library, and prints what the page says" {
    make_here install PREFIX="$PWD/usr"
    block_with 'int main' usr/share/man/man3/pgraph.3 > square.c
    flags="-Iusr/include -Lusr/lib -lpgraph -pthread -lm"
    if command -v pkg-config; then
        flags=$(PKG_CONFIG_PATH=usr/lib/pkgconfig pkg-config --cflags --libs pgraph)
    fi
    # shellcheck disable=SC2086 # lists of words
    ${CC:-cc} $CFLAGS -std=c11 -Wall -Wextra -Wpedantic -Werror -o square square.c $flags
    ./square | diff - <(block_with 'cycle 12' usr/share/man/man3/pgraph.3)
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
