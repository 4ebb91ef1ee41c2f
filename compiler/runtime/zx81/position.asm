; Moving the print position. A *position* is as in S_POSN: B = line, from 24 at the top down to 1,
; and C = 33 less the column. The items act on the printer between lprint_begin and print_end. Each
; routine here clobbers only AF, BC, DE and HL.

MIDDLE_COLUMN equ FIRST_COLUMN-16

; print_comma: prints one space, and steps over the rest of the half row.
unit print_comma
    if KEYWORDS
        set AFTER_SPACE,(iy+FLAGS-ERR_NR)
    endif
        xor a
        call print_glyph
        ld bc,(S_POSN)
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        call nz,printer_column
    endif
        ld a,c
        cp MIDDLE_COLUMN
        ld c,MIDDLE_COLUMN
        jr nc,.move
        ld c,1
.move:  jp print_move

; print_tab: TAB, which steps over what is on the screen.
; In:       HL = column; report B unless it is 0 to 255
unit print_tab
        call int_check_byte
        ld a,l
        and ROW_WIDTH-1
        ld l,a
    if KEYWORDS
        set AFTER_SPACE,(iy+FLAGS-ERR_NR)
    endif
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        call nz,printer_tab
    endif
        add a,(iy+S_POSN-ERR_NR)
        cp FIRST_COLUMN         ; carry if the column has been passed
        ld a,(S_POSN+1)
        sbc a,1
        jp c,report_5
        jp print_move_checked

; print_at: AT.
; In:       DE = row, HL = column, both signed
unit print_at
        ld a,d
        or h
        call nz,io_magnitudes
        jp print_at_cell

; print_at_cell: In: E = row, L = column
; Out:      HL = DF_CC, on the screen
unit print_at_cell
        ld a,TOP_LINE-1
        sub e
        jp c,report_b
        jp print_move_checked

; print_move_checked: In: A = rows below the wanted one, L = column
unit print_move_checked
        cp (iy+DF_SZ-ERR_NR)
        jp c,report_5
        inc a
        ld b,a
        ld a,ROW_WIDTH-1
        sub l
        jp c,report_b
        add a,FIRST_COLUMN-(ROW_WIDTH-1)
        ld c,a
        jp print_move

; print_move: In: BC = position. The printer takes only the column.
unit print_move
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        jp nz,printer_move
    endif
        jp screen_locate

; screen_locate: moves the print position.
; In:       BC = position
; Out:      HL = DF_CC
; Clobbers: AF, BC, DE
unit screen_locate
        ld (S_POSN),bc
    if SHORT_ROWS
        call display_is_full
        jp nz,short_row_locate
    endif
        ld a,TOP_LINE
        sub b
        ld e,a
        add a,a
        add a,a
        add a,a
        ld l,a
        ld h,0
        ld d,h
        add hl,hl
        add hl,hl
        ld a,FIRST_COLUMN+1
        sub c
        add a,e
        ld e,a
        add hl,de
        ld de,(D_FILE)
        add hl,de
        ld (DF_CC),hl
        ret

; screen_next_row: moves to the start of the next row, even if that is out of bounds.
unit screen_next_row
        ld bc,(S_POSN)
        dec b
    if POKES || SHORT_ROWS || COMPACT
        jp screen_row_start
    else
        ld hl,(DF_CC)
        ld e,c                  ; the rest of the row, with its NEWLINE
        ld d,0
        add hl,de
        ld (DF_CC),hl
        ld c,FIRST_COLUMN
        ld (S_POSN),bc
        ret
    endif

; screen_row_start: screen_locate, for the first column of line B.
unit screen_row_start
        ld c,FIRST_COLUMN
        jp screen_locate

; screen_check_row: report 5 if the print position has run into the lower screen or off its end.
; Clobbers: AF
unit screen_check_row
        ld a,(S_POSN+1)
        cp (iy+DF_SZ-ERR_NR)
        jp z,report_5
        or a
        ret nz
    if used(edit_run)
        bit EDIT_DRAWING,(iy+FLAGX-ERR_NR)
        jp nz,edit_screen_full
    endif
        jp report_5
