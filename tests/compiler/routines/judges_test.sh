#!/bin/bash
# The radio programs against outside generators and decoders. With $ZX_TEST_ROMS naming a folder of
# original ROMs, the BASIC is interpreted by them.
. tests/support/test.sh
. tests/support/radio.sh
[ -z "${ZX_TEST_ROMS-}" ] || export ZX_ROMS=$ZX_TEST_ROMS RADIO_LEAD_IN=5

BAUDOT='THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 0123456789 -?:(),./$;" UR 599 OK'
MORSE='CQ DE G4ABC JUMPY VIXEN 1590 .,?/= K'

# copies WAV TEXT LISTING [OPTION...]
copies() {
    ferric run "$ROOT/listings/$3.bas" "${@:4}" --ear "$1" --seconds "$(soxi -D "$1")" | words >screen
    expect_text screen "$2"
}

# sends CODE BAUD TEXT LISTING [OPTION...]
sends() {
    ferric run "$ROOT/listings/$4.bas" "${@:5}" --mic sent.wav >screen
    rtty_text "$1" "$2" sent.wav | words >copied
    expect_text copied "$3"
}

test_software_rtty_copies_minimodem() {
    for baud in 45.45 50 75; do
        rtty_audio baudot $baud "$BAUDOT" in.wav
        copies in.wav "$BAUDOT" radcom/rtty-zx81 --link rtty-receive,baud=$baud
        copies in.wav "$BAUDOT" radcom/rtty-spectrum --link rtty-receive,baud=$baud
        copies in.wav "$BAUDOT" radcom/rtty-mz80k --link mz80k-rtty,baud=$baud
    done
}

test_software_rtty_copies_other_tones() {
    printf %s "$BAUDOT" | minimodem --tx -f raw.wav rtty
    radio_finish raw.wav in.wav
    copies in.wav "$BAUDOT" radcom/rtty-spectrum --link rtty-receive,mark=1585,space=1415
}

test_minimodem_copies_software_rtty() {
    local text='RY DE G4ABC 599 599 OK?'
    for baud in 45.45 50 75; do
        for machine in zx81 spectrum; do
            sends baudot $baud "$text" radcom/rtty-$machine --link rtty-send,baud=$baud \
                --type t --type "$text\\n" --seconds 24
        done
    done
    sends baudot 45.45 "$text" radcom/rtty-mz80k --type '\{break}' --type "$text" --seconds 16
}

# exchanges_baudot LISTING BAUD
exchanges_baudot() {
    rtty_audio baudot "$2" "$BAUDOT" in.wav
    copies in.wav "$BAUDOT" "$1" --link "baudot-terminal,baud=$2"
    sends baudot "$2" 'UR 599 OK CQ CQ CQ DE' "$1" --link "baudot-terminal,baud=$2" --seconds 20 \
        --settle 3 --type 'UR <599 >OK \{shift-a}'
}

test_the_sio_terminal_and_minimodem_copy_each_other() {
    for baud in 45.45 74 110 300; do exchanges_baudot qex/baudot-terminal $baud; done
}

test_the_8251_terminal_and_minimodem_copy_each_other() {
    for baud in 45.45 50 74 110; do exchanges_baudot qzx/ts2050-terminal $baud; done
}

test_the_ascii_terminal_and_minimodem_copy_each_other() {
    for baud in 45.45 74 110 300; do
        rtty_audio ascii $baud 'QST de W1AW: 12+34=46 <THE QUICK BROWN FOX>' in.wav
        copies in.wav 'QST %D%E W1AW: 12+34=46 <THE QUICK BROWN FOX>' qex/ascii-terminal \
            --link ascii-terminal,baud=$baud
        sends ascii $baud 'CQ CQ CQ de KA1VW K' qex/ascii-terminal --link ascii-terminal,baud=$baud \
            --seconds 14 --settle 3 --type '\{shift-a}'
    done
}

test_a_line_feed_does_what_the_terminal_is_set_to() {
    rtty_audio baudot 300 $'ONE\nTWO' in.wav
    for setting_and_rows in scroll:ONE/TWO 'space:ONE TWO' ignore:ONETWO; do
        ferric run "$ROOT/listings/qex/baudot-terminal.bas" --ear in.wav --seconds "$(soxi -D in.wav)" \
            --link "baudot-terminal,baud=300,line-feed=${setting_and_rows%:*}" | tr '\n' / >screen
        expect_text screen "/${setting_and_rows#*:}/"
    done
}

test_the_morse_receivers_copy_ebook2cw() {
    for speed_and_pitch in '12 600' '20 750' '35 900'; do
        # shellcheck disable=SC2086
        morse_audio $speed_and_pitch "$MORSE" in.wav
        for machine in zx81 spectrum mz80k; do
            copies in.wav "$MORSE" radcom/morse-receiver-$machine
        done
    done
}

# multimon_copies DOT_MS LISTING [OPTION...]: all ten groups that the tutor shows.
multimon_copies() {
    ferric run "$ROOT/listings/practical-wireless/$2.bas" "${@:3}" --mic sent.wav >screen
    groups=$(grep -E '^ ?(\w{5} ){4}\w{5}$' screen | words)
    expect_equal ${#groups} 59
    morse_text "$1" "$1" sent.wav | words >copied
    expect_text copied "$groups"
}

test_multimon_copies_the_tutors() {
    multimon_copies 100 morse-tutor-1k --type 'B\n' --seconds 120
    multimon_copies 60 morse-tutor-16k --type '20\n' --type 'L\n' --until REPEAT
    [[ $groups =~ ^[A-Z\ ]+$ ]] || fail "not all letters: $groups"
    multimon_copies 40 morse-tutor-16k --type '30\n' --type 'N\n' --until REPEAT
    [[ $groups =~ ^[0-9\ ]+$ ]] || fail "not all numbers: $groups"
}

# expect_speed WPM DOT_MS: sent.wav's elements and gaps would make PARIS at that speed, within 5%.
expect_speed() {
    sox sent.wav -t raw -r 4000 -e signed -b 8 -D - gain -6 bandpass 780 300 gain -n -1 |
        od -An -v -td1 -w1 | awk -v want="$1" -v dot=$(($2 * 4)) '
        function note(kind, samples) { sum[kind] += samples; count[kind]++ }
        function mean(kind) { return sum[kind] / count[kind] }
        $1 > 60 || $1 < -60 {
            if (NR - last > 12) {
                mark = last - start; gap = NR - last
                if (mark > dot / 2) {
                    note(mark < 2 * dot ? "dot" : "dash", mark)
                    if (gap < 2 * dot) note("inner", gap)
                    else if (++letters <= 5) note(letters < 5 ? "letter" : "word", gap)
                }
                start = NR
            }
            last = NR
        }
        END {
            paris = 10 * mean("dot") + 4 * mean("dash") + 9 * mean("inner") + 4 * mean("letter")
            speed = 60 * 4000 / (paris + mean("word"))
            printf "%.2f wpm for %d\n", speed, want
            exit speed < 0.95 * want || speed > 1.05 * want
        }'
}

test_the_1k_tutor_keeps_the_articles_table() {
    while read -r wpm gap dot; do
        sed "s/^10 PRINT/5 POKE 16718,$gap\\n6 POKE 16719,$dot\\n&/; s/autostart 10/autostart 5/" \
            "$ROOT/listings/practical-wireless/morse-tutor-1k.bas" >tutor.bas
        ferric run tutor.bas --ram 2 --type 'B\n' --seconds $((14 + 70 / wpm)) --mic sent.wav >screen
        expect_speed "$wpm" $((dot * 100 / 78))
    done <<<$'2 45 78\n4 18 78\n6 10 78\n8 6 78\n10 4 78\n12 2 78\n18 2 52\n26 2 36'
}

test_the_16k_tutor_sends_at_the_speed_asked_for() {
    for wpm in 3 11 40; do
        ferric run "$ROOT/listings/practical-wireless/morse-tutor-16k.bas" --type "$wpm\\n" \
            --type 'B\n' --seconds $((16 + 70 / wpm)) --mic sent.wav >screen
        expect_speed $wpm $((wpm < 12 ? 100 : 1200 / wpm))
    done
}

run_tests "$@"
