#!/bin/bash
# The run command. BASIC is interpreted by Debian's free Spectrum ROM, opense-basic.
. tests/support/test.sh

ROM=/usr/share/spectrum-roms/opense.rom

listing() { printf '#! machine spectrum\n%s\n' "$1" >a.bas; }

test_prints_the_screen_and_the_report() {
    listing '10 BORDER 2: PRINT "hello": STOP'
    expect_status 0 ferric run a.bas --rom $ROM
    expect_equal "$(head -1 stdout)" hello
    expect_equal "$(wc -l <stdout)" 25
    expect_text stdout 'border 2'
    expect_text stdout 'report 9/10:3'
}

test_finds_a_rom_in_zx_roms() {
    listing '10 PRINT PEEK 0;" ";PEEK 1'
    cp $ROM 48.rom
    ZX_ROMS=$PWD expect_status 0 ferric run a.bas
    expect_equal "$(head -1 stdout)" "$(od -An -tu1 -N2 $ROM | xargs)"
}

test_without_a_rom_basic_is_compiled_and_says_so() {
    listing '10 INPUT a: PRINT a*a'
    expect_status 0 ferric run a.bas --type '12\n'
    expect_equal "$(head -1 stdout)" 144
    expect_text stderr 'a.bas: note: there is no ROM, so this runs compiled'
}

test_a_rom_call_without_a_rom_is_an_error() {
    listing '10 RANDOMIZE USR 3582: PRINT 1'
    expect_status 1 ferric run a.bas
    expect_text stderr 'a.bas: error: the firmware cannot serve the ROM call 0DFEh'
}

test_the_firmware_lets_one_compiled_program_load_another() {
    for tape in zx81.p spectrum.tap; do
        printf '#! machine %s\n10 PRINT "SECOND"\n' "${tape%.*}" >b.bas
        printf '#! machine %s\n10 LOAD ""\n' "${tape%.*}" >a.bas
        ferric build b.bas --compile -o "$tape"
        expect_status 0 ferric run a.bas --tape "$tape"
        expect_text stdout SECOND
        expect_text stdout 'report 0/10'
    done
}

test_profile_puts_the_costliest_line_first() {
    listing '10 FOR i=1 TO 20
20 LET s=SIN i
30 NEXT i: PRINT s'
    expect_status 0 ferric run a.bas --profile
    grep -A1 'line  without routines' stdout | tail -1 | grep -E '^ +[0-9]+ +[0-9.]+% +20 '
    grep -E '% +num_sin$' stdout
}

test_the_printer_gives_text_or_a_picture() {
    printf '#! machine zx81\n10 LPRINT "PAPER";6*7\n' >a.bas
    expect_status 0 ferric run a.bas --printer paper.txt
    expect_equal "$(cat paper.txt)" PAPER42
    expect_status 0 ferric run a.bas --printer paper.png
    expect_equal "$(od -An -tx1 -j16 -N8 paper.png | xargs)" '00 00 01 00 00 00 00 08'
}

test_a_recorded_save_loads_and_its_silence_is_silent() {
    listing '10 LET a=42: SAVE "a" LINE 20
20 PRINT a'
    expect_status 0 ferric run a.bas --rom $ROM --settle 3 --type x --mic saved.wav
    sox saved.wav -n trim 1 1 stat 2>&1 | grep -E 'RMS +amplitude: +0\.000'
    expect_status 0 ferric run saved.wav --rom $ROM --real-load
    expect_text stdout 42
}

test_types_each_text_in_turn() {
    listing '10 INPUT a$: INPUT b: PRINT a$;b*2'
    expect_status 0 ferric run a.bas --rom $ROM --type 'Abx\{delete}\n' --type '21\n'
    expect_equal "$(head -1 stdout)" Ab42
}

test_until_sees_prompts_but_not_the_echo_of_typing() {
    listing '10 INPUT a$: PAUSE 50: PRINT "=";a$: INPUT "More?";a$'
    expect_status 0 ferric run a.bas --rom $ROM --type 'go\n' --until go
    expect_text stdout '=go'
    expect_status 0 ferric run a.bas --rom $ROM --type 'go\n' --until 'More?'
    expect_text stdout 'More?'
}

test_until_fails_if_the_text_never_comes() {
    listing '10 GO TO 10'
    expect_status 1 ferric run a.bas --rom $ROM --until absent --seconds 1
    expect_text stderr 'a.bas: error: "absent" never appeared'
    expect_text stdout running
}

test_bad_options_are_usage_errors() {
    listing '10 STOP'
    for option in --seconds=-1 --seconds=1e9 --type=é --device=modem --save=x.p --save=x.txt; do
        expect_status 2 ferric run a.bas --rom $ROM --mic out.wav "$option"
    done
    expect_equal "$(ls)" "$(printf '%s\n' a.bas stderr stdout)"
}

test_writes_a_png() {
    listing '10 CIRCLE 100,100,50'
    expect_status 0 ferric run a.bas --rom $ROM --png -
    expect_equal "$(head -c 24 stdout | od -An -tx1 | xargs)" \
        '89 50 4e 47 0d 0a 1a 0a 00 00 00 0d 49 48 44 52 00 00 02 40 00 00 01 c0'
    expect_equal "$(tail -c 8 stdout | head -c 4)" IEND
}

test_records_a_beep_at_its_pitch() {
    listing '10 BEEP 1,9'
    expect_status 0 ferric run a.bas --rom $ROM --mic a.wav
    sox a.wav -n sinc 300-600 stat 2>&1 | grep -E 'frequency: +4(3[5-9]|4[0-5])$'
}

test_saved_data_loads_from_a_second_tape() {
    listing '10 DIM a(2): LET a(2)=73: SAVE "d" DATA a(): VERIFY "d" DATA a()'
    expect_status 0 ferric run a.bas --rom $ROM --type x --save d.tap
    expect_text stdout 'report 0/10:4'
    listing '10 LOAD "d" DATA b(): PRINT b(2)'
    expect_status 0 ferric run a.bas --rom $ROM --tape d.tap
    expect_equal "$(head -1 stdout)" 73
}

test_save_fails_if_nothing_is_saved() {
    listing '10 STOP'
    expect_status 1 ferric run a.bas --rom $ROM --save d.tap
    [ ! -e d.tap ]
}

test_a_recording_really_loads_by_name() {
    for name in one two; do
        listing "10 PRINT \"I am $name\""
        ferric build a.bas --name $name --autostart 10 -o $name.wav
    done
    sox one.wav two.wav both.wav
    expect_status 0 ferric run both.wav --rom $ROM --real-load --load two
    expect_text stdout 'I am two'
}

test_the_8251_and_minimodem_copy_each_other() {
    listing '10 OUT 119,78: OUT 119,55: PAUSE 20
20 LET s=IN 119: IF INT (s/2)=2*INT (s/4) THEN GO TO 20
30 OUT 115,IN 115+1: GO TO 20'
    printf HAL | minimodem --tx 20 -M 2125 -S 2295 -f text.wav
    sox text.wav in.wav pad 1
    expect_status 0 ferric run a.bas --rom $ROM --device 8251,baud=20 --ear in.wav --mic out.wav \
        --seconds 5
    expect_equal "$(minimodem --rx 20 -q -M 2125 -S 2295 -f out.wav)" IBM
}

run_tests "$@"
