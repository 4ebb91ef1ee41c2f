; The evaluator's expressions: operands joined by the ROM's priorities.

EVAL_PRIORITY_OR equ 2
EVAL_PRIORITY_AND equ 3
EVAL_PRIORITY_NOT equ 4
EVAL_PRIORITY_COMPARE equ 5
EVAL_PRIORITY_SUM equ 6
EVAL_PRIORITY_PRODUCT equ 8
EVAL_PRIORITY_NEGATE equ 9
EVAL_PRIORITY_POWER equ 10
EVAL_PRIORITY_FUNCTION equ 16

; The outcomes that make a comparison true.
EVAL_IF_EQUAL equ 1
EVAL_IF_GREATER equ 2
EVAL_IF_LESS equ 4
; For < and >= the ROM subtracts the other way round, which can round differently.
EVAL_SWAPPED equ 100h

; Each: the operator, its priority, then a comparison's outcomes or the routine for numbers, which
; finds the left one at HL and the right in N.
unit eval_operators
        db EVAL_PLUS,EVAL_PRIORITY_SUM
        dw num_add
        db EVAL_MINUS,EVAL_PRIORITY_SUM
        dw num_rsub
        db EVAL_TIMES,EVAL_PRIORITY_PRODUCT
        dw num_mul
        db EVAL_DIVIDE,EVAL_PRIORITY_PRODUCT
        dw num_rdiv
        db EVAL_POWER,EVAL_PRIORITY_POWER
    if used(eval_without_maths)
        dw report_c
    else
        dw num_rpow
    endif
        db EVAL_EQUAL,EVAL_PRIORITY_COMPARE
        dw EVAL_IF_EQUAL
        db EVAL_GREATER,EVAL_PRIORITY_COMPARE
        dw EVAL_IF_GREATER
        db EVAL_LESS,EVAL_PRIORITY_COMPARE
        dw EVAL_IF_LESS+EVAL_SWAPPED
        db EVAL_OR,EVAL_PRIORITY_OR
        dw eval_either
        db EVAL_OR+1,EVAL_PRIORITY_AND
        dw num_test
        db EVAL_OR+2,EVAL_PRIORITY_COMPARE
        dw EVAL_IF_LESS+EVAL_IF_EQUAL
        db EVAL_OR+3,EVAL_PRIORITY_COMPARE
        dw EVAL_IF_GREATER+EVAL_IF_EQUAL+EVAL_SWAPPED
        db EVAL_OR+4,EVAL_PRIORITY_COMPARE
        dw EVAL_IF_LESS+EVAL_IF_GREATER
EVAL_OPERATOR_COUNT equ 13

; eval_find_operator: looks up the character where the evaluator stands.
; Out:      Z if it is an operator, and then HL = the address of its priority
; Clobbers: A, B
unit eval_find_operator
        ld a,(eval_char)
        ld hl,eval_operators
        ld b,EVAL_OPERATOR_COUNT
.entry: cp (hl)
        inc hl
        ret z
        inc hl
        inc hl
        inc hl
        djnz .entry
        ret

; eval_next_word: eval_next, then eval_word.
unit eval_next_word
        call eval_next
        jp eval_word

; eval_word: a numeric expression as a subscript or a position.
; Out:      HL = its value, A = the character after it
unit eval_word
        call eval_expression
        xor a
        call eval_expect
        push af
        ld de,num_to_word
        call eval_call
        pop af
        ret

; eval_next_expression: eval_next, then eval_expression.
unit eval_next_expression
        call eval_next
        jp eval_expression

; eval_expression: the longest expression that starts where the evaluator stands.
unit eval_expression
        ld b,0
        jp eval_above

; eval_above: the same, up to the first operator that has no more than a priority.
; In:       B = that priority
unit eval_above
        call stack_check
        push bc
        call eval_operand
.more:  call eval_find_operator
        pop bc
        ret nz
        ld a,b
        cp (hl)
        ret nc
        push bc
        ld b,(hl)
        ex de,hl
        ld hl,(eval_value+4)
        push hl
        ld hl,(eval_value+2)
        push hl
        ld hl,(eval_value)
        push hl
        push de
        call eval_next
        call eval_above
        pop de
        ld hl,0
        add hl,sp
        call eval_operate
        pop hl
        pop hl
        pop hl
        jr .more

; eval_operate: applies a binary operator, whose right operand is the value.
; In:       HL = the left operand, laid out as eval_value is; DE = the operator's priority
unit eval_operate
        push hl
        ld bc,eval_type-eval_value
        add hl,bc
        ld c,(hl)               ; the left type
        ex de,hl
        dec hl
        ld b,(hl)               ; the operator
        inc hl
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        pop hl
        cp EVAL_PRIORITY_AND
        jr z,.and
        cp EVAL_PRIORITY_COMPARE
        push af
        ld a,c
        call eval_expect
        pop af
        jr z,.compare
        inc c
        jr z,.join
        call eval_call
        jp eval_put_number

.join:  ld a,b
        cp EVAL_PLUS
        jp nz,report_c
        ld de,str_join
        call eval_call
        jp eval_put_string

.and:   xor a
        call eval_expect
        push hl
        push bc
        call eval_call
        pop bc
        pop hl
        ld a,c
        ld (eval_type),a
        ret z                   ; the bytes of zero are also those of an empty string
        ld de,eval_value
        jp num_copy

.compare:
        push de
        ld b,d
        ld de,str_compare
        inc c
        jr z,.run
        ld de,.swapped
        dec b
        jr z,.run
        ld de,num_rcompare
.run:   call eval_call
        pop de
        ld a,e
        jr z,.chosen
        jr c,.greater
        rra
.greater:
        rra
.chosen:
        jp eval_put_truth
.swapped:
        call num_compare
        ccf
        ret

; eval_either: OR.
; In:       HL = the left number, N = the right
; Out:      N
unit eval_either
        push hl
        call num_test
        pop hl
        jp z,num_load
        ld hl,1
        jp num_from_word
