# The command line itself: help, mistakes, and what is written from the table of commands.
. tests/support/test.sh

commands() { ferric --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'; }

test_gives_its_version() {
    expect_status 0 ferric --version
    grep -Eqx 'ferric [0-9]+\.[0-9]+\.[0-9]+' stdout
}

test_every_command_has_help_with_an_example() {
    expect_equal "$(commands | xargs)" "build list run verify cassette check diff info renumber help"
    for command in $(commands); do
        expect_status 0 ferric "$command" --help
        expect_text stdout "Usage: ferric $command"
        sed -n '/^Example:/,$p' stdout | grep -q "ferric $command"
        ferric help "$command" | cmp - stdout
        expect_equal "$(grep -o '^  \(-., \)\?--[a-z-]*' stdout | sed 's/.*--//' | sort | uniq -d)" ""
    done
}

test_suggests_what_was_meant() {
    expect_status 2 ferric biuld
    expect_text stderr 'there is no command "biuld"; did you mean build?'
    expect_status 2 ferric build --complie a.bas
    expect_text stderr 'did you mean --compile?'
    expect_status 2 ferric build -output a.p a.bas
    expect_text stderr 'did you mean --output?'
    expect_status 2 ferric build --machine spektrum a.bas -o a.tap
    expect_text stderr 'did you mean spectrum?'
    expect_status 2 ferric --verison
    expect_text stderr 'did you mean --version?'
}

test_refuses_a_malformed_command_line() {
    expect_status 2 ferric
    expect_text stderr "Commands:"
    expect_status 2 ferric build
    expect_text stderr "too few arguments; usage: ferric build IN... -o OUT"
    expect_status 2 ferric diff a b c
    expect_text stderr "too many arguments"
    expect_status 2 ferric build a.bas -o
    expect_text stderr "--output needs a value"
    expect_status 2 ferric build a.bas --compile=yes
    expect_text stderr "--compile takes no value"
}

test_takes_options_in_every_spelling() {
    echo '10 PRINT 1' | tee a.bas >-a.bas
    ferric build a.bas -o 1.tap --autostart 10
    ferric build --output=2.tap --autostart=0xA a.bas
    ferric build -o3.tap --autostart 5 --autostart 10 --machine SPECTRUM -- -a.bas
    cmp 1.tap 2.tap
    cmp 1.tap 3.tap
}

test_a_full_standard_output_is_a_failure() {
    expect_status 2 sh -c '"$FERRIC" --help >/dev/full'
    expect_text stderr "<stdout>: error: cannot write"
}

test_the_man_page_formats_cleanly() {
    ferric help --format man >ferric.1
    expect_status 0 groff -man -ww -Tascii -P-cbou ferric.1
    expect_equal "$(cat stderr)" ""
    expect_text stdout "-o, --output OUT"
    expect_text stdout "ZX_ROMS"
}

completions() {
    COMP_WORDS=(ferric "$@")
    COMP_CWORD=$#
    _ferric
    echo "${COMPREPLY[*]}"
}

test_bash_completes_commands_options_and_values() {
    eval "$(ferric help --format bash)"
    expect_equal "$(completions c)" "cassette check"
    expect_equal "$(completions build --comp)" "--compile --compact"
    expect_equal "$(completions run --machine s)" "spectrum"
    expect_equal "$(completions build some-file)" ""
}

run_tests "$@"
