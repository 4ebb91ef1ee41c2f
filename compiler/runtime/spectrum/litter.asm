; The ROM's STR$ of a fraction leaves a zero beneath its result. The operator that is waiting takes
; that litter for its left operand, and its real one becomes the litter for the next operator out.
; Only the topmost litter can ever be taken, so that is all that is kept.

LITTER_NONE equ 0
LITTER_NUMBER equ 1
LITTER_STRING equ 2
LITTER_ZERO equ LITTER_NUMBER+LITTER_STRING     ; which is also the empty string
LITTER_SIZE equ 6

; A number or a pair, then which of the above it is.
unit litter, bss
        ds LITTER_SIZE-1
litter_kind:
        ds 1

; num_no_fraction: whether the Spectrum's STR$ of N leaves its stack tidy. It does not for an
; exponent from 1 to 80h, nor for the faulty -65536.
; Out:      carry if it does
unit num_no_fraction
        or a
        jr nz,.long
        or b
        or e
        cp c
        scf
        ret z
        cp 1
        ccf
        ret
.long:  dec a
        rla
        ret

; litter_note: leaves what STR$ of N would.
; Clobbers: HL, flags
unit litter_note
        push af
        call num_no_fraction
        jr c,.tidy
        ld hl,0
        ld (litter),hl
        ld (litter+2),hl
        ld h,LITTER_ZERO
        ld (litter+4),hl
.tidy:  pop af
        ret

; litter_enter: a left operand starts to wait. Any litter lies beneath it, and is put aside.
; In:       HL = the operand, in room for twice LITTER_SIZE; A = its kind
unit litter_enter
        ld bc,LITTER_SIZE-1
        add hl,bc
        ld (hl),a
        inc hl
        ex de,hl
        ld hl,litter
        inc c
        ldir
        xor a                   ; LITTER_NONE
        ld (litter_kind),a
        ret

; litter_leave: the right operand is done. If it left litter, that changes places with the left
; operand. A string taken for a number, or the reverse, would be rubbish, and is not copied.
; In:       HL = as for litter_enter
unit litter_leave
        ld de,litter
        ld bc,LITTER_SIZE
        push hl
        add hl,bc
        ld a,(litter_kind)
        or a
        jr z,.restore
        dec hl
        and (hl)
        pop hl
        jr z,.copy
.exchange:
        ld a,(de)
        ldi
        dec hl
        ld (hl),a
        inc hl
        jp pe,.exchange
        ret
.restore:
        pop af
.copy:  ldir
        ret

; str_held: Out: the string whose pair is held as num_hold holds a number
unit str_held
        ld hl,held_number
        jp str_load
