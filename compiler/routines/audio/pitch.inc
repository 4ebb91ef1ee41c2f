; Macros that turn pitches into the numbers that tone_in.asm and tone_out.asm work with.

; tone_period: defines the value for DE that gives a pitch.
tone_period macro name,hz
name equ (CLOCK_HZ*256/(hz)-TONE_LOOP_TSTATES*256)/(2*TONE_DELAY_TSTATES)
    endm

; tone_filters: the record that tone_measure takes.
tone_filters macro samples,first_hz,second_hz
    db samples
    dw (first_hz)*SAMPLE_TSTATES*65536/CLOCK_HZ,(second_hz)*SAMPLE_TSTATES*65536/CLOCK_HZ
    endm
