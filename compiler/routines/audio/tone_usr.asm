; The tone routine's entries.

    include "compiler/routines/audio/pitch.inc"

    tone_period TONE_PERIOD,TONE_PITCH
TONE_STEPS_A_SECOND equ 20
DETECT_SAMPLES      equ 200

; tone_length: in twentieths of a second.
unit tone_length
    db TONE_STEPS_A_SECOND

; tone_play: sends the tone for tone_length, or until a key is pressed.
unit tone_play
    ld hl,.play
    jp tone_run
.play:
    ld a,(tone_length)
    ld b,a
    inc b
    ld de,TONE_PERIOD
    ld c,TONE_ON
.step:
    dec b
    ret z
    push bc
    ld a,(TONE_PITCH+TONE_STEPS_A_SECOND/2)/TONE_STEPS_A_SECOND
    call tone_cycles
    pop bc
    jr .step

; tone_detect: listens for about a hundredth of a second.
; Out:      BC = the tone's strength, from 0 to about 100
unit tone_detect
    ld hl,.listen
    jp tone_measure_run
.listen:
    ld hl,.filters
    call tone_measure
    ld (timed_result),a
    ret
.filters:
    tone_filters DETECT_SAMPLES,TONE_PITCH,TONE_PITCH
