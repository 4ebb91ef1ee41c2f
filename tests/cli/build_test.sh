# ferric build, and the loading of inputs that every command shares.
. tests/support/test.sh

hello() { printf '%s\n' "$@" '10 PRINT "HELLO"' >a.bas; }

test_the_extension_implies_the_machine() {
    hello
    ferric build a.bas -o a.p
    ferric build a.bas -o a.tap
    ferric list a.p | grep -q 'machine zx81'
    ferric list a.tap | grep -q 'machine spectrum'
    expect_status 2 ferric build a.bas --machine spectrum -o b.p
    expect_text stderr "format is for the ZX81"
    expect_status 2 ferric build a.bas -o b.xyz
    expect_text stderr "b.xyz: error: the extension names no format"
}

test_warns_when_it_has_to_guess_the_machine() {
    hello
    expect_status 0 ferric build a.bas -o a.tzx
    expect_text stderr "nothing names the machine"
    expect_status 0 ferric build a.bas --machine zx81 -o a.tzx
    expect_equal "$(cat stderr)" ""
}

test_every_format_leads_back_to_the_same_tape() {
    hello
    for own in p tap; do
        ferric build a.bas -o "a.$own"
        for format in tzx csw wav flac bas; do
            ferric build "a.$own" -o "b.$format"
            ferric build "b.$format" -o "c.$own"
            cmp "a.$own" "c.$own"
        done
    done
}

test_a_tape_does_not_depend_on_its_listings_name() {
    hello
    cp a.bas other.bas
    ferric build a.bas -o a.tap
    ferric build other.bas --machine spectrum -o - | cmp - a.tap
    ferric build - --format tap -o - <a.bas | cmp - a.tap
}

test_never_writes_a_listing_over_itself() {
    hello '#! machine zx81' '# a comment'
    expect_status 2 ferric build a.bas -o ./a.bas
    expect_text a.bas "a comment"
}

test_writes_to_pipes_and_devices() {
    hello '#! machine zx81' '#! name A'
    ferric build a.bas -o a.wav
    ferric build a.bas --format wav -o - | cmp - a.wav
    mkfifo pipe.wav
    ferric build a.bas -o pipe.wav &
    cmp pipe.wav a.wav
    wait $!
    test -p pipe.wav
    ferric build a.bas -o /dev/null
}

test_flags_override_the_listings_settings() {
    hello '#! name one' '#! autostart 10'
    ferric build a.bas --name two --autostart none -o a.tap
    ferric list a.tap >listed
    expect_text listed two
    expect_no_text listed autostart
    ferric build a.tap --autostart 7 -o b.tap
    ferric list b.tap | grep -q 'autostart 7'
    expect_status 2 ferric build a.bas --name elevenchars -o a.tap
    expect_status 2 ferric build a.bas --ram 3 -o a.p
    expect_text stderr "which takes 1, 2, 4, 8 or 16"
    expect_status 2 ferric build a.bas --fast-math -o a.p
    expect_text stderr "--fast-math needs --compile"
}

test_a_small_zx81_gets_a_collapsed_display() {
    hello
    ferric build a.bas -o big.p
    ferric build a.bas --ram 1 -o small.p
    expect_equal $(($(wc -c <big.p) - $(wc -c <small.p))) 768
}

test_gives_all_errors_in_one_run_and_keeps_the_old_output() {
    printf '10 PRINT (1\n20 PRINT "a…"\n30 LET 5=1\n' >a.bas
    echo old >a.tap
    expect_status 1 ferric build a.bas -o a.tap
    for place in 1:12 2:12 3:8; do expect_text stderr "a.bas:$place: error:"; done
    expect_equal "$(cat a.tap)" old
}

test_says_by_how_much_a_program_does_not_fit() {
    for line in $(seq 40); do echo "$line PRINT \"ABCDEFGHIJKLMNOPQRSTUVWXYZ\""; done >a.bas
    expect_status 1 ferric build a.bas --ram 1 -o a.p
    grep -Eq 'a.bas: error: .* by [0-9]+ bytes' stderr
    ferric build a.bas --ram 2 -o a.p
    expect_status 1 ferric build a.p --ram 1 -o b.p
}

test_warns_of_a_mistyped_directive() {
    hello '#! expcet HELLO'
    expect_status 0 ferric build a.bas -o a.p
    expect_text stderr 'warning: there is no directive "expcet"; did you mean expect?'
}

test_builds_many_inputs_into_a_folder_past_a_bad_one() {
    hello '#! machine zx81'
    echo '10 PRINT (' >bad.bas
    echo '10 BORDER 1' >c.bas
    expect_status 1 ferric build a.bas bad.bas c.bas -o out/deep/
    expect_equal "$(ls out/deep | xargs)" "a.p c.tap"
    expect_status 2 ferric build a.bas c.bas -o out.p
    expect_status 2 ferric build a.bas out/deep/a.p -o out/
    expect_text stderr "would have the same output"
}

test_parallel_builds_of_one_output_leave_a_whole_file() {
    hello
    ferric build a.bas --machine zx81 -o want.wav
    mkdir out
    seq 6 | xargs -P 6 -I @ "$FERRIC" build a.bas --machine zx81 -o out/a.wav
    cmp out/a.wav want.wav
    expect_equal "$(ls -A out)" a.wav
}

test_a_full_disk_leaves_the_old_audio() {
    hello
    mkdir out
    echo old >out/a.wav
    expect_status 2 bash -c 'ulimit -f 16; "$FERRIC" build a.bas --machine zx81 -o out/a.wav'
    expect_text stderr "out/a.wav: error: cannot write"
    expect_equal "$(ls -A out) $(cat out/a.wav)" "a.wav old"
}

test_compiling_keeps_the_tapes_other_blocks() {
    hello
    ferric build a.bas -o a.tap
    head -c 6912 /dev/zero >picture.scr
    ferric build picture.scr --no-loader -o picture.tap
    cat picture.tap a.tap picture.tap >all.tap
    ferric build all.tap --compile -o out.tap
    ferric build a.tap --compile -o compiled.tap
    cat picture.tap compiled.tap picture.tap | cmp - out.tap
}

test_writes_a_map_the_assembly_and_the_passes() {
    hello
    ferric build a.bas --compile --map a.map --asm a.asm --passes a.ir -o a.p
    expect_text a.map print_
    expect_text a.asm 'PRINT "HELLO"'
    test -s a.ir
    ferric build a.bas --link morse-send --map b.map --asm b.asm -o b.p
    expect_text b.map morse_send
    expect_text b.asm morse_send
}

test_every_way_of_compiling_runs() {
    hello
    for flag in --compact --unoptimised --fast-math; do
        ferric build a.bas --compile $flag -o a.p
        expect_status 0 ferric run a.p --seconds 1
        expect_text stdout HELLO
        expect_equal "$(cat stderr)" ""
    done
}

test_only_a_lone_call_of_machine_code_runs_without_compiling() {
    printf '%s\n' '#! machine spectrum' '#! autostart 10' '1 REM \{201}' \
        '10 RANDOMIZE USR 23760: PRINT "HELLO"' >a.bas
    expect_status 0 ferric run a.bas --seconds 1
    expect_text stdout HELLO
    sed -i 's/: PRINT.*//; s/^1 REM.*/&\n2 LIST/' a.bas
    expect_status 0 ferric run a.bas --seconds 1
    expect_equal "$(cat stderr)" ""
}

run_tests "$@"
