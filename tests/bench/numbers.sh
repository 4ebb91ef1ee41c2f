#!/usr/bin/env bash
# The arithmetic routines: T-states and bytes, beside the ROM's if $ZX_ROMS has it, and the errors
# of the fast-math functions.
set -eu
for table in spectrum zx81 errors; do
    "${BUILD:-build}/tests/bench/numbers" $table
    echo
done
