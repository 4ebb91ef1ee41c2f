; The main part of the screen: its print position, scrolling and CLS. Each routine here clobbers
; only AF, BC, DE and HL.

LOWER_ROWS equ 2
RET_OPCODE equ 0c9h
LAST_ROW_ADDRESS equ 50e0h

; upper_edge: before printing at either end of a row.
; Out:      HL = S_POSN; DE is kept
unit upper_edge
        push de
        ld bc,(S_POSN)
        dec c
        jr nz,.room
        dec b
.room:  call upper_make_room
        call upper_row_start
        pop de
        ld hl,S_POSN
        ret

; upper_newline: scrolling waits until something is printed on the new row.
unit upper_newline
        ld bc,(S_POSN)
        ld a,(DF_SZ)
        cp b
        call nc,upper_make_room
        dec b
    if CHANNELS
        jp upper_row_start
    else
        ld c,FIRST_COLUMN       ; DF_CC can wait, since printing in the first column works it out
        ld (S_POSN),bc
        ret
    endif

; upper_row_start: upper_locate, for the first column of line B.
unit upper_row_start
        ld c,FIRST_COLUMN
        jp upper_locate

; upper_locate: moves the print position.
; In:       BC = position
; Clobbers: AF, HL
unit upper_locate
        ld (S_POSN),bc
        call cell_address
        ld (DF_CC),hl
        ret

; upper_make_room: scrolls if a line is the first of the lower screen; report 5 if it is further down.
; In:       B = line
; Out:      B = the line to print on
unit upper_make_room
        ld a,(DF_SZ)
        cp b
        ret c
        jp nz,report_5
        dec (iy+SCR_CT-ERR_NR)
        call z,scroll_ask
        ld b,TOP_LINE-1
        call rows_scroll
; The lower screen has moved up too: its top row and the new bottom one exchange colours.
        inc b
        ld de,(ATTR_P)
        call row_clear
        ld b,(iy+DF_SZ-ERR_NR)
        inc b
        push bc
        call row_paint
        ld e,d
        ld b,1
        call row_paint
        pop bc
        ret

; scroll_ask: asks "scroll?", and allows another screenful; report D if the answer is no.
; In:       B = DF_SZ
unit scroll_ask
        ld a,TOP_LINE
        sub b
        ld (SCR_CT),a
    if COLOURS
        ld hl,(ATTR_T)
        push hl
        ld a,(P_FLAG)
        push af
    endif
        ld hl,.prompt
    if CHANNELS
        call lower_ask
        push af
        ld a,SYSTEM_SCREEN
        call channel_open
    else
; Nothing else uses the lower screen, so the prompt can borrow the main position, which is set
; afresh after a scroll.
        ld de,LAST_ROW_ADDRESS
        ld (DF_CC),de
        ld (iy+S_POSN-ERR_NR),ROW_WIDTH
      if COLOURS
        ld (iy+P_FLAG-ERR_NR),0
      endif
        call print_text
        ld de,(BORDCR)
        ld b,1
        call row_paint
        call key_wait_new
        push af
        call row_clear
        inc b
        call row_paint
    endif
        pop af
    if COLOURS
        pop bc
        ld (iy+P_FLAG-ERR_NR),b
        pop hl
        ld (ATTR_T),hl
    endif
        cp STOP_TOKEN
        jr z,.stop
        cp ' '
        jr z,.stop
        or 'n'-'N'
        cp 'n'
        ret nz
.stop:  jp report_d

.prompt:
        dc "scroll?"

; cls: CLS.
unit cls
        call screen_wipe
        ld hl,0
        ld (COORDS),hl
        ld (iy+SCR_CT-ERR_NR),1
        ld b,TOP_LINE
        call upper_row_start
        ld de,(BORDCR)
        ld b,LOWER_ROWS
.lower: call row_paint
        djnz .lower
    if CHANNELS
        ld a,SYSTEM_SCREEN
        call channel_restore
        jp lower_reset
    else
; Every cell now has the only colours that such a program can give it. If it places things on the
; screen, and so is likely to be in a hurry, it can stop colouring them.
      if !COLOURS && (used(print_at) || used(pixel_colour))
        ld a,RET_OPCODE
        if used(cell_colour)
        ld (cell_colour),a
        endif
        if used(pixel_colour)
        ld (pixel_colour),a
        endif
      endif
        ret
    endif
