; Type-ahead on the MZ-80K, whose monitor only tells which key is down now.

TYPING_ROOM equ 64              ; a power of two

unit typing_queue
    ds TYPING_ROOM
.added:
    db 0
.taken:
    db 0

; typing_poll: queues a key once it has been seen twice running, which outlasts contact bounce.
; Clobbers: AF BC HL
unit typing_poll
    call keys_held
    ld hl,.seen
    cp (hl)
    ld (hl),a
    ret nz
    inc hl
    cp (hl)
    ld (hl),a
    ret z
    or a
    ret z
    ld b,a
    ld hl,(typing_queue.added)
    ld a,l
    sub h
    cp TYPING_ROOM
    ret z
    ld a,b
    ld hl,typing_queue.added
    call typing_step
    ld (hl),a
    ret
.seen:
    db 0
    db 0                        ; the last key that stayed down

; typing_is_waiting: NZ if a key is queued.
; Clobbers: AF HL
unit typing_is_waiting
    ld hl,(typing_queue.added)
    ld a,l
    cp h
    ret

; typing_take: takes a key from a queue that has one.
; Out:      A = the key
; Clobbers: F BC HL
unit typing_take
    ld hl,typing_queue.taken
    call typing_step
    ld a,(hl)
    ret

; typing_step: steps one of the queue's two counts.
; In:       HL -> the count
; Out:      HL -> the place that it stood for
; Clobbers: F BC
unit typing_step
    ld b,a
    ld a,(hl)
    inc (hl)
    and TYPING_ROOM-1
    ld c,a
    ld a,b
    ld b,0
    ld hl,typing_queue
    add hl,bc
    ret
