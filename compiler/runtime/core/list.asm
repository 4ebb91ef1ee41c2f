; LIST, from a copy of the source. Each entry of `source_lines` is the line's number, the size of
; its text, and that text as it is to be printed, starting with its number in four columns. Line
; FFFFh ends the table.

NUMBER_COLUMNS equ 4
    if ZX81
CURRENT_LINE_MARK equ 92h
    else
CURRENT_LINE_MARK equ '>'
    endif

; list: prints on the current channel.
; In:       HL = the first line, which becomes the current one
unit list
        ld a,h
        and 3fh
        ld h,a
        ld (E_PPC),hl
        ld hl,source_lines
.line:  call str_load
        inc h
        ret z
        dec h
        inc de
        push de
        ld de,(E_PPC)
        or a
        sbc hl,de
        pop hl
        push hl
        push bc
        call nc,.print
        pop bc
        pop hl
        add hl,bc
        jr .line

; In: a string; Z if it is the current line
.print: push af
        push hl
        push bc
        ld bc,NUMBER_COLUMNS
        call print_string
        pop hl
        ld bc,-NUMBER_COLUMNS
        add hl,bc
        ex (sp),hl
        or a
        sbc hl,bc
        pop bc
        pop af
        push hl
        push bc
        res AFTER_SPACE,(iy+FLAGS-ERR_NR)
        ld a,CURRENT_LINE_MARK
        jr z,.mark
    if ZX81
        xor a
    else
        jr .text
    endif
.mark:  call print_char
        set AFTER_SPACE,(iy+FLAGS-ERR_NR)
.text:  pop bc
        pop hl
        call print_string
        jp print_newline
