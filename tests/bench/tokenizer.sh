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

# measure COMMAND...: the mean elapsed and processor time of a run, in milliseconds.
measure() {
    local TIMEFORMAT='%3R %3U %3S' LC_ALL=C run
    { time for ((run = 0; run < RUNS; run++)); do "$@"; done; } 2>&1 |
        awk -v runs="$RUNS" '{ print 1000 * $1 / runs, 1000 * ($2 + $3) / runs }'
}

race() {
    local round
    write_listing "$2"
    for ((round = 0; round < ROUNDS; round++)); do
        echo "$(measure "$FERRIC" build listing.bas -o ours.tap)" \
            "$(measure zmakebas -o theirs.tap listing.bas)"
    done | awk -v name="$1" '
        { for (i = 1; i <= 4; i++) if (NR == 1 || $i < best[i]) best[i] = $i }
        END { printf "%-16s%9.2f%10.2f%7.2f%12.2f%10.2f%7.2f\n", name,
              best[1], best[3], best[1] / best[3], best[2], best[4], best[2] / best[4] }'
}

printf '%-16s%26s%29s\n' "40K listing" "elapsed ms" "processor ms"
printf '%-16s%9s%10s%7s%12s%10s%7s\n' "" ferric zmakebas ratio ferric zmakebas ratio
race "plain" "**"
race "with escapes" '\g\::'
