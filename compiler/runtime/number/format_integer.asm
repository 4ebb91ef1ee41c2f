; Whole numbers as text. The text stays in num_text until the next number is formatted.

; int_format: the text of a signed word.
; In:       HL
; Out:      HL = text, BC = its length
; Clobbers: AF, DE
unit int_format
        ld a,h
    if COMPACT
        jp num_format_word
    else
        or a
        jmp nz,num_format_word
        ld a,l
        cp 100
        jr nc,.hundreds
        ld hl,num_text
        ld bc,1
        cp 10
        jr c,.units
        inc c
        ld d,native '0'-1
.tens:  inc d
        sub 10
        jr nc,.tens
        ld (hl),d
        add a,native '0'+10
        ld (num_text+1),a
        ret
.units: add a,native '0'
        ld (hl),a
        ret
.hundreds:
        xor a
        jp num_format_word
    endif

; num_format_word: the same for -65535 to 65535.
; In:       HL = low word, bit 7 of A = sign
unit num_format_word
        push af
        rla
        jr nc,.digits
        ex de,hl
        ld hl,1
        sbc hl,de
.digits:
        ld de,num_text
    if !COMPACT
        ld a,h
        or a
        jr z,.hundreds
    endif
        ld bc,-10000
        call .digit
        ld bc,-1000
        call .digit
.hundreds:
        ld bc,-100
        call .digit
        ld c,-10
        call .digit
        ld a,l
        add a,native '0'
        ld (de),a
        inc de
        jmp num_end_text
.digit: ld a,native '0'-1
.count: inc a
        add hl,bc
        jr c,.count
        sbc hl,bc
        ld (de),a
        ld a,(num_text)         ; a leading zero is overwritten
        cp native '0'
        ret z
        inc de
        ret

; num_end_text: gives the text its sign.
; In:       DE = its end; the sign in bit 7 of A, pushed above the return address
; Out:      HL = text, BC = its length
unit num_end_text
        ld hl,num_text
        pop af
        rla
        jr nc,.length
        dec hl
        ld (hl),native '-'
.length:
        ld a,e
        sub l
        ld c,a
        ld b,0
        ret

unit num_text_room, bss
        ds 1                    ; for the sign
num_text:
        ds 13                   ; 1.2345678E-38
