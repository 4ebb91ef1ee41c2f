; Arrays whose shape is known only as the program runs. See heap.asm for their descriptors.
;
; A *list* of subscripts or bounds is a run of words going DOWN in memory from the first, as
; pushing them in order leaves it. Each has been through num_to_word.

; The high byte of the smallest bound that DIM refuses with report 3.
    if ZX81
BOUND_PAGES equ 41h
    else
BOUND_PAGES equ 0ffh
    endif

; array_bound_check: report 3 unless DIM accepts the bound.
; In:       HL = bound
; Clobbers: AF
unit array_bound_check
        ld a,h
        cp BOUND_PAGES
        jp nc,report_3
        or l
        ret nz
        jp report_3

; No machine has room for this many pages of numbers. Refusing them even where they would fit as
; bytes lets the compiler count on a subscript being a small word.
NUMBER_BOUND_PAGES equ 41h

; array_number_bound_check: array_bound_check for a numeric array.
unit array_number_bound_check
        call array_bound_check
        ld a,h
        cp NUMBER_BOUND_PAGES
        ret c
        jp report_4

; array_dim: DIM. A descriptor that is not the heap's must already hold its address.
; In:       HL = descriptor, DE = list of bounds, A = rank, C = bytes an element, B = fill
unit array_dim
        push bc
        ld b,a
        push de
        push bc
        push hl
        ld l,c
        ld h,0
.times: ex de,hl
        push bc
        ld c,(hl)
        inc hl
        ld b,(hl)
        dec hl
        dec hl
        dec hl
        ex (sp),hl
        push hl
        ld h,b
        ld l,c
        call word_multiply
        jp c,report_4
        pop bc
        pop de
        djnz .times
        ex de,hl                ; DE = size
        pop hl
        pop bc
        push bc
        push hl
        inc hl
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (hl),b
        pop hl
    if HEAP_ARRAYS
        ld a,l
        sub low heap_descriptors
        ld a,h
        sbc a,high heap_descriptors
        jr c,.placed
        push hl
        call temporaries_release
        ld l,b
        ld h,0
        add hl,hl
        add hl,de
        jp c,report_4
        ld b,h
        ld c,l
        pop de
        call heap_resize
        ex de,hl
.placed:
    endif
        call str_load
        ex de,hl
        exx
        pop bc
        pop hl
        pop af
        exx
        call memory_fill
        push de
        exx
        pop de
.bound: ld a,(hl)
        ld (de),a
        inc hl
        inc de
        ld a,(hl)
        ld (de),a
        inc de
        dec hl
        dec hl
        dec hl
        djnz .bound
        ret

; array_locate: applies leading subscripts. Report 2 if unset; 3 for one too many or out of range.
; In:       HL = descriptor, DE = list of subscripts, A = how many, which may be 0
; Out:      DE = how many parts of that depth come before this one; HL' = the next bound,
;           B' = how many bounds are left; HL = address of the elements
unit array_locate
        push de
        ld c,a
        call descriptor_check_set
        ld a,c
        exx
        ld c,a
        exx
        call str_load
        inc de
        push hl
        add hl,bc
        ld a,(de)
        push hl
        exx
        pop hl                  ; bounds
        sub c
        jp c,report_3
        ld b,a
        exx
        pop hl
        ex (sp),hl              ; subscripts
        ld de,0
        jr .more
.next:  ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push de
        exx
        ld c,(hl)
        inc hl
        ld b,(hl)
        dec hl
        dec hl
        dec hl
        ex (sp),hl              ; HL = bound
        dec bc
        ld a,c
        sub l
        ld a,b
        sbc a,h
        jp nc,report_3
        call int_multiply
        add hl,bc
        ex de,hl
        pop hl
.more:  exx
        dec c
        ld a,c
        inc a
        jr nz,.next
        exx
        pop hl
        ret

; array_locate_early: checks the leading subscripts of a numeric array before the next is worked
; out. Report 3 also if there can be no next.
unit array_locate_early
        call array_locate
        exx
        inc b
        dec b
        exx
        ret nz
        jp report_3

; array_element: the address of a numeric element. Report 3 also for too few subscripts.
; In:       as array_locate, and C = bytes an element
; Out:      HL = address
unit array_element
        push bc
        call array_locate
        exx
        inc b
        dec b
        exx
        jp nz,report_3
        ex (sp),hl
        ld h,0
        call int_multiply
        pop de
        add hl,de
        ret

; array_item_1, array_item_2, array_item_5: the address of an element of that many bytes, in an
; array that is set and can have only one dimension.
; In:       DE = descriptor, HL = subscript
; Out:      HL = address
; Clobbers: AF, DE
unit array_item_1
        call array_item
        add hl,de
        ret

unit array_item_2
        call array_item
        add hl,hl
        add hl,de
        ret

unit array_item_5
        call array_item
        ex de,hl
        add hl,de
        ex de,hl
        add hl,hl
        add hl,hl
        add hl,de
        ret

; array_item: Out: HL = the subscript less 1, once checked; DE = address of the elements
unit array_item
        dec hl
        ex de,hl
        push bc
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        add hl,bc
        ld a,e
        sub (hl)
        inc hl
        ld a,d
        sbc a,(hl)
        jp nc,report_3
        ex de,hl
        ld d,b
        ld e,c
        pop bc
        ret

; string_row: the string that leading subscripts pick: with none, a whole variable of rank 0 or 1.
; Report 3 if they are too few, and C if too many, as for a slice that holds a comma.
; In:       as array_locate
; Out:      a string
unit string_row
        call string_spare_subscripts
        jp c,report_3
        jp nz,report_c
        or a
        jp z,str_load
        call array_locate
        push hl
        exx
        ld e,(hl)
        inc hl
        ld d,(hl)
        push de
        exx
        pop hl
        ld b,h
        ld c,l
        call int_multiply
        pop de
        add hl,de
        ret

; string_open_row: string_row before a range with no first position, which is nonsense where a
; subscript is due.
unit string_open_row
        call string_spare_subscripts
        jp c,report_c
        jp string_row

; string_element: a string variable with subscripts and no range, the last of which may pick one
; character.
; In:       as array_locate, with at least one subscript
; Out:      a string
unit string_element
        call string_spare_subscripts
        jp c,report_3
        jp z,string_row
        push de
        dec a
        push af
        call string_row
        ld (string_element_pair),hl
        ld (string_element_pair+2),bc
        pop af
        pop hl
        ld c,a
        ld b,0
        or a
        sbc hl,bc
        sbc hl,bc
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld hl,string_element_pair
        jp str_slice_at

unit string_element_pair, bss
        ds 4

; string_spare_subscripts: compares a count of subscripts with the number that picks a row.
; Report 2 if the variable is unset.
; In:       HL = descriptor, A = count
; Out:      Z if it is that number, carry if it is less
; Clobbers: BC
unit string_spare_subscripts
        ld c,a
        call descriptor_check_set
        push hl
        inc hl
        inc hl
        inc hl
        inc hl
        ld a,(hl)
        pop hl
        cp 1
        adc a,-1                ; a plain string has one dimension too
        ld b,a
        ld a,c
        cp b
        ret

; string_locate: checks the leading subscripts of a string variable before the rest are worked out.
; In:       as array_locate
unit string_locate
        call string_spare_subscripts
        jp c,array_locate
        jp z,array_locate
        jp report_c

; index_check: checks a subscript against a bound that is known.
; In:       HL = subscript, DE = bound
; Out:      HL = subscript - 1
; Clobbers: AF
unit index_check
        dec hl
        ld a,l
        sub e
        ld a,h
        sbc a,d
        ret c
        jp report_3

; index_check_signed: the same for a subscript that may be negative.
unit index_check_signed
        call int_check_word
        jp index_check

; index_fault: the report for a signed subscript that is out of range.
; In:       HL = subscript - 1
unit index_fault
        inc hl
        call int_check_word
        jp report_3
