#!/bin/bash
# Each listing in programs/ calls routines from BASIC and says what must come of it. One that names
# no machine is tried on both. With $ZX_TEST_ROMS, the original ROMs interpret them too.
. tests/support/test.sh
form=(--form compiled)
[ -z "${ZX_TEST_ROMS-}" ] || { export ZX_ROMS=$ZX_TEST_ROMS && form=(); }

for listing in "$ROOT"/tests/compiler/routines/programs/*.bas; do
    name=$(basename "$listing" .bas)
    machines=$(sed -n 's/^#! machine //p' "$listing")
    for machine in ${machines:-zx81 spectrum}; do
        run_case "$name on the $machine" ferric verify "$listing" --machine "$machine" "${form[@]}"
    done
done
