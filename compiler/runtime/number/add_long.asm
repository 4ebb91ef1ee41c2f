; Addition and subtraction of the long form.
;
; The ROM lines up the smaller number in two's complement, with no guard bits, and rounds halves
; upwards. So a negative magnitude rounds halves down, and a-b is not always -(b-a).
;
; The larger number keeps its sign in place of its leading 1 throughout. If that bit changes, the
; sum has carried, or the difference has lost its leading 1.

; Adds or subtracts an operand whose exponent is higher than N's. `flip` is NUM_SIGN to subtract.
num_add_to_operand macro flip
        local .differ
        cpl
        adc a,(hl)
        inc hl
        push af
        ld a,(hl)
        xor c
      if flip
        jp p,.differ
      else
        jp m,.differ
      endif
        pop af
        call num_align
        inc hl
        inc hl
        inc hl
        ld a,d
        adc a,(hl)
        ld d,a
        dec hl
        ld a,e
        adc a,(hl)
        ld e,a
        dec hl
        ld a,b
        adc a,(hl)
        ld b,a
        dec hl
        ld a,c
        adc a,(hl)
        num_check_top_bit flip
        jp num_add_carried
.differ:
        pop af
        call num_align
        inc hl
        inc hl
        inc hl
        ld a,(hl)
        sbc a,d
        ld d,a
        dec hl
        ld a,(hl)
        sbc a,e
        ld e,a
        dec hl
        ld a,(hl)
        sbc a,b
        ld b,a
        dec hl
        ld a,(hl)
        sbc a,c
        num_check_top_bit flip
        jp num_add_borrowed
        endm

; Returns with N unless bit 7 of A, the result's top byte, differs from the operand's.
num_check_top_bit macro flip
      if flip
        xor flip
      endif
        ld c,a
        xor (hl)
        dec hl
        ld a,(hl)
      if flip
        ret m
      else
        ret p
      endif
        endm

num_add_any_long macro flip
        local .start, .short_operand, .operand_larger
.start: cp (hl)
        jr c,.operand_larger
        push af
        sub (hl)
        push bc
        push de
        ld e,a
        ld a,(hl)
        or a
        jr z,.short_operand
        inc hl
        ld a,(hl)
      if flip
        xor flip
      endif
        ld d,a
        xor c
        ld c,d
        ld a,e
        jp num_add_to_stack
.short_operand:
        pop de
        pop bc
        pop af
        call num_widen_operand
        jr nz,.start
        ret
.operand_larger:
      if COMPACT
        call num_exchange
        jr .start
      else
        num_add_to_operand flip
      endif
        endm

; num_add_long: N = N + operand, where N has the long form.
unit num_add_long
        num_add_any_long 0

    if !COMPACT
; num_sub_long: N = N - operand, where N has the long form.
unit num_sub_long
        num_add_any_long NUM_SIGN
    endif

; Adds the mantissa on the stack, and the carry, to N's. Leaves its top byte in L.
num_add_popped macro
        pop hl
        ld a,d
        adc a,h
        ld d,a
        ld a,e
        adc a,l
        ld e,a
        pop hl
        ld a,b
        adc a,h
        ld b,a
        ld a,c
        adc a,l
        endm

; The same, but subtracts N's mantissa, and the carry, from it.
num_subtract_from_popped macro
        pop hl
        ld a,h
        sbc a,d
        ld d,a
        ld a,l
        sbc a,e
        ld e,a
        pop hl
        ld a,h
        sbc a,b
        ld b,a
        ld a,l
        sbc a,c
        endm

; num_add_to_stack: the rest of an addition whose larger number was pushed as AF, BC and DE.
; In:       A = difference of the exponents; C = the smaller's top byte, and HL = its address;
;           sign flag set if the signs differ
unit num_add_to_stack
        inc hl
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        jp m,.differ
        or a
        jr z,.level
        call num_align
        num_add_popped
        ld c,a
        xor l
        pop hl
        ld a,h
        ret p
        jmp num_add_carried
.level: num_add_popped          ; two equal signs carry out as the sign
        pop hl
        ld c,a
        ld a,h
        jmp num_add_halved
.differ:
        or a
        jr z,.level_difference
        call num_align
        num_subtract_from_popped
        ld c,a
        xor l
        pop hl
        ld a,h
        ret p
        jmp num_add_borrowed
.level_difference:
        num_subtract_from_popped
        xor NUM_SIGN            ; the signs, being opposite, left a 1
        ld c,a
        ld a,l
        cpl
        jp p,.ordered
        xor a
        sub d
        ld d,a
        ld a,0
        sbc a,e
        ld e,a
        ld a,0
        sbc a,b
        ld b,a
        sbc a,a
        sub c
        ld c,a
        ld a,l
.ordered:
        ld h,a
        pop af
        jmp num_normalise

; num_add_borrowed: ends a difference that has lost its leading 1.
; In:       A = exponent; C, B, E, D = magnitude, with the opposite of the sign in bit 7 of C
unit num_add_borrowed
        ld h,c
        res 7,c
        jp num_normalise

; num_add_carried: ends a sum that has grown by a bit.
; In:       A = exponent; C, B, E, D = the bits after its leading 10, with the opposite of the sign
;           in bit 7 of C
unit num_add_carried
        ld h,c
        res 7,c
        add hl,hl
        ccf
; In:       carry = sign; C, B, E, D = the 32 bits after the leading 1
num_add_halved:
        inc a
        jp z,report_6
        rr c
        jp m,.truncate
        rr b
        rr e
        rr d
        ret nc
        inc d
        ret nz
        inc e
        ret nz
        inc b
        ret nz
        inc c
        ret
.truncate:
        rr b
        rr e
        rr d
        ret
