; EXP, LN, SQR and powers, in the ROMs' own steps.

; num_scale_by_power_of_two: ends EXP: N = N * 2 ^ num_whole_power.
unit num_scale_by_power_of_two
        push af
        push bc
        push de
        ld hl,num_whole_power
        call num_load
        push bc
        call num_round
        sbc a,a
        or h
        jr z,.places
        ld l,0ffh
.places:
        pop bc
        rl c
        pop de
        pop bc
        jr c,.down
        pop af
        add a,l
        ret nc
        jp report_6
.down:  pop af
        sub l
        jmp c,num_zero
        ret nz
        jp num_zero

unit num_whole_power, bss
        ds NUM_SIZE

    if !FAST_MATH
; num_sqr: N = SQR N.
unit num_sqr
        ld hl,num_half
        jp num_pow

; num_pow: N = N ^ operand.
unit num_pow
        call num_test
        jmp z,num_power_of_zero
        push hl
        call num_ln
        pop hl
        call num_mul
        jp num_exp

; num_exp: N = EXP N.
unit num_exp
        ld hl,num_log2_e
        call num_mul
        ld hl,num_series_scale
        call num_store
        call num_int
        ld hl,num_whole_power
        call num_store
        ld hl,num_series_scale
        call num_rsub
        call num_double
        call num_less_one
        ld hl,num_exp_terms
        call num_series
        jp num_scale_by_power_of_two

; num_ln: N = LN N.
unit num_ln
        call num_need_positive
        push af
        ld a,NUM_BIAS           ; brings it to between 0.8 and 1.6
        ld hl,num_series_scale
        call num_store
        ld hl,.four_fifths
        call num_compare
        ld hl,num_series_scale
        pop bc
        ld c,b
        ld b,0
        jr c,.reduced
        inc (hl)
        dec c
.reduced:
        push bc
        call num_load
        ld hl,num_half
        call num_sub
        ld hl,num_half
        call num_sub
        ld hl,num_series_scale
        call num_store
        ld hl,.five_halves
        call num_mul
        ld hl,num_half
        call num_sub
        ld hl,num_ln_terms
        call num_scaled_series
        pop hl
        jmp num_add_octaves
.four_fifths:
        db 80h,4ch,0cch,0cch,0cdh
.five_halves:
        db 82h,20h,00h,00h,00h
    endif

; num_need_positive: gives N the long form, with report A unless it is above zero.
; Clobbers: F
unit num_need_positive
        call num_widen
        jr z,.invalid
        bit 7,c
        ret z
.invalid:
        jp report_a

; num_add_octaves: ends LN: N = N + (HL - NUM_BIAS) * LN 2.
unit num_add_octaves
        push hl
        ld hl,num_whole_power
        call num_store
        pop hl
        ld bc,-NUM_BIAS
        add hl,bc
        call num_from_int
        ld hl,num_ln_2
        call num_mul
        ld hl,num_whole_power
        jp num_add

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
