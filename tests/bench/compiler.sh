#!/bin/bash
# The time and memory that compiling takes, for long programs and for ones a tenth as long. Each
# time is the best of RUNS whole processes; a one-line program shows the part that is fixed.
set -eu -o pipefail
# shellcheck source=tests/support/long_program.sh
source tests/support/long_program.sh
FERRIC=$(realpath "${BUILD:-build}")/ferric
RUNS=${RUNS:-10}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# measure EXTENSION: compiles long.bas.
measure() {
    local best=999999999 run start took memory=-
    "$FERRIC" build long.bas -o "basic.$1"
    for ((run = 0; run < RUNS; run++)); do
        start=${EPOCHREALTIME/[.,]/}
        "$FERRIC" build --compile "basic.$1" -o "code.$1"
        took=$((${EPOCHREALTIME/[.,]/} - start))
        ((took > best)) || best=$took
    done
    [ ! -x /usr/bin/time ] || memory=$(($(/usr/bin/time -f %M "$FERRIC" build --compile "basic.$1" -o "code.$1" 2>&1) / 1024))
    printf '%-5s %6d %10d %9d %5d %4s\n' ".$1" "$(grep -c '^[0-9]' long.bas)" "$(wc -c <"basic.$1")" \
        "$(wc -c <"code.$1")" $((best / 1000)) "$memory"
}

printf '%-5s %6s %10s %9s %5s %4s\n' tape lines tokenized compiled ms MB
for case in "zx81 p 27" "spectrum tap 82"; do
    read -r machine extension routines <<<"$case"
    echo '10 PRINT "HI"' >long.bas
    measure "$extension"
    for count in $(((routines - 2) / 12)) "$routines"; do
        long_program "$machine" "$count" >long.bas
        measure "$extension"
    done
done
