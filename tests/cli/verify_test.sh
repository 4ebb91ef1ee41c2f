# ferric verify, and the scenarios that it runs.
. tests/support/test.sh

doubler() { printf '%s\n' '#! machine zx81' '10 INPUT N' '20 PRINT "TWICE"' '30 PRINT " ";2*N' "$@" >a.bas; }

# fails_with MESSAGE DIRECTIVE...
fails_with() {
    local message=$1
    shift
    doubler '#! seconds 10' '#! type 21\n' "$@"
    expect_status 1 ferric verify a.bas --form compiled
    expect_text stderr "$message"
    expect_text stdout FAIL
}

test_passes_both_forms_and_says_that_it_had_no_rom() {
    doubler '#! type 21\n' '#> TWICE' '#>  42' '#! expect 42' '#! absent 43' '#! report 0/30'
    expect_status 0 ferric verify a.bas
    grep -Eq '^a +tokenized +[0-9]+ +0:[0-9.]+ +pass +\* [0-9]+ bytes spare in 16K$' stdout
    grep -Eq '^a +compiled +[0-9]+ +[0-9:.]+ +pass$' stdout
    expect_text stdout "With no ROM"
    expect_equal "$(tail -1 stdout)" "2 passed, 0 failed"
}

test_each_check_can_fail() {
    fails_with 'a.bas:7:11: error: "43" is not on the screen; the program stopped with report 0/30' '#! expect 43'
    expect_text stderr '| 42'
    fails_with "these rows are not on the screen" '#> TWICE' '#> 42'
    fails_with "these rows are not on the screen" '#> TWIC'
    fails_with '"42" is on the screen' '#! absent 42'
    fails_with "there is no report 0/3;" '#! report 0/3'
    fails_with "the screen's checksum is" '#! screen 00000000'
    fails_with '"42" has not been printed' '#! printer 42'
    fails_with "nothing has been saved" '#! reload' '#! expect 42'
    fails_with 'what was sent is ""' '#! sent morse HI'
    fails_with "nothing has been sent" '#! sent morse'
}

test_what_was_shown_before_the_keys_does_not_count() {
    printf '%s\n' '#! machine zx81' '10 PRINT "OLD"' '20 INPUT A$' '30 CLS' '40 GOTO 40' \
        '#! seconds 5' '#! type X\n' '#! expect OLD' >a.bas
    expect_status 1 ferric verify a.bas --form compiled
    expect_text stderr '"OLD" is not on the screen after 5 seconds'
}

test_refuses_scenarios_that_make_no_sense() {
    doubler
    expect_status 1 ferric verify a.bas
    expect_text stderr "there is no scenario to run"
    fails_with "this scenario checks nothing"
    fails_with 'error: there is no directive "expcet"' '#! expcet 42' '#! expect 42'
    fails_with "up to the limit of 3600" '#! wait 1e9' '#! expect 42'
    fails_with '"expect" needs a value' '#! expect'
    fails_with "expected morse, baudot or ascii" '#! play /etc/passwd' '#! expect 42'
}

test_a_scenario_can_keep_to_one_form() {
    doubler '#! only tokenized' '#! type 1\n' '#! expect 2'
    expect_status 0 ferric verify a.bas
    expect_no_text stdout " compiled  "
}

test_a_spectrum_program_saves_and_reloads() {
    printf '%s\n' '10 INPUT n' '20 SAVE "n" LINE 40' '30 STOP' '40 BORDER n: PRINT n*n' \
        '#! type 5\nx' '#! reload' '#> 25' '#! border 5' '#! report 0/40:2' >a.bas
    expect_status 0 ferric verify a.bas
}

test_writes_tapes_and_runs_their_audio() {
    doubler '#! type 4\n' '#! expect 8'
    expect_status 0 ferric verify a.bas --write out
    expect_equal "$(LC_ALL=C ls out | xargs)" "a-compiled.p a-compiled.wav a.p a.wav"
    ferric diff a.bas out/a.wav
}

test_writes_junit_xml_that_parses() {
    doubler '#! scenario <good> & "fine"' '#! type 1\n' '#! expect 2' '#! scenario bad' '#! type 1\n' '#! expect <3'
    echo '10 PRINT (' >b.bas
    expect_status 1 ferric verify a.bas b.bas --junit out.xml
    expect_equal "$(xmllint --xpath 'concat(/*/@tests, " ", count(//testcase), " ", count(//failure))' out.xml)" "5 5 3"
    expect_equal "$(xmllint --xpath 'string(//testcase/@name)' out.xml)" '<good> & "fine" (tokenized)'
}

test_with_a_rom_the_tokenized_form_is_interpreted() {
    printf '%s\n' '#! machine spectrum' '10 LIST' '#! only tokenized' '#! expect 10 LIST' >a.bas
    expect_status 0 ferric verify a.bas --rom /usr/share/spectrum-roms/opense.rom
    expect_no_text stdout "no ROM"
}

run_tests "$@"
