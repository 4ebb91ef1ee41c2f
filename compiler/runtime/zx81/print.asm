; Printing characters. Each routine acts on the printer between lprint_begin and print_end, and
; clobbers only AF, BC, DE and HL.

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
        call z,screen_edge
        jp screen_put

; screen_put: writes a character at the print position, which is within a row, and steps past it.
; In:       E = code, HL = S_POSN
unit screen_put
        dec (hl)
        ld hl,(DF_CC)
    if SHORT_ROWS
        call short_row_grow
    endif
        ld (hl),e
        inc hl
        ld (DF_CC),hl
        ret

; screen_edge: before printing at either end of a row.
; In, Out:  HL = S_POSN; DE is kept
unit screen_edge
        push de
        bit 5,(hl)              ; set in FIRST_COLUMN, clear after the last
        call z,screen_next_row
        call screen_check_row
        pop de
        ld hl,S_POSN
        ret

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
