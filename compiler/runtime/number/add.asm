; Addition and subtraction: the short form, and the choice of a way through add_long.asm.

; Ends a sum of short numbers, or goes on if it does not fit. A = its sign byte, with flags.
num_end_short_sum macro
        local .overflow
        ld c,a
        ld d,a
        ret z
        inc a
        ld d,a
    if SPECTRUM
        ret z
    else
        jr nz,.overflow
        or b
        or e
        ld a,d
        ret nz
    endif
.overflow:
        sra c                   ; N's sign again
        ld d,0
        dec hl
        endm

; num_add: N = N + operand.
unit num_add
        or a
        jp nz,num_add_long
        or (hl)
        jr nz,.widen
        inc hl
        ld d,(hl)
        inc hl
        ld a,b
        add a,(hl)
        ld b,a
        inc hl
        ld a,e
        adc a,(hl)
        ld e,a
        ld a,c
        adc a,d
        num_end_short_sum
        ld a,b
        sub (hl)
        ld b,a
        inc hl
        ld a,e
        sbc a,(hl)
        ld e,a
        dec hl
        dec hl
        dec hl
.widen: xor a
        call num_widen
        jmp nz,num_add_long
        call num_load
        jp num_widen

; num_rsub: N = operand - N.
unit num_rsub
        call num_neg
        jp num_add

; num_sub: N = N - operand.
unit num_sub
    if COMPACT
        call num_exchange
        jp num_rsub
    else
        or a
        jp nz,num_sub_long
        or (hl)
        jr nz,.widen
        inc hl
        ld d,(hl)
      if SPECTRUM
        or d
        jr nz,.negative_operand
      endif
.short: inc hl
        ld a,b
        sub (hl)
        ld b,a
        inc hl
        ld a,e
        sbc a,(hl)
        ld e,a
        ld a,c
        sbc a,d
        num_end_short_sum
        ld a,b
        add a,(hl)
        ld b,a
        inc hl
        ld a,e
        adc a,(hl)
        ld e,a
        dec hl
        dec hl
        dec hl
.widen: xor a
        call num_widen
        jmp nz,num_sub_long
        call num_load
        call num_widen
        jp num_neg
      if SPECTRUM
.negative_operand:              ; -65536 negates to 0
        inc hl
        ld a,(hl)
        inc hl
        or (hl)
        dec hl
        dec hl
        jr nz,.short
        ld d,a
        ret
      endif
    endif
