; The trigonometric functions for FAST_MATH.

    if FAST_MATH
; num_cos: N = COS N.
unit num_cos
        ld l,2
        jmp num_fast_sine

; num_sin: N = SIN N.
unit num_sin
        ld l,0
        bit 7,c
        jr z,.turned
        ld l,4
.turned:
        jp num_fast_sine

; num_fast_sine: N = the sine of ABS N plus L eighths of a turn, where L is even.
unit num_fast_sine
        push hl
        call num_widen
        ld hl,.eighth_turn
        call num_fast_reduce
        ex de,hl
        ex (sp),hl
        add hl,de
        ex (sp),hl
        ex de,hl
        pop hl
        bit 2,l
        jr z,.positive
        call .positive
        jp num_neg
.positive:
        inc l
        bit 1,l
        ld hl,num_fast_sin_terms
        jp z,num_fast_odd_series
        call num_square
        ld hl,num_fast_cos_terms
        call num_fast_series
        jp num_plus_two_halves
.eighth_turn:
        db 80h,0c9h,0fh,0dah,0a2h,21h

; num_fast_divisor: N = COS N for TAN, with report 6 where the ROM's cosine is 0.
unit num_fast_divisor
        call num_keep_aside
        call num_cos
        push af
        ld hl,num_aside
        add a,28                ; only a cosine lost in the angle's rounding can be
        cp (hl)
        jr nc,.done
        push bc
        push de
        call num_load
        call num_reduce_angle
        call num_abs
        call num_less_one
        or a
        jp z,report_6
        pop de
        pop bc
.done:  pop af
        ret

; num_atn: N = ATN N. From a half upwards it adds to a known angle.
unit num_atn
        call num_widen
        bit 7,c
        jr z,.positive
        res 7,c
        call .positive
        jp num_neg
.positive:
        cp NUM_BIAS
        jr c,.series
        cp NUM_BIAS+2
        jr nc,.large
        push af
        push bc
        push de
        call num_plus_one
        call num_keep_aside
        pop de
        pop bc
        pop af
        call num_less_two_halves
        ld hl,num_aside
        call num_div
        call .series
        ld hl,.quarter_pi
        jp num_add
.large: ld hl,num_minus_one
        call num_rdiv
        call .series
        ld hl,num_half_pi
        jp num_add
.series:
        ld hl,num_fast_atn_terms
        jp num_fast_odd_series
.quarter_pi:
        db 80h,49h,0fh,0dah,0a2h

; num_asn: N = ASN N.
unit num_asn
        call num_widen
        cp NUM_BIAS
        jr nc,.large
        ld hl,num_fast_asn_terms
        jp num_fast_odd_series
.large: push bc
        call num_fast_arccosine
        ld hl,num_half_pi
        call num_rsub
        pop hl
        bit 7,l
        ret z
        jp num_neg

; num_acs: N = ACS N.
unit num_acs
        call num_widen
        cp NUM_BIAS
        jr nc,.large
        ld hl,num_fast_asn_terms
        call num_fast_odd_series
        ld hl,num_half_pi
        jp num_rsub
.large: bit 7,c
        jmp z,num_fast_arccosine
        call num_fast_arccosine
        ld hl,num_pi
        jp num_rsub

; num_fast_arccosine: N = ACS ABS N, as 2 * ASN SQR ((1 - ABS N) / 2).
; In:       N, long and at least a half
unit num_fast_arccosine
        cp NUM_BIAS+2
        call nc,num_square      ; overflows where the ROM's does
        set 7,c
        call num_plus_two_halves
        or a
        ret z
        dec a
        call num_keep_aside
        call num_sqr
        call num_keep
        ld hl,num_aside
        call num_load
        ld hl,num_fast_asn_terms
        call num_fast_scaled_series
        inc a
        ret
    endif
