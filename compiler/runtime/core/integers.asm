; Arithmetic on words, and conversions between words and numbers.

; int_negate: HL = -HL.
; Clobbers: AF
unit int_negate
        xor a
        sub l
        ld l,a
        sbc a,a
        sub h
        ld h,a
        ret

; int_abs: HL = ABS HL.
; Clobbers: AF
unit int_abs
        bit 7,h
        ret z
        jp int_negate

; int_sgn: HL = SGN HL.
; Clobbers: AF
unit int_sgn
        ld a,h
        or l
        ret z
        add hl,hl
        sbc hl,hl
        ret c
        inc l
        ret

; int_truth_z, int_truth_nz: A = 1 if the flags meet that condition, else 0.
unit int_truth_z
        ld a,1
        ret z
        dec a
        ret

unit int_truth_nz
        ld a,1
        ret nz
        dec a
        ret

; int_less: signed comparison.
; In:       HL = left, DE = right
; Out:      carry exactly when left < right
; Clobbers: A, HL, other flags
unit int_less
        ld a,h
        xor d
        jp m,.signs_differ
        sbc hl,de
        ret
.signs_differ:
        add hl,hl
        ret

; int_multiply: the low word of a product, which is the same signed or unsigned. It takes a step
; for each bit of the smaller factor.
; In:       HL, DE
; Out:      HL
; Clobbers: AF, DE
unit int_multiply
        ld a,h
        cp d
        jr c,.ordered
        ex de,hl
        ld a,h
.ordered:
        or a
        ld a,l
        jr z,byte_multiply
        push af                 ; the high byte's product matters only in its own low byte
        push de
        ld a,h
        call byte_multiply
        pop de
        pop af
        push hl
        call byte_multiply
        pop de
        ld a,h
        add a,e
        ld h,a
        ret

; byte_multiply: HL = the low word of A * DE.
byte_multiply:
        ld hl,0
        jr .bit
.add:   add hl,de
.double:
        ex de,hl
        add hl,hl
        ex de,hl
.bit:   srl a
        jr c,.add
        jr nz,.double
        ret

; word_multiply: an unsigned product, checked.
; In:       HL, DE
; Out:      HL; carry if it passes 65535
; Clobbers: AF, DE
unit word_multiply
        ld a,h
        or a
        jr z,.small
        ex de,hl
        ld a,h
        add a,0ffh
        ret c
.small: ld a,l
        ld hl,0
.bit:   srl a
        jr nc,.double
        add hl,de
        ret c
.double:
        ret z
        sla e
        rl d
        jr nc,.bit
        ret

; int_multiply_checked: a signed product, checked.
; In:       HL, DE
; Out:      HL; carry if its magnitude passes 32767
; Clobbers: AF, DE
unit int_multiply_checked
        ld a,h
        or d
        jp m,.signed
.magnitudes:
        call word_multiply
        ret c
        ld a,h
        rla
        ret
.signed:
        ld a,h
        xor d
        push af
        call int_abs
        ex de,hl
        call int_abs
        call .magnitudes
        pop de
        ret c
        bit 7,d
        call nz,int_negate
        or a
        ret

; word_divide: unsigned division.
; In:       HL = dividend, DE = divisor, from 1 to 32767
; Out:      HL = quotient, DE = remainder
; Clobbers: AF
unit word_divide
        push bc
        ld a,h
        ld c,l
        ld hl,0
        ld b,16
        cp e                    ; a high byte below the divisor is the first eight steps' remainder
        jr c,.short
        inc d
        dec d
        jr z,.step
.short: ld l,a
        ld a,c
        ld c,h
        ld b,8
.step:  sla c
        rla
        adc hl,hl
        sbc hl,de
        jr nc,.goes
        add hl,de
        djnz .step
        jr .done
.goes:  inc c
        djnz .step
.done:  ex de,hl
        ld h,a
        ld l,c
        pop bc
        ret

; int_divide: signed division that rounds down, as INT does.
; In:       HL = dividend, DE = divisor, from 1 to 32767
; Out:      HL = quotient, DE = remainder, which is never negative
; Clobbers: AF
unit int_divide
        bit 7,h
        jp z,word_divide
        push de
        call .complement        ; INT (a/b) = -1 - INT ((-1-a)/b)
        call word_divide
        ex (sp),hl
        scf
        sbc hl,de
        ex de,hl
        pop hl
.complement:
        ld a,h
        cpl
        ld h,a
        ld a,l
        cpl
        ld l,a
        ret

; rnd_below: INT (RND*n), which is exactly the high word of the seed times n.
; In:       HL = n, unsigned
; Out:      HL
unit rnd_below
        push hl
        call rnd_next
        ex de,hl
        pop bc
        ld hl,0
        ld a,c
        ld c,b
        call .byte
        ld a,c
        or a
        jr nz,.byte
        ld l,h
        ld h,a
        ret
.byte:  ld b,8
.bit:   rra
        jr nc,.halve
        add hl,de
.halve: rr h
        rr l
        djnz .bit
        ret

; int_check_word: report B if HL is negative.
; Clobbers: flags
unit int_check_word
        bit 7,h
        ret z
        jp report_b

; int_check_byte: report B unless HL is from 0 to 255.
; Clobbers: flags
unit int_check_byte
        inc h
        dec h
        ret z
        jp report_b

; int_check_signed_byte: report B unless HL is from -255 to 255.
; Clobbers: AF
unit int_check_signed_byte
        push hl
        call int_abs
        call int_check_byte
        pop hl
        ret

; num_to_int: rounds a number that is known to fit a word, signed or not.
; In:       N
; Out:      HL
unit num_to_int
        call num_round
        ret z
        jp int_negate

; num_to_signed_byte: rounds N, with report B unless it is from -255 to 255.
; Out:      HL
unit num_to_signed_byte
        call num_round
        jp c,report_b
        push af
        call int_check_byte
        pop af
        ret z
        jp int_negate

; int_store_number: writes a signed word as a short number.
; In:       DE = value, HL = address
; Clobbers: AF, HL
unit int_store_number
        ld a,d
        rla
        sbc a,a
        ld (hl),0
        inc hl
        ld (hl),a
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (hl),0
        ret
