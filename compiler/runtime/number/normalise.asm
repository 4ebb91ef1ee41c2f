; Making the long form: from the short form, and from the raw results of arithmetic.

; num_widen: gives N the long form.
; Out:      Z if it is zero, which has no long form
; Clobbers: other flags
unit num_widen
        or a
        ret nz
        or c
        jr z,.magnitude
        xor a
        sub b
        ld b,a
        sbc a,a
        sub e
        ld e,a
.magnitude:
        ld a,e
        ld e,NUM_WORD_EXPONENT+1
        or a
        jr nz,.shift
        or b
        jr z,.zero
        ld b,d
        ld e,NUM_BIAS+8+1
    if !COMPACT
        cp 10h
        jr nc,.shift_byte
        rept 4
        add a,a
        endm
        ld e,NUM_BIAS+4+1
.shift_byte:
        dec e
        add a,a
        jr nc,.shift_byte
        jr .sign
    endif
.shift: dec e
        sla b
        rla
        jr nc,.shift
.sign:  rr c                    ; the sign takes the place of the leading 1
        rra
        rr b
        ld c,a
        ld a,e
        ld e,d
        or a
        ret
.zero:  ld c,a
        ld e,a
        ret

; num_widen_operand: points HL at the long form of a short operand.
; Out:      Z if it is zero
; Clobbers: other flags, BC', DE', HL'
unit num_widen_operand
    if !COMPACT
        inc hl
        push af
        ld a,(hl)
        inc hl
        inc hl
        or (hl)
        dec hl
        jr nz,.wide
        or (hl)
        jr z,.done
        ld l,NUM_BIAS+8+1       ; 1 to 255
        cp 10h
        jr nc,.shift
        rept 4
        add a,a
        endm
        ld l,NUM_BIAS+4+1
.shift: dec l
        add a,a
        jr nc,.shift
        ccf
        rra
        ld h,a
        ld (num_wide_byte),hl
        inc h
.done:  pop hl
        ld a,h
        ld hl,num_wide_byte
        ret
.wide:  dec hl
        dec hl
        pop af
    endif
        push hl
        exx
        ld h,a
        ex (sp),hl
        call num_load
        call num_widen
        ld hl,num_wide
        push hl
        call num_store
        exx
        pop hl
        ex (sp),hl
        ld a,h
        pop hl
        ret

unit num_wide, bss
        ds NUM_SIZE

; Its last three bytes stay zero.
unit num_wide_byte, bss
        ds NUM_SIZE

; num_normalise: shifts a magnitude up to its leading 1.
; In:       C, B, E, D = magnitude; A = exponent; bit 7 of H set if positive
; Out:      N
; Clobbers: F, HL
unit num_normalise
        cp 32+1
        jr c,.near_underflow
.safe:  ld l,a
        ld a,c
        or a
        jr z,.bytes
        jp m,.sign
.bit:   dec l
        sla d
        rl e
        rl b
        adc a,a
.test:  jp p,.bit
.sign:  ld c,a
        ld a,h
        and NUM_SIGN
        xor c
        ld c,a
        ld a,l
        ret
.bytes: or b
        or e
        or d
        ret z
.byte:  ld a,l
        sub 8
        ld l,a
        ld a,b
        ld b,e
        ld e,d
        ld d,c
        or a
        jr z,.byte
        jr .test
.near_underflow:
        add a,32
        call .safe
        sub 32
        jmp z,num_underflow
        ret nc
        jp num_underflow

; num_underflow: ends an operation whose exponent came to 0 or less. The ROM makes the first its
; smallest number.
; In:       Z if the exponent was 0; C = sign
; Out:      N
; Clobbers: F
unit num_underflow
        jmp nz,num_zero
        ld a,c
        and NUM_SIGN
        ld bc,0
        ld d,b
        ld e,b
        ld c,a
        ld a,1
        ret

; num_finish: ends a multiplication or division: checks the exponent, and rounds.
; In:       C, B, E, D = mantissa, normalised; bit 7 of H = the next bit; num_result_sign;
;           exponent + L, in A and the carry flag, pushed above the return address
; Out:      N
; Clobbers: F, HL
unit num_finish
        ld a,(num_result_sign)
        and c
        ld c,a
        pop af
        jr nc,.low
        sub l
        jp nc,report_6
.round: add hl,hl
        ret nc
        inc d
        ret nz
        inc e
        ret nz
        inc b
        ret nz
        ld l,a
        ld a,c
        inc c
        xor c
        ld a,l
        ret p
        rl c                    ; the carry went into the sign, and belongs in the exponent
        ccf
        rr c
        inc a
        ret nz
        jp report_6
.low:   sub l
        jmp z,num_underflow
        jr nc,.round
        jp num_underflow

; 7Fh for a positive result and FFh for a negative one.
unit num_result_sign, bss
        ds 1
