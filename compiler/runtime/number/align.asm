; Shifting a mantissa down to the place of a larger number.

num_shift_right macro
        srl c
        rr b
        rr e
        rr d
        endm

num_shift_left_into_a macro
        sla d
        rl e
        rl b
        rl c
        rla
        endm

; num_align: lines up the smaller number of a sum.
; In:       C, B, E, D = its sign and mantissa; A = places, at least 1
; Out:      C, B, E, D = its magnitude, shifted; carry if that is to be rounded up
; Clobbers: A, other flags
unit num_align
        bit 7,c
        set 7,c
        jr z,.shift
        num_decrement_mantissa  ; so that a negative's halves round down
.shift:
    if COMPACT
        num_shift_right
        dec a
        jr nz,.shift
        ret
    else
        cp 6
        jr nc,.far
        rept 4
        num_shift_right
        dec a
        ret z
        endm
        num_shift_right
        ret
.far:   sub 9
        jr c,.about_a_byte
        ld d,e
        ld e,b
        ld b,c
        ld c,0
        inc a
        cp 32-8+1
        jr c,.shift
        jp num_zero
.about_a_byte:
        add a,2
        ld a,0
        jr z,.seven
        jr c,.eight
        num_shift_left_into_a
.seven: num_shift_left_into_a
.eight: sla d
        ld d,e
        ld e,b
        ld b,c
        ld c,a
        ret
    endif
