; Division.
;
; The ROM finds 33 bits of the quotient of the mantissas. If the first is 1 it rounds on the last.
; If the first is 0 the other 32 are the result, not rounded.

; num_rdiv: N = operand / N.
unit num_rdiv
        call num_exchange
        jp num_div

; num_div: N = N / operand.
unit num_div
        inc (hl)
        dec (hl)
        jr nz,.dividend
        call num_widen_operand
        jp z,report_6
.dividend:
    if !COMPACT
        or a
        jr nz,.long
    endif
        call num_widen
        ret z
.long:  sub (hl)
        ccf
        push af
        num_combine_signs
    if COMPACT
        push bc
        ld b,(hl)
        set 7,b
        inc hl
        ld c,(hl)
        push bc
        inc hl
        ld b,(hl)
        inc hl
        ld c,(hl)
        ld h,e
        ld l,d
        exx
        pop bc
        pop de
        ld h,e
        ld l,d
        exx
        ld a,33
        or a
.bit:   jr c,.subtract          ; the remainder is in HL' and HL, the divisor in BC' and BC
        sbc hl,bc
        exx
        sbc hl,bc
        exx
        jr nc,.record
        add hl,bc
        exx
        adc hl,bc
        exx
        jr .record
.subtract:
        or a
        sbc hl,bc
        exx
        sbc hl,bc
        exx
        or a
.record:
        ccf
        rl e
        rl d
        exx
        rl e
        rl d
        dec a
        jr z,.found
        exx
        add hl,hl
        exx
        adc hl,hl
        exx
        jr .bit
.found: push de
        exx
        pop hl
        ld c,h
        ld b,l
        ld h,e
        ld e,d
        ld d,h
        jp num_end_quotient
    else
        inc hl
        ld a,(hl)
        inc hl
        or (hl)
        inc hl
        or (hl)
        jmp nz,num_divide_long
        dec hl
        dec hl
        dec hl
        ld a,(hl)
        scf
        rra
        jr c,.eight_bits
        and 3fh
        jmp nz,num_divide_few_bits
        ld hl,NUM_BIAS-1        ; a power of two
        jp num_finish
.eight_bits:
        inc hl
        inc hl
        inc hl
        jp num_divide_long
    endif

; num_end_quotient: ends a division.
; In:       carry, C, B, E, D = the 33 bits; as num_finish, with the exponents' difference plus 256
unit num_end_quotient
        ld hl,NUM_BIAS
        jmp nc,num_finish
        rr c
        rr b
        rr e
        rr d
        rr h
        dec l
        jp num_finish

    if !COMPACT
; num_divide_few_bits: the rest of a division by a mantissa of seven bits or fewer.
; In:       C, B, E, D = dividend; A = the six bits after the divisor's leading 1
unit num_divide_few_bits
        or 40h
        ld l,a
        ld a,c
        ld h,0
.top:   inc h                   ; the first two bits of the quotient: 1, 2 or 3
        sub l
        cp l
        jr nc,.top
        push hl
        ld h,b
        call .byte
        ld c,h
        ld h,e
        call .byte
        ld b,h
        ld h,d
        call .byte
        ld e,h
        ld h,0
        call .byte
        pop af
        cpl
        rra
        rr c
        rr b
        rr e
        rr h
        rra
        ccf
        ld a,h
        cpl
        ld d,a
        ld a,e
        cpl
        ld e,a
        ld a,b
        cpl
        ld b,a
        ld a,c
        cpl
        ld c,a
        jp num_end_quotient

; Divides A, H by L, leaving the complement of the quotient in H and the remainder in A.
.byte:  or a
        jr nz,.steps
        cp h
        jr nz,.steps
        dec h
        ret
.steps: rept 8
        rl h
        rla
        cp l
        jr c,$+3
        sub l
        endm
        rl h
        ret
    endif
