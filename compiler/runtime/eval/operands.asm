; The evaluator's operands and functions.

; A function's entry is a byte of these flags and its priority, then its routine.
EVAL_TAKES_STRING equ 80h
EVAL_GIVES_STRING equ 40h
EVAL_TAKES_EITHER equ 20h
EVAL_PRIORITY_MASK equ 1fh

eval_entry macro flags,routine
        db flags+EVAL_PRIORITY_FUNCTION
        dw routine
        endm

; Linking this leaves powers and the maths functions out of the evaluator, to save memory.
unit eval_without_maths

eval_maths_entry macro routine
      if used(eval_without_maths)
        eval_entry 0,report_c
      else
        eval_entry 0,routine
      endif
    endm

; In the order of their codes, from EVAL_FIRST_FUNCTION to EVAL_NOT.
unit eval_functions
    if SPECTRUM
        eval_entry EVAL_TAKES_STRING+EVAL_GIVES_STRING,eval_string
    endif
        eval_entry EVAL_TAKES_STRING,eval_code
        eval_entry EVAL_TAKES_STRING,eval_number
        eval_entry EVAL_TAKES_STRING,eval_length
        eval_maths_entry num_sin
        eval_maths_entry num_cos
        eval_maths_entry num_tan
        eval_maths_entry num_asn
        eval_maths_entry num_acs
        eval_maths_entry num_atn
        eval_maths_entry num_ln
        eval_maths_entry num_exp
        eval_entry 0,num_int
        eval_maths_entry num_sqr
        eval_entry 0,num_sgn
        eval_entry 0,num_abs
        eval_entry 0,eval_peek
    if SPECTRUM
        eval_entry 0,eval_in
    endif
        eval_entry EVAL_TAKES_EITHER,eval_usr
        eval_entry EVAL_GIVES_STRING,num_format
        eval_entry EVAL_GIVES_STRING,eval_chr
        db EVAL_PRIORITY_NOT
        dw eval_is_zero
eval_negation_entry:
        db EVAL_PRIORITY_NEGATE
        dw num_neg
; RND, INKEY$ and PI, which take nothing.
eval_constant_entries:
        eval_entry 0,num_rnd
        eval_entry EVAL_GIVES_STRING,inkey
        eval_entry 0,eval_pi
    if SPECTRUM
eval_udg_entry:
        eval_entry EVAL_TAKES_STRING,eval_udg
eval_stream_entry:
        eval_entry EVAL_GIVES_STRING,eval_stream
    endif

; eval_operand: the operand where the evaluator stands, with its functions and slices.
unit eval_operand
        ld a,(eval_char)
    if SPECTRUM
.plus:  cp EVAL_PLUS
        jr nz,.unsigned
        call eval_next
        jr .plus
.unsigned:
    endif
        ld hl,eval_negation_entry
        cp EVAL_MINUS
        jr z,.prefix
        sub EVAL_FIRST_FUNCTION
        cp EVAL_NOT-EVAL_FIRST_FUNCTION+1
        jr nc,.primary
        ld hl,eval_functions
        call eval_entry_at
.prefix:
        jp eval_prefix
.primary:
        call eval_primary
        jp eval_slices

; eval_entry_at: In: HL = a table of functions, A = an index
; Out:      HL = that entry
; Clobbers: DE, flags
unit eval_entry_at
        ld e,a
        ld d,0
        add hl,de
        add hl,de
        add hl,de
        ret

; eval_primary: an operand that can be sliced if it is a string.
unit eval_primary
        ld a,(eval_char)
        cp EVAL_QUOTE
        jp z,eval_string_literal
        cp EVAL_OPEN
        jr z,.group
        cp EVAL_POINT
        jr z,.number
    if SPECTRUM
        cp EVAL_BIN
        jp z,eval_binary_literal
    endif
        call eval_in_name
        jr nc,.keyword
        cp EVAL_LETTER_A
        jp nc,eval_variable
.number:
        jp eval_number_literal

.group: call eval_next_expression
    if ZX81
        ld hl,(eval_text)       ; the ROM misses an operator that follows a space here
        call eval_close
        inc hl
        ld a,(hl)
        or a
        ret nz
        call eval_find_operator
        ret nz
        jp report_c
    else
        jp eval_close
    endif

.keyword:
        sub EVAL_RND
        cp 3
    if ZX81
        jp nc,report_c
    else
        jp z,eval_fn
        jp nc,eval_screen_function
    endif
        ld hl,eval_constant_entries
        call eval_entry_at
        call eval_next
    if SPECTRUM
        cp '#'
        jr nz,.constant
        dec e
        ld hl,eval_stream_entry
        jp z,eval_prefix
        jp report_c
    endif
.constant:
        jp eval_apply

; eval_prefix: a function or a sign, and its operand.
; In:       HL = its entry
unit eval_prefix
        push hl
        ld a,(hl)
        and EVAL_PRIORITY_MASK
        ld b,a
        call eval_next
        call eval_above
        pop hl
    if SPECTRUM
        ld a,(eval_type)
        and (hl)
        and EVAL_TAKES_EITHER
        jr z,.typed
        ld hl,eval_udg_entry
    endif
.typed: ld a,(hl)
        rla
        sbc a,a
        call eval_expect
        jp eval_apply

; eval_apply: makes the value the result of a function of it.
; In:       HL = the function's entry
unit eval_apply
        ld de,eval_put_number
        bit 6,(hl)
        jr z,.call
        ld de,eval_put_copy
.call:  push de
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        jp eval_call

; The routines that the runtime has in no form that takes and gives N or a string.
unit eval_is_zero
        call num_test
        ld hl,0
        jr nz,.word
        inc l
        jr .word
eval_code:
        call str_code
        jr .byte
eval_length:
        ld h,b
        ld l,c
        jr .word
eval_usr:
        call num_to_word
        call usr_call
        jr .word
    if SPECTRUM
eval_udg:
        call usr_udg
        jr .word
eval_in:
        call num_to_word
        ld b,h
        ld c,l
        in a,(c)
        jr .byte
    endif
eval_peek:
        call num_to_word
        ld a,(hl)
.byte:  ld l,a
        ld h,0
.word:  jp num_from_word

unit eval_chr
        call num_to_byte
        ld a,l
        jp str_chr

unit eval_pi
        ld hl,num_pi
        jp num_load

    if SPECTRUM
unit eval_stream
        call num_to_byte
        jp inkey_stream

; eval_screen_function: POINT, SCREEN$ or ATTR, and its two coordinates.
; In:       A = its code less EVAL_RND
unit eval_screen_function
        sub 4
        cp 3
        jp nc,report_c
        push af
        call eval_next
        ld a,EVAL_OPEN
        call .coordinate
        push hl
        ld a,EVAL_COMMA
        call .coordinate
        call eval_close
        pop de
        pop bc
        dec b
        jr z,.screen
        call eval_is_running
        jr nz,.put
        inc b
        jr nz,.attr
        call point
.put:   jp eval_put_word
.attr:  call attr
        jr .put
.screen:
        call eval_is_running
        call z,screen_char
        jp eval_put_copy
.coordinate:
        call eval_take
        call eval_expression
        xor a
        call eval_expect
        ld de,.magnitude
        jp eval_call
.magnitude:
        call num_abs
        jp num_to_byte
    endif
