#!/bin/bash
. tests/support/test.sh

test_updates_every_reference_and_keeps_the_rest() {
    cat >old.bas <<'END'
# Goes to 7, “twice”
#! autostart 7
#! report 9/12:1
  3 goto 7: REM GO TO 7
  7 IF a THEN GO SUB VAL "12": RESTORE 3: RUN 12: LIST 7: RUN
 12 SAVE "7" LINE 3: INPUT LINE a$: GO TO 0: GO TO 1\{NUMBER 7}: GO TO 50
#! var i = 1 TO 2 STEP 1 LINE 7:2
END
    cat >new.bas <<'END'
# Goes to 7, “twice”
#! autostart 100
#! report 9/105:1
 95 goto 100: REM GO TO 7
100 IF a THEN GO SUB VAL "105": RESTORE 95: RUN 105: LIST 100: RUN
105 SAVE "7" LINE 95: INPUT LINE a$: GO TO 0: GO TO 100: GO TO 106
#! var i = 1 TO 2 STEP 1 LINE 100:2
END
    expect_status 0 ferric renumber old.bas --start 95 --step 5
    cmp stdout new.bas
    expect_equal "$(cat stderr)" ""
}

test_warns_of_computed_and_missing_targets() {
    printf '4 GO TO 2*3\n6 GO TO 5\n' >old.bas
    expect_status 0 ferric renumber old.bas
    expect_equal "$(cat stdout)" $'10 GO TO 2*3\n20 GO TO 20'
    expect_text stderr 'old.bas:1:9: warning: line 4, now 10, has a computed GO TO'
    expect_text stderr 'old.bas:2:9: warning: line 6, now 20, names line 5, which is missing'
}

test_refuses_to_pass_9999() {
    printf '1 CLS\n2 CLS\n' | tee copy.bas >old.bas
    expect_status 1 ferric renumber old.bas --start 9990 -o old.bas
    expect_text stderr 'the last line would be 10000'
    cmp old.bas copy.bas
    expect_status 2 ferric renumber old.bas --step 0
}

test_keeps_labels_line_0_and_line_ends() {
    printf '0 REM\r\n@top:\r\n  GOSUB 7\r\n7 GOTO @top\r\n' >old.bas
    ferric renumber old.bas -o old.bas
    printf '0 REM\r\n@top:\r\n10  GOSUB 20\r\n20 GOTO @top\r\n' | cmp - old.bas
}

test_renumbers_a_tape() {
    printf '#! autostart 2\n1 FOR I=1 TO 2\n2 GOTO 1\n#! var I = 1 TO 2 STEP 1 LINE 2\n' >old.bas
    printf '#! autostart 20\n10 FOR I=1 TO 2\n20 GOTO 10\n#! var I = 1 TO 2 STEP 1 LINE 11\n' >new.bas
    ferric build old.bas -o old.p
    ferric renumber old.p -o new.p
    ferric diff new.bas new.p
}

run_tests "$@"
