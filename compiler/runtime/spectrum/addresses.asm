; The layout of the screen. A *line* is as in S_POSN, from 24 at the top down to 1, and a *position*
; has B = line and C = 33 less the column.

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

; row_address: In: B = line
; Out:      HL = its first cell
; Clobbers: AF, C
unit row_address
        ld c,FIRST_COLUMN
        jp cell_address

; attribute_address: In: HL = any byte of a cell
; Out:      HL = its attribute
; Clobbers: AF
unit attribute_address
        to_attribute h
        ret
