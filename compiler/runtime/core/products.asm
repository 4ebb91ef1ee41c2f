; Multiplication and division of words. All of these keep BC.

; int_multiply: the low word of a product, which is the same signed or unsigned.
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
        jp z,byte_multiply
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

; HL = A * DE, from the highest bit that is set. With `checked`, it returns at once on a carry.
multiply_step macro checked
        local .clear
        add hl,hl
      if checked
        ret c
      endif
        add a,a
        jr nc,.clear
        add hl,de
      if checked
        ret c
      endif
.clear:
    endm

multiply_by_byte macro checked
        ld h,d
        ld l,e
    if COMPACT
        push bc
        ld b,8
        ld hl,0
        call .step
        pop bc
        ret
.step:  multiply_step checked
        djnz .step
    else
      rept 7,skipped
        add a,a
        jr c,.steps+skipped*(.end-.steps)/7
      endm
        add a,a
        ccf
        ret nc
        ld h,a
        ld l,a
        or a
        ret
.steps:
      rept 7
        multiply_step checked
      endm
.end:
    endif
        ret
    endm

; byte_multiply: HL = the low word of A * DE.
; Clobbers: AF
unit byte_multiply
        multiply_by_byte 0

; word_multiply: an unsigned product, checked.
; In:       HL, DE
; Out:      HL; carry if it passes 65535
; Clobbers: AF, DE
unit word_multiply
        ld a,d
        or a
        jr nz,.small
        ex de,hl
.small: ld a,h
        add a,0ffh
        ret c
        ld a,l
        multiply_by_byte 1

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
    if !COMPACT
        ld a,e
        and 80h
        or d
        jr z,.by_small
    endif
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

    if !COMPACT
; With a divisor below 128 the remainder fits A.
.by_small:
        ld b,4
        ld c,h
        inc c
        dec c
        jr nz,.nibble
        ld h,l
        ld l,a
        ld b,2
.nibble:
      rept 4
        add hl,hl
        rla
        cp e
        jr c,$+4
        sub e
        inc l
      endm
        djnz .nibble
        ld e,a
        pop bc
        ret
    endif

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
