#!/bin/bash
# shellcheck source=tests/support/test.sh
. tests/support/test.sh

listing() { printf '#! machine zx81\n%s\n' "$2" >"$1"; }

test_a_clean_listing_is_passed_in_silence() {
    listing a.bas '10 PRINT 1'
    expect_status 0 ferric check --strict a.bas
    expect_equal "$(cat stdout stderr)" ""
}

test_only_errors_fail_unless_strict() {
    listing warned.bas '10 PRINT A'
    listing wrong.bas '10 G05UB 10'
    expect_status 0 ferric check warned.bas
    expect_status 1 ferric check --strict warned.bas
    expect_status 1 ferric check wrong.bas warned.bas
    expect_text stderr 'wrong.bas:2:4: error: expected a command'
    expect_text stderr "did you mean \`10 GOSUB 10\`?"
    expect_text stderr 'warned.bas:2:10: warning: variable A is never set'
}

test_a_tape_is_checked_too() {
    listing a.bas '10 NEXT I'
    ferric build a.bas -o a.p
    expect_status 0 ferric check a.p
    expect_text stderr 'NEXT I has no FOR'
}

test_json_is_one_array_for_all_files() {
    listing 'a"b.bas' '10 PRINT "X";A'
    listing clean.bas '10 CLS'
    expect_status 0 ferric check --format json clean.bas
    expect_equal "$(cat stdout)" '[]'
    expect_status 2 ferric check --format json 'a"b.bas' clean.bas missing.bas
    expect_equal "$(cat stderr)" ""
    expect_text stdout '{"file": "a\"b.bas", "line": 2, "column": 14, "severity": "warning", "message": "variable A is never set", "source": "10 PRINT \"X\";A"},'
    expect_text stdout '{"file": "missing.bas", "line": null, "column": null, "severity": "error"'
    expect_equal "$(sed -n '1p;$p' stdout | tr -d '\n')" '[]'
}

test_github_annotations_escape_their_separators() {
    listing 'a,50%.bas' '10 GOTO'
    expect_status 1 ferric check --format github 'a,50%.bas'
    expect_equal "$(cat stdout)" \
        '::error file=a%2C50%25.bas,line=2,col=8::expected an expression, not the end of the line'
}

run_tests "$@"
