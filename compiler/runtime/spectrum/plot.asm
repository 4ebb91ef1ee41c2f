; Single pixels. Coordinates are kept as in COORDS: L = x from the left, H = y from the bottom.

TOP_PIXEL_ROW equ 175

; graphics_begin: starts a PLOT, DRAW or CIRCLE. Unless its items say otherwise, it changes only
; the ink of the cells that it touches.
; Clobbers: AF, HL
unit graphics_begin
    if COLOURS
        call colours_upper
        res 6,(hl)              ; PAPER 9, in P_FLAG
        dec hl
        ld a,(hl)
        or 0ffh-INK_BITS
        ld (hl),a
    endif
        ret

; graphics_end: only PEEK and machine code can see the colours between statements.
; Clobbers: AF, HL
unit graphics_end
    if POKES || PEEKS
        jp colours_permanent
    else
        ret
    endif

; pixel_locate: In: HL = coordinates; report B if y is off the screen
; Out:      HL = byte, A = C = mask
; Clobbers: flags, B
pixel_locate macro
        ld a,TOP_PIXEL_ROW
        sub h
        jp c,report_b
        ld h,a
        ld c,l
        ld a,l
        rrca
        rrca
        rrca
        ld l,a
        ld a,h                  ; the row within its third
        rlca
        rlca
        xor l
        and 0e0h
        xor l
        ld l,a
        ld a,h                  ; the third, and the line within the row
        rra
        rra
        rra
        xor h
        and 18h
        xor h
        and 1fh
        or high SCREEN
        ld h,a
        ld a,c
        and 7
        add a,low pixel_masks
        ld c,a
        ld b,high pixel_masks
        ld a,(bc)
        ld c,a
    endm

; pixel_address: pixel_locate, as a routine.
unit pixel_address
        pixel_locate
        ret

unit pixel_masks
        align 8
        db 80h,40h,20h,10h,08h,04h,02h,01h

; plot: PLOT.
; In:       DE = x, HL = y, both signed
; Clobbers: AF, BC, DE, HL
unit plot
        ld a,d
        or h
        call nz,io_magnitudes
        ld h,l
        ld l,e
    if POKES || PEEKS
        call plot_pixel
        jp graphics_end
    else
        jp plot_pixel
    endif

; plot_pixel: In: HL = coordinates, which become COORDS
; Clobbers: AF, BC, DE, HL
unit plot_pixel
        ld (COORDS),hl
    if COMPACT
        call pixel_address
    else
        pixel_locate
    endif
    if COLOURS
        ld a,(P_FLAG)
        ld b,a
        and OVER_MASK|INVERSE_MASK
        ld a,c
        jp nz,plot_mixed
    endif
        or (hl)
        ld (hl),a
        jp pixel_colour

; pixel_colour: In: HL = a byte that has been plotted in
; Clobbers: AF, DE, H
unit pixel_colour
    if COLOURS
        jp cell_colour
    else
        to_attribute h
        ld a,(ATTR_P)
        xor (hl)
        and INK_BITS
        xor (hl)
        ld (hl),a
        ret
    endif

; plot_mixed: INVERSE 1 clears the pixel, OVER 1 flips it, and the two together leave it alone.
; In:       HL = byte, A = mask, B = P_FLAG
unit plot_mixed
        bit 0,b
        jr nz,.over
        cpl
        and (hl)
        jr .store
.over:  bit 2,b
        jr nz,.colour
        xor (hl)
.store: ld (hl),a
.colour:
        jp cell_colour
