; The split-screen terminal of QEX, September 1984, for a serial chip on a ZX81 in SLOW: its entries
; and its two loops. Shift-A returns to BASIC from either.

    if SERIAL_ASCII
terminal_encode     equ ascii_encode
terminal_decode     equ ascii_decode
TERMINAL_RETURN     equ ASCII_RETURN
TERMINAL_FEED       equ ASCII_LINE_FEED
    else
terminal_encode     equ baudot_encode
terminal_decode     equ baudot_decode
TERMINAL_RETURN     equ BAUDOT_RETURN
TERMINAL_FEED       equ BAUDOT_LINE_FEED
    endif

; terminal_start: sets up the chip and empties the type-ahead. BASIC must have filled out the rows.
unit terminal_start
    jp terminal_reset

; terminal_receive: shows what arrives, and takes typing for later.
unit terminal_receive
    call serial_read
    call nc,terminal_decode
    call nc,terminal_show
    call terminal_poll
    cp KEY_LOAD
    ret z
    cp KEY_TRANSMIT
    jr nz,terminal_receive
    jr terminal_transmit

; terminal_transmit: sends the type-ahead, and takes more. The printed drivers turn the second CALL
; into RET while they load a string, and back afterwards.
unit terminal_transmit
    call terminal_send_next
    call terminal_poll
    cp KEY_LOAD
    ret z
    cp KEY_RECEIVE
    jr nz,terminal_transmit
    jr terminal_receive

; terminal_load: adds terminal_character to the type-ahead, if there is room.
unit terminal_load
    ld a,(terminal_character)
    call terminal_type
    ret
terminal_character:
    db 0

unit terminal_reset
    ld b,2*WINDOW_ROWS+1
    call screen_check
    if !TERMINAL_PRINTS         ; with the printer's code, this would not fit the article's 620 bytes
    call terminal_free_row
    endif
    ld hl,TYPING_ROW
    ld (terminal_next_cell),hl
    ld hl,0
    ld (terminal_shown),hl
    ld (terminal_typed),hl      ; and terminal_line_sent
    jp serial_start

VARS            equ 4010h
ROM_RECLAIM     equ 0A60h
FILLED_OUT      equ 1+(LAST_ROW+1)*ROW_BYTES+2  ; a collapsed display, after the driver's first lines

; terminal_free_row: collapses the last row again, which the drivers fill but nothing uses. In 2K
; that is most of the many-string driver's room for its strings.
; Clobbers: AF BC DE HL
unit terminal_free_row
    ld hl,FILLED_OUT
    call screen_cell
    ld de,(VARS)
    sbc hl,de
    ret nz
    ld hl,LAST_ROW*ROW_BYTES+1-FILLED_OUT
    add hl,de
    ld bc,SCREEN_COLUMNS
    jp ROM_RECLAIM
