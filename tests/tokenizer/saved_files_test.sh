#!/bin/bash
# One listing for each machine, saved in every way that people do, gives one tape.
. tests/support/test.sh

write_listings() {
    cat >p.bas <<'END'
# Prices
10 PRINT "COST: £";100
20 GOSUB 40
30 GOTO 10
40 IF INKEY$="" THEN RETURN
END
    cat >tap.bas <<'END'
# Prices
10 PRINT "It's £";100'"© \a"
20 GO SUB 40
30 GO TO 10
40 IF INKEY$="" THEN RETURN
END
}

# saved_with COMMAND...: the command turns the clean file into one that gives the same tape.
saved_with() {
    local kind
    write_listings
    for kind in p tap; do
        ferric build $kind.bas -o clean.$kind
        "$@" <$kind.bas >saved.bas
        ! cmp -s $kind.bas saved.bas || fail "nothing changed"
        expect_status 0 ferric build saved.bas -o saved.$kind
        cmp clean.$kind saved.$kind
        if [ -n "${WARNING-}" ]; then expect_text stderr "$WARNING"; else expect_equal "$(cat stderr)" ""; fi
    done
}

marked() { { printf '\xef\xbb\xbf' && cat; } | iconv -f UTF-8 -t "$1"; }
curled() { sed -E 's/"([^"]*)"/“\1”/g; s/'\''/’/g'; }
as_word_saves_it() { curled | sed 's/$/\r/' | iconv -f UTF-8 -t WINDOWS-1252; }
as_notepad_saves_it() { sed 's/$/\r/' | marked UTF-16LE; }
with_control_z() { sed 's/$/\r/' && printf '\x1a'; }

test_utf8_with_a_mark() { saved_with marked UTF-8; }
test_utf16_from_notepad() { saved_with as_notepad_saves_it; }
test_utf16_big_endian() { saved_with marked UTF-16BE; }
test_utf16_with_no_mark() { saved_with iconv -f UTF-8 -t UTF-16LE; }
test_utf32() { saved_with marked UTF-32LE; }
test_latin1() { saved_with iconv -f UTF-8 -t ISO-8859-1; }
test_windows_1252() { saved_with as_word_saves_it; }
test_cr_lf() { saved_with sed 's/$/\r/'; }
test_cr() { saved_with tr '\n' '\r'; }
test_tabs() { saved_with sed -E 's/^([0-9]+) ([A-Z]+) /\t\1\t\2\t/'; }
test_no_break_spaces() { saved_with sed 's/ /\xc2\xa0/g'; }
test_curly_quotes() { saved_with curled; }
test_any_keyword_case() { saved_with sed 's/PRINT/print/; s/THEN RETURN/Then Return/; s/INKEY/inkey/'; }
test_either_goto() { saved_with sed 's/GO /GO/; t; s/GO/GO /'; }
test_indented_numbers() { saved_with sed 's/^/   /'; }
test_slashed_zeros() { saved_with sed 's/0/Ø/g'; }
test_blank_lines_and_trailing_spaces() { saved_with sed 's/$/  \n/'; }
test_lines_out_of_order() { WARNING='out of order' saved_with tac; }
test_repeated_lines() { WARNING='line 20 is repeated' saved_with sed '/^20/i 20 STOP'; }
test_no_final_newline() { saved_with head -c -1; }
test_final_control_z() { saved_with with_control_z; }

test_what_is_not_text_is_named() {
    printf '10 CLS\n20 \0\1\2 CLS\n' >binary.bas
    expect_status 1 ferric build binary.bas -o x.p
    expect_text stderr 'binary.bas:2:4: error: this is not a listing'
    printf '10 CLS' | marked UTF-16LE | head -c -1 >cut.bas
    expect_status 1 ferric build cut.bas -o x.p
    expect_text stderr 'not UTF-16 text'
}

run_tests "$@"
