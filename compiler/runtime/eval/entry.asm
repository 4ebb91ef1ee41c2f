; The evaluator for VAL, VAL$ and INPUT. Like the ROM's, it reads its text twice with the same code:
; first only to check the syntax, and then to work it out. Each part of an expression leaves its
; result in eval_value, of which only the type means anything during the check.

EVAL_NUMBER equ 0
EVAL_STRING equ 0ffh

; A number, or a string's pair; then which of the two it is.
unit eval_value, bss
        ds 5
eval_type:
        ds 1

; During a check, the stack pointer to go back to at a fault. Otherwise 0.
unit eval_escape, bss
        ds 2

; eval_string: VAL$. Report C unless the text is a string expression.
; In:       a string
; Out:      a string, which may be part of a variable
unit eval_string
        ld a,EVAL_STRING
        jp eval_run

; eval_number: VAL. Report C unless the text is a numeric expression.
; In:       a string
; Out:      N
unit eval_number
        ld de,(temporary_top)
        push de
        xor a
        call eval_run
        pop hl
        ld (temporary_top),hl
        ret

; eval_run: checks an expression and works it out. It may be entered again while it does.
; In:       a string, A = type
; Out:      N or a string
unit eval_run
        ld de,(eval_text)
        push de
        call eval_check_copy
        jp c,report
        call eval_seek
        call eval_expression
        pop hl
        call eval_seek
        ld de,eval_unchanged
        jp eval_call

; eval_call: runs a routine on the value, unless this is only the check.
; In:       DE = routine, HL = any other operand, which it gets in HL with N or in DE with a string
; Out:      whatever the routine gives
unit eval_call
        call eval_is_running
        ret nz
        push de
        push hl
        ld hl,eval_value
        ld a,(eval_type)
        or a
        jr nz,.string
        call num_load
        pop hl
        ret
.string:
        call str_load
        pop de
eval_unchanged:
        ret

; eval_check: checks the syntax of an answer to INPUT.
; In:       a string, A = EVAL_NUMBER or EVAL_STRING
; Out:      carry unless it is an expression of that type; then DE = the bytes before the fault
; Clobbers: A, BC', DE', HL'
unit eval_check
        push hl
        push bc
        call eval_check_copy
        push af
        ld (temporary_top),hl
        ex de,hl
        ld hl,(eval_text)
        or a
        sbc hl,de
        ex de,hl
        pop af
        pop bc
        pop hl
        ret

; eval_check_copy: copies the text to a temporary and checks it there.
; In:       a string, A = type
; Out:      HL = the copy; carry at a fault, and then A = its report
unit eval_check_copy
        push af
        call str_keep
        ex (sp),hl              ; H = type
        push hl
        ld bc,1+2*SPECTRUM      ; a control code at the very end skips two bytes
        call str_allocate
        ld a,EVAL_NEWLINE
        call memory_fill
        pop af
        pop hl
        push hl
        call .check
        ld hl,0
        ld (eval_escape),hl
        pop hl
        ret
.check: ld (eval_escape),sp
        push af
        call eval_seek
        call eval_expression
        pop af
        call eval_expect
        cp EVAL_NEWLINE
        ret z
        jp report_c

; eval_catch: `report` calls this first, so that during a check a report ends only the check.
; In:       A = the report
; Clobbers: HL, flags
unit eval_catch
        ld hl,(eval_escape)
        inc h
        dec h
        ret z
        ld sp,hl
        scf
        ret

; eval_expect: report C unless the value has a type.
; In:       A = the type
; Out:      A = eval_char
; Clobbers: flags
unit eval_expect
        push hl
        ld hl,eval_type
        cp (hl)
        pop hl
        jmp nz,report_c
        ld a,(eval_char)
        ret

; eval_is_running: Out: Z unless this is only the check
; Clobbers: A
unit eval_is_running
        ld a,(eval_escape+1)
        or a
        ret

; eval_put_truth: In: bit 0 of A = the number to make the value
unit eval_put_truth
        and 1
        ld l,a
        ld h,0
        jp eval_put_word

; eval_put_word: In: HL = the number to make the value, unsigned
unit eval_put_word
        call num_from_word
        jp eval_put_number

; eval_put_number: In: N = the value
unit eval_put_number
        ld hl,eval_value
        call num_store
        xor a
        ld (eval_type),a
        ret

; eval_put_copy: eval_put_string, for a string whose buffer will be used again.
unit eval_put_copy
        call eval_is_running
        call z,str_keep
        jp eval_put_string

; eval_put_string: In: a string, the value
unit eval_put_string
        ld (eval_value),hl
        ld (eval_value+2),bc
        ld a,EVAL_STRING
        ld (eval_type),a
        ret
