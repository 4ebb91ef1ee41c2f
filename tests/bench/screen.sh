#!/bin/bash
# T-states for one run of each screen statement: compiled in a program with no other features,
# compiled in one that also has colours, graphics characters, PEEK and POKE, and with $ZX_ROMS set,
# interpreted. Each is the mean of a loop, less the same loop with a REM in its place.
set -e
ferric=$(realpath "${BUILD:-build}/ferric")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
RUNS=20

# loop MACHINE PREAMBLE STATEMENT OPTION...
loop() {
    printf '1 %b\n10 CLS\n20 FOR I=1 TO %d\n30 %b\n40 NEXT I\n' "$2" $RUNS "$3" >"$work/loop.bas"
    "$ferric" run "$work/loop.bas" --machine "$1" "${@:4}" | sed -n 's/^tstates //p'
}

cost() { echo $((($(loop "$@") - $(loop "$1" "$2" REM "${@:4}")) / RUNS)); }

# row MACHINE STATEMENT
row() {
    local plain=REM full rom=-
    full='INK 1: POKE 23692,255: PRINT CHR$ PEEK 23681;'
    if [ "$1" = zx81 ]; then
        plain=FAST
        full='FAST\n2 POKE 16507,1\n3 PRINT CHR$ PEEK 16507'
    fi
    [ -z "$ZX_ROMS" ] || rom=$(cost "$1" "$plain" "$2")
    printf '%-9s %-38s %8s %8s %8s\n' "$1" "$2" "$(cost "$1" "$plain" "$2" --compile)" \
        "$(cost "$1" "$full" "$2" --compile)" "$rom"
}

printf '%-9s %-38s %8s %8s %8s\n' machine statement plain full ROM
for machine in spectrum zx81; do
    row $machine 'PRINT AT I,I;"*"'
    row $machine 'PRINT AT I,1;"TWENTY CHARACTERS..."'
    row $machine 'PLOT I,I'
    row $machine CLS
done
row zx81 SCROLL
row spectrum 'PLOT 0,0: DRAW 200,I*8'
row spectrum 'CIRCLE 128,88,I*4'
