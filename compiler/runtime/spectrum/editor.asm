; INPUT, and its line editor in the lower screen.

CLICK_LENGTH equ 200            ; as for tone
RASP_LENGTH equ 6800

; input_begin: starts an INPUT. Its items are printed as PRINT's are.
unit input_begin
        ld a,INPUT_STREAM
        call channel_open
        jp lower_clear

; input_end: ends it. The main screen may scroll as far as it has been read before it asks again.
unit input_end
        ld bc,(S_POSN)
        ld a,(DF_SZ)
        cp b
        jr c,.locate
        ld b,a
        ld c,FIRST_COLUMN
.locate:
        ld a,TOP_LINE+1
        sub b
        ld (SCR_CT),a
        call upper_locate
        jp lower_clear

; input_line: INPUT LINE. The down arrow stops it.
; Out:      a string, which lasts until the next INPUT
unit input_line
        call edit_clear
        call edit_run
        jp c,report_h
        call edit_accept
        jp edit_text

; edit_run: edits the line, from the lower screen's print position, until ENTER is pressed.
; Out:      carry set if it was the down arrow instead
unit edit_run
        call channel_check_input
.draw:  call edit_draw
        call edit_key
        cp NEWLINE
        ret z
        cp KEY_DOWN
        scf
        ret z
        call edit_obey
        jr .draw

; edit_accept: shows the line without its cursor, and moves the print position past it.
unit edit_accept
        ld hl,0
        ld (edit_cursor),hl
        call edit_draw
        ld bc,(ECHO_E)
        jp lower_locate

; edit_draw: prints the line and blanks what is left of the last one. The print position stays at
; its start, and ECHO_E marks its end.
unit edit_draw
        ld hl,(SPOSNL)
        push hl
        ld (edit_stack),sp
        set EDIT_DRAWING,(iy+FLAGX-ERR_NR)
        ld hl,(ECHO_E)
        push hl
        call colours_reset
        call edit_show
        call colours_reset
        pop de
        ld hl,(SPOSNL)
        push hl
.blank: ld hl,(SPOSNL)
        scf
        sbc hl,de
        jr c,.blanked
        push de
        ld a,' '
        call print_glyph
        pop de
        jr .blank
.blanked:
        pop de
edit_drawn:
        res EDIT_DRAWING,(iy+FLAGX-ERR_NR)
        pop bc
        call lower_locate
        ld (ECHO_E),de
        ret

; edit_screen_full: gives up drawing, with a rasp.
unit edit_screen_full
        ld sp,(edit_stack)
        call edit_rasp
        ld de,(SPOSNL)
        jp edit_drawn

; edit_rasp: Clobbers: AF, BC, DE, HL
unit edit_rasp
        ld hl,RASP_LENGTH
        ld a,(RASP)
        jp edit_sound

; edit_sound: In: HL = length, as for tone; A = cycles, less one
unit edit_sound
        ld e,a
        ld d,0
        inc de
        jp tone

; edit_key: waits for a key, and clicks.
; Out:      A = its code
unit edit_key
        call key_wait
        push af
        ld hl,CLICK_LENGTH
        ld a,(PIP)
        call edit_sound
        pop af
        ret

; edit_obey: In: A = the code of a key
unit edit_obey
        cp INK_CODE
        jp nc,edit_type
        ld hl,MODE
        cp KEY_CAPS_LOCK
        jp c,edit_type
        jr z,.caps_lock
        cp KEY_EXTEND
        jr nc,.mode
        cp KEY_LEFT
        jr c,.clear
        jr z,.left
        cp KEY_DELETE
        jr z,.delete
        cp KEY_RIGHT
        ret nz
        call edit_right
        call .is_control
        ret nc
        jp edit_right

.clear: ld (hl),0
        jp edit_clear

.caps_lock:
        ld hl,FLAGS2
        ld a,(hl)
        xor 1<<CAPS_LOCK
        ld (hl),a
        ret

; MODE is 1 for the E cursor and 2 for G, and the key that sets either also ends it.
.mode:  sub KEY_EXTEND-1
        cp (hl)
        ld (hl),a
        ret nz
        ld (hl),0
        ret

; A colour is a control code and its operand, which the cursor treats as one.
.left:  call edit_left
        call .after_control
        ret nc
        jp edit_left
; As in the ROM, DELETE takes the control code first, and leaves its operand showing.
.delete:
        call edit_left
        ret z
        call .after_control
        jr c,.delete_control
        call edit_right
        jp edit_delete
.delete_control:
        call edit_delete
        jp edit_right
.after_control:
        ld hl,(edit_cursor)
        dec hl
        ld a,(hl)
.is_control:
        sub INK_CODE
        cp AT_CODE-INK_CODE
        ret

; edit_type: adds what a key stands for to the line; a rasp says that it is full.
; In:       A = the code of a character or a colour key
unit edit_type
        res 0,(iy+MODE-ERR_NR)  ; E lasts for one key
        cp ' '
        jr nc,.character
        cp INK_CODE
        jr nc,.colour
; Keys 0 to 5 turn FLASH, BRIGHT and INVERSE off and on.
        ld d,0
        srl a
        rl d
        add a,FLASH_CODE
        jr .pair
; Keys 16 to 23 are the papers, and 24 to 31 the inks.
.colour:
        ld e,a
        and 7
        ld d,a
        ld a,INK_CODE
        bit 3,e
        jr nz,.pair
        inc a
.pair:  call edit_insert
        jr c,.full
        ld a,d
        call edit_insert
        ret nc
        call edit_delete
        jr .full
.character:
        call edit_insert
        ret nc
.full:  jp edit_rasp

; edit_print_char, edit_print_cursor, edit_print_marker: for edit_show.
unit edit_print_char
        jp print_char

unit edit_print_marker
        ld a,'?'
        jp edit_print_flashing

unit edit_print_cursor
        ld a,(MODE)
        add a,a
        jr z,.letters
        add a,'E'-2
        jr .print
.letters:
        ld a,'L'
        bit CAPS_LOCK,(iy+FLAGS2-ERR_NR)
        jr z,.print
        ld a,'C'
.print: jp edit_print_flashing

; edit_print_flashing: In: A = character
unit edit_print_flashing
        ld hl,(ATTR_T)
        push hl
        set 7,l
        res 7,h
        ld (ATTR_T),hl
        ld hl,P_FLAG
        ld b,(hl)
        push bc
        ld (hl),0
        call print_glyph
        pop af
        ld (P_FLAG),a
        pop hl
        ld (ATTR_T),hl
        ret
