# shellcheck shell=bash
# The harness for shell tests. Each tests/.../NAME_test.sh sources this file, defines functions named
# test_*, and ends with `run_tests "$@"`. A case runs under `set -e` in an empty folder of its own,
# with no ROM in reach; $FERRIC is the program, $BUILD its folder and $ROOT the project's.

ROOT=$PWD
BUILD=$(realpath "${BUILD:-build}")
FERRIC=$BUILD/ferric
export ROOT BUILD FERRIC
unset ZX_ROMS

ferric() { "$FERRIC" "$@"; }

fail() {
    echo "$*" >&2
    exit 1
}

# expect_status N COMMAND...: also leaves the command's output in the files `stdout` and `stderr`.
expect_status() {
    local want=$1 got=0
    shift
    "$@" >stdout 2>stderr || got=$?
    [ "$got" = "$want" ] || fail "status $got, want $want: $* $(cat stdout stderr)"
}

# expect_text FILE TEXT
expect_text() { grep -qF -- "$2" "$1" || fail "no \"$2\" in $1: $(cat "$1")"; }

# expect_no_text FILE TEXT
expect_no_text() { ! grep -qF -- "$2" "$1" || fail "unwanted \"$2\" in $1: $(cat "$1")"; }

# expect_equal GOT WANT
expect_equal() { [ "$1" = "$2" ] || fail "got \"$1\", want \"$2\""; }

# run_case NAME COMMAND...: one case, for tests that make a case of each file in a folder.
run_case() {
    local name=$1 work
    shift
    work=$(mktemp -d)
    (
        set -eE -o pipefail
        trap 'echo "failed: $BASH_COMMAND" >&2' ERR
        cd "$work"
        "$@"
    ) >"$work.log" 2>&1 </dev/null
    # Testing the subshell directly would switch `set -e` off inside it.
    # shellcheck disable=SC2181
    if [ $? = 0 ]; then
        echo "ok $name"
    else
        sed 's/^/    /' "$work.log"
        echo "not ok $name"
    fi
    rm -rf "$work" "$work.log"
}

# run_tests [CASE...]
run_tests() {
    local name
    for name in ${*:-$(compgen -A function test_)}; do
        run_case "${name#test_}" "test_${name#test_}"
    done
}
