; The line being typed for INPUT. It ends with NEWLINE, and the cursor is a pointer into it.

    if COMPACT
EDIT_CAPACITY equ 192
    else
EDIT_CAPACITY equ 22*ROW_WIDTH
    endif

; Bit of FLAGX: the line is being drawn, so running out of screen is no error.
EDIT_DRAWING equ 5

unit edit_state, bss
edit_stack:
        ds 2                    ; SP to go back to when the screen is full
edit_cursor:
        ds 2
edit_marker:
        ds 2                    ; where a syntax error is shown, or 0
        ds 1                    ; a zero for whoever looks back from the first character
edit_buffer:
        ds EDIT_CAPACITY+1

; edit_clear: empties the line.
; Clobbers: HL
unit edit_clear
        ld hl,edit_buffer
        ld (hl),NEWLINE
        ld (edit_cursor),hl
        ret

; edit_text: Out: the line as a string
; Clobbers: AF
unit edit_text
        ld hl,edit_buffer
        push hl
        ld bc,-1
        ld a,NEWLINE
.count: cp (hl)
        inc hl
        inc bc
        jr nz,.count
        pop hl
        ret

; edit_insert: types a character.
; In:       A = code
; Out:      carry set if the line is full
; Clobbers: AF, BC, E, HL
unit edit_insert
        ld e,a
        call edit_text
        ld hl,-EDIT_CAPACITY
        add hl,bc
        ret c
        ld hl,(edit_cursor)
        inc hl
        ld (edit_cursor),hl
        dec hl
.shift: ld a,e
        ld e,(hl)
        ld (hl),a
        inc hl
        cp NEWLINE
        jr nz,.shift
        ret

; edit_left: moves the cursor back.
; Out:      Z if it was at the start; else HL = cursor
; Clobbers: AF, DE, HL
unit edit_left
        ld hl,(edit_cursor)
        ld de,edit_buffer
        or a
        sbc hl,de
        ret z
        add hl,de
        dec hl
        ld (edit_cursor),hl
        ret

; edit_right: moves the cursor on, unless it is at the end.
; Out:      A = the character that it stood before
; Clobbers: flags, HL
unit edit_right
        ld hl,(edit_cursor)
        ld a,(hl)
        cp NEWLINE
        ret z
        inc hl
        ld (edit_cursor),hl
        ret

; edit_delete: removes the character before the cursor.
; Clobbers: AF, BC, DE, HL
unit edit_delete
        call edit_left
        ret z
        ld d,h
        ld e,l
        inc hl
.shift: ld a,(hl)
        ldi
        cp NEWLINE
        jr nz,.shift
        ret

; edit_show_at: calls a routine if a pointer is at DE.
edit_show_at macro pointer,routine
        ld hl,(pointer)
        or a
        sbc hl,de
        push de
        call z,routine
        pop de
    endm

; edit_show: prints the line, with its cursor and any error marker. The marker is shown only once.
; Clobbers: AF, BC, DE, HL
unit edit_show
        set AFTER_SPACE,(iy+FLAGS-ERR_NR)
        ld de,edit_buffer
.next:
    if ZX81
        edit_show_at edit_cursor,edit_print_cursor
    endif
        edit_show_at edit_marker,edit_print_marker
    if SPECTRUM
        edit_show_at edit_cursor,edit_print_cursor
    endif
        ld a,(de)
        cp NEWLINE
        jr z,.end
        inc de
        push de
        call edit_print_char
        pop de
        jr .next
.end:   ld hl,0
        ld (edit_marker),hl
        ret
