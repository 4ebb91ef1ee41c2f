; The ZX81's layer under the routines. Its processor draws the picture, so a timed routine runs
; with none, as in FAST.

D_FILE          equ 400Ch
ROM_SET_FAST    equ 02E7h       ; stops the display but remembers the mode
ROM_SLOW_FAST   equ 0207h       ; goes back to it
SCREEN_COLUMNS  equ 32
ROW_BYTES       equ SCREEN_COLUMNS+1
REPORT_5        equ 4

timed_enter     equ ROM_SET_FAST
timed_leave     equ ROM_SLOW_FAST

; The receivers leave the two top rows to BASIC.
FIRST_ROW       equ 2
LAST_ROW        equ 21

; screen_check: stops with report 5 unless the rows are full, as they are not after SCROLL.
; In:       B = how many, from the top
; Clobbers: AF B DE HL
unit screen_check
    ld hl,(D_FILE)
    ld de,ROW_BYTES
.row:
    add hl,de
    ld a,(hl)
    cp NEW_LINE
    jr nz,.collapsed
    djnz .row
    ret
.collapsed:
    rst 8
    db REPORT_5

; screen_cell: finds a byte of the display file.
; In:       HL = its offset
; Out:      HL = its address
; Clobbers: F DE
unit screen_cell
    ld de,(D_FILE)
    add hl,de
    ret

; screen_draw: puts a character on the last row.
; In:       A = the character, C = its column
; Clobbers: F B DE HL
unit screen_draw
    ld hl,LAST_ROW*ROW_BYTES+1
    jp screen_draw_in_row

; screen_draw_in_row: the same in the row whose first character has the offset HL.
unit screen_draw_in_row
    call screen_cell
    ld b,0
    add hl,bc
    ld (hl),a
    ret

; screen_next_row: scrolls the receivers' rows.
; Clobbers: AF BC DE HL
unit screen_next_row
    ld hl,FIRST_ROW*ROW_BYTES+1
    ld bc,(LAST_ROW-FIRST_ROW)*ROW_BYTES
    jp screen_scroll

; screen_scroll: moves rows up by one and clears the last.
; In:       HL = the offset of the first, BC = the size of all but one
; Clobbers: AF BC DE HL
unit screen_scroll
    call screen_cell
    ex de,hl
    ld hl,ROW_BYTES
    add hl,de
    ldir
    ld b,SCREEN_COLUMNS
    xor a
.clear:
    ld (de),a
    inc de
    djnz .clear
    ret

; screen_show_until_sound: gives the picture back, if BASIC was in SLOW, while EAR is quiet.
; Clobbers: AF BC DE HL IX
unit screen_show_until_sound
    call timed_leave
.quiet:
    call receiver_poll
    ld a,0FFh
    in a,(ULA_PORT)
    rla
    jr nc,.quiet
    jp timed_enter
