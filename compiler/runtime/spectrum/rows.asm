; Clearing and moving whole rows of the screen.

; row_clear: blanks a row.
; In:       B = line, E = attribute
; Clobbers: AF, C, D, HL
unit row_clear
        call row_address
        ld d,8
.line:  xor a
        call row_fill
        inc h
        dec d
        jr nz,.line
        jp row_paint

; row_paint: sets a row's attributes.
; In:       B = line, E = attribute
; Out:      D = the attribute that its first cell had
; Clobbers: AF, C, HL
unit row_paint
        call row_address
        call attribute_address
        ld d,(hl)
        ld a,e
        jp row_fill

; row_fill: In: HL = the first of a row's 32 bytes, A = value
; Clobbers: flags, C
unit row_fill
        push hl
        ld c,ROW_WIDTH
.byte:  ld (hl),a
        inc l
        dec c
        jr nz,.byte
        pop hl
        ret

; rows_scroll: moves the bottom of the screen up a row, and leaves the last row as it was.
; In:       B = rows to move, 1 to 23
; Clobbers: AF, BC, DE, HL
unit rows_scroll
.row:   push bc
        inc b
        call row_address
        ex de,hl
        dec b
        call row_address
        ld a,8
.line:  call .copy
        inc h
        inc d
        dec a
        jr nz,.line
        dec h
        call attribute_address
        ex de,hl
        dec h
        call attribute_address
        ex de,hl
        call .copy
        pop bc
        djnz .row
        ret

.copy:  push hl
        push de
    if POKES && !COMPACT        ; without a POKE of SCR_CT, a key is needed for every screenful
      rept 32
        ldi
      endm
    else
        ld bc,ROW_WIDTH
        ldir
    endif
        pop de
        pop hl
        ret

WIPE_PUSHES equ 16
WIPE_MARGIN equ 128

; screen_wipe: blanks every row in the permanent colours.
; Clobbers: AF, BC, DE, HL
unit screen_wipe
    if COMPACT
        ld de,(ATTR_P)
        ld b,TOP_LINE
.row:   call row_clear
        djnz .row
        ret
    else
; PUSH is the quickest fill. An interrupt spoils only the bytes that are filled next, so the last
; few, whose neighbours are ROM, are left to LDIR.
        ld (.resume+1),sp
        ld sp,SCREEN_END
        ld a,(ATTR_P)
        ld h,a
        ld l,a
        ld bc,(SCREEN_END-ATTRIBUTES)/(2*WIPE_PUSHES)*256+2
.fill:
      rept WIPE_PUSHES
        push hl
      endm
        djnz .fill
        ld h,b
        ld l,b
        ld b,(ATTRIBUTES-SCREEN-WIPE_MARGIN)/(2*WIPE_PUSHES)
        dec c
        jr nz,.fill
.resume:
        ld sp,0
        ld h,high SCREEN
        ld de,SCREEN+1
        ld bc,WIPE_MARGIN-1
        ld (hl),l
        ldir
        ret
    endif
