; Measuring tones on the EAR socket of the ZX81 and the Spectrum. EAR is one bit, so timing single
; cycles fails in modest noise. Instead a block of samples is correlated with two square waves in
; quadrature for each of two pitches, which makes two narrow filters.

; A sample's time, and the time that tone_measure takes besides. The Spectrum's figures include the
; mean wait for its display.
    if ZX81
SAMPLE_TSTATES      equ 176
MEASURE_TSTATES     equ 400
    else
SAMPLE_TSTATES      equ 185
MEASURE_TSTATES     equ 500
    endif

; tone_measure_run: timed_run for a routine that calls tone_measure.
; In:       HL = the routine
unit tone_measure_run
    if SPECTRUM
    ld de,tone_sample_loop
    ld b,tone_sample_loop.end-tone_sample_loop
    endif
    jp timed_run

; tone_measure: listens for one block.
; In:       HL -> tone_filters
; Out:      A, B = the strength of the first and the second pitch; a pure tone gives samples/2
; Clobbers: F C DE HL BC' DE' HL' IXL
unit tone_measure
    ld a,(hl)
    ld ixl,a
    srl a
    neg                         ; a count that agrees with half of the samples ends at 0
    call .prepare
    push hl
    ld hl,0
    exx
    pop hl
    call .prepare
    ld hl,0
    if SPECTRUM
    call timed_loop
    else
    call tone_sample_loop
    endif
    call .strength
    exx
    ld e,a
    call .strength
    ld b,e
    ret
.prepare:
    inc hl
    ld e,(hl)
    inc hl
    ld d,(hl)
    ld b,a
    ld c,a
    ret
; With square waves the sum of the two magnitudes does not depend on the phase.
.strength:
    ld a,b
    or a
    jp p,.first
    neg
.first:
    bit 7,c
    jr z,.second
    sub c
    ret
.second:
    add a,c
    ret

; HL is the phase and DE its step. B and C count the samples that agree with each square wave.
tone_sample macro
    local .in_phase,.quadrature
    ld a,0FFh                   ; no row of keys, so that the other bits stand still
    in a,(ULA_PORT)
    if SPECTRUM
    rla
    endif
    add hl,de
    xor h
    cp 80h
    jr c,.in_phase
    inc b
.in_phase:
    add a,40h
    rla
    jr c,.quadrature
    inc c
.quadrature:
    exx
    endm

unit tone_sample_loop
    tone_sample
    tone_sample
    dec ixl
    jr nz,tone_sample_loop
    ret
.end:
