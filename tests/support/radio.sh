# shellcheck shell=bash
# Signals from outside generators, and their decoders, for tests and benchmarks of the routines.

# Seconds. On an original ROM the terminals need five to fill out their screens.
RADIO_LEAD_IN=${RADIO_LEAD_IN:-0.5}

# radio_finish IN OUT.wav: at a third of full scale, with silence before and after.
radio_finish() { sox -R "$1" -r 22050 -c 1 -b 16 "$2" gain -n -9.54 pad "$RADIO_LEAD_IN" 1.5; }

# minimodem_options baudot|ascii BAUD
minimodem_options() {
    if [ "$1" = baudot ]; then
        echo "--baudot --stopbits 1.5 -M 2125 -S 2295 $2"
    else
        echo "-7 --stopbits 3 -M 2125 -S 2295 $2" # mark parity looks like one more stop bit
    fi
}

# rtty_audio baudot|ascii BAUD TEXT OUT.wav
rtty_audio() {
    # shellcheck disable=SC2046
    printf %s "$3" | minimodem --tx -f "$4.raw.wav" $(minimodem_options "$1" "$2")
    radio_finish "$4.raw.wav" "$4"
}

# rtty_text baudot|ascii BAUD IN.wav
rtty_text() {
    # At 300 baud the shift is so narrow that minimodem's own signal barely opens its usual squelch.
    local squelch=1.5
    [ "$2" != 300 ] || squelch=1
    # shellcheck disable=SC2046
    minimodem --rx -q -c $squelch -f "$3" $(minimodem_options "$1" "$2")
}

# morse_audio WPM PITCH TEXT OUT.wav. ebook2cw keeps its settings under $HOME.
morse_audio() {
    echo "$3" | HOME=$PWD ebook2cw -O -p -c - -w "$1" -f "$2" -o "$4.raw" >/dev/null
    radio_finish "$4.raw.ogg" "$4"
}

# morse_text DOT_MS GAP_DOT_MS IN.wav. The filter stands for an amplifier, which passes neither the
# socket's steady level nor much of a ZX81's frame buzz.
morse_text() {
    sox "$3" -t raw -r 22050 -e signed -b 16 - gain -6 bandpass 780 200 pad 0 2 |
        multimon-ng -q -a MORSE_CW -d "$1" -g "$2" -y -t raw -
}

# Standard input as one line of words.
words() { tr -s ' \r\n' ' ' | sed 's/^ //; s/ $//'; }
