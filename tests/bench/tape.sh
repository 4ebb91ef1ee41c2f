#!/bin/bash
# The decoder's noise margin beside audio2tape's, its speed and memory on a long recording, and the
# playing time that --turbo saves.
set -eu -o pipefail
ferric=$(realpath "${BUILD:-build}")/ferric
. tests/support/wear.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

by_ferric() { "$ferric" build worn.wav -o "$1"; }
by_audio2tape() { audio2tape -r worn.wav "$1"; }
by_audio2tape_tuned() { audio2tape -r -c "$threshold" worn.wav "$1"; }

# lowest READER TAPE: the lowest ratio, in steps of 1 dB, down to which it reads every recording.
lowest() {
    local ratio back=back.${2##*.} last=none
    for ratio in 40 30 $(seq 24 -1 -6); do
        if [ ! -e "$2-$ratio.wav" ]; then
            fresh "$2.wav" && add "$ratio" whitenoise && effect gain -n -1 && mv worn.wav "$2-$ratio.wav"
        fi
        cp "$2-$ratio.wav" worn.wav
        rm -f "$back"
        "$1" "$back" >/dev/null 2>&1 && cmp -s "$2" "$back" || break
        last=$ratio
    done
    echo "$last"
}

sample_listing zx81 24 | "$ferric" build - --ram 2 -o 1k.p
sample_listing spectrum 24 | "$ferric" build - -o 1k.tap
head -c 1024 1k.p | "$ferric" build - --code 0x1200 -o 1k.mzf
for tape in 1k.p 1k.tap 1k.mzf; do "$ferric" build $tape --lead-in 0.1 --pause 0.3 -o $tape.wav; done
tuned=$(for threshold in 16 32 48 64; do lowest by_audio2tape_tuned 1k.tap; done | grep -v none | sort -n | sed -n 1p)
echo 'Lowest signal-to-noise ratio that reads cleanly (dB, white noise to 22 kHz)'
printf '%-10s %7s %11s %16s\n' '' ferric audio2tape 'with its best -c' \
    ZX81 "$(lowest by_ferric 1k.p)" - - \
    Spectrum "$(lowest by_ferric 1k.tap)" "$(lowest by_audio2tape 1k.tap)" "$tuned" \
    MZ-80K "$(lowest by_ferric 1k.mzf)" - -
rm ./*.wav

sample_listing zx81 240 | "$ferric" build - -o 10k.p
sample_listing spectrum 240 | "$ferric" build - -o 10k.tap
printf '\n%-10s %7s %9s %7s %6s\n' 'Seconds' bytes standard turbo share
for tape in 10k.p 10k.tap; do
    "$ferric" build $tape -o $tape.wav
    "$ferric" build $tape --turbo -o turbo.wav
    awk -v name=$tape -v bytes="$(wc -c <$tape)" -v slow="$(soxi -D $tape.wav)" -v fast="$(soxi -D turbo.wav)" \
        'BEGIN { printf "%-10s %7d %9.1f %7.1f %6.2f\n", name, bytes, slow, fast, fast / slow }'
done

sox 10k.p.wav 10k.tap.wav both.wav
fresh both.wav && add 20 whitenoise
printf '\n%-10s %9s %16s %4s\n' Minutes programs 'times real time' MB
for repeats in 0 7; do
    sox worn.wav long.wav repeat $repeats
    /usr/bin/time -f '%U %S %M' -o usage "$ferric" info long.wav >found
    awk -v seconds="$(soxi -D long.wav)" -v found="$(grep -c 'starts at line' found)" \
        '{ printf "%-10.0f %9d %16.0f %4.0f\n", seconds / 60, found, seconds / ($1 + $2), $3 / 1024 }' usage
done
