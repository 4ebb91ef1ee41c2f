; PRINT and its items, on the current channel. Each routine here clobbers only AF, BC, DE and HL.

COMMA_CODE equ 6
AT_CODE equ 22
TAB_CODE equ 23
LAST_AT_ROW equ 22

; A channel is *diverted* while it awaits a control code's operands, or if the program has given it
; a driver of its own. Items then go to it as codes, as they always do in the ROM.
DIVERSIONS equ CODES || POKES

; print_begin: starts a PRINT.
unit print_begin
    if CHANNELS
        ld a,SCREEN_STREAM
        jp channel_begin
    else
      if COLOURS
        jp colours_permanent
      else
        ret
      endif
    endif

; print_text: In: HL = characters, with bit 7 set in the last
; Out:      A = the last, without that bit
unit print_text
.next:  ld a,(hl)
        and 7fh
        push af
        push hl
        call print_char
        pop hl
        pop af
        bit 7,(hl)
        inc hl
        jr z,.next
        ret

; print_newline: an apostrophe, or the end of a PRINT that does not end in a separator.
unit print_newline
    if DIVERSIONS
        call channel_diverted
        ld a,NEWLINE
        jp nz,channel_divert
    endif
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        jp nz,printer_flush
    endif
    if CHANNELS
        bit LOWER_SCREEN,(iy+TV_FLAG-ERR_NR)
        jp nz,lower_newline
    endif
        jp upper_newline

; print_position: Out: BC = the current channel's position
; Clobbers: flags
unit print_position
        ld bc,(S_POSN)
    if CHANNELS
        bit LOWER_SCREEN,(iy+TV_FLAG-ERR_NR)
        jr z,.screen
        ld bc,(SPOSNL)
.screen:
    endif
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        ret z
        ld c,(iy+P_POSN-ERR_NR)
    endif
        ret

; print_comma: spaces up to the next half row.
unit print_comma
    if DIVERSIONS
        call channel_diverted
        ld a,COMMA_CODE
        jp nz,channel_divert
    endif
        call print_position
        ld a,c
        sub 2
        and ROW_WIDTH/2
        jp print_spaces_to

; print_tab: TAB.
; In:       HL = column, unsigned
unit print_tab
    if DIVERSIONS
        ex de,hl
        call channel_diverted
        ex de,hl
        ld e,TAB_CODE
        jp nz,print_three_codes
    endif
        ld a,l
        jp print_spaces_to

; print_spaces_to: In: A = column, taken modulo 32
unit print_spaces_to
        call print_position
        add a,c
        dec a
        and ROW_WIDTH-1
        ret z
        ld b,a
.space: push bc
        ld a,' '
        call print_glyph
        pop bc
        djnz .space
        ret

; print_at: AT.
; In:       DE = row, HL = column, both signed
unit print_at
        ld a,d
        or h
        call nz,io_magnitudes
    if DIVERSIONS
        ld d,l
        call channel_diverted
        ex de,hl
        ld e,AT_CODE
        jp nz,print_three_codes
        ld e,l
        ld l,h
    endif
        jp print_at_cell

; print_at_cell: In: E = row, L = column
unit print_at_cell
        ld a,ROW_WIDTH-1
        sub l
        jp c,report_b
        add a,FIRST_COLUMN-(ROW_WIDTH-1)
        ld c,a
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        jp nz,printer_locate
    endif
        ld a,LAST_AT_ROW
        sub e
        jp c,report_b
        add a,TOP_LINE-LAST_AT_ROW
        ld b,a
    if CHANNELS
        bit LOWER_SCREEN,(iy+TV_FLAG-ERR_NR)
        jr nz,.lower
    endif
        ld a,(DF_SZ)
        cp b
        jp c,upper_locate
        jp report_5
    if CHANNELS
.lower: call lower_make_room
        jp lower_locate
    endif

; print_three_codes: In: E, L and H = codes to print, in that order
unit print_three_codes
        push hl
        call print_two_codes
        pop af
        jp print_char

; print_two_codes: In: E and L = codes to print, in that order
unit print_two_codes
        push hl
        ld a,e
        call print_char
        pop hl
        ld a,l
        jp print_char
