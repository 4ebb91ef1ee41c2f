; EXP, LN, SQR and powers, in the ROMs' own steps.

    if !FAST_MATH
; num_sqr: N = SQR N.
unit num_sqr
        ld hl,num_half
        jp num_pow

; num_exp: N = EXP N.
unit num_exp
        ld hl,num_log2_e
        call num_mul
        call num_keep
        call num_int
        call num_keep_aside
        ld hl,num_kept
        call num_rsub
        call num_double
        call num_less_one
        ld hl,num_exp_terms
        call num_series
        push af
        push bc
        push de
        ld hl,num_aside
        call num_load
        push bc
        call num_round
        sbc a,a
        or h
        jr z,.places
        ld l,0ffh
.places:
        pop bc
        ld h,c
        pop de
        pop bc
        pop af
        jp num_shift_exponent

; num_ln: N = LN N.
unit num_ln
        call num_octaves
        push hl
        call num_keep
        ld hl,.four_fifths      ; brings it to between 0.8 and 1.6
        call num_compare
        ld hl,num_kept
        jr c,.reduced
        inc (hl)
        pop de
        dec de
        push de
.reduced:
        call num_load
        call num_less_two_halves
        call num_keep
        ld hl,.five_halves
        call num_mul
        call num_less_half
        ld hl,num_ln_terms
        call num_scaled_series
        call num_keep_aside
        pop hl
        call num_from_int
        ld hl,.ln_2
        call num_mul
        ld hl,num_aside
        jp num_add
.ln_2:  db 80h,31h,72h,17h,0f8h
.four_fifths:
        db 80h,4ch,0cch,0cch,0cdh
.five_halves:
        db 82h,20h,00h,00h,00h
    endif

; num_shift_exponent: ends EXP: N = N * 2^L, or N / 2^L if bit 7 of H is set.
unit num_shift_exponent
        bit 7,h
        jr nz,.down
        add a,l
        ret nc
        jp report_6
.down:  sub l
        jr c,.zero
        ret nz
.zero:  jp num_zero

; num_octaves: begins LN, with report A unless N is above zero.
; Out:      N from 0.5 to below 1, and HL = the power of two that was taken out
; Clobbers: F
unit num_octaves
        call num_widen
        jr z,.invalid
        sub NUM_BIAS
        ld l,a
        sbc a,a
        ld h,a
        ld a,NUM_BIAS
        bit 7,c
        ret z
.invalid:
        jp report_a

; num_pow: N = N ^ operand.
unit num_pow
        call num_test
        jmp z,num_power_of_zero
    if FAST_MATH
        call num_fast_whole_power
        ret c
    endif
        push hl
        call num_ln
        pop hl
        call num_mul
        jp num_exp

; num_rpow: N = operand ^ N.
unit num_rpow
        push hl
        ld hl,num_exponent
        call num_store
        pop hl
        call num_load
        ld hl,num_exponent
        jp num_pow

unit num_exponent, bss
        ds NUM_SIZE

; num_power_of_zero: N = 0 ^ operand.
unit num_power_of_zero
        call num_load
        call num_order
        jmp c,num_zero
        jp nz,report_6
        inc b
        ret
