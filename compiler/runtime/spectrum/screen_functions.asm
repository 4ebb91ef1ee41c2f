; POINT, ATTR and SCREEN$. Each takes two signed words, in DE and HL, and clobbers only AF, BC, DE
; and HL. ATTR and SCREEN$ check nothing below 256, and mix the bits of a row or column that is too
; large as the ROM does.

; point: In: DE = x, HL = y
; Out:      HL = 0 or 1
unit point
        call io_magnitudes
        ld h,l
        ld l,e
        call pixel_address
        and (hl)
        ld hl,0
        ret z
        inc l
        ret

; cell_lookup: In: DE = row, HL = column
; Out:      HL = the cell's top byte
unit cell_lookup
        ld a,d
        or h
        call nz,io_magnitudes
        ld a,e
        rrca
        rrca
        rrca
        and 0e0h
        xor l
        ld l,a
        ld a,e
        and 18h
        or high SCREEN
        ld h,a
        ret

; attr: In: DE = row, HL = column
; Out:      HL = attribute
unit attr
        call cell_lookup
        to_attribute h
        ld l,(hl)
        ld h,0
        ret

; screen_char: In: DE = row, HL = column
; Out:      a string: the first character of the font that the cell shows, plain or inverse, if any
unit screen_char
.LINE equ 4                     ; the line that tells most characters apart
        call cell_lookup
        push hl
        ld a,h
        add a,.LINE
        ld h,a
        ld c,(hl)
        ld hl,(CHARS)
        ld de,' '*8+.LINE
        add hl,de
        ld de,8
        ld b,FIRST_BLOCK-' '
.glyph: ld a,(hl)
        xor c
        jr z,.compare
        inc a
        jr z,.inverse
.next:  add hl,de
        djnz .glyph
        pop hl
        ld c,b
        ret

.inverse:
        dec a
.compare:
        pop de
        push de
        push hl
        push bc
        ld bc,-.LINE
        add hl,bc
        ld b,8
        ld c,a
.line:  ld a,(de)
        xor (hl)
        inc hl
        inc d
        cp c
        jr nz,.differs
        djnz .line
.differs:
        pop bc
        pop hl
        ld de,8
        jr nz,.next
        pop hl
        ld a,FIRST_BLOCK
        sub b
        jp str_chr
