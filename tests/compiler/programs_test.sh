#!/usr/bin/env bash
# Each listing under programs/ states what the original ROM shows and reports. Compiled code must do
# the same however it is compiled. Those in both/ are for either machine.
# shellcheck source=tests/support/test.sh
source tests/support/test.sh

verify_every_way() {
    local way
    for way in "" --unoptimised --compact; do
        ferric verify "$1" --form compiled --machine "$2" $way || fail "compiled $way"
    done
}

for machine in zx81 spectrum; do
    for listing in "$ROOT"/tests/compiler/programs/{both,$machine}/${1:-*}.bas; do
        [ ! -e "$listing" ] || run_case "$machine/$(basename "$listing" .bas)" verify_every_way "$listing" $machine
    done
done
