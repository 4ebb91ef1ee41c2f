#!/bin/bash
# Recordings of all three machines, worn by sox. $WEAR_RUNS makes the seeded case a campaign.
. tests/support/test.sh
. tests/support/wear.sh

# One short side with a program for each machine. Cutting the leaders keeps sox quick.
make_side() {
    sample_listing zx81 1 | ferric build - --ram 1 -o a.p
    sample_listing spectrum 3 | ferric build - -o a.tap
    head -c 60 a.p | ferric build - --code 0x2000 -o a.mzf
    local kind
    for kind in p tap mzf; do ferric build a.$kind --rate 22050 --lead-in 0.3 --pause 0.3 -o $kind.wav; done
    sox tap.wav tap-short.wav trim 4
    sox mzf.wav mzf-short.wav trim 10.5 =14 =18
    sox p.wav tap-short.wav mzf-short.wav side.wav
}

is_intact() {
    cmp -s out/01-a.p "$SIDE/a.p" && cmp -s out/02-sample.tap "$SIDE/a.tap" &&
        cmp -s out/03-code.mzf "$SIDE/a.mzf"
}

extract() {
    rm -rf out
    ferric build worn.wav --extract out
}

# survives WEAR...: each argument is a command that wears a fresh copy.
survives() {
    local wear
    for wear; do
        fresh "$SIDE/side.wav"
        eval "$wear"
        extract && is_intact || fail "not read after: $wear"
    done
}

test_any_level_polarity_or_offset() {
    survives 'effect vol -1' 'effect vol 0.01' 'effect vol 30' 'effect dcshift 0.5' 'effect tremolo 2 60'
}

test_either_channel() {
    survives 'effect remix 0 1' 'effect remix 1 1i' \
        'mv worn.wav right.wav; sox -R right.wav left.wav synth pinknoise; sox -M left.wav right.wav worn.wav'
}

test_hum_and_hiss() { survives 'add -10 sine 50' 'add 6 whitenoise'; }

test_dull_or_thin() { survives 'effect lowpass 1500' 'effect highpass 1500'; }

test_speed_and_wobble() { survives 'effect speed 1.08' 'effect speed 0.92' 'wobble 2 4'; }

test_all_at_once() {
    survives 'effect vol -1 speed 0.96; add 15 whitenoise' \
        'wobble 1 5; effect speed 1.07 lowpass 3500 highpass 400 vol -0.5 dcshift 0.1; add 0 sine 60; add 15 whitenoise'
}

# A ZX81 program has no leader, so hiss just before it must not be taken for its first bit.
test_hiss_does_not_move_the_start_of_a_zx81_program() {
    ferric build "$SIDE/a.p" --rate 22050 --lead-in 0.77 --pause 0.1 -o a.wav
    fresh a.wav && effect repeat 7 && add 9 whitenoise
    expect_status 0 ferric info worn.wav
    expect_text stdout '8 programs'
}

test_each_block_comes_from_the_channel_that_has_it_whole() {
    fresh "$SIDE/side.wav" && dropout 3 0.05 && mv worn.wav left.wav
    fresh "$SIDE/side.wav" && dropout 9.8 0.05 && mv worn.wav right.wav
    expect_status 1 ferric info left.wav
    expect_status 1 ferric info right.wav
    sox -M left.wav right.wav worn.wav
    extract && is_intact
}

# Well past what can be read: whatever is written must still be right.
test_seeded_wear_never_gives_wrong_bytes() {
    local run wear file
    for ((run = 1; run <= ${WEAR_RUNS:-4}; run++)); do
        wear=$(awk -v seed=$run 'function pick(n) { seed = (seed * 75 + 74) % 65537; return seed % n }
        BEGIN {
            pick(1); pick(1); pick(1)
            printf "wobble %d %d; dropout %d.%03d 0.%03d; ", 1 + pick(4), pick(4), 1 + pick(16), pick(1000), pick(30)
            printf "effect speed %.2f lowpass %d highpass %d vol %s1 dcshift 0.%d; ", 0.92 + pick(17) / 100,
                1200 + pick(6000), 50 + pick(1500), pick(2) ? "-" : "", pick(3)
            printf "add %d sine 50; add %d whitenoise", 6 + pick(20), pick(20) }')
        fresh "$SIDE/side.wav"
        eval "$wear"
        if extract 2>/dev/null; then is_intact || fail "wrong in silence after: $wear"; fi
        for file in out/*; do
            [ ! -e "$file" ] || cmp -s "$file" "$SIDE/a.${file##*.}" || fail "$file is wrong after: $wear"
        done
    done
}

SIDE=$(mktemp -d)
trap 'rm -rf "$SIDE"' EXIT
(cd "$SIDE" && make_side)
run_tests "$@"
