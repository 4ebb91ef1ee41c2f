; What printing has in common on the two machines.

; Bits of FLAGS.
AFTER_SPACE equ 0               ; a keyword needs no space before it
TO_PRINTER equ 1

; S_POSN counts down from these at the top left corner: lines in its high byte, columns in its low.
TOP_LINE equ 24
FIRST_COLUMN equ 33
ROW_WIDTH equ 32

; print_string: prints on the current channel.
; In:       a string
unit print_string
        ld a,b
        or c
        ret z
    if TEXT_RUNS
.run:   call print_run
        ld a,b
        or c
        ret z
    endif
.char:  ld a,(hl)
        exx
        call print_char
        exx
        cpi
    if TEXT_RUNS
        jp pe,.run
    else
        jp pe,.char
    endif
        ret

; text_find: looks up a table of texts, each with bit 7 set in its last character.
; In:       HL = table, A = index from 0
; Out:      HL = text
; Clobbers: AF
unit text_find
        or a
.text:  ret z
.skip:  bit 7,(hl)
        inc hl
        jr z,.skip
        dec a
        jr .text
