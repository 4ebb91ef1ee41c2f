; Clearing the variables. The compiler lays them out in this order:
;   state_start         numbers that are always set before they are read, and loop addresses
;   checked_integers    words whose high byte is 80h until they are set
;   checked_numbers     five bytes each, starting 00h 80h until they are set
;   descriptors         strings and arrays (see heap.asm), ended by `heap_top`
;   the elements of arrays whose size is fixed, then `heap_start`

UNSET equ 80h

; variables_clear: CLEAR.
unit variables_clear
    if SCALAR_BYTES
        ld de,state_start
        ld bc,SCALAR_BYTES
        xor a
        call memory_fill
    endif
    if CHECKED_INTEGERS
        ld de,checked_integers
        ld bc,2*CHECKED_INTEGERS
        ld a,UNSET
        call memory_fill
    endif
    if CHECKED_NUMBERS
        ld hl,checked_numbers+1
        ld de,5
        ld bc,CHECKED_NUMBERS
.number:
        ld (hl),UNSET
        add hl,de
        dec bc
        ld a,b
        or c
        jr nz,.number
    endif
    if DESCRIPTORS || used(temporary_top) || used(basic_claim_state)
        ld hl,heap_start
        ld (descriptors),hl
    endif
    if DESCRIPTORS
        ld hl,0ffh              ; unset, and of rank 0
        ld (descriptors+3),hl
        ld hl,descriptors
        ld de,descriptors+DESCRIPTOR_SIZE
        ld bc,heap_top+2-descriptors-DESCRIPTOR_SIZE
        ldir
    endif
    if used(temporary_top)
        jp temporaries_release
    else
        ret
    endif

; int_check_set: report 2 if an integer variable is unset.
; In:       HL = its value
; Clobbers: AF
unit int_check_set
        ld a,h
        cp UNSET
        ret nz
        jp report_2

; num_check_set: report 2 if a number variable is unset.
; In:       HL = its address
; Clobbers: flags
unit num_check_set
        inc (hl)
        dec (hl)
        ret nz
        push af
        inc hl
        ld a,(hl)
        dec hl
        cp UNSET
        jp z,report_2
        pop af
        ret

; descriptor_check_set: report 2 if a string or an array is unset.
; In:       HL = descriptor
; Clobbers: AF
unit descriptor_check_set
        inc hl
        inc hl
        inc hl
        ld a,(hl)
        dec hl
        dec hl
        dec hl
        inc a
        ret nz
        jp report_2

; loop_check_set: report 1 if no FOR has named the variable.
; In:       HL = the address that its NEXT goes back to
; Clobbers: AF
unit loop_check_set
        ld a,h
        or a
        ret nz
        jp report_1

; spills_push: keeps a DEF FN's working values on the stack while it calls what may re-enter it.
; In:       HL = the first, BC = how many words
; Clobbers: AF, BC, DE, HL
unit spills_push
.word:  call stack_check
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        ex (sp),hl
        push hl
        ex de,hl
        cpi
        jp pe,.word
        ret

; spills_pop: undoes spills_push. It is called between two EXX, to keep the function's result.
; In:       HL = the end of the values, BC = how many words
; Clobbers: BC, DE, HL, flags
unit spills_pop
        dec hl
.word:  ex de,hl
        pop hl
        ex (sp),hl
        ex de,hl
        ld (hl),d
        dec hl
        ld (hl),e
        cpd
        jp pe,.word
        ret

; num_hold, num_held: keep N aside for a moment, where CLEAR does not reach, and bring it back.
unit num_hold
        ld hl,held_number
        jp num_store

unit num_held
        ld hl,held_number
        jp num_load

unit held_number, bss
        ds 5
