#!/bin/bash
# Raw code and screens onto tape.
. tests/support/test.sh

ROM=/usr/share/spectrum-roms/opense.rom

test_spectrum_code_is_loaded_after_its_screen_and_started() {
    # ret / ld a,2 / call 1601h / ld a,'!' / rst 10h / ret
    printf '\xc9\x3e\x02\xcd\x01\x16\x3e!\xd7\xc9' >go.bin
    head -c 6912 /dev/zero >blank.scr
    ferric build go.bin --code 40000 --entry 40001 --screen blank.scr -o a.tap
    ferric list a.tap >text
    expect_text text 'CLEAR 39999'
    expect_status 0 ferric run a.tap --rom $ROM
    expect_text stdout '!'
    expect_text stdout 'report 0/40'
}

test_a_screen_is_code_at_16384() {
    head -c 6912 /dev/zero >pic.scr
    ferric build pic.scr --no-loader -o a.tap
    expect_equal "$(od -An -tx1 -N21 a.tap | tr -d ' \n')" 1300000370696320202020202020001b0040008082
    head -c 100 /dev/zero >short.scr
    expect_status 1 ferric build short.scr -o a.tap
    expect_text stderr 'short.scr: error: a Spectrum screen is 6912 bytes'
}

test_zx81_code_goes_in_a_rem_at_16514() {
    printf '\x01\x02\xc9' >go.bin
    ferric build go.bin -o a.p
    expect_equal "$(od -An -tx1 -j120 -N5 a.p)" ' ea 01 02 c9 76'
    ferric list a.p >text
    expect_text text 'RAND USR 16514'
}

test_mz80k_code_gets_a_tape_header() {
    printf '\xc9' >go.bin
    ferric build go.bin --code 0x2000 --entry 0x2010 -o a.mzf
    expect_equal "$(od -An -tx1 -N4 a.mzf)$(od -An -tx1 -j18 -N6 a.mzf)" ' 01 47 4f 0d 01 00 00 20 10 20'
    expect_equal "$(wc -c <a.mzf)" 129
}

test_code_that_cannot_load_is_refused() {
    head -c 300 /dev/zero >go.bin
    expect_status 1 ferric build go.bin --code 65400 -o a.tap
    expect_status 1 ferric build go.bin --code 23500 -o a.tap
    expect_text stderr 'overwrite their own loader'
    expect_status 1 ferric build go.bin --code 0x1000 -o a.mzf
    : >empty.bin
    expect_status 1 ferric build empty.bin -o a.tap
}

test_a_tape_named_bin_is_still_a_tape() {
    printf '#! machine spectrum\n10 STOP\n' | ferric build - -o a.tap
    cp a.tap a.bin
    ferric build a.bin -o b.tap
    cmp a.tap b.tap
}

run_tests "$@"
