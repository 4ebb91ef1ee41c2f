; spectrum-keys.inc: the keyboard, with roll-over, repeat and each cursor mode.
; A key's number is 39 less its row, less 8 for each column.

no_key      equ 0ffh
caps_key    equ 27h
symbol_key  equ 18h
symbol_code equ 0eh             ; what both shifts give together
release_frames equ 5

; scan_keys: Out: Z unless the keys held mean nothing together; E = the key, and D = the shift
; held with it, either being no_key if there is none. Clobbers AF, BC and HL.
scan_keys:  ld de,no_key*257
            ld bc,0fe00h+ula
            ld l,caps_key
scan_row:   in a,(c)
            or 0e0h
            inc a
            jr nz,scan_columns
row_done:   dec l
            rlc b
            jr c,scan_row
            ld a,e
            cp symbol_key
            ld a,d
            jr nz,check_shift
            cp no_key
            ret z
            cp caps_key
            ret z
            ld d,e
            ld e,a
            xor a
            ret
check_shift:
            cp no_key
            ret z
            cp caps_key
            ret z
            cp symbol_key
            ret
scan_columns:
            neg
            ld h,a
            ld a,l
scan_column:
            srl h
            jr nc,column_done
            inc d
            ret nz              ; a third key
            ld d,e
            ld e,a
column_done:
            sub 8
            jr nc,scan_column
            jr row_done

; main_code: In: DE from scan_keys. Out: carry if there is a key besides a shift; then A is its
; capital, digit or control code. B = the shift; D = 0.
main_code:  ld b,d
            ld d,0
            ld a,e
            cp symbol_key
            jr nz,not_symbol
            ld a,b
not_symbol: cp caps_key+1
            ret nc
            ld a,e
            cp caps_key
            ret nc
            ld hl,main_codes
            add hl,de
            ld a,(hl)
            scf
            ret

; poll_keys: KSTATE has two records, of a main code (no_key when free), frames until it is free,
; frames until it repeats, and what it was decoded to.
poll_keys:  call scan_keys
            ret nz
            ld hl,kstate
            call age_record
            ld l,low (kstate+4)
            call age_record
            call main_code
            ret nc
            ld hl,kstate
            cp (hl)
            jr z,still_held
            ld l,low (kstate+4)
            cp (hl)
            jr z,still_held
            bit 7,(hl)
            jr nz,new_key
            ld l,low kstate
            bit 7,(hl)
            ret z
new_key:    ld e,a
            ld (hl),a
            inc l
            ld (hl),release_frames
            inc l
            ld a,(repdel)
            ld (hl),a
            inc l
            push hl
            ld c,(iy+mode-err_nr)
            ld d,(iy+flags-err_nr)
            call decode_key
            pop hl
            ld (hl),a
            jr offer_key
still_held: inc l
            ld (hl),release_frames
            inc l
            dec (hl)
            ret nz
            ld a,(repper)
            ld (hl),a
            inc l
            ld a,(hl)
offer_key:  ld (last_k),a
            set 5,(iy+flags-err_nr)
            ret

age_record: bit 7,(hl)
            ret nz
            inc l
            dec (hl)
            ret nz
            dec l
            ld (hl),no_key
            ret

; decode_key: In: E = the main code, B = the shift, C = MODE, D = FLAGS. Out: A = the character.
decode_key: ld a,e
            cp '0'
            ret c
            cp 'A'
            jr c,decode_digit
            dec c
            jr z,extended_letter
            jp p,graphic_letter
            ld hl,symbol_letters-'A'
            ld a,b
            cp symbol_key
            jr z,look_up
            ld a,e
            bit 3,d
            jr z,keyword
            bit 3,(iy+flags2-err_nr)
            ret nz
            inc b
            ret nz
            or 20h
            ret
keyword:    add a,0e6h-'A'      ; NEW
            ret
graphic_letter:
            add a,90h-'A'
            ret
extended_letter:
            ld hl,extended_letters-'A'
            inc b
            jr z,look_up
            ld hl,shifted_extended_letters-'A'
look_up:    ld d,0
            add hl,de
            ld a,(hl)
            ret

; Digits have a table for each mode and shift, of ten codes from key 0.
decode_digit:
            ld hl,digit_codes-'0'
            ld a,c
            add a,a
            add a,c
            inc b
            jr z,find_table
            inc a
            dec b
            bit 0,b
            jr nz,find_table
            inc a
find_table: add a,a
            ld c,a
            add a,a
            add a,a
            add a,c
            add a,e
            ld e,a
            jr look_up

main_codes: db "BHY65TGV","NJU74RFC","MKI83EDX",symbol_code,"LO92WSZ"," ",newline,"P01QA"

; With SYMBOL SHIFT, from A.
symbol_letters:
            db 0e2h,'*','?',0cdh,0c8h,0cch,0cbh,'^',0ach,'-','+','=','.'
            db ',',3bh,22h,0c7h,'<',0c3h,'>',0c5h,'/',0c9h,60h,0c6h,':'
; In E mode: READ, BIN, LPRINT and so on.
extended_letters:
            db 0e3h,0c4h,0e0h,0e4h,0b4h,0bch,0bdh,0bbh,0afh,0b0h,0b1h,0c0h,0a7h
            db 0a6h,0beh,0adh,0b2h,0bah,0e5h,0a5h,0c2h,0e1h,0b3h,0b9h,0c1h,0b8h
; In E mode with either shift: tilde, BRIGHT, PAPER and so on.
shifted_extended_letters:
            db 7eh,0dch,0dah,5ch,0b7h,7bh,7dh,0d8h,0bfh,0aeh,0aah,0abh,0ddh
            db 0deh,0dfh,7fh,0b5h,0d6h,7ch,0d5h,5dh,0dbh,0b6h,0d9h,5bh,0d7h

; For K or L, then E, then G mode: with no shift, CAPS SHIFT and SYMBOL SHIFT.
digit_codes:
            db "0123456789"
            db 0ch,07h,06h,04h,05h,08h,0ah,0bh,09h,0fh
            db "_!@#$%&",27h,"()"
            db 10h,11h,12h,13h,14h,15h,16h,17h,02h,03h
            db 18h,19h,1ah,1bh,1ch,1dh,1eh,1fh,00h,01h
            db 0d0h,0ceh,0a8h,0cah,0d3h,0d4h,0d1h,0d2h,0a9h,0cfh
            db 0ch,81h,82h,83h,84h,85h,86h,87h,80h,0fh
            db 0ch,8eh,8dh,8ch,8bh,8ah,89h,88h,8fh,0fh
            db 0ch,8eh,8dh,8ch,8bh,8ah,89h,88h,8fh,0fh
