; Reading a number from text, with the rounding errors that the machine's ROM makes.

NUM_POWER_LIMIT equ 127         ; any greater power of ten has the same outcome

; num_parse: reads an unsigned literal. Spaces are passed over where the ROM passes over them: on
; the Spectrum, not after the digits of a whole number.
; In:       HL = text, in the machine's codes
; Out:      N, and HL = the text after it; or carry if it is malformed
unit num_parse
        ld (num_parse_text),hl
        ld a,(hl)
        cp native '.'
        jr nz,.whole_part
    if SPECTRUM
        call .advance
        call .need_digit
        ret c
        call num_zero
        jr .fraction
    else
        call num_zero
        jr .point
    endif
.whole_part:
        call .need_digit
        ret c
        call .whole
        push bc
        ld b,a
        ld a,(hl)
        cp native '.'
        ld a,b
        pop bc
        jr nz,.exponent
.point: call .advance
.fraction:
        ld hl,num_parse_value
        call num_store
        ld hl,num_one
        call num_load
.place: call .digit
        jr c,.fraction_read
    if SPECTRUM
        call .skip_spaces
    endif
        ld hl,num_ten
        call num_div
        push af
        push bc
        push de
        ld hl,num_parse_digit
        call num_mul
        ld hl,num_parse_value
        push hl
        call num_add
        pop hl
        call num_store
        pop de
        pop bc
        pop af
        jr .place
.fraction_read:
        ld hl,num_parse_value
        call num_load
.exponent:
        ld hl,(num_parse_text)
        push af
        ld a,(hl)
    if SPECTRUM
        and ~('a'-'A')
    endif
        cp native 'E'
        jr z,.power
        pop af
        or a
        ret
.power: pop af
        ld hl,num_parse_value
        call num_store
        ld hl,(num_parse_text)
        call .advance
        ld a,(hl)
        cp native '-'
        push af
        jr z,.signed
        cp native '+'
.signed:
        call z,.advance
    if SPECTRUM
        call .need_digit
        jr nc,.digits
        pop hl
        ret
    endif
.digits:
        call .whole
        or e
        ld a,NUM_POWER_LIMIT
        jr nz,.limited
        cp b
        jr c,.limited
        ld a,b
.limited:
        ld b,a
        pop af
        ld a,b
        jr nz,.scale
        neg
.scale: push af
        ld hl,num_parse_value
        call num_load
        pop hl
        ld l,h
        call num_scale
        ld hl,(num_parse_text)
        or a
        ret

; N = the run of digits, which may be empty.
.whole: call num_zero
.next:  call .digit
        ret c
        ld hl,num_ten
        call num_mul
        ld hl,num_parse_digit
        call num_add
        jr .next

; A = the value of the digit at HL, or carry.
.need_digit:
        ld a,(hl)
        sub native '0'
        cp 10
        ccf
        ret

; Takes a digit into num_parse_digit, or gives carry. This and the rest keep N, and leave HL at the
; text.
.digit: ld hl,(num_parse_text)
        push bc
        ld b,a
        call .need_digit
        ld (num_parse_digit+2),a
        ld a,b
        pop bc
        ret c
    if SPECTRUM
        inc hl
        jr .moved
    endif
.advance:
        inc hl
.skip_spaces:
        push af
        ld a,(hl)
        cp native ' '
        jr nz,.character
        pop af
        jr .advance
.character:
        pop af
.moved: ld (num_parse_text),hl
        ret

unit num_parse_text, bss
        ds 2
num_parse_value:
        ds NUM_SIZE
num_parse_digit:                ; short, so only one byte ever changes
        ds NUM_SIZE
