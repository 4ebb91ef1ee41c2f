; A display file whose rows hold only what has been printed in them, as SCROLL leaves it. Whatever
; lies between its end and STKEND moves with it, so the ROM's own routines can be used at any time.
; The picture is shown while bytes move, and must never be short of a NEWLINE.

; display_is_full: Out: Z if every row is whole
; Clobbers: flags, DE, HL
unit display_is_full
        ld hl,(D_FILE)
        ld de,DISPLAY_BYTES
        add hl,de
        ld de,(VARS)
        sbc hl,de
        ret

; short_row_locate: sets DF_CC, padding its row with spaces as far as the position.
; In:       BC = position
; Out:      HL = DF_CC
; Clobbers: AF, BC, DE
unit short_row_locate
        ld d,b
        inc d
        ld a,FIRST_COLUMN
        sub c
        ld e,a
        ld hl,(VARS)
        dec hl
        ld b,h                  ; more than enough for the searches
        ld a,NEWLINE
.row:   cpdr
        dec d
        jr nz,.row
        inc hl
        inc hl
        ld b,d
        ld c,e
        inc c
        cpir
        dec hl
        jp po,.found
        bit 5,e                 ; a comma's position past the last column needs no spaces
        call z,short_row_pad    ; the NEWLINE came BC columns too soon
.found: ld (DF_CC),hl
        ret

; short_row_grow: makes room for one character, if the row ends here.
; In, Out:  HL = where
; Clobbers: AF, BC
unit short_row_grow
        ld a,(hl)
        cp NEWLINE
        ret nz
        push de
        ld bc,1
        call short_row_pad
        dec hl
        pop de
        ret

; short_row_pad: inserts spaces.
; In:       HL = where, BC = how many, 1 to 32
; Out:      HL = after them
; Clobbers: AF, BC, DE
unit short_row_pad
        push bc
        ex de,hl
        ld hl,(STKEND)
        push hl
        call display_end_move
        or a
        sbc hl,bc
        or a
        sbc hl,de
        ld b,h
        ld c,l
        pop hl
        ld de,(STKEND)
        dec hl
        dec de
        lddr
        pop bc
        ld b,c
.blank: inc hl
        ld (hl),BLANK
        djnz .blank
        inc hl
        ret

; display_end_move: adjusts the ROM's pointers to the areas above the display file.
; In:       BC = signed distance
; Out:      HL = STKEND
; Clobbers: flags
pointer_move macro pointer
        ld hl,(pointer)
        add hl,bc
        ld (pointer),hl
    endm

unit display_end_move
        pointer_move VARS
        pointer_move E_LINE
        pointer_move STKBOT
        pointer_move STKEND
        ret

; short_row_scroll: drops the top row and puts an empty one above the lower screen.
; Clobbers: AF, BC, DE, HL
unit short_row_scroll
        ld hl,(VARS)
        ld a,(hl)
        push af
        ld (hl),NEWLINE         ; stands in for the top row's until the new row is there
        ld b,(iy+DF_SZ-ERR_NR)
        call screen_row_start
        push hl
        ld hl,(D_FILE)
        inc hl
        ld d,h
        ld e,l
        ld b,h
        ld a,NEWLINE
        cpir
        pop bc
        call .move
        ld (DF_CC),de
        inc (iy+S_POSN+1-ERR_NR)
        ld a,NEWLINE
        ld (de),a
        inc de
        ld bc,(STKEND)
        call .move
        ex de,hl
        or a
        sbc hl,de
        ld b,h
        ld c,l
        call display_end_move
        pop af
        ld hl,(VARS)
        ld (hl),a
        ret

; Copies from HL to DE until HL reaches BC.
.move:  ld a,c
        sub l
        ld c,a
        ld a,b
        sbc a,h
        ld b,a
        or c
        ret z
        ldir
        ret
