; SQR, EXP, LN and whole powers for FAST_MATH.

    if FAST_MATH
; num_sqr: N = SQR N. Sixteen bits of the root are found one at a time, and the rest by division.
unit num_sqr
        bit 7,c
        jp nz,report_a
        call num_widen
        ret z
        set 7,c
        ld h,0
        srl a
        jr nc,.even
        srl c
        rr b
        rr e
        rr d
        rr h
        inc a
.even:  add a,NUM_BIAS/2
        push af
        ld a,7fh
        ld (num_result_sign),a
        push hl
        ld l,4
        exx
        xor a                   ; the remainder is in A and HL; C and DE hold 4 * the root + 1
        ld h,a
        ld l,a
        ld c,a
        ld de,1
.byte:  exx
        ld h,a
        ld a,c
        ld c,b
        ld b,e
        ld e,d
        exx
        scf
        adc a,a                 ; the 1 marks the byte's end
        ld b,a
        exx
        ld a,h
        exx
.bit:   adc hl,hl
        rla
        sla b
        adc hl,hl
        rla
        sbc hl,de
        sbc a,c
        jr nc,.one
        add hl,de
        adc a,c
        dec e
        jr .record
.one:   inc e
.record:
        sll e
        rl d
        rl c
        sla b
        jr nz,.bit
        exx
        dec l
        exx
        jr nz,.byte

        rr c                    ; C, D = the root; A, H, L = half the remainder
        rr d
        rr e
        rr c
        rr d
        rr e
        ld c,d
        ld d,e
        ld e,80h
        rra
        rr h
        rr l
        ld b,h
        ex (sp),hl
        ld a,h
        rra
        pop hl
        ld h,l
        ld l,a
        ld a,b
        push af
        push hl
        call num_quotient_byte  ; a first guess at the rest, half of which belongs in the divisor
        ld e,b
        srl e
        pop hl
        pop af
        call num_quotient_byte
        push bc
        call num_quotient_byte
        add a,a
        jr c,.round
        cp c
        ccf
.round: pop hl
        ld e,h
        ld a,b
        ld b,d
        ld d,a
        rr h
        ld l,0
        jp num_finish

; num_exp: N = EXP N.
unit num_exp
        call num_widen
        cp NUM_BIAS+8
        jr nc,.out_of_range
        push bc
        ld hl,.half_ln_2
        call num_fast_reduce
        push hl
        exx
        pop hl
        pop bc
        ld b,a
        ld a,l                  ; past an odd step, the distance counts backwards
        rrca
        xor c
        inc hl
        srl h
        rr l
        ld h,c
        push hl
        or a
        ld a,b
        exx
        call num_keep
        jp m,.decay
        ld hl,num_fast_growth_terms
        call num_fast_scaled_series
        call num_plus_one
        jr .octaves
.decay: ld hl,num_fast_decay_terms
        call num_fast_scaled_series
        call num_neg
        call num_plus_two_halves
.octaves:
        pop hl
        jp num_shift_exponent
.out_of_range:
        ld hl,num_log2_e        ; the ROM's first step, which overflows for either sign
        call num_mul
        bit 7,c
        jp z,report_6
        jp num_zero
.half_ln_2:
        db 7fh,0b1h,72h,17h,0f7h,0d2h

; num_ln: N = LN N. With f = N-1 and s = f/(N+1), that is f - s*(f - 2*(artanh s / s - 1)), in which
; the errors of s count for little.
unit num_ln
        call num_octaves
        ld a,c
        cp 35h                  ; brings it to between 0.707 and 1.414
        ld a,NUM_BIAS
        jr nc,.reduced
        inc a
        dec hl
.reduced:
        push hl
        call num_less_two_halves
        call num_keep_aside
        ld hl,.two
        call num_add
        ld hl,num_aside
        call num_rdiv
        call num_keep
        call num_square
        ld hl,num_fast_ln_terms
        call num_fast_series
        call num_double
        ld hl,num_aside
        call num_sub
        ld hl,num_kept
        call num_mul
        call num_keep
        pop hl                  ; LN 2 is in two parts, so that the greater product is exact
        push hl
        call num_from_int
        ld hl,.rest_of_ln_2
        call num_mul
        ld hl,num_kept
        call num_add
        pop hl
        push hl
        inc l                   ; f adds exactly to one octave, and is best added first to more
        ld h,a
        ld a,l
        cp 3
        ld a,h
        push af
        ld hl,num_aside
        call nc,num_add
        call num_keep
        pop af
        pop hl
        push af
        call num_from_int
        ld hl,.most_of_ln_2
        call num_mul
        pop hl
        rr l
        ld hl,num_aside
        call c,num_add
        ld hl,num_kept
        jp num_add
.most_of_ln_2:
        db 80h,31h,72h,17h,00h
.rest_of_ln_2:
        db 68h,77h,0d1h,0cfh,7ah
.two:   db 82h,00h,00h,00h,00h

; num_fast_whole_power: N = N ^ operand by multiplying, where that loses less than logarithms do.
; In:       N, not zero
; Out:      carry if it did; else N and HL are as they were
unit num_fast_whole_power
        push hl
        exx
        pop hl
        ld b,a
        or a
        ld c,4                  ; the highest power of a long number
        jr nz,.limit
        ld c,127
.limit: ld a,(hl)
        inc hl
        or (hl)
        inc hl
        ld e,(hl)
        inc hl
        or (hl)
        jr nz,.other
        dec e
        ld a,e
        cp c
.other: ld a,b
        push de
        exx
        jr nc,.declined
        bit 7,c
        jp nz,report_a
        call num_keep
        pop hl
        inc l
.factor:
        dec l
        scf
        ret z
        push hl
        ld hl,num_kept
        call num_mul
        pop hl
        jr .factor
.declined:
        inc sp
        inc sp
        ret
    endif
