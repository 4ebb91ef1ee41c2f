; The Morse receiver's sense of time: it measures marks and gaps in ticks, and learns the length of
; a dot from them.

; Besides sampling, a tick has work that on the Spectrum must wait for the display.
TICK_TSTATES    equ CW_TSTATES+700+SPECTRUM*180
; A dot at one word a minute lasts 1.2 seconds. Dots are held in 256ths of a tick.
DOT_AT_1_WPM    equ CLOCK_HZ*256*12/(10*TICK_TSTATES)
FIRST_DOT       equ DOT_AT_1_WPM/17
SHORTEST_DOT    equ high (DOT_AT_1_WPM/50)
LONGEST_DOT     equ 56          ; so that a word's gap fits a byte

; Each tick adds at most EVIDENCE_STEP for or against a tone, and the key is believed to have moved
; when the sum reaches the far end of a range that takes about a quarter of a dot to cross. That
; ignores clicks and short fades, and delays both edges alike.
EVIDENCE_STEP   equ CW_FULL/4
WIDEST_RANGE    equ 6*EVIDENCE_STEP

; Lengths that fit the speed raise the trust in it. When those that do not have used it up, the
; latest is taken as the new speed.
FULL_TRUST      equ 8
MISFIT_COST     equ 3

unit morse_dot_length
    dw FIRST_DOT

unit morse_trust
    db 0

unit morse_evidence
    db 0

; morse_time_mark, morse_time_gap: wait for the key to rise, or to fall.
; In:       B = ticks so far, C = the most to wait for
; Out:      B = ticks; carry if the key moved
; Clobbers: AF DE HL BC' DE' HL' IXL
unit morse_time_mark
    call morse_tick
    sub 1
    ret c
    inc b
    ld a,b
    cp c
    jr c,morse_time_mark
    ret

unit morse_time_gap
    call morse_tick
    cp e
    ccf
    ret c
    inc b
    ld a,b
    cp c
    jr c,morse_time_gap
    ret

; morse_tick: listens for one tick.
; Out:      A = the evidence for a tone, from 0 to E
; Clobbers: F D HL BC' DE' HL' IXL
unit morse_tick
    push bc
    call receiver_poll
    call cw_sample
    ld c,0
    sub CW_THRESHOLD-EVIDENCE_STEP
    jr c,.weighed
    ld c,2*EVIDENCE_STEP
    cp c
    jr nc,.weighed
    ld c,a
.weighed:
    ld a,(morse_dot_length+1)
    ld b,a
    xor a
.widen:
    add a,EVIDENCE_STEP
    ld e,a
    cp WIDEST_RANGE
    jr z,.ranged
    ld a,b
    sub 4
    ld b,a
    ld a,e
    jr nc,.widen
.ranged:
    ld hl,morse_evidence
    ld a,(hl)
    add a,c
    sub EVIDENCE_STEP
    jr nc,.positive
    xor a
.positive:
    cp e
    jr c,.within
    ld a,e
.within:
    ld (hl),a
    pop bc
    ret

; morse_ticks: a multiple of the dot.
; In:       A = how many eighths of a dot
; Out:      A = C = ticks
; Clobbers: F DE HL
unit morse_ticks
    ld hl,(morse_dot_length)
    rept 3
    srl h
    rr l
    endm
    ex de,hl
    ld hl,128
.add:
    add hl,de
    dec a
    jr nz,.add
    ld a,h
    ld c,a
    ret

; Marks and gaps from this length on are three dots long, and gaps from the second are seven.
LONG_EIGHTHS    equ 14
WORD_EIGHTHS    equ 36

; morse_learn: takes account of a mark, or of a gap within a character.
; In:       B = its ticks
; Clobbers: AF BC DE HL
unit morse_learn
    ld a,LONG_EIGHTHS
    call morse_ticks
    ld a,b
    cp c
    jr c,.one_dot
    ld b,0
    dec a
.third:
    inc b
    sub 3
    jr z,.one_dot
    jr nc,.third
.one_dot:
    ld a,b
    cp SHORTEST_DOT
    ret c                       ; noise
    cp LONGEST_DOT
    jr c,.plausible
    ld b,LONGEST_DOT
.plausible:
    ld a,5
    call morse_ticks
    cp b
    jr nc,.misfit
    ld a,13
    call morse_ticks
    cp b
    jr c,.misfit
    ld hl,morse_trust
    ld a,(hl)
    cp FULL_TRUST
    ld a,3                      ; move an eighth of the way
    jr z,.move
    inc (hl)
    dec a                       ; or a quarter, while still unsure
.move:
    ld de,(morse_dot_length)
    ld h,b
    ld l,0
    or a
    sbc hl,de
.halve:
    sra h
    rr l
    dec a
    jr nz,.halve
    add hl,de
    ld (morse_dot_length),hl
    ret
.misfit:
    ld hl,morse_trust
    ld a,(hl)
    sub MISFIT_COST
    ld (hl),a
    ret nc
    ld h,b
    ld l,0
    jp morse_assume

; morse_assume: starts afresh from the dot in HL.
; Clobbers: AF
unit morse_assume
    ld (morse_dot_length),hl
    xor a
    ld (morse_trust),a
    ret

; morse_speed: the speed being followed.
; Out:      BC = words a minute
unit morse_speed
    ld de,(morse_dot_length)
    rept 3                      ; so that DOT_AT_1_WPM fits a word
    srl d
    rr e
    endm
    ld hl,DOT_AT_1_WPM/8
    push de
    srl d
    rr e
    add hl,de                   ; to round
    pop de
    ld bc,-1
.subtract:
    inc bc
    sbc hl,de
    jr nc,.subtract
    ret
