#!/usr/bin/env bats
# Where the output goes: -o, and the standard descriptors.

load common
load tools

# Runs a command that permissions bind, even as root.
unprivileged() {
    if [ "$(id -u)" -eq 0 ]; then
        setpriv --inh-caps=-all --bounding-set=-all "$@"
    else
        "$@"
    fi
}

inode() {
    find "$1" -prune -exec ls -di {} +
}

@test "-o replaces a file only on success, and keeps its mode" {
    mkdir out
    echo old > out/result
    chmod 640 out/result
    refuses 2 'no vertex' pgcut -o out/result a z "$KITE"
    refuses 2 'no vertex' pgcut -o out/new a z "$KITE"
    [ "$(ls -A out)" = result ]
    [ "$(cat out/result)" = old ]
    pgcut -o out/result a c "$KITE"
    [ "$(cat out/result)" = 2.5 ]
    [ "$(find out -type f -perm 640)" = out/result ]
    refuses 2 'nowhere/result: ' pgcut -o nowhere/result a c "$KITE"
    refuses 2 'out: ' pgcut -o out a c "$KITE"
}

@test "-o follows links, and writes straight to pipes and devices" {
    mkdir out
    ln -s target out/link
    pgcut -o out/link a c "$KITE"
    pgcut -o out/link a d "$KITE"
    [ -L out/link ]
    [ "$(cat out/target)" = 4 ]
    mkfifo pipe
    pgcut -o pipe a c "$KITE" 3>&- &
    [ "$(cat pipe)" = 2.5 ]
    wait $!
    [ -p pipe ]
    echo first > log
    pgcut -o /dev/stdout a c "$KITE" >> log
    diff log <(table first,2.5)
}

@test "-oFILE names the file, but a long option with one dash does not" {
    pgcut -oresult a c "$KITE"
    [ "$(cat result)" = 2.5 ]
    refuses 2 'did you mean --order?' pgsep -order "$KITE"
    [ ! -e rder ]
}

@test "-o writes to a descriptor that is open, by any of its names" {
    echo first > log
    ln -s /dev/fd/5 link
    pgcut -o /dev/fd/5 a c "$KITE" 5>> log
    pgcut -o link a d "$KITE" 5>> log
    diff log <(table first,2.5,4)
    refuses 2 '/dev/fd/5: ' pgcut -o /dev/fd/5 a c "$KITE" 5< log
    refuses 2 '/dev/stdin: ' pgcut -o /dev/stdin a c "$KITE" < log
    refuses 2 '/dev/fd/5: ' pgcut -o /dev/fd/5 a c "$KITE" 5>&-
    diff log <(table first,2.5,4)
    [ -d /proc/self/fd ] || skip 'there is no /proc'
    pgcut -o /proc/self/fd/5 a b "$KITE" 5>> log
    diff log <(table first,2.5,4,2.5)
}

@test "a file that merely is open, as a lock, is replaced" {
    echo old > ./5
    # shellcheck disable=SC2094 # that is the point
    pgcut -o 5 a c "$KITE" 5>> ./5
    [ "$(cat 5)" = 2.5 ]
}

@test "no file takes the place of a closed standard descriptor" {
    pgmcb --stats --binary --total -o result "$KITE" 2>&-
    [ "$(cat result)" = 8 ]
    pgmcb --stats --total -o result "$KITE" <&- >&- 2>&-
    [ "$(cat result)" = 8 ]
    pgmcb -o /dev/null "$KITE" >&- 2>&-
    refuses 2 'standard input: Bad file' sh -c 'pgmcb -o result <&-'
    refuses 2 'standard output: Bad file' sh -c "pgmcb '$KITE' >&-"
    [ "$(cat result)" = 8 ]
}

@test "-o keeps hard links, whether the file grows, shrinks or is the input" {
    mkdir out
    grid 60 60 | tee g > out/one
    ln out/one out/two
    refuses 2 'no vertex' pgcut -o out/one a z "$KITE"
    cmp g out/two
    pgembed -o out/one out/one
    pgembed g | cmp - out/two
    pgcut -o out/one a c "$KITE"
    [ "$(cat out/two)" = 2.5 ]
    [ "$(ls -A out)" = $'one\ntwo' ]
}

@test "-o keeps the owner and the group, even where it may not give a file away" {
    [ "$(id -u)" -eq 0 ] || skip 'only root can set this up'
    echo old > result
    chown 12:34 result
    chmod 666 result
    pgcut -o result a c "$KITE"
    [ "$(cat result; find result -user 12 -group 34 -perm 666)" = $'2.5\nresult' ]
    unprivileged true || skip 'root cannot give up its privileges here'
    unprivileged pgcut -o result a d "$KITE"
    [ "$(cat result; find result -user 12 -group 34 -perm 666)" = $'4\nresult' ]
}

@test "-o keeps a file's ACL or its lack of one, and a new file gets the folder's" {
    mkdir out
    touch out/shared out/private
    chmod 640 out/private
    setfacl -m u:12:rw,g::- out/shared || skip 'there are no ACLs here'
    setfacl -d -m u:34:rw,o::- out
    getfacl out/shared out/private > before
    old=$(inode out/shared)
    for file in shared private new; do
        pgcut -o out/$file a c "$KITE"
    done
    getfacl out/shared out/private | diff before -
    [ "$(inode out/shared)" != "$old" ] # so it was replaced in one step
    touch out/usual
    diff <(getfacl -c out/usual) <(getfacl -c out/new)
}

@test "-o writes a file in a read-only folder, but no read-only file" {
    unprivileged true || skip 'root cannot give up its privileges here'
    mkdir out spool
    echo old | tee out/result > locked
    chmod a-w out locked
    refuses 2 'no vertex' unprivileged env TMPDIR=spool pgcut -o out/result a z "$KITE"
    refuses 2 'set TMPDIR' unprivileged env TMPDIR=out pgcut -o out/result a c "$KITE"
    refuses 2 'out/new: Permission denied' unprivileged pgcut -o out/new a c "$KITE"
    refuses 2 'locked: Permission denied' unprivileged pgcut -o locked a c "$KITE"
    [ "$(cat out/result locked)" = $'old\nold' ]
    unprivileged env TMPDIR=spool pgcut -o out/result a c "$KITE"
    chmod u+w out
    [ "$(cat out/result)" = 2.5 ]
    [ -z "$(ls -A spool)" ]
}

@test "a disk that fills while a file is written in place leaves its bytes and its time" {
    mkdir out
    grid 60 60 > g
    echo old > out/one
    ln out/one out/two
    touch -t 200001010000 out/one dated
    FAULT=disk refuses 2 'out/one: No space left' faulty-pgembed -o out/one g
    [ "$(cat out/one)" = old ]
    [ ! out/one -nt dated ]
    [ "$(ls -A out)" = $'one\ntwo' ]
}

@test "-o waits for the disk before it renames, and after it writes in place" {
    mkdir out
    echo old > out/one
    for file in one new; do
        FAULT=sync refuses 2 "out/$file: I" faulty-pgcut -o out/$file a c "$KITE" # an I/O error, in libc's words
    done
    [ "$(ls -A out; cat out/one)" = $'one\nold' ]
    FAULT=no-sync faulty-pgcut -o out/one a c "$KITE"
    [ "$(cat out/one)" = 2.5 ]
    ln out/one out/two
    FAULT=sync refuses 2 'out/one: I' faulty-pgcut -o out/one a d "$KITE"
    FAULT=sync prints 2.5 faulty-pgcut a c "$KITE"
}

@test "no signal that ends a tool leaves a temporary file" {
    mkdir out
    mkfifo slow
    ulimit -c 0
    for name in TERM ALRM USR1 USR2 VTALRM PROF XCPU ABRT TRAP SYS $(compgen -A signal | grep -Ex 'SIG(RTMAX|PWR)'); do
        pgmcb -o out/result slow 3>&- &
        exec 7> slow # returns once the tool has opened its input, which it does after its output
        [ -n "$(ls -A out)" ]
        kill -s "$name" $!
        exec 7>&-
        wait $! || status=$?
        [ "$(kill -l "$status")" = "${name#SIG}" ]
        [ -z "$(ls -A out)" ]
    done
}

@test "a signal that is ignored, or harmless, leaves the work alone" {
    mkfifo slow
    (trap '' USR1; exec pgmcb --total -o result slow 3>&-) &
    exec 7> slow
    for name in USR1 WINCH CHLD URG CONT; do
        kill -s $name $!
    done
    cat "$KITE" >&7
    exec 7>&-
    wait $!
    [ "$(cat result)" = 8 ]
}

@test "a full disk is an error, and leaves no half of a file" {
    mkdir out
    grid 30 30 > g
    refuses 2 'out/result: ' sh -c 'ulimit -f 4; pgembed -o out/result g'
    [ -z "$(ls -A out)" ]
    [ -w /dev/full ] || skip 'there is no /dev/full'
    refuses 2 'standard output: No space left' sh -c 'pgmcb --total g > /dev/full'
}

@test "a closed pipe ends a tool quietly" {
    grid 100 100 > g
    prints 'pgraph stream 1' sh -c 'pgembed g | head -n 1'
    prints 'pgraph stream 1' sh -c 'trap "" PIPE; pgembed g | head -n 1'
}
