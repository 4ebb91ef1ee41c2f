#!/bin/bash
# T-states of compiled programs against the original ROM's interpreter, with the ZX81 in FAST mode.
# $PROGRAMS is a folder of listings with a baseline.tsv: program, machine, screen checksum and the
# interpreter's T-states. $FLAGS go to the compiler. The screens are checked where they can be: the
# Spectrum's checksum needs the original font, from $ZX_ROMS.
set -eu -o pipefail
FERRIC=${BUILD:-build}/ferric
PROGRAMS=${PROGRAMS:-tests/bench/programs}
read -ra flags <<<"${FLAGS:-}"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

tail -n +2 "$PROGRAMS/baseline.tsv" | while IFS=$'\t' read -r name machine screen interpreted _; do
    tape=$work/program.tap
    [ "$machine" = spectrum ] || tape=$work/program.p
    { [ "$machine" = spectrum ] || echo "1 FAST"; cat "$PROGRAMS/$name.bas"; } >"$work/program.bas"
    "$FERRIC" build --compile "${flags[@]}" "$work/program.bas" -o "$tape"
    "$FERRIC" run "$tape" --seconds 600 >"$work/result"
    grep -q '^report 0/' "$work/result" || { echo "$name on the $machine did not finish" >&2; exit 1; }
    if [ ${#flags[@]} = 0 ] && [[ $machine != spectrum || -n ${ZX_ROMS:-} ]]; then
        grep -q "^screen $screen" "$work/result" || { echo "$name on the $machine is wrong" >&2; exit 1; }
    fi
    echo "$name $machine $interpreted $(sed -n 's/^tstates //p' "$work/result") $(wc -c <"$tape")"
done | awk '
    BEGIN { printf "%-10s %-9s %12s %11s %6s %9s\n", "program", "machine", "interpreted", "compiled", "bytes", "times" }
    { printf "%-10s %-9s %12d %11d %6d %9.1f\n", $1, $2, $3, $4, $5, $3 / $4; logs[$2] += log($3 / $4); count[$2]++ }
    END { for (machine in count) printf "geometric mean, %s: %.1f\n", machine, exp(logs[machine] / count[machine]) }'
