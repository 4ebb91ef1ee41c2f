; Codes with bit 6 set, which print as words.

FIRST_HIGH_TOKEN equ 0c0h       ; the quote image
FIRST_SPACED_TOKEN equ 0d8h     ; from here on, a word has a space before it
LAST_LOW_TOKEN equ 42h
UNUSED_TOKEN_INDEX equ 3
DOLLAR_SIGN equ 0dh
FIRST_ALPHANUMERIC equ 1ch

; print_token: as PRINT shows it. The quote image is a single quote there.
; In:       A = code
; Clobbers: AF, BC, DE, HL
unit print_token
        cp FIRST_HIGH_TOKEN
        jp nz,print_keyword
        ld a,QUOTE
        jp print_glyph

; print_keyword: as a listing shows it.
; In:       A = code
; Clobbers: AF, BC, DE, HL
unit print_keyword
        ld c,a
        sub FIRST_HIGH_TOKEN
        jr nc,.find
        ld a,c
        cp LAST_LOW_TOKEN+1
        jr c,.find
        ld a,UNUSED_TOKEN_INDEX
.find:  ld hl,keyword_texts
        call text_find
        ld a,c
        push af
        cp FIRST_SPACED_TOKEN
        jr c,.letter
        ld a,(hl)
        cp FIRST_ALPHANUMERIC
        jr c,.letter
        xor a
        bit AFTER_SPACE,(iy+FLAGS-ERR_NR)
        call z,.put
.letter:
        ld a,(hl)
        and 7fh
        call .put
        ld a,(hl)
        inc hl
        add a,a
        jr nc,.letter
        pop bc
        bit 7,b
        ret z
        cp 2*DOLLAR_SIGN
        jr z,.space
        cp 2*FIRST_ALPHANUMERIC
        ret c
.space: set AFTER_SPACE,(iy+FLAGS-ERR_NR)
        xor a
.put:   push hl
        call print_glyph
        pop hl
        ret

; keyword_texts: codes C0h to FFh, then 40h to 42h.
unit keyword_texts
        db QUOTE,QUOTE+80h
        dc "AT"
        dc "TAB"
        dc "?"
        dc "CODE"
        dc "VAL"
        dc "LEN"
        dc "SIN"
        dc "COS"
        dc "TAN"
        dc "ASN"
        dc "ACS"
        dc "ATN"
        dc "LN"
        dc "EXP"
        dc "INT"
        dc "SQR"
        dc "SGN"
        dc "ABS"
        dc "PEEK"
        dc "USR"
        dc "STR$"
        dc "CHR$"
        dc "NOT"
        dc "**"
        dc "OR"
        dc "AND"
        dc "<="
        dc ">="
        dc "<>"
        dc "THEN"
        dc "TO"
        dc "STEP"
        dc "LPRINT"
        dc "LLIST"
        dc "STOP"
        dc "SLOW"
        dc "FAST"
        dc "NEW"
        dc "SCROLL"
        dc "CONT"
        dc "DIM"
        dc "REM"
        dc "FOR"
        dc "GOTO"
        dc "GOSUB"
        dc "INPUT"
        dc "LOAD"
        dc "LIST"
        dc "LET"
        dc "PAUSE"
        dc "NEXT"
        dc "POKE"
        dc "PRINT"
        dc "PLOT"
        dc "RUN"
        dc "SAVE"
        dc "RAND"
        dc "IF"
        dc "CLS"
        dc "UNPLOT"
        dc "CLEAR"
        dc "RETURN"
        dc "COPY"
        dc "RND"
        dc "INKEY$"
        dc "PI"
