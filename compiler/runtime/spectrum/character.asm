; The way of one character to the screen, in the order that it is travelled. Each routine here
; clobbers only AF, BC, DE and HL.

; print_char: In: A = any code
unit print_char
    if DIVERSIONS
        ld c,a
        call channel_diverted
        ld a,c
        jp nz,channel_divert
    endif
        jp print_code

; print_code: print_char, on a channel that is not diverted.
unit print_code
    if CODES
        cp ' '
        jp c,print_control
        cp FIRST_BLOCK
        jp nc,print_graphic
    endif
        jp print_glyph

; print_glyph: In: A = a character from 32 to 127
unit print_glyph
    if CODES
        call print_note_space
    endif
        add a,a
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        ld de,(CHARS)
        add hl,de
        ex de,hl
        jp print_cell

; print_cell: In: DE = a pattern of eight bytes
unit print_cell
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        jp nz,printer_cell
    endif
    if CHANNELS
        bit LOWER_SCREEN,(iy+TV_FLAG-ERR_NR)
        jp nz,lower_cell
    endif
        jp upper_cell

; upper_cell: print_cell, on the main screen.
; In:       DE = eight bytes
unit upper_cell
        ld hl,S_POSN
        ld a,(hl)
        dec a
        and ROW_WIDTH-1
        call z,upper_edge
        dec (hl)
        ld hl,(DF_CC)
        inc hl
        ld (DF_CC),hl
        dec hl
        jp cell_draw

; cell_draw: prints a pattern in the temporary colours.
; In:       HL = cell, DE = eight bytes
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

; print_note_space: remembers, for keywords, whether the last character was a space.
; In:       A = character
; Clobbers: flags, HL
unit print_note_space
        ld hl,FLAGS
        res AFTER_SPACE,(hl)
        cp ' '
        ret nz
        set AFTER_SPACE,(hl)
        ret
