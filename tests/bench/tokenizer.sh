#!/bin/bash
# The time to turn a listing of about 40K into a .tap file, beside zmakebas on the same listing.
# Each figure is a whole process, the best of ROUNDS means of RUNS runs, the two tools taking turns.
set -eu -o pipefail
FERRIC=$(realpath "${BUILD:-build}")/ferric
RUNS=${RUNS:-20}
ROUNDS=${ROUNDS:-10}
if ! command -v zmakebas >/dev/null; then
    echo "skipped: zmakebas is not installed"
    exit
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# write_listing GRAPHIC: lines of mixed statements, a fifth of them with GRAPHIC in a string.
write_listing() {
    GRAPHIC=$1 awk 'BEGIN {
        for (n = 1; size < 40 * 1024; n++) {
            kind = n % 5
            if (kind == 0) text = "PRINT AT y,x; INK c;\"" ENVIRON["GRAPHIC"] " Your score is \";score"
            if (kind == 1) text = "IF INKEY$=\"q\" AND lives>" n % 9 " THEN GO SUB " n * 5
            if (kind == 2) text = "LET score=score+INT (RND*" n ")/2.5: LET lives=lives-c"
            if (kind == 3) text = "FOR i=x TO LEN a$: LET b$=b$+CHR$ (CODE a$(i)+y): NEXT i"
            if (kind == 4) text = "REM part " n " of the program, where the player moves"
            print n * 10, text
            size += length(n * 10 " " text) + 1
        } }' >listing.bas
}

# microseconds COMMAND...
microseconds() {
    local start=${EPOCHREALTIME/[.,]/} run
    for ((run = 0; run < RUNS; run++)); do "$@"; done
    echo $(((${EPOCHREALTIME/[.,]/} - start) / RUNS))
}

race() {
    local round
    write_listing "$2"
    for ((round = 0; round < ROUNDS; round++)); do
        microseconds "$FERRIC" build listing.bas -o ours.tap >>ours
        microseconds zmakebas -o theirs.tap listing.bas >>theirs
    done
    awk -v name="$1" -v ours="$(sort -n ours | head -1)" -v theirs="$(sort -n theirs | head -1)" \
        'BEGIN { printf "%-22s%9.2f ms%9.2f ms%8.2f\n", name, ours / 1000, theirs / 1000, ours / theirs }'
    rm ours theirs
}

printf '%-22s%12s%12s%8s\n' "40K listing" ferric zmakebas ratio
race "plain" "**"
race "with escapes" '\g\::'
