; PLOT and UNPLOT. A cell holds four pixels: bit 0 is its top left and bit 3 its bottom right.
; Patterns 0 to 7 are the characters with those codes, and the rest are their inverses.

TOP_PIXEL_ROW equ 43
INVERSE_PATTERN equ INVERSE_VIDEO+0fh

; plot, unplot: these print the cell, so the print position ends up after it.
; In:       DE = x, HL = y, both signed
; Clobbers: AF, BC, DE, HL
unit unplot
        ld c,0ffh
        jp plot_pixel

unit plot
        ld c,0
        jp plot_pixel

; plot_pixel: In: as plot, with C = 0 to set the pixel or FFh to clear it
unit plot_pixel
        ld a,d
        or h
        call nz,io_magnitudes
        ld h,l
        ld l,e
        ld (COORDS),hl
        ld a,TOP_PIXEL_ROW
        sub h
        jp c,report_b
        rra
        ld e,a
        ld b,1
        jr nc,.upper
        ld b,4
.upper: srl l
        jr nc,.left
        sla b
.left:  push bc
        call print_at_cell
        pop bc
        ld a,(hl)
        and 78h
        ld a,b
        jr nz,.merged           ; any other character counts as blank
        ld a,(hl)
        or a
        jp p,.pattern
        xor INVERSE_PATTERN
.pattern:
        or b
.merged:
        ld e,a
        ld a,b
        and c
        xor e
        cp 8
        jr c,.print
        xor INVERSE_PATTERN
.print:
    if KEYWORDS
        jp print_glyph
    else
        ld e,a
        ld hl,S_POSN
        jp screen_put
    endif
