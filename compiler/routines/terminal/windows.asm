; The terminal's screen: ten rows received, a blank one, and ten of type-ahead. Those rows are the
; transmit buffer itself, which is how it all fits 2K. Places are offsets in the display file.

WINDOW_ROWS     equ 10
SCROLL_BYTES    equ (WINDOW_ROWS-1)*ROW_BYTES
RECEIVED_TOP    equ 1
RECEIVED_ROW    equ RECEIVED_TOP+SCROLL_BYTES
TYPING_TOP      equ RECEIVED_TOP+(WINDOW_ROWS+1)*ROW_BYTES
TYPING_ROW      equ TYPING_TOP+SCROLL_BYTES

FEED_IS_IGNORED equ TERMINAL_LINE_FEED == 0
FEED_IS_SPACE   equ TERMINAL_LINE_FEED == 1

; terminal_show: prints a received character.
; In:       A = the character, or NEW_LINE
; Clobbers: AF BC DE HL
unit terminal_show
    if TERMINAL_PRINTS
    call terminal_echo
    endif
    cp NEW_LINE
    if FEED_IS_IGNORED
    ret z
    else
    if FEED_IS_SPACE
    jr nz,.character
    xor a
    else
    jr z,.scroll
    endif
    endif
.character:
    or a
    ld b,a
    ld a,(terminal_shown)
    jr nz,.visible
    cp TERMINAL_WRAP
    jr nc,.scroll
.visible:
    cp SCREEN_COLUMNS
    push bc
    call z,.scroll
    pop af
    ld hl,terminal_shown
    ld c,(hl)
    inc (hl)
    ld hl,RECEIVED_ROW
    jp screen_draw_in_row
.scroll:
    xor a
    ld (terminal_shown),a
    ld hl,RECEIVED_TOP
    jp terminal_scroll

; terminal_type: adds a character to the type-ahead, unless its top row is still to be sent.
; In:       A = the character; keywords and control codes are ignored
; Clobbers: AF BC DE HL
unit terminal_type
    bit 6,a
    ret nz
    ld b,a
    ld a,(terminal_typed)
    cp SCREEN_COLUMNS
    jr c,.room
    ld hl,(terminal_next_cell)
    ld de,-(TYPING_TOP+SCREEN_COLUMNS)
    add hl,de
    ret nc
    ld de,TYPING_TOP
    add hl,de
    dec hl                      ; a row higher than it was
    ld (terminal_next_cell),hl
    ex de,hl
    push bc
    call terminal_scroll
    pop bc
    xor a
.room:
    ld c,a
    inc a
    ld (terminal_typed),a
    ld a,b
    ld hl,TYPING_ROW
    jp screen_draw_in_row

; terminal_send_next: gives the chip its next code, if it is ready and there is one.
; Clobbers: AF BC DE HL
unit terminal_send_next
    call serial_is_ready
    ret z
    if TERMINAL_LINE_LENGTH
    ld hl,terminal_line_sent
    ld a,(hl)
    cp TERMINAL_LINE_LENGTH
    jr c,.text
    inc (hl)
    cp TERMINAL_LINE_LENGTH
    ld a,TERMINAL_RETURN
    jr z,.write
    ld (hl),0
    ld a,TERMINAL_FEED
    jr .write
.text:
    endif
    ld hl,(terminal_next_cell)
    ld a,(terminal_typed)
    add a,low TYPING_ROW
    sub l
    ld a,h
    jr nz,.waiting
    cp high TYPING_ROW
    ret z
.waiting:
    inc hl
    ld (terminal_next_cell),hl
    dec hl
    call screen_cell
    ld a,(hl)
    cp NEW_LINE
    ret z
    xor INVERSE
    ld (hl),a
    xor INVERSE
    if TERMINAL_PRINTS
    call terminal_echo
    endif
    call terminal_encode
    ret c
    if TERMINAL_LINE_LENGTH
    ld hl,terminal_line_sent
    inc (hl)
    endif
.write:
    jp serial_write
    assert high TYPING_ROW == high (TYPING_ROW+SCREEN_COLUMNS)

; terminal_scroll: scrolls the window whose first cell is HL.
unit terminal_scroll
    ld bc,SCROLL_BYTES
    jp screen_scroll

unit terminal_shown             ; characters on RECEIVED_ROW
    db 0
terminal_typed:                 ; characters on TYPING_ROW
    db 0
terminal_line_sent:             ; characters since the last automatic CR and LF
    db 0
terminal_next_cell:             ; the first that has not been sent
    dw TYPING_ROW
