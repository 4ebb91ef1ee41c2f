#!/usr/bin/env bash
# What a compiled program takes from its tape, what it puts on one, and what it warns of.
# shellcheck source=tests/support/test.sh
source tests/support/test.sh

test_saved_variables_and_start_line_are_kept() {
    cat >kept.bas <<'END'
#! autostart 30
10 DIM A(2)
20 STOP
30 PRINT A(1);" ";A(2);" ";B(2);" ";X;" ";S$;" ";R$(2)
40 LET S$=S$+S$
50 PRINT S$;R$(1)
#! var A(2) = 7, -300
#! var B(2) = 1, 2.5
#! var X = 1.5
#! var S$ = "AB"
#! var R$(2, 2) = "CD", "EF"
END
    for tape in kept.p kept.tap; do
        ferric build kept.bas -o $tape
        expect_status 0 ferric run --compile $tape
        expect_text stdout "7 -300 2.5 1.5 AB EF"
        expect_text stdout "ABABCD"
    done
}

test_a_saved_loop_goes_on() {
    printf '#! autostart 20\n10 FOR i=1 TO 4: PRINT i;\n20 NEXT i\n#! var i = 2 TO 4 STEP 1 LINE 10:2\n' >loop.bas
    expect_status 0 ferric run --compile --machine spectrum loop.bas
    expect_equal "$(head -n 1 stdout)" 34
}

test_a_tape_with_no_start_line_is_run_afresh() {
    printf '10 PRINT X\n#! var X = 1\n' >fresh.bas
    expect_status 0 ferric run --compile --machine zx81 fresh.bas
    expect_text stdout "report 2/10"
}

test_a_zx81_program_saves_itself_and_goes_on_from_there() {
    printf '10 LET A=PEEK 16384\n20 SAVE "A"\n30 PRINT "KEPT";A\n' >self.bas
    expect_status 0 ferric run --compile --machine zx81 self.bas --save copy.p --seconds 200
    expect_text stdout KEPT255
    expect_status 0 ferric run copy.p
    expect_text stdout KEPT255
    expect_text stdout "report 0/30"
}

test_a_spectrum_program_saves_itself_and_verifies() {
    cat >self.bas <<'END'
10 LET a$="kept"+STR$ PEEK 23610: SAVE "a" LINE 30
20 VERIFY "a": PRINT "verified": STOP
30 PRINT a$
END
    expect_status 0 ferric run --compile --machine spectrum self.bas --type '\n' --save copy.tap --seconds 60
    expect_status 0 ferric run copy.tap
    expect_text stdout kept255
    expect_status 0 ferric run --compile --machine spectrum self.bas --type '\n' --tape copy.tap --seconds 120
    expect_text stdout verified
}

test_arrays_go_to_tape_in_the_roms_form() {
    cat >save.bas <<'END'
10 DIM z(2,3): LET z(2,1)=5: DIM z$(2,3): LET z$(2)="abc"
20 SAVE "n" DATA z(): SAVE "s" DATA z$(): PRINT z(2,1);z$(2)
END
    expect_status 0 ferric run --compile --machine spectrum save.bas --settle 2 --type '\n' --type '\n' --save data.tap
    expect_text stdout 5abc
    od -An -tx1 -v data.tap | tr -d '\n' >bytes
    expect_text bytes "ff 02 02 00 03 00 20 20 20 61 62 63"
    echo '10 LOAD "n" DATA q(): LOAD "s" DATA q$(): PRINT q(2,1);q$(2);q(2,3): PRINT q(3,1)' >load.bas
    expect_status 0 ferric run --compile --machine spectrum load.bas --tape data.tap
    expect_text stdout 5abc0
    expect_text stdout "report 3/10:4"
}

test_the_blocks_that_follow_stay_and_load() {
    printf '\001\052\000\311' >code.bin
    printf '#! autostart 10\n10 CLEAR 39999: LOAD "" CODE : PRINT "got ";USR 40000\n' >loader.bas
    ferric build loader.bas -o loader.tap
    ferric build code.bin --code 40000 --no-loader -o code.tap
    cat loader.tap code.tap >whole.tap
    ferric build --compile whole.tap -o compiled.tap
    expect_status 0 ferric run compiled.tap
    expect_text stdout "got 42"
}

test_break_stops_any_endless_loop() {
    for body in '10 GOTO 10' '10 GOTO 10+PEEK 16384*0' $'10 FOR I=1 TO 2 STEP 0\n20 NEXT I'; do
        echo "$body" >loop.bas
        expect_status 0 ferric run --compile --machine zx81 loop.bas --type '\{break}'
        expect_text stdout "report D/"
        expect_status 0 ferric run --compile --compact --machine spectrum loop.bas --type '\{break}'
        expect_text stdout "report L/"
    done
}

test_what_cannot_be_faithful_is_named() {
    printf '10 PRINT "abc": POKE 23761,65\n20 LIST\n30 PRINT PEEK 23627: POKE 23620,1\n40 MERGE ""\n' >odd.bas
    expect_status 0 ferric build --compile odd.bas -o odd.tap
    expect_text stderr "odd.bas:1:17: warning: line 10: this POKE changes the program's own lines"
    expect_text stderr "line 20: compiled code has no lines"
    expect_text stderr "line 30: this uses VARS"
    expect_text stderr "line 30: this uses NSPPC"
    expect_text stderr "line 40: a compiled program cannot take in more lines"
}

test_an_untypable_line_is_an_error_only_if_reached() {
    printf '#! check off\n10 IF PEEK 23610 THEN GO TO 30\n20 LET =\n30 PRINT "past": GO TO 20\n' >bad.bas
    ferric build bad.bas -o bad.tap
    expect_status 0 ferric run --compile bad.tap
    expect_text stdout past
    expect_text stdout "report C/20:1"
}

run_tests "$@"
