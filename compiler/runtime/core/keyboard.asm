; The keyboard matrix, which the two machines share. Keys are numbered five to a half-row:
;    0  SHIFT Z X C V     10  Q W E R T     20  0 9 8 7 6     30  ENTER L K J H
;    5  A S D F G         15  1 2 3 4 5     25  P O I U Y     35  SPACE . M N B
; The Spectrum has SYMBOL SHIFT in place of the full stop.

ULA_PORT equ 0feh
SHIFT_ROW equ 0feh
SPACE_ROW equ 7fh
KEYS_IN_ROW equ 5
KEY_COUNT equ 39                ; without SHIFT
SYMBOL_SHIFT_KEY equ 36

; keyboard_scan: finds the key that is down, apart from the shift keys.
; Out:      carry set if there is exactly one, and then DE = its number
; Clobbers: AF, BC, DE, HL
unit keyboard_scan
    if !COMPACT
        xor a                   ; every row at once: games mostly find no key
        in a,(ULA_PORT)
        cpl
        and 1fh
        ret z
    endif
        ld bc,SHIFT_ROW*256+ULA_PORT
        ld e,0
        ld l,e
.row:   in h,(c)
        ld d,KEYS_IN_ROW
.key:   rrc h
        jr c,.next
    if SPECTRUM
        ld a,l
        cp SYMBOL_SHIFT_KEY
        jr z,.next
    endif
        ld a,e
        or a
        ret nz
        ld e,l                  ; SHIFT leaves it at 0
.next:  inc l
        dec d
        jr nz,.key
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
