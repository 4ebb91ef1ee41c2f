# shellcheck shell=bash
# Wears recordings with sox, repeatably. Each function turns worn.wav, in the current folder, into a
# more worn one; start it with `fresh`.

effect() {
    sox -R -V1 worn.wav next.wav "$@"
    mv next.wav worn.wav
}

# fresh FILE: a quarter of its level leaves room for what is added.
fresh() { sox -R -V1 "$1" worn.wav vol 0.25; }

rms() { sox "$1" -n stat 2>&1 | awk '/^RMS +amplitude/ { print $3 }'; }

# add DB SOUND...: one of synth's sounds, so many decibels below the recording as a whole.
add() {
    local below=$1 gain
    shift
    sox -R -V1 -r "$(soxi -r worn.wav)" -n added.wav synth "$(soxi -s worn.wav)s" "$@" vol 0.5
    gain=$(awk "BEGIN { print $(rms worn.wav) / $(rms added.wav) / 10 ^ ($below / 20) }")
    sox -R -V1 -m -v 0.5 worn.wav -v "$(awk "BEGIN { print $gain / 2 }")" added.wav -b 16 next.wav
    mv next.wav worn.wav
}

# wobble HZ MS: a delay that swings by MS milliseconds, so the speed by MS * HZ * 0.31 per cent.
# The flanger mixes the original in, so that is taken out again.
wobble() {
    sox -R -V1 worn.wav flanged.wav flanger 0 "$2" 0 100 "$1" sine 0 quadratic
    sox -R -V1 -m -v 2 flanged.wav -v -1 worn.wav next.wav
    mv next.wav worn.wav
}

# dropout START SECONDS
dropout() {
    sox -R -V1 worn.wav next.wav trim 0 "$1" "$2" pad "$2@$1"
    mv next.wav worn.wav
}

# sample_listing MACHINE LINES: a program of about 42 bytes a line, which prints a sum.
sample_listing() {
    awk -v machine="$1" -v lines="$2" 'BEGIN {
        print "#! machine " machine "\n#! name SAMPLE\n#! autostart 1\n1 LET S=0"
        for (line = 0; line < lines; line++) {
            text = ""
            for (i = 0; i < 18; i++) {
                seed = (seed * 75 + 74) % 65537
                text = text substr("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", seed % 36 + 1, 1)
            }
            printf "%d LET S=S+%d+LEN \"%s\"\n", line + 10, seed % 1000, text
        }
        print "9000 PRINT \"SUM \";S"
    }'
}
