; Codes that are not plain characters: controls, graphics and keywords. Each routine here clobbers
; only AF, BC, DE and HL.

LEFT_CODE equ 8
RIGHT_CODE equ 9
FIRST_SPACED_TOKEN equ 0c5h     ; from here on, a word has a space before it
FIRST_TRAILING_TOKEN equ 0a8h   ; and from here on, one after it

; print_control: In: A = a code below 32
unit print_control
        cp NEWLINE
        jp z,print_newline
        cp COMMA_CODE
        jp z,print_comma
        cp LEFT_CODE
        jp z,print_left
        cp RIGHT_CODE
        jp z,print_right
        cp INK_CODE
        jr c,.unknown
        cp TAB_CODE+1
        jr nc,.unknown
        ld (TVDATA),a
        ld de,OUTPUT_LAST_OPERAND
        cp AT_CODE
        jr c,.await
        ld de,OUTPUT_FIRST_OPERAND
.await: jp channel_set_output
.unknown:
        ld a,'?'
        jp print_glyph

; print_first_operand: In: A = the code after AT or TAB
unit print_first_operand
        ld (TVDATA+1),a
        ld de,OUTPUT_LAST_OPERAND
        jp channel_set_output

; print_last_operand: In: A = the code that completes a control sequence
unit print_last_operand
        ld de,OUTPUT_NORMAL
        call channel_set_output
        ld l,a
        ld de,(TVDATA)
        ld a,e
        cp AT_CODE
        jp c,colour_change
        ld a,d
        jp nz,print_spaces_to
        ld e,d
        jp print_at_cell

; print_left: steps back a cell. Like the ROM, it will not go from the second row to the first. From
; the first, the ROM steps off the screen and spoils memory; this stays where it is.
unit print_left
        call print_position
        inc c
        ld a,FIRST_COLUMN
        cp c
        jp nc,print_locate
        dec c
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        ret nz
    endif
        ld a,b
        cp TOP_LINE-1
        ret nc
        inc b
        ld c,2
        jp print_locate

; print_locate: In: BC = position, on the current channel
unit print_locate
    if PRINTER
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        jp nz,printer_locate
    endif
        bit LOWER_SCREEN,(iy+TV_FLAG-ERR_NR)
        jp nz,lower_locate
        jp upper_locate

; print_right: colours the next cell. The ROM means to step past it too, but loses the new position.
unit print_right
        ld hl,P_FLAG
        ld a,(hl)
        push af
        ld (hl),OVER_MASK
        ld a,' '
        call print_glyph
        pop af
        ld (P_FLAG),a
        jp print_left

; print_graphic: In: A = a code from 80h up
unit print_graphic
        cp FIRST_TOKEN
        jp nc,print_keyword
        sub FIRST_UDG
        jr c,.block
        res AFTER_SPACE,(iy+FLAGS-ERR_NR)
        call udg_address
        ex de,hl
        jp print_cell

; Bits 0 to 3 are the top right, top left, bottom right and bottom left quarters.
.block: ld c,a
        ld hl,MEMBOT
        call .half
        call .half
        ld de,MEMBOT
        jp print_cell
.half:  xor a
        rr c
        jr nc,.left
        or 0fh
.left:  rr c
        jr nc,.lines
        or 0f0h
.lines: ld b,4
.line:  ld (hl),a
        inc hl
        djnz .line
        ret

; udg_address: In: A = index, from 0
; Out:      HL = its pattern
; Clobbers: AF, DE
unit udg_address
        add a,a
        add a,a
        add a,a
        ld e,a
        ld d,0
        ld hl,(UDG)
        add hl,de
        ret

; usr_udg: USR with a string.
; In:       a string; report A unless it is one letter up to U, or one user-defined graphic
; Out:      HL = the graphic's pattern
unit usr_udg
        dec bc
        ld a,b
        or c
        jr nz,.invalid
        ld a,(hl)
        sub FIRST_UDG
        jr nc,.index
        ld a,(hl)
        or 'a'-'A'
        sub 'a'
.index: cp FIRST_TOKEN-FIRST_UDG
        jp c,udg_address
.invalid:
        jp report_a

; print_keyword: In: A = a code from FIRST_TOKEN up
unit print_keyword
        push af
        ld c,a
        sub FIRST_TOKEN
        ld hl,keyword_texts
        call text_find
        ld a,c
        cp FIRST_SPACED_TOKEN
        jr c,.word
        ld a,(hl)
        cp 'A'
        jr c,.word
        bit AFTER_SPACE,(iy+FLAGS-ERR_NR)
        push hl
        call z,.space
        pop hl
.word:  call print_text
        pop bc
        cp '$'
        jr z,.trailing
        cp 'A'
        ret c
.trailing:
        ld a,b
        cp FIRST_TRAILING_TOKEN
        ret c
.space: ld a,' '
        jp print_glyph
