#!/bin/bash
. tests/support/test.sh

test_a_tape_of_many_blocks_builds_back() {
    cat >game.bas <<'END'
#! machine spectrum
#! block 255
#! + 0000: 01 02
#! program
#! name "loader"
#! autostart 10
10 LOAD ""CODE : LOAD ""
#! code "bytes" 32768
#! + 8000: 3E 41 C9
#! program
#! name "game"
10 PRINT a
#! var a = 2.5
END
    ferric build game.bas -o game.tap
    ferric list game.tap | cmp - game.bas
    tzxlist game.tap >blocks
    expect_text blocks 'CODE  32768, 3'
    expect_equal "$(grep -c PASS blocks)" 7
}

test_a_line_that_could_not_be_typed_builds_back() {
    printf '#! check off\n10 PRINT )\n12000 STOP\n' >odd.bas
    ferric build odd.bas -o odd.p
    ferric list odd.p -o listed.bas
    ferric build listed.bas -o again.p
    cmp odd.p again.p
}

test_zmakebas_builds_what_we_write_for_it() {
    printf '10 PRINT "\\a▟£©@\\{INK 2}\\{STOP}";7\\{NUMBER 8}: REM \\\\x\n' >ours.bas
    ferric build ours.bas -o ours.tap
    ferric list ours.tap --dialect zmakebas | zmakebas -o theirs.tap
    ferric diff ours.tap theirs.tap
}

test_we_write_and_read_what_listbasic_does() {
    printf '10 PRINT "\\a▟£©\\\\";AT 1,2; INK 3;a$( TO 2): CLS : OPEN #4,"p"\n20 INPUT LINE a$: STOP\n' >ours.bas
    ferric build ours.bas -o ours.tap
    listbasic ours.tap >theirs.bas
    ferric list ours.tap --dialect listbasic | cmp - theirs.bas
    ferric diff ours.tap theirs.bas
}

test_ports_to_the_other_machine() {
    printf '10 PRINT 2^3: GO TO 10\n20 BORDER 1\n' >spectrum.bas
    ferric build spectrum.bas -o spectrum.tap
    for input in spectrum.bas spectrum.tap; do
        expect_status 0 ferric list $input --machine zx81
        expect_text stdout '11 GOTO 10'
        expect_text stderr 'line 20 cannot be ported'
    done
}

test_refuses_a_dialect_of_the_other_machine() {
    echo '10 FAST' >zx81.bas
    expect_status 2 ferric list zx81.bas --dialect bas2tap
    expect_text stderr 'the bas2tap dialect is not for the ZX81'
}

run_tests "$@"
