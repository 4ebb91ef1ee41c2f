; SAVE of the compiled program itself, and of arrays.
;
; The runtime's memory and the variables lie above BASIC's own areas. To go on tape they are made to
; look like one long string variable, which starts at VARS and ends at (heap_top).

END_OF_VARIABLES equ 80h
    if ZX81
STATE_VARIABLE equ 5fh          ; Z$
    else
STATE_VARIABLE equ 5ah
    endif

; basic_forget_variables: leaves BASIC with no variables, an empty edit line and no workspace.
; In:       HL = (VARS)
; Clobbers: nothing
unit basic_forget_variables
        push hl
        ld (hl),END_OF_VARIABLES
        inc hl
        ld (E_LINE),hl
    if SPECTRUM
        ld (hl),NEWLINE
        inc hl
        ld (hl),END_OF_VARIABLES
        inc hl
        ld (WORKSP),hl
    endif
        ld (STKBOT),hl
        ld (STKEND),hl
        pop hl
        ret

; basic_release_state: takes the state back from BASIC, after it was loaded or saved.
unit basic_release_state
    if used(temporary_top)
        call temporaries_release
    endif
        ld hl,(VARS)
        jp basic_forget_variables

; basic_claim_state: makes the state look like a variable.
; Out:      HL = its end
; Clobbers: AF, DE
unit basic_claim_state
        ld hl,(VARS)
        ld (hl),STATE_VARIABLE
        inc hl
        ld de,(heap_top)
        push de
        dec de
        dec de
        ld a,e
        sub l
        ld (hl),a
        ld a,d
        sbc a,h
        inc hl
        ld (hl),a
        pop hl
        ret

    if ZX81
; program_save: SAVE.
; In:       DE = where the copy starts, and a string, its name
unit program_save
        ld a,b
        or c
        jp z,report_f
        ld (start_address),de
        push hl
        ld hl,code_end+1        ; the line that calls `start`
        ld (NXTLIN),hl
        call basic_claim_state
        ld (hl),END_OF_VARIABLES
        inc hl
        ld (E_LINE),hl
        pop hl
        call tape_save
        jp program_saved

    else
; program_save: SAVE, after its name.
; In:       HL = where the copy starts
unit program_save
        ld (saved_start),hl
        call program_describe
        ld hl,START_LINE
        call tape_save_program
        jp program_saved

; program_verify: VERIFY, after its name.
unit program_verify
        call program_describe
        call tape_verify_program
        jp program_saved

; call_without_scratch: calls a block routine of the ROM. If the block is the program, the runtime's
; own memory is cleared for the while, since it would never be the same for VERIFY as for SAVE.
; In:       HL = routine, and IX, DE and AF as that wants them
; Out:      AF as it returns
unit call_without_scratch
        push af
        ld a,(PROG+1)
        cp ixh
        jr nz,.other
        ld a,(PROG)
        cp ixl
        jr nz,.other
        exx
        ld hl,scratch_start
        ld bc,bss_end-scratch_start
        call str_keep
        pop af
        push hl
        push af
        ld de,scratch_start
        xor a
        call memory_fill
        exx
        pop af
        call .enter
        pop hl
        ld de,scratch_start
        ld bc,bss_end-scratch_start
        ldir
        ret
.other: pop af
.enter: jp (hl)

unit saved_start
        dw program_run

; program_describe: puts memory as it is to be on tape.
; Out:      DE = start, BC = length
unit program_describe
        ld hl,(saved_start)
        ld (start_address),hl
        call basic_claim_state
        ld de,(PROG)
        or a
        sbc hl,de
        ld b,h
        ld c,l
        ret

; array_save, array_verify: SAVE and VERIFY with DATA, after the name.
; In:       HL = descriptor, A = the array's name on tape
unit array_save
        ld de,tape_save_array
        jp array_send

unit array_verify
        ld de,tape_verify_array
        jp array_send

; array_send: runs a tape routine on an array, put for the while in the order that the ROM uses:
; rank, bounds, elements.
; In:       as array_save, and DE = the routine
unit array_send
        ld (array_on_tape),hl
        ld bc,array_from_tape
        push bc
        push de
        push af
        call descriptor_check_set
        call str_load
        inc de
        ld a,(de)
        push af
        push bc
        ld l,a
        ld h,0
        add hl,hl
        inc hl
        add hl,bc
        call array_make_room
        pop de
        pop af
        push hl
        push bc
        add hl,bc
        dec hl
        ld (hl),a               ; elements, bounds, rank
        pop bc
        pop hl
        call memory_reverse     ; now turn each part the right way round
        push hl
        push bc
        add hl,bc
        ld b,d
        ld c,e
        sbc hl,bc
        call memory_reverse
        pop bc
        pop hl
        call array_reverse_bounds
        pop af
        ret

; array_load: LOAD with DATA, after the name.
; In:       HL = descriptor, A = the array's name on tape
unit array_load
        ld (array_on_tape),hl
        call tape_find_array
        ld h,b
        ld l,c
        call array_make_room
        call tape_load_block
        jp array_from_tape

; array_from_tape: puts the array's block back in our order, and describes it.
unit array_from_tape
        ld hl,(array_on_tape)
        call str_load
        ld a,(hl)
        inc de
        ld (de),a
        dec de
        push de
        call array_reverse_bounds
        call memory_reverse
        push hl
        ld h,b
        ld l,c
        ld c,a
        ld b,0
        scf
        sbc hl,bc
        sbc hl,bc
        ld b,h
        ld c,l
        pop hl
        call memory_reverse
        pop hl
        ld (hl),b
        dec hl
        ld (hl),c
        ret

; array_make_room: resizes the array's block, and notes that size in its descriptor.
; In:       HL = size
; Out:      HL = the block, BC = size
unit array_make_room
        ld b,h
        ld c,l
        call temporaries_release
        ld de,(array_on_tape)
        call heap_resize
        ld hl,2
        add hl,de
        ld (hl),c
        inc hl
        ld (hl),b
        ex de,hl
        jp str_load

; array_reverse_bounds: In: HL = a block that starts with its rank
; Out:      A = rank
; Clobbers: flags
unit array_reverse_bounds
        ld a,(hl)
        push hl
        push bc
        inc hl
        ld c,a
        ld b,0
        sla c
        rl b
        call memory_reverse
        pop bc
        pop hl
        ret

; memory_reverse: In: HL = address, BC = count
; Clobbers: flags
unit memory_reverse
        push af
        push bc
        push de
        push hl
        ld d,h
        ld e,l
        add hl,bc
.pair:  dec hl
        ld a,e
        sub l
        ld a,d
        sbc a,h
        jr nc,.done
        ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        inc de
        jr .pair
.done:  pop hl
        pop de
        pop bc
        pop af
        ret

unit array_on_tape, bss
        ds 2
    endif

; program_saved: puts memory back as the running program needs it.
unit program_saved
        ld hl,program_run
        ld (start_address),hl
        jp basic_release_state
