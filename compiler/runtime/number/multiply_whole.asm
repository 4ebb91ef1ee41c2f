; Products of bytes, words and short numbers.

; num_multiply_byte: a byte times a word.
; In:       A, BC
; Out:      A = the product's top byte, HL = the rest
; Clobbers: F
unit num_multiply_byte
    if COMPACT
        push de
        ld hl,0
        ld e,8
.step:  add hl,hl
        rla
        jr nc,.next
        add hl,bc
        adc a,0
.next:  dec e
        jr nz,.step
        pop de
        ret
    else
        ld h,b
        ld l,c
        rept 8,zeros
        add a,a
        jr c,.steps+zeros*(.end-.steps)/7
        endm
        ld h,a
        ld l,a
        ret
.steps: rept 7
        add hl,hl
        rla
        jr nc,$+5
        add hl,bc
        adc a,0
        endm
.end:   ret
    endif

; num_multiply_words: a word times a word.
; In:       DE, BC
; Out:      HL = the product's high word, DE = its low word
; Clobbers: AF, BC
unit num_multiply_words
        ld a,e
        call num_multiply_byte
        ld e,l
        ld l,h
        ld h,a
        ld a,d
        or a
        jr z,.shift
        push hl
        call num_multiply_byte
        pop bc
        add hl,bc
        adc a,0
.shift: ld d,l
        ld l,h
        ld h,a
        ret

; num_multiply_short: N = N * operand, where both have the short form.
unit num_multiply_short
        inc hl
        ld a,(hl)
        xor c
        ld d,a                  ; the product's sign
        inc c
        ld c,b
        ld b,e
        jr nz,.operand
        xor a
        sub c
        ld c,a
        sbc a,a
        sub b
        ld b,a
.operand:
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld h,(hl)
        inc a
        jr nz,.magnitudes
        sub e
        ld e,a
        sbc a,a
        sub h
        ld h,a
.magnitudes:                    ; BC and H, E
        ld a,h
        or a
        jr nz,.wide
        or b
        ld a,e
        jr nz,.by_byte
        cp c
        jr c,.by_byte
        ld a,c                  ; the smaller takes fewer steps
        ld c,e
.by_byte:
        call num_multiply_byte
        or a
        jr nz,.three_bytes
        ld c,d
        or d
        jr nz,.negative
        ld b,l
        ld e,h
        ret
.negative:
        xor a
        ld d,a
        sub l
        ld b,a
        ld a,d
        sbc a,h
        ld e,a
        sbc a,a
        ld c,a
        xor a
        ret
.wide:  inc b
        dec b
        jr nz,.both_wide
        ld a,c
        ld b,h
        ld c,e
        jr .by_byte
.both_wide:
        push de
        ld d,h
        call num_multiply_words
        ld c,h
        ld b,l
        ld a,e
        ld e,d
        pop hl
        ld d,h
        jr .long
.three_bytes:
        ld c,0
        ld b,a
        ld e,h
        ld a,l
.long:  ld h,d
        ld d,a
        ld a,h
        cpl
        ld h,a
        ld a,NUM_WHOLE_EXPONENT
        jp num_normalise
