; Comparisons. The ROM subtracts and tests the result, which agrees with the true order except
; near overflow and underflow, for the short -65536, and between neighbours on either side of a
; power of two. Only those are subtracted here.
;
; Out, for each: Z if the difference is zero; else carry if it is above zero. N is lost.

NUM_SAFE_EXPONENT equ 34        ; from here up, a difference cannot underflow

; `reversed` is 1 for operand - N.
num_comparison macro reversed, subtract
        local .negative, .same_sign, .long, .widen, .exponents, .larger, .decided
        local .short_operand, .near, .restore, .back, .subtract
        or a
        jr nz,.long
        or (hl)
        jr nz,.widen
        inc hl
      if reversed
        or c
        jr nz,.negative
        or (hl)
        ret nz
.same_sign:
        inc hl
        inc hl
        ld a,e
        cp (hl)
        ret nz
        dec hl
        ld a,b
        cp (hl)
        ret
.negative:
        if SPECTRUM
        ld a,b
        or e
        jr z,.back
        ld a,c
        endif
        cp (hl)
        jr z,.same_sign
        scf
        ret
      else
        or (hl)
        jr nz,.negative
        or c
        ret nz
.same_sign:
        inc hl
        inc hl
        ld a,(hl)
        cp e
        ret nz
        dec hl
        ld a,(hl)
        cp b
        ret
.negative:
        if SPECTRUM
        inc hl
        ld a,(hl)
        inc hl
        or (hl)
        dec hl
        dec hl
        jr z,.back
        endif
        ld a,c
        cp (hl)
        ret nz
        jr .same_sign
      endif
.widen: xor a
        call num_widen
.long:  inc a
        cp NUM_SAFE_EXPONENT+1
        dec a
        jr c,.subtract
        cp (hl)
        jr nz,.exponents
        inc hl
        ld a,(hl)
        xor c
        jp m,.larger
        ld a,(hl)
        cp c
        jr nz,.decided
        inc hl
        ld a,(hl)
        cp b
        jr nz,.decided
        inc hl
        ld a,(hl)
        cp e
        jr nz,.decided
        inc hl
        ld a,(hl)
        cp d
        ret z
        jr .decided
.exponents:
        ccf
        push af
        ld a,(hl)
        inc a
        cp 2
        jr c,.short_operand
        inc hl
        inc hl
        ld a,(hl)
        dec hl
        xor b
        inc a
        jr z,.near
        ld a,(hl)
        xor c
        pop hl
        ld a,l                  ; the flags that were pushed
        rrca
        jp p,.decided
.larger:
        scf
.decided:                       ; carry if N has the larger magnitude, or its sign alone decides
        rra
        xor c
      if reversed
        cpl
      endif
        scf
        adc a,a
        ret
.short_operand:
        or a
        jr z,.restore           ; its exponent is the highest
        pop af
        call num_widen_operand
        jr nz,.long
        jr .larger
.restore:
        inc hl
.near:  pop af
.back:  dec hl
.subtract:
        call subtract
        jp num_order
        endm

; num_compare: compares N - operand with zero.
unit num_compare
    if COMPACT
        call num_sub
        jp num_order
    else
        num_comparison 0, num_sub
    endif

; num_rcompare: compares operand - N with zero.
unit num_rcompare
    if COMPACT
        call num_rsub
        jp num_order
    else
        num_comparison 1, num_rsub
    endif

; num_order: compares N with zero.
; Clobbers: A
unit num_order
        call num_test
        ret z
        ld a,c
        cpl
        scf
        adc a,a
        ret
