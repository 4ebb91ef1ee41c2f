; The Sharp MZ-80K's layer under the routines. Nothing takes time from its processor.

MONITOR         equ 0000h
MONITOR_GETL    equ 0003h
MONITOR_PRNT    equ 0012h
MONITOR_MSG     equ 0015h
MONITOR_GETKY   equ 001Bh
MONITOR_ADCN    equ 0BB9h       ; ASCII to display code

CURSOR_DOWN     equ 11h
CURSOR_HOME     equ 15h
CLEAR_SCREEN    equ 16h
KEY_DELETE      equ 60h
KEY_INSERT      equ 61h
KEY_SMALL       equ 62h
KEY_BREAK       equ 64h
KEY_ENTER       equ 66h

KEY_ROW         equ 0E000h
KEY_COLUMNS     equ 0E001h
KEY_ROWS        equ 10
KEYS_TSTATES    equ 850         ; of keys_held, while no key moves

VIDEO           equ 0D000h
SCREEN_COLUMNS  equ 40
FIRST_ROW       equ 3           ; the rows above are the program's heading
LAST_ROW        equ 24

unit timed_enter
timed_leave:
    ret

; keys_held: looks at the keyboard. GETKY is slow, by an amount that depends on the monitor, so it is
; asked only when the keys that are down have changed.
; Out:      A = the key, and NZ, if one is down
; Clobbers: F
unit keys_held
    push bc
    push hl
    ld hl,0                     ; sums of the columns and of the rows that are down
    ld b,KEY_ROWS
.row:
    ld a,0F0h-1
    add a,b
    ld (KEY_ROW),a
    ld a,(KEY_COLUMNS)
    xor 0FFh
    jr z,.up
    add a,l
    ld l,a
    ld a,h
    add a,b
    ld h,a
.up:
    djnz .row
    ld bc,(.sums)
    ld (.sums),hl
    or a
    sbc hl,bc
    pop hl
    pop bc
    ld a,(.key)
    call nz,MONITOR_GETKY
    ld (.key),a
    or a
    ret
.sums:
    dw 0
.key:
    db 0

; screen_heading: writes from the top left, too quickly to miss a key or a character.
; In:       DE -> text ended by NEW_LINE
; Clobbers: AF DE HL
unit screen_heading
    ld hl,VIDEO
.character:
    ld a,(de)
    cp NEW_LINE
    ret z
    call MONITOR_ADCN
    ld (hl),a
    inc de
    inc hl
    jr .character

; screen_clear
; Clobbers: AF
unit screen_clear
    xor a
    ld (screen_column),a
    ld a,CLEAR_SCREEN
    jp MONITOR_PRNT

; screen_draw: puts a character on the last row. The monitor's own printing waits for the end of a
; frame, which is longer than a stop bit.
; In:       A = the character, C = its column
; Clobbers: AF B HL
unit screen_draw
    call MONITOR_ADCN
    ld hl,VIDEO+LAST_ROW*SCREEN_COLUMNS
    ld b,0
    add hl,bc
    ld (hl),a
    ret

; screen_next_row: scrolls the rows below the heading.
; Clobbers: AF BC DE HL
unit screen_next_row
    ld de,VIDEO+FIRST_ROW*SCREEN_COLUMNS
    ld hl,VIDEO+(FIRST_ROW+1)*SCREEN_COLUMNS
    ld bc,(LAST_ROW-FIRST_ROW)*SCREEN_COLUMNS
.move:
    rept 8                      ; quicker than LDIR, for the sake of 75 baud
    ldi
    endm
    jp pe,.move
    ld b,SCREEN_COLUMNS
    xor a
.clear:
    ld (de),a
    inc de
    djnz .clear
    ret
