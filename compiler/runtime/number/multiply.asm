; Multiplication: the short form, short mantissas, and the exact product of long ones.

; num_multiply_byte: a byte times a word.
; In:       A, BC
; Out:      A = the product's top byte, HL = the rest
; Clobbers: F
unit num_multiply_byte
    if COMPACT
        push de
        ld hl,0
        ld e,8
.step:  add hl,hl
        rla
        jr nc,.next
        add hl,bc
        adc a,0
.next:  dec e
        jr nz,.step
        pop de
        ret
    else
        ld h,b
        ld l,c
        rept 8,zeros
        add a,a
        jr c,.steps+zeros*(.end-.steps)/7
        endm
        ld h,a
        ld l,a
        ret
.steps: rept 7
        add hl,hl
        rla
        jr nc,$+5
        add hl,bc
        adc a,0
        endm
.end:   ret
    endif

; num_multiply_words: a word times a word.
; In:       DE, BC
; Out:      HL = the product's high word, DE = its low word
; Clobbers: AF, BC
unit num_multiply_words
        ld a,e
        call num_multiply_byte
        ld e,l
        ld l,h
        ld h,a
        ld a,d
        or a
        jr z,.shift
        push hl
        call num_multiply_byte
        pop bc
        add hl,bc
        adc a,0
.shift: ld d,l
        ld l,h
        ld h,a
        ret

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
        jmp z,num_multiply_short
        call num_widen
        jr nz,.long
        ret
    else
.long:  add a,(hl)
        push af
        ld a,(hl)
        or a
        jp nz,num_multiply_long
        pop af
        jr .by_short
.short: cp (hl)
        jmp z,num_multiply_short
        ld a,e
        cp c
        jr nz,.widen
        ld a,b                  ; -256 to 255
        xor c
        sub c
        jr z,.widen
        exx
        ld h,a
        exx
        inc hl
        ld a,(hl)
        xor c
        or 7fh
        ld (num_result_sign),a
        dec hl
        call num_load
        add a,NUM_BIAS
        push af
        exx
        ld a,h
        exx
        jr .by_byte
.widen: xor a
        call num_widen
        jr nz,.long
        ret
.by_short:
        add a,NUM_BIAS
        push af
        num_combine_signs
        ld a,(hl)
        inc hl
        inc hl
        cp (hl)
        dec hl
        jr nz,.wide_operand
        add a,(hl)              ; -256 to 255
        dec hl
        xor (hl)
        jr z,.zero_or_wide
.by_byte:
        ld h,a
        ld l,NUM_BIAS
        set 7,c
        jmp num_multiply_few_bits
.wide_operand:
        dec hl
.zero_or_wide:
        ld a,(num_result_sign)  ; gives N its own sign back
        xor (hl)
        or 7fh
        and c
        ld c,a
        dec hl
        pop af
        sub NUM_BIAS
        call num_widen_operand
        jr nz,.long
        jp num_zero
    endif

; num_multiply_short: N = N * operand, where both have the short form.
unit num_multiply_short
        inc hl
        ld a,(hl)
        xor c
        ld d,a                  ; the product's sign
        inc c
        ld c,b
        ld b,e
        jr nz,.operand
        xor a
        sub c
        ld c,a
        sbc a,a
        sub b
        ld b,a
.operand:
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld h,(hl)
        inc a
        jr nz,.magnitudes
        sub e
        ld e,a
        sbc a,a
        sub h
        ld h,a
.magnitudes:                    ; BC and H, E
        ld a,h
        or a
        jr nz,.wide
    if COMPACT
        ld a,e
    else
        or b
        ld a,e
        jr nz,.by_byte
        cp c
        jr c,.by_byte
        ld a,c                  ; the smaller takes fewer steps
        ld c,e
    endif
.by_byte:
        call num_multiply_byte
        or a
        jr nz,.three_bytes
        ld c,d
        or d
        jr nz,.negative
        ld b,l
        ld e,h
        ret
.negative:
        xor a
        ld d,a
        sub l
        ld b,a
        ld a,d
        sbc a,h
        ld e,a
        sbc a,a
        ld c,a
        xor a
        ret
.wide:  inc b
        dec b
        jr nz,.both_wide
        ld a,c
        ld b,h
        ld c,e
        jr .by_byte
.both_wide:
        push de
        ld d,h
        call num_multiply_words
        ld c,h
        ld b,l
        ld a,e
        ld e,d
        pop hl
        ld d,h
        jr .long
.three_bytes:
        ld c,0
        ld b,a
        ld e,h
        ld a,l
.long:  ld h,d
        ld d,a
        ld a,h
        cpl
        ld h,a
        ld a,NUM_WHOLE_EXPONENT
        jp num_normalise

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
