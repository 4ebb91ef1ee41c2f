#!/bin/bash
. tests/support/test.sh

test_every_listing_equals_the_tape_built_from_it() {
    for listing in "$ROOT"/listings/*/*.bas; do
        ferric build "$listing" -o tapes/
        ferric diff "$listing" tapes/"$(basename "$listing" .bas)".*
    done
}

test_is_blind_to_spelling_and_form() {
    printf '10 PRINT "\\::"; 1\n20 GO TO 10\n' >a.bas
    printf '# other\r\n@top: print "█";1\r\n20 goto @top\r\n' >b.bas
    for tape in a.p a.tap; do
        ferric build a.bas --name ONE -o $tape
        ferric build $tape -o a.wav
        expect_status 0 ferric diff b.bas a.wav
        expect_equal "$(cat stdout stderr)" ""
    done
}

test_prints_a_unified_diff() {
    { echo '#! machine zx81' && seq -f '%g FAST' 10 10 200; } >a.bas
    sed 's/^20 .*/20 SLOW/; /^150 /d; $a 210 STOP' a.bas >b.bas
    expect_status 1 ferric diff a.bas b.bas
    diff -u --label a.bas --label b.bas a.bas b.bas >expected || true
    cmp stdout expected
}

test_shows_what_a_plain_listing_hides() {
    printf '#! autostart 10\n10 RUN 5\n#! var a = 1\n#! code "c" 32768\n#! + %0200d\n' 0 >a.bas
    sed 's/RUN 5/&\\{NUMBER 6}/; s/start 10/start 20/; s/a = 1/a = 2/; s/00$/C9/' a.bas >b.bas
    ferric build a.bas -o a.tap
    ferric build b.bas -o b.tap
    expect_status 1 ferric diff a.tap b.tap
    expect_text stdout '+#! autostart 20'
    expect_text stdout '+10 RUN 5\{NUMBER 6}'
    expect_text stdout '-#! var a = 1'
    expect_text stdout '+#! + 8060: 00 00 00 C9'
    expect_text stdout '@@ #! code "c" 32768'
}

test_colours_only_a_terminal() {
    echo '10 FAST' >a.bas
    echo '10 SLOW' >b.bas
    expect_status 1 ferric diff a.bas b.bas
    expect_no_text stdout $'\e'
    expect_status 1 env -u NO_COLOR TERM=xterm script -qec "'$FERRIC' diff a.bas b.bas" /dev/null
    expect_text stdout $'\e[32m+10 SLOW'
}

test_a_missing_file_is_not_a_difference() {
    echo '10 FAST' >a.bas
    expect_status 2 ferric diff a.bas none.p
}

test_git_shows_a_tape_as_text() {
    git init -q .
    echo '*.p diff=ferric' >.gitattributes
    git config diff.ferric.textconv "'$FERRIC' list"
    echo '10 FAST' | ferric build - -o a.p
    git add a.p
    echo '10 SLOW' | ferric build - -o a.p
    git diff >stdout
    expect_text stdout '+10 SLOW'
}

run_tests "$@"
