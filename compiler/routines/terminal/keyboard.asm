; The terminal's keyboard, read from what the display routine leaves in LAST_K at each frame.

LAST_K          equ 4025h
FRAMES          equ 4034h
ROM_DECODE      equ 07BDh

KEY_LOAD        equ 0E3h        ; shift-A
KEY_TRANSMIT    equ 0E1h        ; shift-S
KEY_RECEIVE     equ 0E4h        ; shift-D
KEY_INVERSE     equ 79h         ; shift-ENTER
KEY_LETTERS     equ NEW_LINE
KEY_NONE        equ 0FFh

; terminal_key_delay: a held key repeats after this many times 8 frames.
unit terminal_key_delay
    db TERMINAL_KEY_DELAY

; terminal_key: reads a key that is due. A new one is due at its second frame, when the contacts
; and the shift key have settled.
; Out:      A = its code, or KEY_NONE
; Clobbers: F BC DE HL
unit terminal_key
    ld a,(FRAMES)               ; first, lest a frame pass and make the key seem older than it is
    push af
    ld bc,(LAST_K)
    ld a,c
    cp 0FFh                     ; ROM_DECODE must not be given no key
    call c,ROM_DECODE
    pop bc
    ld c,(hl)
    ld hl,.due
    jr nc,.no_key
    ld a,(hl)
    sub b                       ; FRAMES counts down
    ld a,KEY_NONE
    ret m
    ld a,(terminal_key_delay)
    add a,a
    add a,a
    add a,a
.postpone:
    neg
    add a,b
    ld (hl),a
    ld a,c
    ret
.no_key:
    ld c,KEY_NONE
    ld a,2
    jr .postpone
.due:
    db 0

; terminal_poll: acts on a key, except for changing loops.
; Out:      A = its code, or KEY_NONE
; Clobbers: F BC DE HL
unit terminal_poll
    call terminal_key
    push af
    call .act
    pop af
    ret
.act:
    ld hl,.inverse
    cp KEY_INVERSE
    jr z,.toggle
    if !SERIAL_ASCII
    cp KEY_LETTERS
    jp z,baudot_unshift
    endif
    if TERMINAL_SWITCHES || TERMINAL_PRINTS
    ld b,SERIAL_RELAY_ON
    cp KEY_TRANSMIT
    jr z,.change_over
    ld b,SERIAL_RELAY_OFF
    cp KEY_RECEIVE
    jr z,.change_over
    endif
    or a                        ; a space has no inverse to send
    jr z,.type
    xor (hl)
.type:
    jp terminal_type
.toggle:
    ld a,(hl)
    xor INVERSE
    ld (hl),a
    ret
.inverse:
    db 0
.change_over:
    if TERMINAL_SWITCHES
    call serial_switch
    endif
    if TERMINAL_PRINTS
    jp terminal_print_line
    else
    ret
    endif
