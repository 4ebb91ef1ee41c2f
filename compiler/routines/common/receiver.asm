; Where the Morse and RTTY receivers put what they copy: on the screen, or with print=no in text.

; Words that start this near the right edge go on the next row.
WORD_ROOM   equ 8

; receiver_run: timed_run for a receiver.
; In:       HL = the receiver
; Out:      BC = the number of characters copied
unit receiver_run
    if RECEIVER_PRINTS && ZX81
    push hl
    ld b,LAST_ROW+1
    call screen_check
    pop hl
    endif
    if !RECEIVER_PRINTS
    xor a
    ld (text),a
    endif
    if MZ80K
    jp timed_run
    else
    jp tone_measure_run
    endif

; receiver_poll: stops the receiver if a key is down.
; Clobbers: AF
unit receiver_poll
    call keys_held
    ret z
    jp timed_stop

; receiver_idle: for when nothing has been heard for a second or two.
; Clobbers: AF BC DE HL IX
unit receiver_idle
    if !RECEIVER_PRINTS
    ld a,(text)
    or a
    jp nz,timed_stop            ; the end of an over
    endif
    if ZX81
    jp screen_show_until_sound
    else
    ret
    endif

; receiver_put: takes a character that has been copied.
; In:       A = the character, or NEW_LINE
; Clobbers: AF BC DE HL
unit receiver_put
    ld hl,(timed_result)
    inc hl
    ld (timed_result),hl
    if RECEIVER_PRINTS
    jp screen_put
    else
    ld c,l
    ld de,text
    add hl,de
    ld (hl),a
    ld a,c
    ld (de),a
    cp TEXT_ROOM
    ret nz
    jp timed_stop
    endif

; screen_put: prints a character, fast enough to fit in a stop bit.
; In:       A = the character, or NEW_LINE
; Clobbers: AF BC DE HL
unit screen_put
    ld hl,screen_column
    cp NEW_LINE
    jr z,.new_row
    ld b,a
    cp SPACE
    ld a,(hl)
    jr nz,.visible
    cp SCREEN_COLUMNS-WORD_ROOM
    jr nc,.new_row
.visible:
    cp SCREEN_COLUMNS
    push bc
    call z,.new_row
    pop af
    ld hl,screen_column
    ld c,(hl)
    inc (hl)
    jp screen_draw
.new_row:
    ld (hl),0
    jp screen_next_row

unit screen_column
    db 0
