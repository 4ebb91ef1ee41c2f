; What is the same for both serial chips. ASCII goes as seven bits with mark parity.

MARK_PARITY equ 80h

; serial_start: resets the chip and sets its format.
; Clobbers: AF B HL
unit serial_start
    ld hl,serial_setup
    ld b,SERIAL_SETUP_BYTES
.byte:
    ld a,(hl)
    out (SERIAL_CONTROL),a
    inc hl
    djnz .byte
    ret

; serial_read: takes a received code, if there is one.
; Out:      A = the code, with anything in its upper bits; carry if there is none
; Clobbers: F
unit serial_read
    in a,(SERIAL_CONTROL)
    and SERIAL_RECEIVED
    scf
    ret z
    in a,(SERIAL_DATA)
    ccf
    ret

; serial_is_ready: NZ if the chip can take a code.
; Clobbers: AF
unit serial_is_ready
    in a,(SERIAL_CONTROL)
    and SERIAL_READY
    ret

; serial_write: gives the code in A to a chip that is ready.
; Clobbers: AF
unit serial_write
    if SERIAL_ASCII
    or MARK_PARITY
    else
    and BAUDOT_CODE_BITS
    endif
    out (SERIAL_DATA),a
    ret

; serial_get: serial_read for BASIC. Out: BC, or 256 for none.
unit serial_get
    call serial_read
    jp c,result_or_none
    if SERIAL_ASCII
    and ASCII_BITS
    else
    and BAUDOT_CODE_BITS
    endif
    jp result_or_none

; serial_put: waits until the chip is ready, and sends the code in character.
unit serial_put
    call serial_is_ready
    jr z,serial_put
    ld a,(character)
    jp serial_write
