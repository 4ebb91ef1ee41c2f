#!/usr/bin/env bash
# Compiled programs are small, fit where the interpreted ones did, and say so when they cannot.
# shellcheck source=tests/support/test.sh
source tests/support/test.sh
# shellcheck source=tests/support/long_program.sh
source tests/support/long_program.sh

size() { wc -c <"$1"; }

test_hi_is_under_700_bytes() {
    echo '10 PRINT "HI"' >hi.bas
    for tape in hi.p hi.tap; do
        ferric build --compile hi.bas -o $tape
        [ "$(size $tape)" -lt 700 ] || fail "$tape has $(size $tape) bytes"
    done
}

# long_program_runs MACHINE ROUTINES TAPE LEAST-SIZE RESULT-RECORDED-FROM-THE-ROM
long_program_runs() {
    long_program "$1" "$2" >long.bas
    ferric build long.bas -o "$3"
    [ "$(size "$3")" -ge "$4" ] || fail "only $(size "$3") bytes"
    expect_status 0 ferric run --compile "$3" --type '3\n' --seconds 120
    expect_text stdout "$5"
    expect_text stdout "report 9/"
}

test_an_11k_zx81_program_fits_and_runs() { long_program_runs zx81 27 long.p 12200 "-163.37789 75  NO3FOUND S6UND PR"; }
test_a_32k_spectrum_program_fits_and_runs() { long_program_runs spectrum 82 long.tap 32768 "-973.25212 212 ST S9S EMP3OR 3OU"; }

test_input_gives_up_the_maths_functions_to_fit() {
    printf '20 DIM A$(9000)\n30 INPUT N\n40 PRINT N\n' >tight.bas
    expect_status 0 ferric run --compile --machine zx81 tight.bas --type '6*7\n'
    expect_text stderr "memory is short"
    expect_text stdout 42
}

test_room_is_left_for_an_array_in_the_heap() {
    printf '10 DIM A$(8300)\n20 INPUT N\n30 PRINT "GOT ";N\n40 IF N=7 THEN DIM A$(2)\n' >heap.bas
    expect_status 0 ferric run --compile --machine zx81 heap.bas --type '1\n'
    expect_text stdout "GOT 1"
    sed s/8300/12000/ heap.bas >bigger.bas
    expect_status 0 ferric build --compile bigger.bas -o bigger.p
    expect_text stderr "so a DIM or LET may give report 4"
}

test_an_array_in_the_heap_counts_against_a_poked_address() {
    printf '10 POKE 29000,7: DIM a$(4800): PRINT PEEK 29000: DIM a$(1)\n' >claim.bas
    expect_status 0 ferric build --compile claim.bas -o claim.tap
    expect_text stderr "this uses address 29000, but the compiled program reaches to"
}

# Each GOSUB here can end at most of the RETURNs, which is more work than the analysis will do.
test_a_tangled_program_is_compiled_without_ranges() {
    awk 'BEGIN {
        for (i = 0; i < 400; i++) print i + 1, "LET v" i "=SGN PI"
        for (i = 0; i < 500; i++) print 1000 + i, "GO SUB", 2000 + i
        print 1999, "PRINT \"sum \";v0+v399: STOP"
        for (i = 0; i < 500; i++)
            print 2000 + i, "LET v" i % 400 "=v" i % 400 "+SGN PI: IF RND<PI THEN RETURN"
    }' >tangled.bas
    expect_status 0 ferric run --compile --machine spectrum tangled.bas
    expect_text stdout "sum 5"
}

test_too_big_says_by_how_much() {
    printf '10 INPUT A\n20 PRINT SIN A\n' >sine.bas
    expect_status 1 ferric build --compile --ram 2 sine.bas -o sine.p
    grep -qE 'does not fit a 2K ZX81 by [0-9]+ bytes' stderr
    [ ! -e sine.p ]
}

test_a_tape_for_48k_reports_on_a_16k_machine() {
    echo '10 FOR i=1 TO 3: PRINT i: NEXT i' >loop.bas
    ferric build --compile loop.bas -o big.tap
    expect_status 0 ferric run --ram 16 big.tap
    expect_text stdout "report 4/"
    ferric build --compile --ram 16 loop.bas -o small.tap
    expect_status 0 ferric run --ram 16 small.tap
    expect_text stdout "report 0/10:3"
}

test_no_room_below_clear_names_the_line() {
    printf '10 INPUT a\n20 CLEAR 24999\n' >low.bas
    expect_status 1 ferric build --compile low.bas -o low.tap
    expect_text stderr "low.bas:2:4: error: the compiled program does not fit below CLEAR 24999 by"
}

test_an_array_that_fills_memory_grows_as_it_is_used() {
    cat >full.bas <<'END'
10 DIM a$(1250,32): DIM n(3): INPUT k
20 LET a$(k)="third": LET a$(1,2 TO )="first": PRINT a$(1, TO 7);a$(k, TO 6);a$(1250,1);"."
30 FOR i=1 TO 1250: LET a$(i)="x": NEXT i
END
    expect_status 0 ferric run --compile --machine spectrum full.bas --type '3\n'
    expect_text stderr 'no room for all 40000 bytes of array a$'
    expect_text stdout " first third  ."
    expect_text stdout "report 4/30:2"
}

run_tests "$@"
