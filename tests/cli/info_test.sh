#!/bin/bash
# The info command, and what the other commands do with a damaged recording.
. tests/support/test.sh
. tests/support/wear.sh

damaged() {
    sample_listing zx81 6 | ferric build - --ram 1 -o a.p
    ferric build a.p -o a.wav
    fresh a.wav
    dropout 7.5 0.02
}

test_lists_files_with_their_times() {
    printf '\xc9' >go.bin
    ferric build go.bin -o a.tzx
    printf '\x30\x05hi\x1b[m' >>a.tzx
    expect_status 0 ferric info a.tzx
    expect_equal "$(cat stdout)" 'a.tzx: TZX file, 0:18.42, 1 program
Comment: hi�[m
No.    Start   Length  Machine      Kind     Bytes  Name  Notes
  1  0:00.00  0:08.32  ZX Spectrum  program     44  go    starts at line 10
     0:09.32  0:08.10  ZX Spectrum  code         1  go    loads at 32768'
}

test_damage_is_named_with_its_time_and_stops_a_build() {
    damaged
    expect_status 1 ferric info worn.wav
    expect_text stdout DAMAGED
    expect_text stderr 'worn.wav: error: block 1 is damaged at 0:07.50'
    expect_status 1 ferric build worn.wav -o b.p
    expect_text stderr '--keep-damaged'
    [ ! -e b.p ]
}

test_what_was_readable_is_kept_on_request() {
    damaged
    expect_status 0 ferric build worn.wav --keep-damaged -o b.p
    expect_text stderr 'warning: block 1 is damaged at 0:07.50'
    expect_equal "$(wc -c <b.p)" "$(wc -c <a.p)"
    [ "$(cmp -l a.p b.p | wc -l)" -le 2 ]
    sox a.wav cut.wav trim 0 9
    expect_status 0 ferric list cut.wav --keep-damaged
    expect_text stdout '10 LET S=S+'
}

test_a_kept_spectrum_block_still_fails_its_checksum() {
    sample_listing spectrum 10 | ferric build - -o a.wav
    sox a.wav cut.wav trim 0 11.5
    expect_status 0 ferric build cut.wav --keep-damaged -o b.tap
    expect_status 1 ferric info b.tap
    expect_text stderr 'checksum is wrong'
}

test_draws_a_picture_even_of_an_empty_recording() {
    damaged
    expect_status 1 ferric info worn.wav --png damaged.png
    expect_status 0 ferric info a.wav --png sound.png
    ! cmp -s damaged.png sound.png || fail 'the damage is not drawn'
    sox -R -n -r 8000 hiss.wav synth 2 whitenoise
    expect_status 1 ferric info hiss.wav --png hiss.png
    expect_text stderr 'hiss.wav: error: found nothing'
    for file in *.png; do expect_equal "$(head -c 4 "$file" | tail -c 3)" PNG; done
}

test_a_clear_recording_of_a_misshapen_program_draws_a_warning() {
    damaged
    printf '\x07' | dd of=a.p bs=1 seek=118 conv=notrunc 2>/dev/null
    ferric build a.p -o b.wav 2>/dev/null
    expect_status 0 ferric info b.wav
    expect_text stderr 'warning: block 1 at 0:02.00 was heard clearly, but its lines'
}

test_progress_shows_on_a_terminal_only() {
    damaged
    script -qec "$FERRIC info a.wav" /dev/null >shown
    expect_text shown 'reading a.wav   0%'
    expect_text shown $'\r\033[Ka.wav: recording'
    expect_status 0 ferric info a.wav
    expect_equal "$(cat stderr)" ''
}

test_gzip_is_undone_within_a_limit() {
    sample_listing spectrum 1 | ferric build - -o a.tap
    gzip a.tap
    expect_status 0 ferric info a.tap.gz
    head -c -9 a.tap.gz >cut.tap.gz
    expect_status 1 ferric info cut.tap.gz
    expect_text stderr 'cut.tap.gz: error: its gzip data is cut off'
    head -c 17M /dev/zero | gzip -1 >big.tap.gz
    expect_status 1 ferric info big.tap.gz
    expect_text stderr 'limit of 16 MiB'
}

run_tests "$@"
