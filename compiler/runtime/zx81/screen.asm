; The display file: a NEWLINE, then 24 rows that each end with one. A *position* is as in S_POSN:
; B = line, from 24 at the top down to 1, and C = 33 less the column.

ROW_BYTES equ ROW_WIDTH+1
DISPLAY_BYTES equ 1+TOP_LINE*ROW_BYTES
UPPER_ROWS equ 22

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
; Clobbers: AF, BC, DE, HL
unit screen_next_row
        ld bc,(S_POSN)
        dec b
        jp screen_row_start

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

; cls: CLS.
; Clobbers: AF, BC, DE, HL
unit cls
        ld b,TOP_LINE
        jp screen_clear

; screen_clear: blanks the bottom of the screen, and moves the print position to the top of that.
; In:       B = rows
; Clobbers: AF, BC, DE, HL
unit screen_clear
        push bc
.row:   push bc
        ld c,1                  ; past the last column, which makes a short row whole
        call screen_locate
        call row_blank
        pop bc
        djnz .row
        pop bc
        jp screen_row_start

; row_blank: In: HL = the NEWLINE that ends a whole row
; Clobbers: AF, B, HL
unit row_blank
        xor a
    if COMPACT
        ld b,ROW_WIDTH
.cells: dec hl
        ld (hl),a
    else
        ld b,ROW_WIDTH/8
.cells:
      rept 8
        dec hl
        ld (hl),a
      endm
    endif
        djnz .cells
        ret

; scroll: SCROLL.
; Clobbers: AF, BC, DE, HL
unit scroll
    if SHORT_ROWS
        jp short_row_scroll
    else
        ld de,(D_FILE)
        ld hl,ROW_BYTES
        add hl,de
        ld bc,(UPPER_ROWS-1)*ROW_BYTES
      if COMPACT
        ldir
      else
.move:
        rept 11                 ; a third of a row
        ldi
        endm
        jp pe,.move
      endif
        call row_blank
        ld b,TOP_LINE-(UPPER_ROWS-1)
        jp screen_row_start
    endif
