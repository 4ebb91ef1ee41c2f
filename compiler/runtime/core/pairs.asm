; Text in which one code can stand for two others, each of which may itself stand for two.
; `text_pairs` lists them. On the Spectrum such a code is 80h plus the index. On the ZX81, whose
; inverse characters need bit 7, it has bit 6 set, and the index is the rest of it rotated left.

; print_pairs: print_string for such text.
; In:       a string
unit print_pairs
.next:  ld a,b
        or c
        ret z
        dec bc
        ld a,(hl)
        inc hl
        exx
        call .code
        exx
        jr .next

.code:
    if ZX81
        bit 6,a
        jp z,print_char
        rlca
    else
        bit 7,a
        jp z,print_char
    endif
        add a,a
        ld e,a
        ld d,0
        ld hl,text_pairs
        add hl,de
        ld a,(hl)
        inc hl
        push hl
        call .code
        pop hl
        ld a,(hl)
        jr .code
