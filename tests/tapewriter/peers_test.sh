#!/bin/bash
# Our files in fuse-utils and sox, and theirs in ours.
. tests/support/test.sh
. tests/support/wear.sh

spectrum() { sample_listing spectrum "${1:-3}" | ferric build - -o a.tap; }

test_tzxlist_accepts_our_tzx_files() {
    spectrum 40
    ferric build a.tap -o a.tzx
    tzxlist a.tzx >list
    expect_equal "$(grep -c '(PASS)' list)" 2
    ferric build a.tap --turbo -o turbo.tzx
    tzxlist turbo.tzx >list
    expect_text list '300 (reset) and 600 (set)'
    sample_listing zx81 1 | ferric build - -o zx81.tzx
    tzxlist zx81.tzx >list
    expect_text list 'Generalised Data'
}

# audio2tape opens only audio, so tape2wav plays the CSW file to it.
test_audio2tape_reads_our_wav_and_csw() {
    spectrum
    ferric build a.tap -o a.wav
    ferric build a.tap -o a.csw
    tape2wav a.csw csw.wav
    for sound in a.wav csw.wav; do
        audio2tape -r $sound back.tap >/dev/null 2>&1
        cmp a.tap back.tap
    done
}

test_we_read_what_fuse_utils_write() {
    spectrum
    tape2wav a.tap theirs.wav
    tapeconv a.tap theirs.tzx
    tapeconv a.tap theirs.csw
    ferric build a.tap -o a.wav
    audio2tape a.wav heard.tzx >/dev/null 2>&1
    for file in theirs.* heard.tzx; do
        ferric build "$file" -o back.tap
        cmp a.tap back.tap
    done
}

test_our_zx81_and_turbo_tzx_files_play_in_tape2wav() {
    sample_listing zx81 12 | ferric build - --ram 2 -o a.p
    spectrum 40
    for file in a.p a.tap; do
        ferric build $file --turbo -o turbo.tzx
        tape2wav turbo.tzx turbo.wav
        ferric build turbo.wav -o "back.${file#*.}"
        cmp $file "back.${file#*.}"
    done
}

test_we_read_the_audio_that_sox_writes() {
    sample_listing zx81 0 | ferric build - --ram 1 -o a.p
    ferric build a.p --lead-in 0.1 -o a.wav
    local kind
    for kind in '-r 11025 -b 8 b.wav' '-r 192000 -e float b.wav' '-e u-law b.au' b.aiff b.voc; do
        # shellcheck disable=SC2086
        sox -R -V1 -v 0.5 a.wav $kind
        mv b.* misnamed.tap
        ferric build misnamed.tap -o back.p
        cmp a.p back.p
    done
    gzip a.wav
    ferric build - -o back.p <a.wav.gz
    cmp a.p back.p
}

peaks() { sox "$1" -n remix "$2" stat 2>&1 | awk '/^M..imum amplitude/ { printf "%.2f ", $3 }'; }

test_sox_finds_the_audio_options_applied() {
    sample_listing zx81 0 | ferric build - --ram 1 -o a.p
    ferric build a.p -o a.wav
    expect_equal "$(soxi -r a.wav) $(soxi -b a.wav) $(soxi -c a.wav) $(peaks a.wav 1)" '44100 16 1 0.90 -0.90 '
    ferric build a.p --rate 48000 --bits 24 --level 50 --channel right --lead-in 5 --pause 2 -o b.flac
    expect_equal "$(soxi -t b.flac) $(soxi -r b.flac) $(soxi -b b.flac)" 'flac 48000 24'
    expect_equal "$(peaks b.flac 1)$(peaks b.flac 2)" '0.00 0.00 0.50 -0.50 '
    expect_equal "$(awk "BEGIN { printf \"%.3f\", $(soxi -D b.flac) - $(soxi -D a.wav) }")" 4.000
    ferric build a.p --invert -o c.wav
    sox -D -m a.wav c.wav sum.wav
    expect_equal "$(peaks sum.wav 1)" '0.00 0.00 '
    ferric build a.p --bits 8 --channel antiphase -o d.wav
    expect_equal "$(peaks d.wav 1,2)" '0.00 0.00 '
    for file in b.flac c.wav d.wav; do
        ferric build $file -o back.p
        cmp a.p back.p
    done
}

run_tests "$@"
