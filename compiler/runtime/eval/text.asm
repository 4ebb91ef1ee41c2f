; The evaluator's reading of its text, which is a private copy that ends in a newline.

    if ZX81
EVAL_QUOTE equ 0bh
EVAL_DOLLAR equ 0dh
EVAL_OPEN equ 10h
EVAL_CLOSE equ 11h
EVAL_GREATER equ 12h
EVAL_LESS equ 13h
EVAL_EQUAL equ 14h
EVAL_PLUS equ 15h
EVAL_MINUS equ 16h
EVAL_TIMES equ 17h
EVAL_DIVIDE equ 18h
EVAL_COMMA equ 1ah
EVAL_POINT equ 1bh
EVAL_ZERO equ 1ch
EVAL_LETTER_A equ 26h
EVAL_RND equ 40h                ; then INKEY$ and PI
EVAL_NEWLINE equ 76h
EVAL_FIRST_FUNCTION equ 0c4h    ; CODE
EVAL_NOT equ 0d7h
EVAL_POWER equ 0d8h
EVAL_OR equ 0d9h                ; then AND, <=, >= and <>
EVAL_TO equ 0dfh
    else
EVAL_QUOTE equ 22h
EVAL_DOLLAR equ '$'
EVAL_OPEN equ '('
EVAL_CLOSE equ ')'
EVAL_GREATER equ '>'
EVAL_LESS equ '<'
EVAL_EQUAL equ '='
EVAL_PLUS equ '+'
EVAL_MINUS equ '-'
EVAL_TIMES equ '*'
EVAL_DIVIDE equ '/'
EVAL_COMMA equ ','
EVAL_POINT equ '.'
EVAL_ZERO equ '0'
EVAL_LETTER_A equ 'a'
EVAL_RND equ 0a5h               ; then INKEY$, PI, FN, POINT, SCREEN$ and ATTR
EVAL_NEWLINE equ 0dh
EVAL_FIRST_FUNCTION equ 0aeh    ; VAL$
EVAL_NOT equ 0c3h
EVAL_BIN equ 0c4h
EVAL_POWER equ '^'
EVAL_OR equ 0c5h
EVAL_TO equ 0cch
EVAL_INK_CODE equ 16            ; the first control code with an operand
EVAL_AT_CODE equ 22             ; AT and TAB have two
    endif

; eval_text is where the evaluator stands, never at a blank, and eval_char the character there.
unit eval_text, bss
        ds 2
eval_char:
        ds 1

; eval_close: steps past a closing bracket, which must be there.
; Out:      A = the next character
; Clobbers: flags
unit eval_close
        ld a,EVAL_CLOSE
        jp eval_take

; eval_take: steps past a character, which must be there.
; In:       A = the character
; Out:      A = the next
; Clobbers: flags
unit eval_take
        push hl
        ld hl,eval_char
        cp (hl)
        pop hl
        jp nz,report_c
        jp eval_next

; eval_next: steps to the next character that is not a blank.
; Out:      A = that character
; Clobbers: flags
unit eval_next
        push hl
        ld hl,(eval_text)
        inc hl
        call eval_seek
        pop hl
        ret

; eval_seek: goes to the first character at or after an address that is not a blank. On the
; Spectrum, control codes and their operands are blanks.
; In:       HL = address
; Out:      A = that character
; Clobbers: HL, flags
unit eval_seek
        dec hl
.skip:  inc hl
        ld a,(hl)
    if ZX81
        or a
        jr z,.skip
    else
        cp ' '+1
        jr nc,.found
        cp EVAL_NEWLINE
        jr z,.found
        sub EVAL_INK_CODE
        cp EVAL_AT_CODE+2-EVAL_INK_CODE
        jr nc,.skip
        inc hl
        cp EVAL_AT_CODE-EVAL_INK_CODE
        jr c,.skip
        inc hl
        jr .skip
    endif
.found: ld (eval_text),hl
        ld (eval_char),a
        ret

; eval_next_in_name: eval_next, then eval_in_name.
unit eval_next_in_name
        call eval_next
        jp eval_in_name

; eval_in_name: tells whether a character can be part of a name.
; In:       A = character
; Out:      carry if it is a letter or a digit; A = it, with a Spectrum letter in lower case
unit eval_in_name
        cp EVAL_ZERO
        ccf
        ret nc
    if ZX81
        cp EVAL_LETTER_A+26
        ret
    else
        cp '9'+1
        ret c
        cp 'A'
        ccf
        ret nc
        cp 'Z'+1
        jr nc,.lower
        or 20h
.lower: cp 'a'
        ccf
        ret nc
        cp 'z'+1
        ret
    endif

; eval_string_literal: the string in quotes where the evaluator stands.
unit eval_string_literal
        ld hl,(eval_text)
        inc hl
        push hl
        ld bc,-1
    if SPECTRUM
        ld d,h                  ; doubled quotes are closed up in place, once the text is checked
        ld e,l
    endif
.char:  inc bc
        ld a,(hl)
        inc hl
        cp EVAL_NEWLINE
        jp z,report_c
        cp EVAL_QUOTE
    if ZX81
        jr nz,.char
    else
        jr nz,.keep
        cp (hl)
        jr nz,.end
        inc hl
.keep:  push bc
        ld c,a
        call eval_is_running
        ld a,c
        pop bc
        jr nz,.char
        ld (de),a
        inc de
        jr .char
    endif
.end:   call eval_seek
        pop hl
        jp eval_put_string

; eval_number_literal: the number where the evaluator stands.
unit eval_number_literal
        ld hl,(eval_text)
        call num_parse
        jp c,report_c
        push hl
        call eval_put_number
        pop hl
        jp eval_seek

    if SPECTRUM
; eval_binary_literal: BIN and its digits.
unit eval_binary_literal
        ld hl,0
.digit: call eval_next
        sub '0'
        cp 2
        jp nc,eval_put_word
        rra
        adc hl,hl
        jr nc,.digit
        jp report_6
    endif
