; Tests and changes of sign.

; num_test: Z if N is zero.
; Clobbers: other flags
unit num_test
        or a
        ret nz
        or c
        or b
        or e
        ld a,0
        ret

; num_neg: N = -N.
; Clobbers: F
unit num_neg
        or a
        jr z,.short
        rl c
        ccf
        rr c
        ret
.short: sub b
        ld b,a
        ld a,d
        sbc a,e
        ld e,a
        sbc a,a
        jr z,.sign              ; 0 has none
        xor c
.sign:  ld c,a
        xor a
        ret

; num_abs: N = ABS N.
; Clobbers: F
unit num_abs
        bit 7,c
        ret z
        jp num_neg

; num_sgn: N = SGN N.
; Clobbers: F
unit num_sgn
        call num_test
        ret z
        rl c
        sbc a,a
        ld c,a
        ld e,a
        or 1
        ld b,a
        xor a
        ld d,a
        ret
