# make install, uninstall and dist. .ci/run also builds from the archive and removes the source.
. tests/support/test.sh

# The program under test stays as it is, whatever flags it was built with.
project() { MAKEFLAGS='' make -s -C "$ROOT" BUILD="$BUILD" -o "$FERRIC" "$@"; }

test_installs_a_working_program_and_removes_every_file() {
    project install DESTDIR="$PWD/a stage" PREFIX=/opt
    cd "a stage/opt"
    test -s share/man/man1/ferric.1
    test -s share/bash-completion/completions/ferric
    test -s share/doc/ferric/docs/commands.md
    bin/ferric verify share/ferric/listings/qex/cable-loss.bas
    cd ../..
    project uninstall DESTDIR="$PWD/a stage" PREFIX=/opt
    expect_equal "$(find "a stage" -type f)" ""
}

test_the_archive_holds_the_source_and_nothing_built() {
    project dist BUILD="$PWD"
    release=$(ferric --version | tr ' ' -)
    tar -xf "$release.tar.gz"
    for part in Makefile README.md LICENSE base cli compiler docs emulator listings tapewriter tests tokenizer; do
        diff -r "$ROOT/$part" "$release/$part"
    done
    test ! -e "$release/build"
}

run_tests "$@"
