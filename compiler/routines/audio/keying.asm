; The layer under the Morse receiver and RTTY on the ZX81 and the Spectrum: audio, with no terminal
; unit. mz80k/keying.asm offers the same names.

    include "compiler/routines/audio/pitch.inc"

; A block holds two cycles of the lower filter and three of the upper, so that silence leaks into
; neither. Together they pass a third of the pitch to either side of it.
CW_SAMPLES      equ CLOCK_HZ*5/(2*MORSE_PITCH*SAMPLE_TSTATES)/4*4
CW_BLOCK_HZ     equ CLOCK_HZ/(CW_SAMPLES*SAMPLE_TSTATES)
CW_TSTATES      equ CW_SAMPLES*SAMPLE_TSTATES+MEASURE_TSTATES
CW_FULL         equ CW_SAMPLES/2
CW_THRESHOLD    equ CW_FULL*67/100

; cw_sample: listens for CW_TSTATES.
; Out:      A = how like a tone it was: about CW_FULL for a clean one
; Clobbers: F BC DE HL BC' DE' HL' IXL
unit cw_sample
    ld hl,.filters
    call tone_measure
    cp b
    jr nc,.ordered
    ld c,a
    ld a,b
    ld b,c
.ordered:
    srl b                       ; a pitch between the filters is shared by both
    add a,b
    ret
.filters:
    tone_filters CW_SAMPLES,2*CW_BLOCK_HZ,3*CW_BLOCK_HZ

FSK_CENTRE_HZ   equ (MARK_HZ+SPACE_HZ)/2
FSK_SIGN        equ 1-2*(MARK_HZ<SPACE_HZ)
FSK_SHIFT_HZ    equ (MARK_HZ-SPACE_HZ)*FSK_SIGN
FSK_TSTATES     equ MEASURE_TSTATES+60

; fsk_block: the record that fsk_sample takes, for a call that is to last so many T-states. A short
; block makes broad filters; moving them apart puts the two tones on their steepest slopes.
FSK_BLOCK_BYTES equ 5
fsk_block macro tstates
    local samples,broad,spread
samples equ ((tstates)-FSK_TSTATES+SAMPLE_TSTATES/2)/SAMPLE_TSTATES
broad   equ CLOCK_HZ/(samples*SAMPLE_TSTATES)
spread  equ (FSK_SHIFT_HZ+(broad>FSK_SHIFT_HZ)*(broad-FSK_SHIFT_HZ))/2*FSK_SIGN
    tone_filters samples,FSK_CENTRE_HZ+spread,FSK_CENTRE_HZ-spread
    endm

; fsk_sample: listens for one block.
; In:       HL -> an fsk_block
; Out:      A = from about 25 for a clean mark to -25 for a clean space
; Clobbers: F BC DE HL BC' DE' HL' IXL
unit fsk_sample
    call tone_measure
    sub b
    sra a
    ret

    tone_period MARK_PERIOD,MARK_HZ
    tone_period SPACE_PERIOD,SPACE_HZ

; fsk_element: the four bytes that fsk_send takes, for mark (1) or space (0).
fsk_element macro level,tstates
    dw (level*MARK_HZ+!level*SPACE_HZ)*(tstates)*256/CLOCK_HZ
    dw level*MARK_PERIOD+!level*SPACE_PERIOD
    endm

; fsk_send: sends one element in whole cycles, and carries the odd part of a cycle on to the next.
; In:       HL -> an fsk_element
; Clobbers: AF BC DE HL IXL
unit fsk_send
    ld a,(.fraction)
    add a,(hl)
    ld (.fraction),a
    inc hl
    ld a,(hl)
    adc a,0
    inc hl
    ld e,(hl)
    inc hl
    ld d,(hl)
    ld c,TONE_ON
    jp tone_cycles
.fraction:
    db 0
