; INPUT of an expression. Each machine supplies the editor: edit_run returns when ENTER is pressed,
; and edit_accept takes the line off the screen.

; input_number: Out: N
unit input_number
        call edit_clear
        ld a,EVAL_NUMBER
        call input_expression
        jp eval_number

; input_string: Out: a string, which lasts until the next INPUT
unit input_string
        call edit_clear
        call .quote
        call .quote
        call edit_left
        ld a,EVAL_STRING
        call input_expression
        jp eval_string
.quote: ld a,QUOTE
        jp edit_insert

; input_expression: edits the line until it is an expression of the right type, or STOP.
; In:       A = EVAL_NUMBER or EVAL_STRING
; Out:      the line as a string
unit input_expression
        push af
.edit:  call edit_run
    if SPECTRUM
        jr c,.edit              ; the down arrow stops only INPUT LINE
    endif
        ld hl,edit_buffer-1
.blank: inc hl
        ld a,(hl)
        cp BLANK
        jr z,.blank
        cp STOP_TOKEN
        jr z,.stop
        call edit_text
        pop af
        push af
        call eval_check
        jr nc,.accept
        add hl,de
        ld (edit_marker),hl
        jr .edit
.accept:
        pop af
        call edit_accept
        jp edit_text
.stop:  call edit_accept
    if ZX81
        jp report_d
    else
        jp report_h
    endif
