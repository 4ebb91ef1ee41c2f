; LPRINT and COPY. PRBUFF holds a row of characters, and PR_CC the low byte of the next one's address.

ROM_FONT equ 1e00h
BUFFER_EMPTY equ 7              ; bit of PR_CC
BUFFER_START equ low PRBUFF
BUFFER_END equ BUFFER_START+ROW_WIDTH

; lprint_begin, print_end: these enclose the items of an LPRINT.
; Clobbers: nothing
unit lprint_begin
        set TO_PRINTER,(iy+FLAGS-ERR_NR)
        ret

unit print_end
        res TO_PRINTER,(iy+FLAGS-ERR_NR)
        ret

; printer_put: In: E = character
; Clobbers: AF, BC, DE, HL
unit printer_put
        ld a,(PR_CC)
        cp BUFFER_END
        push de
        call z,printer_flush
        pop de
        ld hl,(PR_CC)
        res BUFFER_EMPTY,l
        ld h,high PRBUFF
        ld (hl),e
        inc l
        ld (iy+PR_CC-ERR_NR),l
        ret

; printer_column: Out: C = the column, as in a position
; Clobbers: AF
unit printer_column
        ld a,(PR_CC)
        res BUFFER_EMPTY,a
        neg
        add a,BUFFER_START+FIRST_COLUMN
        ld c,a
        ret

; printer_move: In: C = the column, as in a position
; Clobbers: AF
unit printer_move
        ld a,BUFFER_START+FIRST_COLUMN
        sub c
        ld (PR_CC),a
        ret

; printer_tab: starts a new row if the column has been passed. The ROM goes on to check the move
; against the screen's position, so LPRINT TAB gives report 5 when the screen is full.
; In:       L = column
; Out:      A = the column that it checks
; Clobbers: flags, BC, DE
unit printer_tab
        call printer_column
        ld a,l
        add a,c
        sub FIRST_COLUMN
        ret nc
        push hl
        call printer_flush
        pop hl
        ld a,(PR_CC)
        ret

; printer_flush: prints the buffer.
; Clobbers: AF, BC, DE, HL
unit printer_flush
        ld hl,PRBUFF
        ld b,8
        jp printer_rows

; copy: COPY.
; Clobbers: AF, BC, DE, HL
unit copy
        ld hl,(D_FILE)
        inc hl
        ld b,8*UPPER_ROWS
        jp printer_rows

; printer_rows: In: HL = rows that each end with NEWLINE, B = 8 lines for each
unit printer_rows
        call display_suspend
.line:  push hl
        call printer_render
        push hl
        ld hl,printer_line
        call printer_dots
        pop de
        pop hl
        jp nc,printer_stop
        dec b
        jp z,printer_stop
        ld a,b
        and 7
        jr nz,.line
        ex de,hl
        jr .line

; printer_stop: stops the motor, empties the buffer and brings the picture back.
; Clobbers: AF, B, HL
unit printer_stop
        ld a,PRINTER_STOP
        out (PRINTER_PORT),a
        ld hl,PRBUFF+ROW_WIDTH
        ld (hl),NEWLINE
        call row_blank
        ld (iy+PR_CC-ERR_NR),BUFFER_START+(1<<BUFFER_EMPTY)
        jp ROM_APPLY_MODE

; printer_render: fills printer_line with one line of a row's dots.
; In:       HL = row, B = lines left
; Out:      HL = the next row
; Clobbers: AF, C, DE
unit printer_render
        ld de,printer_line
        ld c,ROW_WIDTH
.cell:  ld a,(hl)
        cp NEWLINE
        ld a,BLANK
        jr z,.store
        push hl
        ld l,(hl)
        sla l                   ; these drop the inverse bit
        sla l
        ld h,(high ROM_FONT)/2
        add hl,hl
        sub b
        and 7
        or l
        ld l,a
        ld a,(hl)
        pop hl
        bit 7,(hl)
        inc hl
        jr z,.store
        cpl
.store: ld (de),a
        inc de
        dec c
        jr nz,.cell
        inc hl
        ret

unit printer_line, bss
        ds ROW_WIDTH
