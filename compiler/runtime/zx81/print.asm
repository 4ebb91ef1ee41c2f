; PRINT and its items. Each routine acts on the printer between lprint_begin and print_end, and
; clobbers only AF, BC, DE and HL.

MIDDLE_COLUMN equ FIRST_COLUMN-16

; print_char: In: A = any code
unit print_char
    if KEYWORDS
        bit 6,a
        jp nz,print_token
    endif
        jp print_glyph

; print_glyph: In: A = a code that can stand in the display file
unit print_glyph
    if KEYWORDS
        or a
        jr z,.space             ; a space leaves the flag as it was
        res AFTER_SPACE,(iy+FLAGS-ERR_NR)
.space:
    endif
        ld e,a
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        jp nz,printer_put
    endif
        ld hl,S_POSN
        ld a,(hl)
        dec a
        and ROW_WIDTH-1
        jr z,.edge
.put:   dec (hl)
        ld hl,(DF_CC)
    if SHORT_ROWS
        ld a,(hl)
        cp NEWLINE
        call z,.grow
    endif
        ld (hl),e
        inc hl
        ld (DF_CC),hl
        ret

.edge:  push de
        bit 5,(hl)              ; set in FIRST_COLUMN, clear after the last
        call z,screen_next_row
        call screen_check_row
        pop de
        ld hl,S_POSN
        jr .put

    if SHORT_ROWS
.grow:  push de
        ld bc,1
        call short_row_pad
        dec hl
        pop de
        ret
    endif

; print_newline: the end of a PRINT that does not end in a separator.
unit print_newline
    if PRINTER
        res AFTER_SPACE,(iy+FLAGS-ERR_NR)
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        jp nz,printer_flush
    endif
        ld a,(S_POSN)
        cp FIRST_COLUMN
        call z,screen_check_row
    if KEYWORDS
        set AFTER_SPACE,(iy+FLAGS-ERR_NR)
    endif
        jp screen_next_row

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

; print_run: a short cut through print_char. It prints the start of a string, for as long as that is
; plain characters within a whole row of the screen, which may be none of it.
; In:       a string that is not empty
; Out:      the rest of it
unit print_run
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        ret nz
    endif
        ld a,(S_POSN)
        dec a
        and ROW_WIDTH-1
        ret z
        ld de,(DF_CC)
.char:
    if KEYWORDS
        bit 6,(hl)
        jr nz,.done
    endif
    if SHORT_ROWS
        ex de,hl
        bit 6,(hl)              ; the row's NEWLINE
        ex de,hl
        jr nz,.done
    endif
    if KEYWORDS
        inc (hl)
        dec (hl)
        jr z,.copy
        res AFTER_SPACE,(iy+FLAGS-ERR_NR)
.copy:
    endif
        ldi
        jp po,.last
        dec a
        jr nz,.char
.done:  inc a
.last:  ld (S_POSN),a
        ld (DF_CC),de
        ret
