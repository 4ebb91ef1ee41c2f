; Multiplication: the choice of a way, and the exact product of two mantissas.

; num_mul: N = N * operand.
unit num_mul
        or a
        jr z,.short
    if COMPACT
.long:  inc (hl)
        dec (hl)
        jr nz,.both_long
        call num_widen_operand
        jmp z,num_zero
.both_long:
        add a,(hl)
        push af
        num_combine_signs
        inc hl
        inc hl
        inc hl
        jmp num_multiply_exactly
.short: cp (hl)
        jr nz,.widen
        push hl
        inc hl
        ld a,(hl)
        or c
        inc hl
        inc hl
        or (hl)
        jr nz,.by_way_of_long
        dec hl                  ; neither is negative, and the operand is a byte
        ld a,(hl)
        push bc
        ld c,b
        ld b,e
        call num_multiply_byte
        pop bc
        or a
        jr nz,.by_way_of_long
        pop bc
        jp num_from_word
.by_way_of_long:
        pop hl
        call .widen
        cp NUM_WORD_EXPONENT+1
        ret nc
        jp num_int
    else
.long:  add a,(hl)
        push af
        ld a,(hl)
        or a
        jp nz,num_multiply_long
        inc hl
        ld a,(hl)
        inc hl
        inc hl
        cp (hl)
        dec hl
        jr nz,.exchange
        add a,(hl)              ; -256 to 255
        dec hl
        xor (hl)
        jr z,.exchange_at_sign
        ld l,(hl)
        ld h,a
        ld a,l
        xor c
        or 7fh
        ld (num_result_sign),a
        pop af
        jr .by_byte
.exchange:
        dec hl
.exchange_at_sign:
        dec hl
        pop af
        call num_exchange
        jr .widen
.short: cp (hl)
        jmp z,num_multiply_short
        ld a,e
        cp c
        jr nz,.widen
        add a,b                 ; -256 to 255
        xor c
        jr z,.widen
        push af
        inc hl
        ld a,c
        ld c,(hl)
        xor c
        or 7fh
        ld (num_result_sign),a
        dec hl
        ld a,(hl)
        inc hl
        inc hl
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        pop hl
.by_byte:
        add a,NUM_BIAS
        push af
        ld l,NUM_BIAS
        set 7,c
        jmp num_multiply_few_bits
    endif
.widen: xor a
        call num_widen
        jr nz,.long
        ret

; num_multiply_exactly: the rest of a multiplication, a bit at a time.
; In:       C, B, E, D = one mantissa; HL = the last byte of the other; as num_finish, with L = 128
unit num_multiply_exactly
        push bc
        ld c,4
.skip:  ld a,(hl)
        or a
        jr nz,.start
        dec hl
        dec c
        ld a,c
        dec a
        jr nz,.skip
.start: push hl
        ld a,d
        ld d,e
        ld e,a
        ld hl,0
        exx
        pop bc
        pop hl
        ld d,l
        ld e,h
        sbc hl,hl
.byte:  ld a,(bc)
        dec bc
        exx
        dec c
        jr nz,.bits
        or NUM_SIGN
.bits:  ld b,8
        rra
.bit:   jr nc,.shift
        add hl,de
        exx
        adc hl,de
        exx
.shift: exx
        rr h
        rr l
        exx
        rr h
        rr l
        rra
        djnz .bit
        inc c
        dec c
        ld b,NUM_BIAS
        exx
        jr nz,.byte
        jp num_gather_product

; num_gather_product: ends a multiplication whose product is spread over both sets of registers.
; In:       HL, HL', A = its top five bytes; B' = what num_finish takes in L
unit num_gather_product
        push hl
        exx
        ld e,h
        ld d,l
        ld h,a
        ld l,b
        pop bc
        ld a,b
        ld b,c
        ld c,a
        or a
        jp m,num_finish
        jp num_raise_product

; num_raise_product: num_finish for a mantissa that is short of one place.
unit num_raise_product
        sla h
        rl d
        rl e
        rl b
        rl c
        inc l
        jp num_finish

    if !COMPACT
; num_multiply_few_bits: the rest of a multiplication by a byte, in a step for each bit from its
; lowest 1 to its highest.
; In:       C, B, E, D = mantissa; H = the byte, not 0; as num_finish, but with each of the byte's
;           places still to be added to the exponent
unit num_multiply_few_bits
        inc l
.strip: dec l
        srl h
        jr nc,.strip
        jmp z,num_finish
        push bc
        ld b,l
        ld c,h
        ld h,e
        ld l,d
        ld d,h
        ld e,l
        exx
        pop de
        ld h,e
        ld l,d
        ld d,h
        ld e,l
        or a
.halve: rr h
        rr l
        exx
        rr h
        rr l
        rra
        dec b
        srl c
        jr nc,.zero
        add hl,de
        exx
        adc hl,de
        jp .halve
.zero:  exx
        jr nz,.halve
        jp num_gather_product
    endif
