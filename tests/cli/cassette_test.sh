#!/bin/bash
# The cassette command, and picking programs back off a tape.
. tests/support/test.sh
. tests/support/wear.sh

order() {
    mkdir side
    printf '#! machine zx81\n#! ram 1\n10 PRINT "ONE"\n' >side/one.bas
    printf '#! machine zx81\n#! ram 1\n#! name SECOND\n10 PRINT "TWO"\n' >'side/t w o.bas'
    printf '\xef\xbb\xbf#! title Side <A>\r\n# a comment\r\n#! gap 3\r\none.bas\r\n\r\nt w o.bas\r\n' >side/order
    echo 'one.bas name=../THIRD' >>side/order
}

test_puts_programs_in_order_with_gaps_and_an_inlay() {
    order
    expect_status 0 ferric cassette side/order -o a.wav --inlay card.txt --inlay card.svg
    expect_equal "$(cat stderr)" ''
    expect_text card.txt '  2  SECOND     0:08    0:04  ZX81     LOAD "SECOND"'
    expect_text card.svg '>Side &#60;A&#62;<'
    expect_status 0 ferric info a.wav
    expect_equal "$(awk 'NR > 2 { printf "%s %d %s, ", $1, substr($2, 3), $7 }' stdout)" \
        '1 2 ONE, 2 8 SECOND, 3 15 ../THIRD, '
    ferric cassette side/order --gap 10 -o a.tzx --inlay - >card.txt
    expect_text card.txt 'SECOND     0:13'
}

test_programs_are_picked_by_number_or_name_or_all_extracted() {
    order
    ferric cassette side/order -o a.p81
    ferric build 'side/t w o.bas' -o two.p
    for pick in 2 second; do
        ferric build a.p81 --program $pick -o picked.p
        cmp two.p picked.p
    done
    expect_status 1 ferric build a.p81 --program 4 -o picked.p
    expect_text stderr 'no program "4" among the 3'
    expect_status 1 ferric build a.p81 -o all.p
    ferric build a.p81 --extract out
    expect_equal "$(echo out/*)" 'out/01-one.p out/02-second.p out/03-third.p'
    cmp two.p out/02-second.p
}

test_a_turbo_cassette_reads_back_with_its_names() {
    sample_listing spectrum 40 >a.bas
    printf 'a.bas name=first\na.bas name=last\n' >order
    ferric cassette order --turbo -o a.tzx
    expect_status 0 ferric info a.tzx
    expect_equal "$(grep -c 'starts at line 1, turbo' stdout)" 2
    ferric build a.tzx --program last -o back.tap
    ferric build a.bas --name last -o want.tap
    cmp want.tap back.tap
    expect_status 2 ferric cassette order --turbo -o a.tap
    expect_status 2 ferric cassette order --turbo --rate 22050 -o a.wav
}

test_a_compiled_cassette_runs() {
    order
    ferric cassette side/order --compile -o a.p81
    ferric list a.p81 --program 2 >text
    expect_text text USR
    expect_status 0 ferric run a.p81 --program 2
    expect_equal "$(head -1 stdout)" TWO
}

test_mistakes_in_an_order_are_located_and_write_nothing() {
    order
    printf 'one.bas\n#! gap soon\n#! colour red\n' >side/bad
    expect_status 1 ferric cassette side/bad -o a.wav
    expect_text stderr 'side/bad:2:1: error: a gap is'
    expect_text stderr 'side/bad:3:1: error'
    printf 'one.bas\nabsent.bas\n' >side/bad
    expect_status 2 ferric cassette side/bad -o a.wav
    expect_text stderr 'side/bad:2:1: note'
    echo '# nothing' >side/bad
    expect_status 1 ferric cassette side/bad -o a.wav
    [ ! -e a.wav ]
    printf 'one.bas\none.bas\n' >side/twice
    expect_status 0 ferric cassette side/twice -o a.tzx
    expect_text stderr 'also called "ONE"'
}

test_the_level_test_tells_weak_from_right_from_strong() {
    local machine gain
    for machine in zx81 spectrum; do
        ferric cassette --level-test --machine $machine --rate 22050 -o level.wav
        sox level.wav tone.wav trim 20 6
        ferric build level.wav -o level.tzx
        for gain in '0.05 TOO WEAK' '0.4 RIGHT' '40 TOO STRONG'; do
            sox -V1 -D tone.wav ear.wav vol "${gain%% *}"
            expect_status 0 ferric run level.tzx --ear ear.wav --seconds 5
            expect_text stdout "${gain#* }"
        done
    done
    expect_status 2 ferric cassette --level-test --machine zx81 -o level.tzx
    expect_status 2 ferric cassette --level-test -o level.wav
}

run_tests "$@"
