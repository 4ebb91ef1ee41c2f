# The manual and the help: their examples run, and their links lead somewhere.
. tests/support/test.sh

# A block that opens with a language and a file name is saved as that file. One of `sh` is run.
script_of_page() {
    awk '
        /^```/ && mode { if (mode == "file") print "END_OF_FILE"; mode = ""; next }
        /^```sh$/ { mode = "run"; next }
        /^```[a-z]+ [^ ]+$/ { mode = "file"; print "cat >" $2 " <<\\END_OF_FILE"; next }
        /^```/ { mode = "skip"; next }
        mode == "run" || mode == "file"
    ' "$1"
}

run_examples() {
    cp -r "$ROOT/listings" .
    script_of_page "$1" >examples.sh
    PATH=$BUILD:$PATH bash -ex -o pipefail examples.sh
}

test_the_command_reference_is_up_to_date() {
    ferric help --format markdown | diff "$ROOT/docs/commands.md" - || fail "run make docs"
}

test_every_link_leads_to_a_file() {
    for page in "$ROOT"/README.md "$ROOT"/docs/*.md; do
        for link in $(grep -oE '\]\([a-zA-Z0-9_./-]+\.[a-z]+[)#]' "$page" | sed 's/^..//; s/.$//'); do
            test -e "$(dirname "$page")/$link" || fail "$page links to $link"
        done
    done
}

test_the_readme_lists_every_page() {
    for page in "$ROOT"/docs/*.md; do expect_text "$ROOT/README.md" "(docs/${page##*/})"; done
}

test_the_page_of_programs_is_up_to_date() {
    (cd "$ROOT" && bash listings/describe.sh | diff docs/programs.md -) || fail "run make docs"
}

for page in README.md docs/*.md; do
    if grep -qx '```sh' "$page"; then run_case "examples_in_$page" run_examples "$ROOT/$page"; fi
done
run_tests "$@"
