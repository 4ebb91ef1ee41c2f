#!/bin/bash
# The lowest signal-to-noise ratio at which each audio receiver copies 95% of the characters.
# The noise is white, 300 to 3300 Hz, and the ratio is of the tone's power to all of it.
set -eu -o pipefail
ROOT=$PWD
FERRIC=$(realpath "${BUILD:-build}")/ferric
RADIO_LEAD_IN=5
. tests/support/radio.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

TEXT='CQ CQ DE GM4BWT GM4BWT K W1AW DE GM4BWT GM OM TNX FER CALL UR RST 579 NAME IS ALEX QTH EDINBURGH'
TEXT+=' THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 1234567890 HW CPY? 73 ES GUD DX'

# per_cent_copied: how much of TEXT is on standard input, by edit distance to its best stretch.
per_cent_copied() {
    tr -d ' \n' | awk -v want="${TEXT// /}" '{ got = $0 } END {
        n = length(want); best = n
        for (i = 0; i <= n; i++) row[i] = i
        for (j = 1; j <= length(got); j++) {
            diagonal = 0
            for (i = 1; i <= n; i++) {
                cost = diagonal + (substr(want, i, 1) != substr(got, j, 1))
                diagonal = row[i]
                if (row[i] + 1 < cost) cost = row[i] + 1
                if (row[i - 1] + 1 < cost) cost = row[i - 1] + 1
                row[i] = cost
            }
            if (row[n] < best) best = row[n]
        }
        print int(100 * (n - best) / n) }'
}

# copies DB LISTING [OPTION...]: whether it copies signal.wav with noise.wav that far below it.
copies() {
    local gain
    gain=$(awk "BEGIN { print 0.2357 / $noise_rms / 10 ^ ($1 / 20) }")
    sox -R -m -v 1 signal.wav -v "$gain" noise.wav noisy.wav 2>/dev/null
    [ "$("$FERRIC" run "$ROOT/listings/$2.bas" "${@:3}" --ear noisy.wav --seconds "$seconds" 2>&1 |
        per_cent_copied)" -ge 95 ]
}

prepare_noise() {
    seconds=$(soxi -D signal.wav)
    sox -R -n -r 22050 -b 16 noise.wav synth "$seconds" whitenoise gain -6 sinc 300-3300
    noise_rms=$(sox noise.wav -n stat 2>&1 | awk '/RMS +amplitude/ { print $3 }')
}

# lowest LISTING [OPTION...]: bisects between -12 and 20 dB.
lowest() {
    local bad=-12 good=20 middle
    while [ $((good - bad)) -gt 1 ]; do
        middle=$(((good + bad + 24) / 2 - 12))
        if copies "$middle" "$@"; then good=$middle; else bad=$middle; fi
    done
    printf '%10s' "$([ "$good" = 20 ] && echo none || echo "$good dB")"
}

printf '%-18s%10s%10s%10s\n' signal ZX81 Spectrum MZ-80K
for wpm in 12 20 35; do
    morse_audio "$wpm" 700 "$TEXT" signal.wav
    prepare_noise
    printf '%-18s' "Morse, $wpm wpm"
    for machine in zx81 spectrum mz80k; do lowest "radcom/morse-receiver-$machine"; done
    echo
done
for baud in 45.45 50 75; do
    rtty_audio baudot "$baud" "$TEXT" signal.wav
    prepare_noise
    printf '%-18s' "RTTY, $baud baud"
    for machine in zx81 spectrum; do lowest "radcom/rtty-$machine" --link "rtty-receive,baud=$baud"; done
    lowest radcom/rtty-mz80k --link "mz80k-rtty,baud=$baud"
    echo
done
rtty_audio baudot 45.45 "$TEXT" signal.wav
prepare_noise
printf '%-18s%s\n' "SIO, 45.45 baud" "$(lowest qex/baudot-terminal)"
rtty_audio ascii 110 "$TEXT" signal.wav
prepare_noise
printf '%-18s%s\n' "SIO, 110 baud" "$(lowest qex/ascii-terminal)"
