; Sending Morse as a tone. Time is counted in cycles of that tone, which is chosen so that a dot of
; 936/speed cycles gives the speed in words a minute.

    include "compiler/routines/audio/pitch.inc"

MORSE_SEND_HZ   equ 780
    tone_period MORSE_PERIOD,MORSE_SEND_HZ
DASH_DOTS       equ 3
LEAD_IN_DOTS    equ 7
; With the usual morse_gap, these make a word's gap up to seven dots.
WORD_DOTS       equ 2

unit morse_gap
    db 2                        ; dots of extra silence after each character or space
morse_dot:
    db (MORSE_SEND_HZ*12/10+MORSE_WPM/2)/MORSE_WPM

; morse_send: sends text, until a key is pressed.
; Out:      BC = how many of its characters were sent in full
unit morse_send
    ld hl,morse_send_text
    jp tone_run

unit morse_send_text
    ld a,LEAD_IN_DOTS
    call morse_rest
    ld hl,text
    ld de,morse_send_character
    jp text_each

; morse_send_character: sends A; anything that has no code is a space.
; Clobbers: AF BC DE HL IXL
unit morse_send_character
    ld hl,morse_table
    call morse_find
    ld a,WORD_DOTS
    jr nz,.gap
    inc hl
    ld a,(hl)
    scf                         ; a 1 after the elements marks their end
.skip:
    adc a,a
    jr nc,.skip
.element:
    add a,a
    jr z,.gap
    push af
    sbc a,a
    add a,a
    add a,DASH_DOTS
    ld c,TONE_ON
    call morse_key
    ld a,1
    call morse_rest
    pop af
    jr .element
.gap:
    call morse_rest
    ld a,(morse_gap)
    jp morse_rest

; morse_rest: keeps silent for A dots.
unit morse_rest
    ld c,TONE_OFF
    jp morse_key

; morse_key: holds the key for a time.
; In:       A = dots, C = TONE_ON or TONE_OFF
; Clobbers: AF B DE HL IXL
unit morse_key
    sub 1
    ret c
    push af
    ld a,(morse_dot)
    ld de,MORSE_PERIOD
    call tone_cycles
    pop af
    jr morse_key
