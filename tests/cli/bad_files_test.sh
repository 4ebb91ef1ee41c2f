# Cut-off, empty, misnamed and oversized files of each format get a refusal that names them.
. tests/support/test.sh

FORMATS="bas p p81 tap tzx csw mzf wav flac tap.gz"

# AddressSanitizer reserves terabytes of addresses, so it cannot start under a cap.
MEMORY_KB=1000000
(ulimit -v $MEMORY_KB && "$FERRIC" --version || exit) >/dev/null 2>&1 || MEMORY_KB=unlimited

refused() {
    local status=0
    (ulimit -v $MEMORY_KB && exec timeout 60 "$FERRIC" "$@") >stdout 2>stderr || status=$?
    [[ $status == [12] ]] || fail "status $status: $* $(cat stderr)"
    grep -q "^$2:.*error" stderr || fail "no error names $2: $* $(cat stderr)"
}

refused_by_every_command() {
    refused build "$1" -o out.tzx
    test ! -e out.tzx
    for command in check info; do refused $command "$1"; done
    # To list is to keep whatever lines there are, typable or not.
    [ "$1" = cut.bas ] || refused list "$1"
    refused run "$1" --seconds 1
}

good_file() {
    printf '10 PRINT "%0200d"\n' 0 >good.bas
    case $1 in
    bas) ;;
    mzf) ferric build "$ROOT/listings/radcom/rtty-mz80k.bas" -o good.mzf ;;
    tap.gz) ferric build good.bas --format tap -o - | gzip >good.tap.gz ;;
    p | p81) ferric build good.bas -o "good.$1" ;;
    tap | tzx | csw) ferric build good.bas --machine spectrum -o "good.$1" ;;
    *) ferric build good.bas --machine zx81 --ram 1 --rate 22050 -o "good.$1" ;;
    esac
}

test_cut_off() {
    for format in $FORMATS; do
        good_file "$format"
        head -c $(($(wc -c <"good.$format") * 3 / 4)) "good.$format" >"cut.$format"
        refused_by_every_command "cut.$format"
    done
}

test_empty() {
    for format in $FORMATS; do
        : >"empty.$format"
        refused_by_every_command "empty.$format"
    done
}

test_misnamed() {
    for format in $FORMATS; do
        cp "$ROOT/docs/screens/qth-locator.png" "picture.$format"
        refused_by_every_command "picture.$format"
    done
}

test_oversized() {
    for format in $FORMATS; do
        [[ $format == wav || $format == flac ]] || good_file "$format"
        cp "good.$format" "huge.$format" 2>/dev/null || true
        truncate -s 3G "huge.$format"
        [ "$format" != tap.gz ] || head -c 20M /dev/zero | gzip -1 >huge.tap.gz
        refused build "huge.$format" -o out.tzx
        expect_text stderr limit
    done
}

test_missing_or_a_folder() {
    mkdir folder.bas
    for path in missing.bas folder.bas; do
        expect_status 2 ferric build $path -o out.p
        expect_text stderr "$path: error: cannot read"
    done
}

run_tests "$@"
