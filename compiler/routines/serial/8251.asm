; An Intel 8251, polled, with its clock at 16 times the baud rate. sio.asm offers the same names.

    if SERIAL_8251

SERIAL_READY        equ 01h     ; in the status
SERIAL_RECEIVED     equ 02h
USART_RESET         equ 40h
USART_DTR           equ 02h
USART_RUN           equ 35h     ; both directions and RTS on, errors cleared
    if SERIAL_ASCII
USART_MODE          equ 0CEh    ; eight bits and two stop bits
    else
USART_MODE          equ 82h     ; five bits and one and a half stop bits
    endif

SERIAL_RELAY_OFF    equ USART_RUN
SERIAL_RELAY_ON     equ USART_RUN+USART_DTR

; Three zeros bring the chip from any state to one in which it takes a command.
unit serial_setup
    db 0,0,0,USART_RESET,USART_MODE,USART_RUN
SERIAL_SETUP_BYTES  equ $-serial_setup

; serial_switch: works the transmit relay, which is on DTR.
; In:       B = SERIAL_RELAY_ON or SERIAL_RELAY_OFF
; Clobbers: A
unit serial_switch
    ld a,b
    out (SERIAL_CONTROL),a
    ret

    endif
