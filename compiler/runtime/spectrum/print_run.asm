; A short cut through print_char for most text, in programs that could do anything with PRINT. It
; asks once for a whole run of characters what print_char asks for each.

; print_run: prints the start of a string, for as long as it is characters and user-defined graphics
; in plain colours within a row of the main screen. That may be none of it.
; In:       a string that is not empty
; Out:      the rest of it
unit print_run
        ld a,(S_POSN)
        dec a
        and ROW_WIDTH-1
        ret z
        ld e,a                  ; cells left in the row
        ld a,(hl)
        and 70h
        ret z                   ; a block graphic, or one of the low controls
        ld a,(P_FLAG)
        and TEMPORARY_FLAGS
        or (iy+MASK_T-ERR_NR)
        ret nz
        ld a,(TV_FLAG)
        rra                     ; LOWER_SCREEN
        ret c
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        ret nz
    endif
        exx
        ld de,(DF_CC)
        ld bc,(CHARS)
        inc b                   ; the pattern of the space
    if DIVERSIONS
        call channel_diverted
        exx
        ret nz
    else
        exx
    endif
        push bc
        ld a,b
        or a
        jr nz,.count
        ld a,c
        cp e
        jr nc,.count
        ld e,c
.count: ld b,e

.char:  ld a,(hl)
        sub ' '
        cp FIRST_BLOCK-' '
        jr nc,.graphic
        exx
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,bc
.draw:
    rept 7
        ld a,(hl)
        ld (de),a
        inc hl
        inc d
    endm
        ld a,(hl)
        ld (de),a
        ld a,d
        sub 7
        ld d,a
        inc de
        exx
        inc hl
        djnz .char

.done:  ld a,e
        sub b
        pop bc
        ret z
        ld e,a                  ; characters printed
    if CODES
        dec hl
        ld a,(hl)
        inc hl
    endif
        exx
    if CODES
        call print_note_space
    endif
        ld hl,(DF_CC)
        ld (DF_CC),de
        to_attribute h
        exx
        ld a,c
        sub e
        ld c,a
        jr nc,.colour
        dec b
.colour:
        ld a,e
        exx
        ld b,a
        ld a,(S_POSN)
        sub b
        ld (S_POSN),a
        ld a,(ATTR_T)
.cell:  ld (hl),a
        inc l
        djnz .cell
        exx
        ret

.graphic:
        sub FIRST_UDG-' '
        cp FIRST_TOKEN-FIRST_UDG
        jr nc,.done
        exx
        push de
        call udg_address
        pop de
        jr .draw
