; The evaluator's variables, which it finds by name in `eval_symbols`.
;
; The compiler writes that table. Each entry is a kind, an address, and a name with no spaces or `$`
; (in lower case on the Spectrum) whose last character has bit 7 set. A zero byte ends it.

EVAL_KIND_INTEGER equ 1         ; a signed word
EVAL_KIND_NUMBER equ 2
EVAL_KIND_STRING equ 3          ; this and the arrays have a descriptor
EVAL_KIND_BYTES equ 4
EVAL_KIND_WORDS equ 5
EVAL_KIND_NUMBERS equ 6
EVAL_KIND_FN equ 7              ; see functions.asm
EVAL_KIND_STRING_FN equ 8

; eval_search: looks for the name that the evaluator has just passed.
; In:       HL = table, DE = where the name starts, B = the first kind wanted, C = how many kinds
; Out:      Z if it is not there; otherwise A = its kind and HL = its address
; Clobbers: AF, HL
unit eval_search
        push hl
        ld hl,(eval_text)
        ex (sp),hl
        call .entry
        ex (sp),hl
        call eval_seek
        pop hl
        jp eval_symbol

; HL moves on to the entry that matches, or to the end of the table.
.entry: ld a,(hl)
        or a
        ret z
        push hl
        inc hl
        inc hl
        inc hl
        sub b
        cp c
        jr nc,.other
        ex de,hl
        push hl
        call eval_seek
        pop hl
        ex de,hl
        call eval_in_name
.char:  xor (hl)
        add a,a
        jr nz,.other
        jr c,.last
        inc hl
        call eval_next_in_name
        jr c,.char
.other: bit 7,(hl)
        inc hl
        jr z,.other
        pop af
        jr .entry
.last:  call eval_next_in_name
        jr c,.other
        pop hl
        ret

; eval_symbol: In: HL = an entry
; Out:      A = its kind, HL = its address; Z at the end of a table
unit eval_symbol
        ld a,(hl)
        or a
        inc hl
        push af
        call eval_word_at
        pop af
        ret

; eval_word_at: Out: HL = the word at HL
; Clobbers: A
unit eval_word_at
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret

; eval_find: eval_search among the program's variables. Report 2 if it has no such name.
unit eval_find
        ld hl,eval_symbols
        call eval_search
        ret nz
        jp report_2

; eval_variable: the variable whose first letter the evaluator stands at, with its subscripts.
unit eval_variable
        ld de,(eval_text)
        call eval_next_in_name
        jr c,.long
        cp EVAL_DOLLAR
        jmp z,eval_string_variable
        cp EVAL_OPEN
        jr z,.array
        jr .scalar
.long:  call eval_next_in_name
        jr c,.long
.scalar:
        call eval_is_running
        jr nz,.put
        ld bc,EVAL_KIND_INTEGER*256+2
    if SPECTRUM
        call eval_find_parameter
        call z,eval_find
    else
        call eval_find
    endif
        dec a
        jr z,.integer
        call num_check_set
.number:
        call num_load
.put:   jp eval_put_number
.integer:
        call eval_word_at
        call int_check_set
.signed:
        call num_from_int
        jr .put

.array: call eval_is_running
        jr z,.element
.check: call eval_next_word
        cp EVAL_COMMA
        jr z,.check
        jp eval_close
.element:
        ld bc,EVAL_KIND_BYTES*256+3
        call eval_find
        push af
        call eval_rank
        call eval_subscripts
        cp EVAL_CLOSE
        jp nz,report_3
        call eval_next
        ld h,b
        ld l,c
        add hl,de
        pop af
        cp EVAL_KIND_WORDS
        jr c,.byte
        add hl,de
        jr z,.short
        add hl,de
        add hl,de
        add hl,de
        jr .number
.short: call eval_word_at
        jr .signed
.byte:  ld l,(hl)
        ld h,0
        jr .signed

; eval_string_variable: the rest of a variable whose `$` the evaluator stands at. Of a string with
; one dimension, any brackets are left to be read as a slice.
; In:       DE = where its name starts
unit eval_string_variable
        call eval_next
        ld c,a
        call eval_is_running
        jr z,.find
        call eval_put_string
        ld a,c
        cp EVAL_OPEN
        ret nz
.check: call eval_next
        call eval_at_range
        jr z,.slice
        call eval_word
        cp EVAL_COMMA
        jr z,.check
        call eval_at_range
        jp nz,report_c
.slice: jmp eval_slice

.find:  ld bc,EVAL_KIND_STRING*256+1
    if SPECTRUM
        call eval_find_parameter
        jr nz,.whole
    endif
        call eval_find
        call eval_rank
        cp 2
        jr nc,.rows
.whole: call str_load
        jp eval_put_string
.rows:  ld b,a
        ld a,(eval_char)
        cp EVAL_OPEN
        jr nz,.wrong
        ld a,b
        dec a
        call eval_subscripts
        push af
        push bc
        call eval_word_at
        ld b,h
        ld c,l
        call int_multiply
        pop de
        add hl,de
        call eval_put_string
        pop af
        cp EVAL_CLOSE
        jp z,eval_next
        cp EVAL_COMMA
.wrong: jp nz,report_3
        call eval_next
        jr .slice

; eval_rank: report 2 if a string or an array is unset.
; In:       HL = descriptor
; Out:      A = its rank
; Clobbers: BC, flags
unit eval_rank
        call descriptor_check_set
        push hl
        ld bc,DESCRIPTOR_SIZE-1
        add hl,bc
        ld a,(hl)
        pop hl
        ret

; eval_subscripts: reads subscripts, checking each as it comes. Report 3 if they are too few.
; In:       HL = descriptor, A = how many; the evaluator stands at the bracket
; Out:      DE = how many parts of that depth come before this one, HL = the next bound,
;           BC = address of the elements, A = the character after the last subscript
unit eval_subscripts
        call str_load
        push hl
        add hl,bc
        ld b,a
        ld de,0
.next:  push bc
        push de
        push hl
        call eval_next_word
        ex (sp),hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ex (sp),hl
        call index_check
        ld b,h
        ld c,l
        pop hl
        ex (sp),hl
        call int_multiply
        add hl,bc
        ex de,hl
        pop hl
        pop bc
        ld a,(eval_char)
        djnz .comma
        pop bc
        ret
.comma: cp EVAL_COMMA
        jr z,.next
        jp report_3

; eval_at_range: In: A = character
; Out:      Z if it shows that a slice has no first position: it is TO or a closing bracket
unit eval_at_range
        cp EVAL_TO
        ret z
        cp EVAL_CLOSE
        ret

; eval_slices: applies any slices that follow a string value.
unit eval_slices
.more:  ld a,(eval_type)
        or a
        ret z
        ld a,(eval_char)
        cp EVAL_OPEN
        ret nz
        call eval_next
        call eval_slice
        jr .more

; eval_slice: cuts the value by the slice that the evaluator stands in, and passes its bracket.
; In:       A = eval_char
unit eval_slice
        ld hl,(eval_value+2)
        push hl
        ld de,(eval_value)
        push de
        ld de,1
        call eval_at_range
        jr z,.open
        push hl
        call eval_word
        ex de,hl
        pop hl
        cp EVAL_TO
        jr z,.open
        ld h,d
        ld l,e
.open:  cp EVAL_TO              ; DE = from, HL = to
        jr nz,.cut
        call eval_next
        cp EVAL_CLOSE
        jr z,.cut
        push de
        call eval_word
        pop de
.cut:   call eval_close
        ld b,h
        ld c,l
        ld hl,0
        add hl,sp
        call eval_is_running
        call z,str_slice
        pop de
        pop de
        jp eval_put_string
