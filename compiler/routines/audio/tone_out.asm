; Square waves on the MIC socket of the ZX81 and the Spectrum.

; A cycle takes TONE_LOOP_TSTATES and two delay loops. TONE_CALL_TSTATES, the time that the RTTY
; sender spends between bits, is taken off each burst's first delay so that the phase runs on. The
; Spectrum's figures include the mean wait for its display.
TONE_DELAY_TSTATES  equ 13
TONE_OFF            equ 0
    if ZX81
TONE_LOOP_TSTATES   equ 111
TONE_CALL_TSTATES   equ 290
TONE_ON             equ 1
    else
TONE_LOOP_TSTATES   equ 129
TONE_CALL_TSTATES   equ 360
TONE_ON             equ 10h     ; the loudspeaker's bit, which also drives MIC
    endif

; tone_run: timed_run for a routine that calls tone_cycles.
; In:       HL = the routine
unit tone_run
    if SPECTRUM
    ld de,tone_loop
    ld b,tone_loop.end-tone_loop
    endif
    jp timed_run

; tone_cycles: sends whole cycles, or keeps silent for as long. A key stops the timed routine.
; In:       A = cycles, DE = a tone_period, C = TONE_ON or TONE_OFF
; Clobbers: AF B HL IXL
unit tone_cycles
    ld ixl,a
    ld hl,-(TONE_CALL_TSTATES/TONE_DELAY_TSTATES)*256+128
    if SPECTRUM
    call timed_loop
    else
    call tone_loop
    endif
    ret z
    jp timed_stop

; The delay is in 256ths of a turn, and L carries the fraction on, so the mean pitch is exact.
tone_half_cycle macro
    add hl,de
    ld b,h
    ld h,0
    djnz $
    endm

unit tone_loop
    tone_half_cycle
    if ZX81
    bit 0,c
    jr z,.silent
    out (0FFh),a                ; any OUT raises MIC, and reading the keys lowers it
.silent:
    else
    ld a,ixh
    xor c
    out (ULA_PORT),a
    endif
    tone_half_cycle
    if SPECTRUM
    ld a,ixh
    out (ULA_PORT),a
    endif
    xor a
    in a,(ULA_PORT)
    cpl
    and KEY_BITS
    ret nz
    dec ixl
    jr nz,tone_loop
    ret
.end:
