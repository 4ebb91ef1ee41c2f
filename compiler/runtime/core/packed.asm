; The interpreter for packed code, which stands in for native code where memory is short.
;
; A token is one byte that picks a routine from `packed_table`: one of those below, or a run of
; instructions that the compiler found often. Between tokens AF, BC, DE and HL keep their values.
; Two tokens are also harmless as native code, so that either kind can run into the other: 00h (NOP)
; leaves packed code, and CDh skips the rest of a `call packed_enter`.

PACKED_FIRST_TOKEN equ 0cdh

unit packed_counter, bss
        ds 2

; packed_enter: runs the tokens that follow the call.
unit packed_enter
        ex (sp),hl
        ld (packed_counter),hl
        pop hl
        jp packed_next

; packed_next: runs a token. Its routine returns here.
unit packed_next
        exx
        ld hl,packed_next
        push hl
        push af
        ld hl,(packed_counter)
        ld a,(hl)
        inc hl
        ld (packed_counter),hl
        sub PACKED_FIRST_TOKEN
        ld l,a
        ld h,0
        add hl,hl
        ld de,packed_table
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        pop af
        push de
        exx
        ret

; packed_jump: In: HL = the token to run next
unit packed_jump
        ld (packed_counter),hl
        jp packed_next

; packed_leave: the token that native code follows.
unit packed_leave
        ex (sp),hl
        ld hl,(packed_counter)
        ex (sp),hl
        ret

; packed_skip_word, packed_skip_byte: step over an operand.
unit packed_skip_word
        call packed_skip_byte
        jp packed_skip_byte

unit packed_skip_byte
        push de
        call packed_byte_de
        pop de
        ret

; packed_byte_de, packed_word_de, packed_byte_hl, packed_word_hl: load the operand that follows.
unit packed_byte_de
        push hl
        ld hl,(packed_counter)
        ld e,(hl)
        ld d,0
        inc hl
        ld (packed_counter),hl
        pop hl
        ret

unit packed_word_de
        push hl
        call packed_byte_hl
        call packed_byte_de
        ld d,e
        ld e,l
        pop hl
        ret

unit packed_byte_hl
        ex de,hl
        call packed_byte_de
        ex de,hl
        ret

unit packed_word_hl
        ex de,hl
        call packed_word_de
        ex de,hl
        ret

; packed_string: the string that follows, after a byte that gives its length.
unit packed_string
        ld hl,(packed_counter)
        ld c,(hl)
        ld b,0
        inc hl
        push hl
        add hl,bc
        ld (packed_counter),hl
        pop hl
        ret

; packed_run_1 to packed_run_4: run the one instruction of that size that follows, from a copy
; that ends in RET.
unit packed_run_1
        exx
        ld c,1
        jr .run
packed_run_2:
        exx
        ld c,2
        jr .run
packed_run_3:
        exx
        ld c,3
        jr .run
packed_run_4:
        exx
        ld c,4
.run:   push af
        ld b,0
        ld hl,(packed_counter)
        ld de,packed_instruction
        ldir
        ld (packed_counter),hl
        ld a,0c9h               ; RET
        ld (de),a
        pop af
        exx
        jp packed_instruction

unit packed_instruction, bss
        ds 5

; packed_far, packed_near: jump to the address, or by the signed distance, that follows.
unit packed_far
        push hl
        call packed_word_hl
        ld (packed_counter),hl
        pop hl
        ret

unit packed_near
        exx
        push af
        call packed_byte_de
        bit 7,e
        jr z,.forward
        dec d
.forward:
        ld hl,(packed_counter)
        add hl,de
        ld (packed_counter),hl
        pop af
        exx
        ret

unit packed_near_z
        jp z,packed_near
        jp packed_skip_byte

unit packed_far_z
        jp z,packed_far
        jp packed_skip_word

unit packed_near_nz
        jp nz,packed_near
        jp packed_skip_byte

unit packed_far_nz
        jp nz,packed_far
        jp packed_skip_word

unit packed_near_c
        jp c,packed_near
        jp packed_skip_byte

unit packed_far_c
        jp c,packed_far
        jp packed_skip_word

unit packed_near_nc
        jp nc,packed_near
        jp packed_skip_byte

unit packed_far_nc
        jp nc,packed_far
        jp packed_skip_word

; packed_gosub: GOSUB to the packed address that follows.
unit packed_gosub
        call stack_check
        call packed_word_hl
        pop de
        ld de,(packed_counter)
        push de
        ld de,.back
        push de
        ld (frame),sp
        jp packed_jump
.back:  pop hl
        ld (frame),sp
        jp packed_jump
