; LPRINT and COPY. The buffer holds the eight lines of dots of one row. Each routine here clobbers
; only AF, BC, DE and HL.

PRINTER_BUFFER equ 5b00h

; printer_cell: prints a pattern and steps past it. It goes where PR_CC says, since programs point
; that at the screen to get tall letters.
; In:       DE = eight bytes
unit printer_cell
        ld a,(P_POSN)
        dec a
        push de
        call z,printer_flush
        pop de
        set PRINTER_BUFFER_USED,(iy+FLAGS2-ERR_NR)
        dec (iy+P_POSN-ERR_NR)
        ld hl,(PR_CC)
        inc hl
        ld (PR_CC),hl
        dec hl
        ld bc,(P_FLAG)
        ld b,8
.line:  ld a,(de)
        inc de
        bit 0,c                 ; OVER
        jr z,.over
        xor (hl)
.over:  bit 2,c                 ; INVERSE
        jr z,.store
        cpl
.store: ld (hl),a
        ld a,l
        add a,ROW_WIDTH
        ld l,a
        djnz .line
        ret

; printer_flush: prints the buffer.
unit printer_flush
        di
        ld hl,PRINTER_BUFFER
        ld b,8
.line:  call printer_dots
        jr nc,.stop
        djnz .line
.stop:  jp printer_stop

; printer_stop: stops the motor and empties the buffer. Like the ROM it resets the position of
; whichever channel is current, so after COPY a PRINT with no AT may find itself off the screen.
unit printer_stop
        ld a,PRINTER_STOP
        out (PRINTER_PORT),a
        ei
        ld hl,PRINTER_BUFFER
        xor a
.clear: ld (hl),a
        inc l
        jr nz,.clear
        res PRINTER_BUFFER_USED,(iy+FLAGS2-ERR_NR)
        ld (PR_CC),a
        ld bc,FIRST_COLUMN
        jp print_locate

; printer_locate: In: C = 33 less the column
unit printer_locate
        ld a,c
        ld (P_POSN),a
        ld a,FIRST_COLUMN
        sub c
        ld l,a
        ld h,high PRINTER_BUFFER
        ld (PR_CC),hl
        ret

; copy: COPY.
unit copy
        di
        ld b,TOP_PIXEL_ROW+1
.line:  push bc
        ld h,b
        dec h
        ld l,0
        call pixel_address
        pop bc
        call printer_dots
        jr nc,.stop
        djnz .line
.stop:  jp printer_stop
