; Character cells: their addresses, dots and colours. A *line* is as in S_POSN, from 24 at the top
; down to 1, and a *position* has B = line and C = 33 less the column.

SCREEN equ 4000h
ATTRIBUTES equ 5800h
SCREEN_END equ 5b00h

; to_attribute: turns the high byte of a dot's address into that of its attribute.
; Clobbers: AF
to_attribute macro register
        ld a,register
        rrca
        rrca
        rrca
        and 3
        or high ATTRIBUTES
        ld register,a
    endm

; cell_address: In: BC = position
; Out:      HL = the cell's top byte
; Clobbers: AF
unit cell_address
        ld a,TOP_LINE
        sub b
        ld h,a
        rrca
        rrca
        rrca
        and 0e0h
        add a,FIRST_COLUMN
        sub c
        ld l,a
        ld a,h
        and 18h
        or high SCREEN
        ld h,a
        ret

; cell_draw: prints a pattern in the temporary colours.
; In:       HL = cell, DE = eight bytes
; Clobbers: AF, BC, DE, HL
unit cell_draw
    if COLOURS
        ld a,(P_FLAG)
        and OVER_MASK|INVERSE_MASK
        jp nz,cell_draw_mixed
    endif
    if COMPACT
        ld b,8
.line:  ld a,(de)
        ld (hl),a
        inc de
        inc h
        djnz .line
        dec h
    else
      rept 7
        ld a,(de)
        ld (hl),a
        inc de
        inc h
      endm
        ld a,(de)
        ld (hl),a
    endif
        jp cell_colour

; cell_colour: gives a cell the temporary colours.
; In:       HL = any of its bytes
; Clobbers: AF, DE, H
unit cell_colour
        to_attribute h
    if COLOURS
        ld de,(ATTR_T)
        ld a,(hl)
        xor e
        and d
        xor e
        ld (hl),a
        ld a,(P_FLAG)
        and INK_CONTRAST_MASK|PAPER_CONTRAST_MASK
        ret z
        jp colour_contrast
    else
        ld a,(ATTR_P)
        ld (hl),a
        ret
    endif

; cell_draw_mixed: cell_draw under OVER 1 or INVERSE 1.
; In:       also A = those two bits of P_FLAG
unit cell_draw_mixed
        ld bc,8*256
        cp INVERSE_MASK
        jr c,.over
        dec c
        rra
        jr c,.over
.inverse:
        ld a,(de)
        cpl
        ld (hl),a
        inc de
        inc h
        djnz .inverse
        jr .colour
.over:  ld a,(de)
        xor c
        xor (hl)
        ld (hl),a
        inc de
        inc h
        djnz .over
.colour:
        dec h
        jp cell_colour
