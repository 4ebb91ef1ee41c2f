; The ZX Printer, which burns one line of dots at each pass of its stylus.

PRINTER_PORT equ 0fbh
PRINTER_SLOW equ 2              ; written; bit 7 powers the stylus
PRINTER_STOP equ 4

; printer_dots: prints one line. The caller has silenced interrupts.
; In:       HL = 32 bytes of dots, B = lines left to print, with this one
; Out:      carry clear if no printer is attached; else HL = after the dots. Report D on BREAK.
; Clobbers: AF, C, DE
unit printer_dots
        ld a,b                  ; the last two lines are slow, so that the paper stops in time
        cp 3
        sbc a,a
        and PRINTER_SLOW
        ld d,a
        out (PRINTER_PORT),a
.edge:  call break_held
        jr nc,.break
        in a,(PRINTER_PORT)
        and 0c0h                ; bit 7: the stylus is on the paper; bit 6: nothing answers
        jr z,.edge
        and 40h
        ret nz
        ld c,ROW_WIDTH
.byte:  ld e,(hl)
        inc hl
        scf                     ; marks the end of the bits
        rl e
.bit:   call .dot
        sla e
        jr nz,.bit
        dec c
        jr nz,.byte
    if ZX81
        or a                    ; the last dot ends at the next pulse; the Spectrum's ROM cuts it short
        call .dot
    endif
        scf
        ret

; Carry = the dot, which starts at the encoder's next pulse.
.dot:   sbc a,a
        and 80h
        or d
        push af
.pulse: in a,(PRINTER_PORT)
        rra
        jr nc,.pulse
        pop af
        out (PRINTER_PORT),a
        ret

.break: call printer_stop
        jp report_d
