; Copying Morse. Marks and gaps are queued until a character has ended, and only then judged long or
; short, so that even the first character of a faster or slower sender is read at its own speed.

MOST_TICKS      equ 255         ; nearly a second: a longer mark is a carrier
QUEUE_ROOM      equ 31
; A ZX81 that is showing its picture is, on average, this late in noticing a tone.
WAKING_TICKS    equ ZX81*2

; morse_receive: copies until a key is pressed.
; Out:      BC = the number of characters
unit morse_receive
    ld hl,morse_listen
    jp receiver_run

unit morse_listen
    xor a
    ld (morse_queue),a
    ld (morse_evidence),a
.idle:
    xor a
    ld (morse_trust),a          ; the next sender may be another
    call receiver_idle
    ld bc,MOST_TICKS
    call morse_time_gap
    jr nc,.idle
    ld hl,FIRST_DOT             ; from here, any usual speed is found within a character
    ld a,(morse_dot_length+1)
    cp h
    call c,morse_assume
    ld b,1+WAKING_TICKS
    jr .mark_begun
.mark:
    ld b,1
.mark_begun:
    ld c,MOST_TICKS
    call morse_time_mark
    jr nc,.carrier
    call morse_note
    ld a,LONG_EIGHTHS
    call morse_ticks
    ld b,1
    call morse_time_gap
    jr nc,.character
    ld a,(morse_queue)
    cp QUEUE_ROOM
    push af
    call c,morse_note
    pop af
    call nc,morse_decode
    jr .mark
.character:
    push bc
    call morse_decode
    pop bc
    ld a,WORD_EIGHTHS
    call morse_ticks
    call morse_time_gap
    jr c,.mark
    ld a,SPACE
    call receiver_put
    ld bc,MOST_TICKS
    call morse_time_gap
    jr c,.mark
    ld b,0
    call morse_time_gap
    jr c,.mark
    jr .idle
.carrier:
    ld hl,FIRST_DOT
    call morse_assume
    ld b,0
    call morse_time_mark
    jr nc,.carrier
    jr morse_listen

; A count, then the ticks of a mark, a gap, a mark and so on.
unit morse_queue
    db 0
    ds QUEUE_ROOM

; morse_note: queues a mark or a gap of B ticks, and learns from it.
; Clobbers: AF BC DE HL
unit morse_note
    ld hl,morse_queue
    inc (hl)
    ld e,(hl)
    ld d,0
    add hl,de
    ld (hl),b
    jp morse_learn

; morse_decode: puts out the characters in the queue, which ends with a mark, and empties it.
; Clobbers: AF BC DE HL
unit morse_decode
    ld a,LONG_EIGHTHS
    call morse_ticks
    ld hl,morse_queue
    ld b,(hl)
    ld (hl),0
.character:
    ld e,1
.mark:
    inc hl
    ld a,(hl)
    cp c
    rl e
    jr nc,.fits
    ld e,0FFh                   ; too many elements for any code
.fits:
    dec b
    jr z,.put
    dec b
    inc hl
    ld a,(hl)
    cp c
    jr c,.mark
    push bc
    push hl
    call .put
    pop hl
    pop bc
    jr .character
.put:
    ld a,e
    ld hl,morse_table+1
    call morse_find
    ld a,native '*'
    jp nz,receiver_put
    dec hl
    ld a,(hl)
    jp receiver_put
