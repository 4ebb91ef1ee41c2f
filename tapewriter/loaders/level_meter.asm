; level_meter: the level test's ear, called by USR. It runs at any address, on either machine.
; The tape plays a tone that steps down in loudness, over and over. The share of the time for which
; the input moves says how many of the steps are loud enough to be heard.
; Out:      BC = how many of WINDOWS short looks saw the input change
; Clobbers: AF DE HL

WINDOWS         equ 2000
LOOKS           equ 48          ; in a window, which is then nearly two cycles of the tone

        org 0

        ld de,WINDOWS
        ld hl,0
window: push de
        ld b,LOOKS
        ld d,0
        in a,(0FEh)
        ld c,a
.look:  in a,(0FEh)
        xor c
        or d
        ld d,a                  ; the bits that have changed
        djnz .look
        and 0
ear_mask equ $ - 1              ; filled in for each machine
        jr z,.still
        inc hl
.still: pop de
        dec de
        ld a,d
        or e
        jr nz,window
        ld b,h
        ld c,l
        ret
