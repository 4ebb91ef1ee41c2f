# The highest speed up to which LeMay's BASIC decoder copies a message without error, after eight
# characters to settle on. The interpreted figure needs the Spectrum's ROM in $ZX_ROMS.
set -euo pipefail
ferric=${BUILD:-build}/ferric
listing=listings/qzx/morse-decoder.bas
message='QUICK BROWN FOX 73?'

copies() {
    {
        sed '/^#! scenario/,$d' $listing
        printf '#! %s\n' 'wait 2' "seconds $((800 / $2 + 2))" \
            "play morse wpm=$2 tone=0 VVVV ???? $message" "expect $message"
    } | "$ferric" verify - --form "$1" >/dev/null 2>&1
}

top_speed() {
    local best=0 wpm
    for wpm in $(seq 8 39) $(seq 40 10 500); do
        copies "$1" "$wpm" || break
        best=$wpm
    done
    printf '%-10s %3d wpm\n' "$1" "$best"
}

if [ -e "${ZX_ROMS:-}/48.rom" ]; then top_speed tokenized; fi
top_speed compiled
