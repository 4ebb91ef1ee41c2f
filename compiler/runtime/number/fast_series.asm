; What the FAST_MATH functions share: short polynomials in fixed point, and the reduction of an
; argument to their range.

NUM_RISING equ 0ffh             ; every term is positive
NUM_FALLING equ 0               ; the terms alternate, and the lowest is negative

; num_fast_odd_series: N = N + N * the series at N*N.
; In:       HL = terms
unit num_fast_odd_series
        push hl
        call num_keep
        call num_square
        pop hl
        jp num_fast_scaled_series

; num_fast_scaled_series: N = num_kept + num_kept * the series at N.
; In:       HL = terms
unit num_fast_scaled_series
        call num_fast_series
        ld hl,num_kept
        call num_mul
        ld hl,num_kept
        jp num_add

; num_fast_series: N = the series at N, by Horner's rule. It has no constant term.
; In:       N, long or zero and not negative; HL = terms: the exponent at which the variable t is
;           N's mantissa, their count, NUM_RISING or NUM_FALLING, and then the magnitude of each in
;           units of 2^-33, the highest order first
unit num_fast_series
        or a
        ret z
        neg
        add a,(hl)
        set 7,c
        jr z,.fixed
        res 7,c
        inc a
        jr nz,.shift
        dec a                   ; t is 1, so take the nearest
        ld c,a
        ld b,a
        ld e,a
        ld d,a
        jr .fixed
.shift: dec a
        call num_align
.fixed: push hl
        ld h,c
        ld l,b
        ld (num_fast_t+2),hl
        ld h,e
        ld l,d
        ld (num_fast_t),hl
        ld hl,0
        ld d,h
        ld e,l
        exx
        pop hl
        inc hl
        ld b,(hl)
        inc hl
        ld c,(hl)
.term:  inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        push de
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        push de
        ld a,c
        exx
        or a
        jr z,.falling
        pop bc
        ex (sp),hl
        add hl,de
        ex de,hl
        pop hl
        adc hl,bc
        jr .times_t
.falling:
        ld b,h
        ld c,l
        pop hl
        ex (sp),hl
        sbc hl,de
        ex de,hl
        pop hl
        sbc hl,bc
.times_t:                       ; HL, DE = HL, DE * t, without the product of the low words
        push hl
        ld bc,(num_fast_t+2)
        call num_multiply_words
        ex (sp),hl
        ld d,h
        ld e,l
        ld a,h
        or l
        jr z,.low_product
        push de
        ld bc,(num_fast_t)
        call num_multiply_words
        pop de
        push hl
        ld bc,(num_fast_t+2)
        call num_multiply_words
        ex de,hl
        pop bc
        scf                     ; about what the two cross products lose
        adc hl,bc
        jr nc,.low_product
        inc de
.low_product:
        pop bc
        add hl,bc
        ex de,hl
        jr nc,.next
        inc hl
.next:  exx
        djnz .term
        ld a,c
        exx
        ld c,h
        ld b,l
        ld h,a
        ld a,d
        ld d,e
        ld e,a
        ld a,NUM_BIAS-1
        jp num_normalise

unit num_fast_t, bss
        ds 4

; num_fast_reduce: divides ABS N by a step, keeping 40 bits so that little is lost.
; In:       N, long or zero; HL = the step: its exponent, then five bytes of mantissa
; Out:      HL = low word of the quotient; N = the distance to the nearest even multiple
unit num_fast_reduce
        res 7,c
        cp (hl)
        jr nc,.divide
        ld hl,0
        ret
.divide:                        ; the remainder is in A, HL and HL', the step in C, DE and DE'
        sub (hl)
        inc a
        push hl
        exx
        pop hl
        ld b,a
        ld a,(hl)
        push af
        inc hl
        ld c,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld e,(hl)
        push hl
        exx
        ld a,c
        ld c,e
        pop hl
        push bc
        ld b,d
        inc hl
        ld d,(hl)
        inc hl
        ld e,(hl)
        ld h,b
        ld bc,0
        ld l,c
        exx
        pop hl
        or NUM_SIGN
.step:  jr nc,.trial
        call .subtract
        or a
        jr .record
.trial: call .subtract
        jr nc,.record
        exx
        add hl,de
        exx
        adc hl,de
        adc a,c
.record:
        ccf
        exx
        rl c
        rl b
        exx
        dec b
        jr z,.divided
        call .double
        jr .step
.divided:
        exx
        ld (num_fast_quotient),bc
        bit 0,c
        exx
        jr z,.normalise
        call .subtract          ; to the next multiple instead
        call .complement
        exx
        call .complement
        set 0,l
        exx
        cpl
.normalise:
        pop bc
.raise: or a
        jp m,.round
        call .double
        djnz .raise
.round: ld c,a
        ld a,7fh
        ld (num_result_sign),a
        ld a,b
        ld b,h
        ld e,l
        exx
        push hl
        exx
        pop hl
        ld d,h
        ld h,l
        ld l,0
        call .finish
        ld hl,(num_fast_quotient)
        ret
.finish:
        push af
        jp num_finish
.subtract:
        or a
        exx
        sbc hl,de
        exx
        sbc hl,de
        sbc a,c
        ret
.double:
        exx
        add hl,hl
        exx
        adc hl,hl
        rla
        ret
.complement:
        ex de,hl
        scf
        sbc hl,hl
        or a
        sbc hl,de
        ret

unit num_fast_quotient, bss
        ds 2
