; The terminal's copy on the ZX Printer, through the ROM's buffer.

PR_CC           equ 4038h
PRINTER_BUFFER  equ 403Ch
ROM_COPY_BUFFER equ 0871h

; terminal_echo: adds a character to the printer's line.
; In:       A = the character, or NEW_LINE
; Clobbers: F BC DE HL
unit terminal_echo
    push af
    cp NEW_LINE
    jr z,.print
    ld hl,(PR_CC)
    res 7,l
    ld h,high PRINTER_BUFFER
    ld (hl),a
    ld a,l
    inc a
    ld (PR_CC),a
    cp low (PRINTER_BUFFER+SCREEN_COLUMNS)
.print:
    call z,terminal_print_line
    pop af
    ret

; terminal_print_line: prints the line, unless it is empty.
; Clobbers: AF BC DE HL
unit terminal_print_line
    ld a,(PR_CC)
    rla                         ; bit 7 means empty
    ret c
    jp ROM_COPY_BUFFER
