; The trigonometric functions, in the ROMs' own steps.

; num_tan: N = TAN N.
unit num_tan
        push af
        push bc
        push de
        call num_sin
        ld hl,num_angle_part
        call num_store
        pop de
        pop bc
        pop af
    if FAST_MATH
        call num_fast_divisor
    else
        call num_cos
    endif
        ld hl,num_angle_part
        jp num_rdiv

unit num_angle_part, bss
        ds NUM_SIZE

; num_reduce_angle: from radians to an angle of -1 to 1 right angles with the same sine.
; Out:      N; carry if the cosine has changed sign
unit num_reduce_angle
        ld hl,num_turns_per_radian
        call num_mul
        call num_keep
        call num_plus_half
        call num_int
        ld hl,num_kept
        call num_rsub
        call num_double
        call num_double
        cp NUM_BIAS+1
        ccf
        ret nc
        call num_keep
        push bc
        call num_abs
        call num_less_one
        or a
        jr nz,.reflect
        pop bc
        ld hl,num_kept
        jp num_load
.reflect:
        call num_less_one
        pop hl
        bit 7,l
        call z,num_neg
        scf
        ret

    if !FAST_MATH
; num_cos: N = COS N.
unit num_cos
        call num_reduce_angle
        push af
        call num_abs
        call num_less_one
        pop hl
        rr l
        call nc,num_neg
        jp num_sine_series

; num_sin: N = SIN N.
unit num_sin
        call num_reduce_angle
        jp num_sine_series

unit num_sine_series
        ld hl,num_sin_terms
        jp num_odd_series

; num_atn: N = ATN N.
unit num_atn
        call num_widen
        cp NUM_BIAS+1
        jr nc,.reciprocal
.series:
        ld hl,num_atn_terms
        jp num_odd_series
.reciprocal:
        push bc
        ld hl,num_minus_one
        call num_rdiv
        call .series
        pop hl
        bit 7,l
        ld hl,num_half_pi
        jp z,num_add
        jp num_sub

; num_asn: N = ASN N, by the tangent of half the angle.
unit num_asn
        ld hl,num_angle_part
        call num_store
        call num_square
        call num_less_one
        call num_neg
        call num_sqr
        call num_plus_one
        ld hl,num_angle_part
        call num_rdiv
        call num_atn
        jp num_double

; num_acs: N = ACS N.
unit num_acs
        call num_asn
        ld hl,num_half_pi
        call num_sub
        jp num_neg
    endif
