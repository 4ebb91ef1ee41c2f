# Every listing passes its own scenarios, and matches the tape that is built from it.
. tests/support/test.sh

check_listing() {
    ferric verify "$1"
    ferric build "$1" -o - >tape
    ferric diff "$1" tape
}

test_a_broken_formula_fails() {
    sed 's/6367/6376/' "$ROOT/listings/practical-wireless/qth-locator.bas" >broken.bas
    expect_status 1 ferric verify broken.bas
    expect_text stderr '"YN69D 185 7" is not on the screen'
}

for listing in listings/*/*.bas; do run_case "$listing" check_listing "$ROOT/$listing"; done
run_tests "$@"
