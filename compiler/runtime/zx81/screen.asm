; The display file: a NEWLINE, then 24 rows that each end with one.

ROW_BYTES equ ROW_WIDTH+1
DISPLAY_BYTES equ 1+TOP_LINE*ROW_BYTES
UPPER_ROWS equ 22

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
        ld c,2                  ; the last column
        call screen_locate
    if SHORT_ROWS
        call short_row_grow
    endif
        inc hl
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
