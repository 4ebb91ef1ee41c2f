; The lower screen, of DF_SZ rows. Its lines count down from 24 at its own top, so a position stays
; true when it grows. Each routine here clobbers only AF, BC, DE and HL.

; lower_cell: prints a pattern and steps past it.
; In:       DE = eight bytes
unit lower_cell
        push de
        ld bc,(SPOSNL)
        ld a,c
        dec a
        jr nz,.within
        dec b
        ld c,FIRST_COLUMN
.within:
        ld a,c
        cp FIRST_COLUMN
        call z,lower_make_room
        dec c
        call lower_locate
        dec l
        pop de
        jp cell_draw

; lower_newline: ends the row.
unit lower_newline
        ld bc,(SPOSNL)
        call lower_make_room
        dec b
        ld c,FIRST_COLUMN
        jp lower_locate

; lower_locate: moves the print position.
; In:       BC = position
; Out:      HL = DFCCL
; Clobbers: AF
unit lower_locate
        ld (SPOSNL),bc
        ld (ECHO_E),bc
        push bc
        ld a,(DF_SZ)
        add a,b
        sub TOP_LINE
        ld b,a
        call cell_address
        ld (DFCCL),hl
        pop bc
        ret

; lower_make_room: grows the lower screen until it holds a line. It covers the rows below the main
; print position first, and then pushes the rest up. Report 5 if it would fill the screen.
; In:       B = line
; Out:      BC is kept
unit lower_make_room
        ld a,b
        cp 2
        jr c,.full
.check: ld a,(DF_SZ)
        add a,b
        cp TOP_LINE+1
        ret nc
        push bc
        ld hl,DF_SZ
        ld b,(hl)
        inc (hl)
        ld a,(hl)
        ld hl,S_POSN+1
        cp (hl)
        jr c,.scroll
        inc (hl)
        ld b,TOP_LINE-1
.scroll:
        inc b
        dec b
        call nz,rows_scroll
        inc b
        ld de,(BORDCR)
        call row_clear
        ld bc,(S_POSN)
        call upper_locate
        pop bc
        jr .check
.full:
    if used(edit_run)
        bit EDIT_DRAWING,(iy+FLAGX-ERR_NR)
        jp nz,edit_screen_full
    endif
        jp report_5

; lower_ask: prints a message and waits for a key, which clears the lower screen.
; In:       HL = text, with bit 7 set in its last character
; Out:      A = the key
unit lower_ask
        push hl
        ld a,SYSTEM_KEYBOARD
        call channel_open
        pop hl
        call print_text
        call key_wait_new
        push af
        call lower_clear
        pop af
        ret

; lower_clear: blanks the lower screen, gives back the rows that it took, and selects it.
unit lower_clear
        ld a,(DF_SZ)
        cp LOWER_ROWS
        jr nc,.rows
        ld a,LOWER_ROWS
.rows:  ld b,a
.row:   ld de,(ATTR_P)
        ld a,LOWER_ROWS
        cp b
        jr c,.clear
        ld de,(BORDCR)
.clear: call row_clear
        djnz .row
        jp lower_reset

; lower_reset: lower_clear, when the rows are blank already.
unit lower_reset
        ld (iy+DF_SZ-ERR_NR),LOWER_ROWS
        ld a,SYSTEM_KEYBOARD
        call channel_restore
        ld bc,(TOP_LINE-1)*256+FIRST_COLUMN
        jp lower_locate
