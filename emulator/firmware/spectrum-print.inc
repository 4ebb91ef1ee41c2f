; spectrum-print.inc: streams, and plain printing on the upper screen. It knows characters, block
; and user-defined graphics, ENTER and AT, and scrolls without asking.

first_column equ 33             ; S_POSN counts columns down from this, and rows down from 24
code_at     equ 22
first_block equ 80h
first_udg   equ 90h
first_token equ 0a5h

; open_stream: makes stream A, from -3 to 15, the current one. Clobbers AF, DE and HL.
open_stream:
            add a,3
            add a,a
            add a,low strms
            ld l,a
            ld h,high strms
            ld e,(hl)
            inc l
            ld d,(hl)
            ld a,d
            or e
            jr z,closed
            ld hl,(chans)
            add hl,de
            dec hl
            ld (curchl),hl
            ret
closed:     rst 8
            db 23               ; O: invalid stream

output:     push bc
            push de
            push hl
            ld hl,(curchl)
            ld e,(hl)
            inc hl
            ld d,(hl)
            ex de,hl
            call jump_hl
            pop hl
            pop de
            pop bc
            ret
jump_hl:    jp (hl)

; Sends the channel's next character to DE.
redirect:   ld hl,(curchl)
            ld (hl),e
            inc hl
            ld (hl),d
            ret

take_row:   cpl
            add a,25
            ld (s_posn+1),a
            ld de,take_column
            jr redirect
take_column:
            cpl
            add a,first_column+1
            ld (s_posn),a
            call locate
            ld de,print_out
            jr redirect

print:      cp newline
            jr z,new_row
            ld de,take_row
            cp code_at
            jr z,redirect
            cp ' '
            ret c
            cp first_token
            ret nc
            push af
            ld a,(s_posn)
            dec a
            call z,new_row
            ld a,(df_sz)
            cp (iy+s_posn+1-err_nr)
            call nc,scroll
            pop af
            call find_shape
            ld de,(df_cc)
            ld b,8
draw_line:  ld a,(hl)
            ld (de),a
            inc hl
            inc d
            djnz draw_line
            ld a,d
            dec a
            rra
            rra
            rra
            and 3
            or high attributes
            ld d,a
            ld a,(attr_t)
            ld (de),a
            dec (iy+s_posn-err_nr)
            jr locate

new_row:    ld a,(df_sz)
            cp (iy+s_posn+1-err_nr)
            call nc,scroll
            ld (iy+s_posn-err_nr),first_column
            dec (iy+s_posn+1-err_nr)

; Sets DF_CC from S_POSN.
locate:     ld a,24
            sub (iy+s_posn+1-err_nr)
            call row_address
            ld a,first_column
            sub (iy+s_posn-err_nr)
            ld e,a
            ld d,0
            add hl,de
            ld (df_cc),hl
            ret

; In: A = a row. Out: HL = its top line of pixels.
row_address:
            ld l,a
            and 18h
            or high screen
            ld h,a
            ld a,l
            and 7
            rrca
            rrca
            rrca
            ld l,a
            ret

; Moves everything up a row, which brings in a blank one from the lower screen.
scroll:     ld hl,attributes+32
            ld de,attributes
            ld bc,22*32
            ldir
            xor a
scroll_row: push af
            call row_address
            ex de,hl
            pop af
            inc a
            push af
            call row_address
scroll_line:
            push de
            push hl
            ld c,32
            ldir
            pop hl
            pop de
            inc d
            inc h
            ld a,h
            and 7
            jr nz,scroll_line
            pop af
            cp 22
            jr nz,scroll_row
            inc (iy+s_posn+1-err_nr)
            jr locate

; In: A = a character. Out: HL -> its eight bytes.
find_shape: ld de,(chars)
            cp first_block
            jr c,index_shapes
            ld de,(udg)
            sub first_udg
            jr c,make_block
index_shapes:
            ld l,a
            ld h,0
            add hl,hl
            add hl,hl
            add hl,hl
            add hl,de
            ret
make_block: ld c,a
            ld hl,membot
            call make_half
            call make_half
            ld l,low membot
            ret
make_half:  xor a
            rr c
            jr nc,left_quarter
            ld a,0fh
left_quarter:
            rr c
            jr nc,fill_half
            or 0f0h
fill_half:  ld b,4
fill_line:  ld (hl),a
            inc hl
            djnz fill_line
            ret

; Prints "code, line:statement" on the bottom row.
show_report:
            ld a,-2
            call open_stream
            ld (iy+df_sz-err_nr),0
            ld hl,0100h+first_column
            ld (s_posn),hl
            call locate
            ld a,(bordcr)
            ld (attr_t),a
            ld a,(err_nr)
            inc a
            cp 10
            jr c,print_code
            add a,'A'-'9'-1
print_code: call print_digit
            ld a,','
            call output
            ld a,' '
            call output
            ld hl,(ppc)
            call print_decimal
            ld a,':'
            call output
            ld l,(iy+subppc-err_nr)
            ld h,0
            jp print_decimal

print_digit:
            add a,digit_zero
            jp output

            include "emulator/firmware/decimal.inc"
