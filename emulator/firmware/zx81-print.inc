; zx81-print.inc: printing on a display file whose rows may be short.

first_column equ 33             ; S_POSN counts columns down from this, and rows down from 24

print:      push bc
            push de
            push hl
            call put
            pop hl
            pop de
            pop bc
            ret

put:        ld d,a
            cp newline
            jr z,new_row
            ld a,(s_posn)
            dec a
            call z,new_row
            call check_row
            ld hl,(df_cc)
            ld a,(hl)
            cp newline
            call z,make_room
            ld (hl),d
            inc hl
            ld (df_cc),hl
            dec (iy+s_posn-err_nr)
            ret

; Keeps D.
new_row:    call check_row
            ld hl,(df_cc)
            ld a,newline
            ld bc,first_column
            cpir
            ld (df_cc),hl
            ld (iy+s_posn-err_nr),first_column
            dec (iy+s_posn+1-err_nr)
            ret

check_row:  ld a,(df_sz)
            cp (iy+s_posn+1-err_nr)
            ret c
            rst 8
            db 4                ; 5: the screen is full

; Opens one byte at HL, moving what follows and the pointers to it. Keeps D and HL.
make_room:  push de
            push hl
            ex de,hl
            ld hl,(stkend)
            and a
            sbc hl,de
            ld b,h
            ld c,l
            inc bc
            add hl,de
            ld d,h
            ld e,l
            inc de
            lddr
            ld hl,d_file
            ld b,1+(stkend-d_file)/2
move_pointer:
            ld a,(hl)           ; DE is again the address of the new byte
            inc hl
            scf
            sbc a,e
            ld a,(hl)
            sbc a,d
            jr c,pointer_done
            dec hl
            inc (hl)
            inc hl
            jr nz,pointer_done
            inc (hl)
pointer_done:
            inc hl
            djnz move_pointer
            pop hl
            pop de
            ret

; Prints code/line on the bottom row.
show_report:
            ld hl,(d_file)
            ld d,24
skip_row:   ld a,newline
            ld bc,first_column
            cpir
            dec d
            jr nz,skip_row
            ld (df_cc),hl
            ld hl,0100h+first_column
            ld (s_posn),hl
            ld (iy+df_sz-err_nr),d
            ld a,(err_nr)
            inc a
            call print_digit
            ld a,18h            ; /
            call print
            ld hl,(ppc)
            jp print_decimal

; The letters follow the digits, so that this also prints a report's code.
print_digit:
            add a,digit_zero
            jp print

            include "emulator/firmware/decimal.inc"
