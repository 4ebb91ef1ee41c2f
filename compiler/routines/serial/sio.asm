; One channel of a Z80 SIO, polled, with its clock at 16 times the baud rate. 8251.asm offers the
; same names.

    if !SERIAL_8251

SERIAL_RECEIVED     equ 01h     ; in read register 0
SERIAL_READY        equ 04h
SIO_RESET           equ 18h
SIO_DTR             equ 80h
    if SERIAL_ASCII
SIO_WR3             equ 0C1h    ; receive eight bits
SIO_WR4             equ 4Ch     ; two stop bits
SIO_WR5             equ 68h     ; send eight bits
    else
SIO_WR3             equ 01h     ; receive five bits
SIO_WR4             equ 48h     ; one and a half stop bits
SIO_WR5             equ 08h     ; send five bits
    endif

SERIAL_RELAY_OFF    equ SIO_WR5
SERIAL_RELAY_ON     equ SIO_WR5+SIO_DTR

; The first byte gets back to register 0 from any other.
unit serial_setup
    db 0,SIO_RESET,4,SIO_WR4,3,SIO_WR3,5,SIO_WR5
SERIAL_SETUP_BYTES  equ $-serial_setup

; serial_switch: works the transmit relay, which is on DTR.
; In:       B = SERIAL_RELAY_ON or SERIAL_RELAY_OFF
; Clobbers: A
unit serial_switch
    ld a,5
    out (SERIAL_CONTROL),a
    ld a,b
    out (SERIAL_CONTROL),a
    ret

    endif
