# The time to verify every listing, tokenized and compiled, with no ROM.
set -euo pipefail
TIMEFORMAT='verify listings/*/*.bas: %R s elapsed, %U s of processor'
time ZX_ROMS='' "${BUILD:-build}/ferric" verify listings/*/*.bas | tail -1
