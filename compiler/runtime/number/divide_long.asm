; Division by a full mantissa, a byte of the quotient at a time.

    if !COMPACT
; Switches to the second set of registers, with the estimate in BC: one byte from the stack, and one
; from B, which takes the remainder's top byte instead.
num_gather_estimate macro
        push bc
        ld b,a
        exx
        pop hl
        pop bc
        ld c,h
        endm

; num_divide_long: the rest of any other division. Each half of the quotient is estimated with the
; divisor's top three bytes, and then corrected for the fourth.
; In:       C, B, E, D = dividend; HL = the divisor's last byte
; The remainder is kept in A, H, L and E', and the divisor in C, D, E and D'.
unit num_divide_long
        push bc
        push de
        ld a,(hl)
        dec hl
        ld e,(hl)
        dec hl
        ld d,(hl)
        dec hl
        ld c,(hl)
        set 7,c
        exx
        pop hl
        ld d,a
        ld e,h
        ld a,l
        exx
        pop hl
        ld b,l
        ld l,a
        ld a,b
        cp c
        call nc,.reduce
        push af                 ; no carry if the first bit is 1
        call num_quotient_byte
        push bc
        call num_quotient_byte
        num_gather_estimate
        call .correct
        exx
        push bc
        exx
        call num_quotient_byte
        push bc
        call num_quotient_byte
        or a                    ; the estimate holds unless the remainder is near either end
        jr z,.doubtful
        sub c
        inc a
        cp 2
        jr c,.near_divisor
        ld d,b
        pop hl
        ld e,h
.found: pop hl
        ld c,h
        ld b,l
        pop af
        ccf
        jp num_end_quotient
.near_divisor:
        dec a
        add a,c
.doubtful:
        num_gather_estimate
        call .correct
        exx
        ld e,b
        ld d,c
        jr .found

; Brings down the remainder's fourth byte, and takes away the estimate times the divisor's. Adjusts
; the estimate if the remainder is then out of range. Returns to the first set of registers.
.correct:
        ld a,d
        call num_multiply_byte
        push bc
        ld b,a
        xor a
        sub l
        ld c,a
        ld a,0
        sbc a,h
        ld l,a
        ld a,e
        sbc a,b
        ld h,a
        ld e,c
        pop bc
        push hl
        exx
        ld a,b
        ex de,hl
        ex (sp),hl
        ex de,hl
        jr c,.lowered
        add hl,de
        pop de
        adc a,0
        jr c,.too_small
        cp c
        ret c
        call .reduce
        ret c
        jr .raise
.too_small:
        call .subtract
.raise: exx
        inc bc
        exx
        ret
.lowered:
        add hl,de
        pop de
        adc a,0ffh
        ret c
        exx
        dec bc
        exx
        jr .add

; Takes the divisor from the remainder, or gives carry if that is the smaller.
.reduce:
        call .subtract
        ret nc
.add:   exx
        ld h,a
        ld a,e
        add a,d
        ld e,a
        ld a,h
        exx
        adc hl,de
        adc a,c
        ret
.subtract:
        exx
        ld h,a
        ld a,e
        sub d
        ld e,a
        ld a,h
        exx
        sbc hl,de
        sbc a,c
        ret
    endif

; One bit of num_quotient_byte. The top bytes nearly always decide it.
num_quotient_step macro place
        local .over, .subtract, .next
        add hl,hl
        rla
        jr c,.over
        cp c
        jr c,.next
        jr nz,.subtract
        sbc hl,de
        add hl,de
        jr c,.next
.over:  or a
.subtract:
        sbc hl,de
        sbc a,c
        set place,b
.next:
        endm

; num_quotient_byte: eight bits of a division.
; In:       A, H, L = remainder; C, D, E = divisor, which is no smaller and has its top bit set
; Out:      B = the bits, and the new remainder
; Clobbers: F
unit num_quotient_byte
    if COMPACT
        ld b,1
.bit:   sla b
        jr c,.step
        call .step
        jr .bit
.step:  num_quotient_step 0
    else
        ld b,0
        rept 8,step
        num_quotient_step 7-step
        endm
    endif
        ret
