; The Spectrum's layer under the routines. A REM lies in memory that the display slows down by
; varying amounts, so a timed routine's inner loop is exchanged with a few bytes above 8000h while
; it runs, and exchanged back afterwards.

BORDCR          equ 23624
PIXELS          equ 4000h
FONT            equ 3C00h
SCREEN_COLUMNS  equ 32

; The receivers leave the two top rows to BASIC.
FIRST_ROW       equ 2
LAST_ROW        equ 21

; timed_enter: stops interrupts and moves the inner loop, which must use only relative jumps.
; In:       DE -> the loop, B = its size
; Out:      IXH = the border's colour
; Clobbers: AF BC DE HL
unit timed_enter
    di
    ld a,(BORDCR)
    rrca
    rrca
    rrca
    and 7
    ld ixh,a
    ld (timed_loop_home),de
    ld a,b
    ld (timed_loop_size),a
    ld hl,0
    add hl,sp
    ld a,h
    xor 40h                     ; a page well away from the stack
    or 80h
    ld (timed_loop+2),a
    jp timed_exchange

unit timed_exchange
    ld hl,(timed_loop+1)
timed_loop_home equ $+1
    ld de,0
timed_loop_size equ $+1
    ld b,0
.byte:
    ld a,(de)
    ld c,(hl)
    ld (hl),a
    ld a,c
    ld (de),a
    inc hl
    inc de
    djnz .byte
    ret

; timed_leave: undoes timed_enter.
; Clobbers: AF BC DE HL
unit timed_leave
    call timed_exchange
    ei
    ret

; timed_loop: calls the inner loop where it now is.
unit timed_loop
    jp 0

; screen_row_address: finds a row's first byte of pixels.
; In:       A = the row
; Out:      DE = the address
; Clobbers: AF
unit screen_row_address
    ld e,a
    and 18h
    or high PIXELS
    ld d,a
    ld a,e
    rrca
    rrca
    rrca
    and 0E0h
    ld e,a
    ret

; screen_draw: puts a character on the current row.
; In:       A = the character, C = its column
; Clobbers: AF B DE HL
unit screen_draw
    ld l,a
    ld h,0
    add hl,hl
    add hl,hl
    add hl,hl
    ld de,FONT
    add hl,de
    ld a,(screen_row)
    call screen_row_address
    or c
    ld e,a
    ld b,8
.line:
    ld a,(hl)
    ld (de),a
    inc hl
    inc d
    djnz .line
    ret

; screen_next_row: a scroll would take longer than a stop bit, so the text goes round the screen
; with an empty row after it.
; Clobbers: AF BC DE HL
unit screen_next_row
    ld a,(screen_row)
    call .following
    ld (screen_row),a
    call .following
    call screen_row_address
    ex de,hl
    ld e,l
    ld c,8
    xor a
.line:
    ld b,SCREEN_COLUMNS
    ld l,e
.cell:
    ld (hl),a
    inc l
    djnz .cell
    inc h
    dec c
    jr nz,.line
    ret
.following:
    inc a
    cp LAST_ROW+1
    ret c
    ld a,FIRST_ROW
    ret

unit screen_row
    db FIRST_ROW
