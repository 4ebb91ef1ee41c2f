; FN in the evaluator. A DEF FN's symbol points at its record: the address of its code, which gives
; N or a string, then a table like `eval_symbols` of its parameters. A string parameter is a pair.

    if SPECTRUM
; The record of the running DEF FN if that uses VAL, which can name its parameters. Otherwise 0.
unit eval_function, bss
        ds 2

; eval_find_parameter: eval_search among the parameters of the running DEF FN.
unit eval_find_parameter
        ld hl,(eval_function)
        ld a,h
        or a
        ret z
        inc hl
        inc hl
        jp eval_search

; eval_fn: the call whose FN the evaluator stands at. Report P if there is no such DEF FN, and Q if
; the arguments do not match its parameters.
unit eval_fn
        call eval_next_in_name
        jp nc,report_c
        cp EVAL_LETTER_A
        jp c,report_c
        ld de,(eval_text)
        ld bc,EVAL_KIND_FN*256+1
        ld hl,eval_put_number
        call eval_next
        cp EVAL_DOLLAR
        jr nz,.named
        inc b
        ld hl,eval_put_copy
        call eval_next
.named: push hl
        ld a,EVAL_OPEN
        call eval_take
        call eval_is_running
        jr z,.find
        ld a,(eval_char)
        cp EVAL_CLOSE
        jr z,.checked
.check: call eval_expression
        ld a,(eval_char)
        cp EVAL_COMMA
        jr nz,.checked
        call eval_next
        jr .check
.checked:
        jp eval_close

.find:  ld hl,eval_symbols
        call eval_search
        jp z,report_p
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push de
        ld a,(hl)
        or a
        jr z,.last
.argument:
        call eval_argument
        ld a,(hl)
        or a
        jr z,.last
        ld a,(eval_char)
        cp EVAL_COMMA
        jr nz,.mismatch
        call eval_next
        jr .argument
.last:  ld a,(eval_char)
        cp EVAL_CLOSE
.mismatch:
        jp nz,report_q
        jp eval_next            ; which returns into the function's code

; eval_argument: gives a parameter the value of the expression where the evaluator stands.
; In:       HL = the parameter's entry
; Out:      HL = the next entry
unit eval_argument
        push hl
        call eval_expression
        pop hl
        push hl
        call eval_symbol
        ex de,hl
        ld hl,eval_type         ; adding the type of a string leaves the kind of a number
        add a,(hl)
        cp EVAL_KIND_NUMBER
        jp nz,report_q
        ld a,(hl)
        add a,5                 ; and a pair is one byte shorter
        ld c,a
        ld b,0
        ld hl,eval_value
        ldir
        pop hl
        ld c,4
        add hl,bc
        ret
    endif
