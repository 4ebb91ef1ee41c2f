; The quick product of two full mantissas.
;
; With a3 to a0 and b3 to b0 for their bytes, it leaves out a1*b0, a0*b1 and a0*b0, and keeps only
; the top five bytes. That makes the fifth, the guard byte, too small by at most 3. About one time
; in fifty that could change the rounding, and the work is done again exactly.

    if !COMPACT
NUM_PRODUCT_ERROR equ 3

; One bit of: A, H, L = (A, H, L + C * B, D, E) / 256, with the remainder in C.
num_product_step macro
        jr nc,$+4
        add hl,de
        adc a,b
        rra
        rr h
        rr l
        rr c
        endm

; num_multiply_long: the rest of a multiplication of two long numbers.
; In:       N's mantissa; HL = operand; the sum of the exponents pushed as for num_finish
; With no register to spare, it keeps N's bytes in its own instructions.
unit num_multiply_long
        num_combine_signs
        inc hl
        inc hl
        inc hl
        ld a,d
        cp e
        jp z,.plain_n
.check_operand:
        ld (.a0+1),a
        ld a,e
        ld (.a1+1),a
        ld a,b
        ld (.a2+1),a
        ld a,c
        ld (.a3+1),a
        ld a,(hl)
        dec hl
        ld (.operand+1),hl
        cp (hl)
        jp z,.plain_operand
.first_cross:
        ld d,b
        ld b,c
        ld c,d
        call num_multiply_byte  ; b0 * (a3, a2)
        ld l,h
        ld h,a
.cross: push hl
.operand:
        ld hl,0
        ld e,(hl)
        dec hl
        ld d,(hl)
        ld c,d
        dec hl
        ld b,(hl)
        set 7,b
.a0:    ld a,0
        or a
        jp z,.no_a0
        call num_multiply_byte  ; a0 * (b3, b2)
.a1:    ld c,0
        rr c
        rept 8
        num_product_step
        endm
.a2:    ld c,0
        rr c
        rept 8
        num_product_step
        endm
        push bc
.a3:    ld c,0
        rr c
        rept 7
        num_product_step
        endm
        add hl,de               ; for the leading 1
        adc a,b
        rra
        rr h
        rr l
        rr c
        ld b,h
        ld e,l
        ld d,c
        ld c,a
        pop hl
        ld a,l
        pop hl
        add a,l
        ld l,a
        ld a,h
        adc a,d
        ld d,a
        jr nc,.summed
        inc e
        jr z,.exactly
.summed:
        ld a,l
        ld h,l
        ld l,NUM_BIAS
        bit 7,c
        jr z,.low
        sub 80h-NUM_PRODUCT_ERROR
        cp NUM_PRODUCT_ERROR
        jp nc,num_finish
        jr .exactly
.low:   sub 40h-NUM_PRODUCT_ERROR
        and 7fh
        cp NUM_PRODUCT_ERROR
        jr c,.exactly
        ld a,b                  ; all ones might yet carry, which matters at underflow
        inc a
        jp nz,num_raise_product
.exactly:
        ld a,(.a3+1)
        ld c,a
        ld a,(.a2+1)
        ld b,a
        ld a,(.a1+1)
        ld e,a
        ld a,(.a0+1)
        ld d,a
        ld hl,(.operand+1)
        inc hl
        jp num_multiply_exactly

.no_a0: ld h,a
        ld l,a
        ld a,(.a1+1)
        or a
        ld a,h
        jp nz,.a1
        jp .a2

; Two kinds of mantissa need far less: a single byte, and all ones, as the literal .5 has.
.plain_n:
        cp b
        jp nz,.check_operand
        or a
        jr z,.exchange
        and c
        inc a
        ld a,d
        jp nz,.check_operand
.exchange:
        or a
        ld a,c
        ld d,(hl)
        dec hl
        ld e,(hl)
        dec hl
        ld b,(hl)
        dec hl
        ld c,(hl)
        set 7,c
        jr nz,.by_ones
        ld h,a
        jr .by_top_byte
.plain_operand:
        dec hl
        cp (hl)
        jr nz,.mixed
        dec hl
        ld h,(hl)
        set 7,h
        or a
        jr z,.by_top_byte
        ld l,a
        and h
        inc a
        jr z,.by_ones
        ld a,l
.mixed: or a
        jp nz,.first_cross
        ld h,a
        ld l,a
        jp .cross
.by_top_byte:
        ld l,NUM_BIAS+8
        jp num_multiply_few_bits
.by_ones:                       ; m * (2^32 - 1) rounds to (m-1) * 2^32
        num_decrement_mantissa
        ld hl,NUM_BIAS
        bit 7,c
        jp nz,num_finish
        ld h,80h                ; except that 2^31 times it is exact
        jp num_raise_product
    endif
