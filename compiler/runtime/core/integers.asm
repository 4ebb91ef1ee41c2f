; Signs and ranges of words, and conversions between words and numbers.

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
