; The accumulator, N, and moving numbers about.
;
; N is a number's five bytes in A, C, B, E and D, so that `ld a,(x)`, `ld bc,(x+1)` and
; `ld de,(x+3)` load it.
;
;               A           C                    B          E           D
;   long form   exponent    sign and top bits    mantissa   mantissa    lowest bits
;   short form  0           0 or FFh             low byte   high byte   0
;
; Zero is always short. On the Spectrum a result has the form that the ROM gives it, even the short
; -65536, whose magnitude the ROM takes to be 0. The ZX81's ROM has no short form: there it is only
; a quicker way to the same values, and never holds -65536.
;
; A routine whose header lists no clobbers may change AF, BC, DE, HL, BC', DE' and HL'. "Operand"
; is the number at HL, which is left as it was. T-states include the RET but not the CALL.

NUM_SIZE equ 5
NUM_SIGN equ 80h                ; in C
NUM_BIAS equ 80h                ; the exponent of 0.5
NUM_WORD_EXPONENT equ NUM_BIAS+16       ; the highest at which the whole part fits a word
NUM_WHOLE_EXPONENT equ NUM_BIAS+32      ; the lowest at which there is no fraction

; Records the sign of a product or quotient, and puts back N's leading 1. Moves HL from the
; operand's exponent to its top byte.
num_combine_signs macro
        inc hl
        ld a,(hl)
        xor c
        or 7fh
        ld (num_result_sign),a
        set 7,c
        endm

; Takes 1 from C, B, E, D.
num_decrement_mantissa macro
        local .second, .third, .lowest
        inc d
        dec d
        jr nz,.lowest
        inc e
        dec e
        jr nz,.third
        inc b
        dec b
        jr nz,.second
        dec c
.second:
        dec b
.third: dec e
.lowest:
        dec d
        endm

; num_load: N = operand.
; Out:      HL = its last byte
; Clobbers: nothing else
; T-states: 69
unit num_load
        ld a,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ret

; num_store: writes N at HL.
; Out:      HL = its last byte
; Clobbers: nothing else
; T-states: 69
unit num_store
        ld (hl),a
        inc hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        ret

; num_copy: copies the number at HL to DE.
; Out:      HL and DE just past the two
; Clobbers: F, BC
unit num_copy
    if COMPACT
        ld bc,NUM_SIZE
        ldir
    else
        rept NUM_SIZE
        ldi
        endm
    endif
        ret

; num_exchange: swaps the sides of an operation.
; Out:      N = operand, HL = a copy of the old N in num_spare
; Clobbers: nothing else
unit num_exchange
        push af
        push bc
        push de
        call num_load
        pop hl
        ld (num_spare+3),hl
        pop hl
        ld (num_spare+1),hl
        pop hl
        ld (num_spare-1),hl
        ld hl,num_spare
        ret

unit num_spare_room, bss
        ds 1                    ; takes the flags that were pushed with A
num_spare:
        ds NUM_SIZE

; num_from_word: N = HL, unsigned.
; Clobbers: F
; T-states: 30
unit num_from_word
        xor a
        ld c,a
        ld b,l
        ld e,h
        ld d,a
        ret

; num_from_int: N = HL, signed.
; Clobbers: F
; T-states: 42
unit num_from_int
        ld a,h
        rla
        sbc a,a
        ld c,a
        ld b,l
        ld e,h
        xor a
        ld d,a
        ret

; num_zero: N = 0.
; Out:      Z set, carry clear
; Clobbers: nothing else
unit num_zero
        xor a
        ld c,a
        ld b,a
        ld e,a
        ld d,a
        ret
