; The text that BASIC and the routines pass to each other, in the machine's own codes.

SPACE       equ native ' '
    if ZX81
NEW_LINE    equ 118
    else
NEW_LINE    equ 13
    endif

; text: a length, then that many characters.
unit text
    db 0
    ds TEXT_ROOM

; character: the argument of a routine that takes one character or code.
unit character
    db 0

; text_each: calls a routine with each character, and counts in timed_result those that it ends.
; In:       HL -> a length and characters, DE = the routine, which takes A
; Clobbers: AF BC HL, and what the routine does
unit text_each
    ld a,TEXT_ROOM
    cp (hl)
    jr c,.clamped
    ld a,(hl)
.clamped:
    ld b,a
    inc b
.next:
    dec b
    ret z
    inc hl
    ld a,(hl)
    if SPECTRUM
    cp 'a'
    jr c,.capital
    cp 'z'+1
    jr nc,.capital
    sub 'a'-'A'
.capital:
    endif
    push bc
    push de
    push hl
    call .routine
    ld hl,timed_result
    inc (hl)
    pop hl
    pop de
    pop bc
    jr .next
.routine:
    push de
    ret

; result_or_none: what USR gives for a character that may be missing.
; In:       A = the character; carry if there is none
; Out:      BC = the character, or 256
; Clobbers: F
unit result_or_none
    ld bc,256
    ret c
    ld c,a
    dec b
    ret
