; zx81-printer.inc: the ZX Printer.

printer     equ 0fbh
stop_motor  equ 04h

; print_rows: prints D rows from HL, each ended by a newline, and empties the printer's buffer.
; Clobbers AF, DE and HL.
print_rows: call leave_slow
            push bc
printer_row:
            ld e,0              ; the line of dots within the row
printer_line:
            xor a
            out (printer),a
await_paper:
            call test_break
            jr nc,printer_broken
            in a,(printer)
            add a,a
            jp m,printer_done   ; there is no printer
            jr nc,await_paper
            push hl
            call burn_line
            pop bc
            inc e
            bit 3,e
            jr nz,printer_row_done
            ld h,b
            ld l,c
            jr printer_line
printer_row_done:
            dec d
            jr nz,printer_row
printer_done:
            ld a,stop_motor
            out (printer),a
            call resume_mode
            ld hl,prbuff+32
            ld (hl),newline
            ld b,32
clear_buffer:
            dec l
            ld (hl),0
            djnz clear_buffer
            ld (iy+pr_cc-err_nr),low prbuff+80h
            pop bc
            ret
printer_broken:
            ld a,stop_motor
            out (printer),a
            jp broken

; Burns line E of the row at HL, and leaves HL at the next row.
burn_line:  ld a,(hl)
            inc hl
            cp newline
            jr z,lift_stylus
            push hl
            add a,a
            ld l,a
            sbc a,a
            ld c,a              ; FFh for an inverse character
            sla l
            ld h,font/512
            add hl,hl
            ld a,l
            or e
            ld l,a
            ld a,(hl)
            xor c
            ld c,a
            pop hl
            ld b,8
burn_dots:  call burn_dot
            djnz burn_dots
            jr burn_line
lift_stylus:
            ld c,0
burn_dot:   in a,(printer)
            rra
            jr nc,burn_dot
            xor a
            rl c
            rra
            out (printer),a
            ret
