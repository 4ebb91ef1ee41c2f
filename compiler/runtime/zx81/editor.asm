; The line editor of INPUT, in the lower screen.

; MODE is 0 for letters, 1 for functions and 4 for graphics: the low bits of the key that sets it.
MODE_BITS equ 7

LOWER_ROWS equ 2

; edit_run: edits the line until NEWLINE is pressed. The lower screen grows to hold it, and wipes
; out what it covers.
unit edit_run
        ld hl,(S_POSN)
        push hl
        ld (edit_stack),sp
    if POKES
        ld a,(DF_SZ)
        cp LOWER_ROWS
        call c,edit_shrink
    endif
edit_redraw:
        call key_forget
        call edit_wipe
        set EDIT_DRAWING,(iy+FLAGX-ERR_NR)
        call edit_show
edit_wait:
        res EDIT_DRAWING,(iy+FLAGX-ERR_NR)
.wait:  ld a,(CDFLAG)
        rla                     ; SLOW_RUNNING
        call nc,ROM_SHOW_UNTIL_KEY
        bit KEY_PRESSED,(iy+CDFLAG-ERR_NR)
        jr z,.wait
        call key_read
        jr nc,edit_redraw
        call edit_decode
        cp NEWLINE
        jr z,.enter
        call edit_obey
        jr edit_redraw
.enter: call edit_wipe
        pop bc
        jp screen_locate

; edit_screen_full: gives the line another row, if there is one, and draws it again.
unit edit_screen_full
        ld sp,(edit_stack)
        ld hl,DF_SZ
        ld a,(hl)
        cp TOP_LINE
        jp nc,edit_wait
        inc (hl)
        jp edit_redraw

; edit_wipe: blanks the lower screen, and moves to its second row.
; Clobbers: AF, BC, DE, HL
unit edit_wipe
        ld b,(iy+DF_SZ-ERR_NR)
        call screen_clear
        jp screen_next_row

; edit_accept: leaves things as the ROM does when it goes on with the program.
; Clobbers: nothing
unit edit_accept
        res AFTER_SPACE,(iy+FLAGS-ERR_NR)
        jp edit_shrink

; edit_shrink: gives the lower screen its usual size.
unit edit_shrink
        ld (iy+DF_SZ-ERR_NR),LOWER_ROWS
        ret

; edit_decode: In: as key_read leaves it
; Out:      A = the key's code under the present cursor
; Clobbers: flags, BC, HL
unit edit_decode
        ld a,(MODE)
        ld c,a
        or a
        ld a,(hl)
        ret z
        dec c
        jr nz,.graphics
        ld (iy+MODE-ERR_NR),c
        ld hl,key_functions-1
.look:  add hl,de
        ld a,(hl)
        ret
.graphics:
        ld hl,key_graphics-FIRST_GRAPHIC_KEY
        bit 6,a
        jr nz,.look             ; NEWLINE has the same entry as its shifted form
        or INVERSE_VIDEO
        ret

; edit_obey: In: A = the code of any key but NEWLINE
; Clobbers: AF, BC, DE, HL
unit edit_obey
        ld c,a
        sub KEY_UP
        cp 10h
        ld a,c
        jp nc,edit_insert
        cp KEY_LEFT
        ret c
        jp z,edit_left
        cp KEY_RIGHT
        jp z,edit_right
        cp KEY_RUBOUT
        jp z,edit_delete
        cp KEY_EDIT
        jr z,.clear
        and MODE_BITS
        ld (MODE),a
        ret
.clear: call edit_wipe
        call edit_shrink
        jp edit_clear

; edit_print_char, edit_print_cursor, edit_print_marker: for edit_show.
unit edit_print_char
        bit 6,a
        jp nz,print_keyword
        jp print_glyph

unit edit_print_marker
        ld a,INVERSE_VIDEO+38h  ; S
        jp print_glyph

; The cursor, unlike a character, has no say in the spacing of keywords.
unit edit_print_cursor
        ld a,(FLAGS)
        push af
        ld a,(MODE)
        ld c,INVERSE_VIDEO+31h  ; L
        dec a
        jp m,.print
        ld c,INVERSE_VIDEO+2bh  ; F
        jr z,.print
        inc c                   ; G
.print: ld a,c
        call print_glyph
        pop af
        ld (FLAGS),a
        ret
