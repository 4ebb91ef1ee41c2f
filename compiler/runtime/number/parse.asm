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
    if SPECTRUM
        push hl
        call z,.advance
        call .need_digit
        pop hl
        ld (num_parse_text),hl
    else
        call nz,.need_digit
    endif
        ret c
        call .whole
        call .record
        cp native '.'
        jr nz,.exponent
        call .advance
        ld hl,num_one
        call num_load
.place: call .digit
        jr c,.exponent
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
        call num_add
        call .record
        pop de
        pop bc
        pop af
        jr .place
.exponent:
        ld a,(hl)
    if SPECTRUM
        and ~('a'-'A')
    endif
        cp native 'E'
        ld a,0
        jr nz,.scale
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
        jr nz,.limit
        or b
        jp p,.sign
.limit: ld b,NUM_POWER_LIMIT
.sign:  pop af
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

; Keeps N as the value so far. HL = the text, and A its next character.
.record:
        ld hl,num_parse_value
        call num_store
        ld hl,(num_parse_text)
        ld a,(hl)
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
