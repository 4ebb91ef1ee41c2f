; decimal.inc: whole numbers, for reports and for the address after USR.

; print_decimal: prints HL through print_digit. Clobbers AF, B and HL.
print_decimal:
            xor a
            ld b,16
divide_bit: add hl,hl
            rla
            cp 10
            jr c,bit_done
            sub 10
            inc l
bit_done:   djnz divide_bit
            push af
            ld a,h
            or l
            call nz,print_decimal
            pop af
            jp print_digit

; read_address: reads what follows RAND: USR and a literal, by its hidden five bytes.
; In: HL -> USR. Out: Z if that is what it is; then BC = the number and HL is past it.
read_address:
            ld a,(hl)
            cp token_usr
            ret nz
skip_digit: inc hl
            ld a,(hl)
            sub digit_zero
            cp 10
            jr c,skip_digit
            ld a,(hl)
            cp number_mark
            ret nz
            inc hl
            ld a,(hl)           ; the exponent, or 0 for the Spectrum's short form
            inc hl
            ld d,(hl)
            inc hl
            ld c,(hl)
            inc hl
            ld b,(hl)
            inc hl
            inc hl
            and a
            ret z
            ld b,d
            set 7,b
shift_down: cp 90h
            ret nc
            srl b
            rr c
            inc a
            jr shift_down
