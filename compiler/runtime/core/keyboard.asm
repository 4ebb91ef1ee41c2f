; The keyboard matrix, which the two machines share. Keys are numbered five to a half-row:
;    0  SHIFT Z X C V     10  Q W E R T     20  0 9 8 7 6     30  ENTER L K J H
;    5  A S D F G         15  1 2 3 4 5     25  P O I U Y     35  SPACE . M N B
; The Spectrum has SYMBOL SHIFT in place of the full stop.

ULA_PORT equ 0feh
SHIFT_ROW equ 0feh
SPACE_ROW equ 7fh
KEYS_IN_ROW equ 5
KEY_BITS equ 1fh
KEY_COUNT equ 39                ; without SHIFT
SYMBOL_SHIFT_BIT equ 2          ; in SPACE_ROW

; keyboard_any: callers ask this, then read the shift keys, then scan. In that order, a key that goes
; up or down together with its shift is never seen without it.
; Out:      Z if no key at all is down; carry clear
; Clobbers: AF
unit keyboard_any
        xor a                   ; every row at once
        in a,(ULA_PORT)
        cpl
        and KEY_BITS
        ret

; keyboard_scan: finds the key that is down, apart from the shift keys.
; Out:      carry set if there is exactly one, and then DE = its number; E = 0 if there is none
; Clobbers: AF, BC, DE, HL
unit keyboard_scan
        ld bc,SHIFT_ROW*256+ULA_PORT
        ld de,0
        ld l,e                  ; the number of the row's first key
.row:   in a,(c)
        cpl
        and KEY_BITS
    if SPECTRUM
        bit 7,b
        jr nz,.keys
        and KEY_BITS-SYMBOL_SHIFT_BIT
    endif
.keys:  ld h,l
.key:   srl a
        jr nc,.next
        or a
        inc e
        dec e
        ret nz
        ld e,h                  ; SHIFT leaves it at 0
.next:  inc h
        or a
        jr nz,.key
        ld a,l
        add a,KEYS_IN_ROW
        ld l,a
        rlc b
        jr c,.row
        xor a
        cp e
        ret

; shift_held: Out: carry clear if SHIFT is down
; Clobbers: AF
unit shift_held
        ld a,SHIFT_ROW
        in a,(ULA_PORT)
        rra
        ret

; break_held: for code that must tidy up before it reports.
; Out:      carry clear if BREAK is down
; Clobbers: AF
unit break_held
        ld a,SPACE_ROW
        in a,(ULA_PORT)
        rra
    if ZX81
        ret
    else
        ret c
        jp shift_held
    endif
