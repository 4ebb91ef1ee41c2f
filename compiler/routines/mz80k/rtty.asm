; The MZ-80K RTTY station, as a whole program.

SENDING_BAUD    equ 45
TEST_PAIRS      equ 16

unit mz80k_rtty
    ld a,1
    out (LINE_PORT),a           ; rest at mark
    call screen_clear
.receive:
    ld a,(rtty_baud)
    ld hl,.speeds
    ld de,SPEED_TEXT_BYTES
    call rtty_row
    ld de,.speed
    ld bc,SPEED_TEXT_BYTES
    ldir
    ld de,.heading
    call screen_heading
    call rtty_receive
    call keys_held
    cp '!'
    jp z,MONITOR
    cp CLEAR_SCREEN
    jr z,mz80k_rtty
    cp KEY_BREAK
    jp z,station_transmit
    sub '1'
    cp 3
    jr nc,.receive
    ld e,a
    ld d,0
    ld hl,.bauds
    add hl,de
    ld a,(hl)
    ld (rtty_baud),a
    jr .receive
.bauds:
    db 45,50,75
SPEED_TEXT_BYTES equ 4
.speeds:
    db "45.5","  50","  75"
.heading:
    db "RECEIVING AT "
.speed:
    db "     BAUD                  "
    db "1 2 3 SPEED   BREAK SEND   ! LEAVE      ",NEW_LINE

unit station_transmit
    call keys_held
    jr nz,station_transmit
    ld a,NEW_LINE
    call screen_put
    ld a,SENDING_BAUD
    call rtty_open
.headed:
    ld de,.heading
    call screen_heading
; Letter shifts fill the gaps in typing, and keep the far end in step.
.rest:
    xor a
    ld (rtty_sent_case),a
    ld a,BAUDOT_LETTERS
    call rtty_send_code
.next:
    call typing_is_waiting
    jr z,.rest
    call typing_take
    cp KEY_INSERT
    jr z,.compose
    cp CLEAR_SCREEN
    jr z,.clear
    ld hl,text
    cp KEY_DELETE
    jr z,.repeat
    ld hl,.test
    cp CURSOR_HOME
    jr z,.repeat
    cp KEY_ENTER
    jr z,.enter
    sub KEY_SMALL
    cp KEY_BREAK+1-KEY_SMALL
    jr c,.over
    add a,KEY_SMALL
.send:
    call station_send
    jr .next
.enter:
    ld a,NEW_LINE
    jr .send
.over:
    ld a,NEW_LINE
    call screen_put
    jp mz80k_rtty.receive
.compose:
    call station_compose
.clear:
    call screen_clear
    jr .headed
; Whole lines go out until a key is pressed, which does nothing else.
.repeat:
    push hl
    ld de,station_send
    call text_each
    ld a,NEW_LINE
    call station_send
    call typing_is_waiting
    pop hl
    jr z,.repeat
    call typing_take
    jr .next
.heading:
    db "SENDING AT 45.5 BAUD       BREAK RECEIVE"
    db "INST STORE   DEL MESSAGE   HOME RY TEST ",NEW_LINE
.test:
    db 2*TEST_PAIRS
    rept TEST_PAIRS
    db "RY"
    endm

; station_send: shows and sends the character in A, if it has a code.
; Clobbers: AF BC DE HL
unit station_send
    ld e,a
    call baudot_encode
    ret c
    push de
    ld a,e
    call screen_put
    pop de
    ld a,e
    jp rtty_send_character

; station_compose: reads the stored message, of up to 79 characters, into text.
; Clobbers: AF BC DE HL
unit station_compose
    call keys_held
    jr nz,station_compose
    call screen_clear
    ld de,.prompt
    call MONITOR_MSG
    ld de,text+1
    call MONITOR_GETL
    ex de,hl
    ld a,NEW_LINE
    ld bc,TEXT_ROOM
    cpir
    ld a,TEXT_ROOM-1
    sub c
    ld (text),a
.release:
    call keys_held
    jr nz,.release
    ret
.prompt:
    db "TYPE THE MESSAGE, THEN CR",CURSOR_HOME,CURSOR_DOWN,CURSOR_DOWN,NEW_LINE
    assert TEXT_ROOM >= 80
