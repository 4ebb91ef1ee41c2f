; SAVE, LOAD and VERIFY. Blocks go through the ROM's own routines, since emulators and tape
; interfaces watch for those. A statement starts with tape_save_name or tape_load_name.

ROM_SAVE_BLOCK equ 04c2h        ; IX = start, DE = length, A = flag
ROM_LOAD_BLOCK equ 0556h        ; the same, with carry to load rather than verify
ROM_LOAD_PROGRAM equ 0761h      ; IX = two headers in the workspace, HL = PROG
ROM_STATEMENT_END equ 1b76h
ROM_PRINT equ 10h

DATA_FLAG equ 0ffh

TYPE_NUMBERS equ 1
TYPE_CODE equ 3

; Offsets in a header.
HEADER_NAME equ 1
HEADER_LENGTH equ 11
HEADER_START equ 13             ; or the first line; an array's name is its high byte
HEADER_VARIABLES equ 15
HEADER_SIZE equ 17
NAME_SIZE equ 10
ANY_NAME equ 0ffh
NO_VARIABLES equ 8000h          ; what the header of anything but a program has there

unit tape_headers, bss
tape_wanted:
        ds HEADER_SIZE
tape_found:
        ds HEADER_SIZE

; tape_save_name: In: a string; report F unless it has 1 to 10 characters
unit tape_save_name
        dec bc
        ld a,c
        cp NAME_SIZE
        jp nc,report_f
        ld a,b
        or a
        jp nz,report_f
        inc bc
        jp tape_load_name

; tape_load_name: In: a string, of which ten characters count. An empty one matches any name.
unit tape_load_name
        ld de,NO_VARIABLES
        ld (tape_wanted+HEADER_VARIABLES),de
        ld de,tape_wanted+HEADER_NAME
        ld a,b
        or c
        jr nz,.copy
        ld hl,.any
        inc c
.copy:  ld a,b
        or c
        ld a,' '
        jr z,.store
        ld a,(hl)
        inc hl
        dec bc
.store: ld (de),a
        inc de
        ld a,e
        cp low (tape_wanted+HEADER_LENGTH)
        jr nz,.copy
        ret
.any:   db ANY_NAME

; tape_describe: fills in the wanted header.
; In:       A = type, BC = length, DE = HEADER_START's word
; Clobbers: nothing
unit tape_describe
        ld (tape_wanted),a
        ld (tape_wanted+HEADER_LENGTH),bc
        ld (tape_wanted+HEADER_START),de
        ret

; tape_describe_code: In: DE = start, HL = length
; Out:      HL = DE = start, BC = length
unit tape_describe_code
        ld b,h
        ld c,l
        ld h,d
        ld l,e
        ld a,TYPE_CODE
        jp tape_describe

; tape_describe_array: In: A = the array's name as the ROM stores it, BC = length
; Clobbers: AF, DE
unit tape_describe_array
        ld d,a
        ld e,0
        ld a,TYPE_NUMBERS
        bit 6,d
        jr z,.typed
        inc a
.typed: jp tape_describe

; tape_describe_program: In: DE = start, BC = length, HL = first line
; Out:      HL = start
unit tape_describe_program
        push de
        push hl
        ld hl,(VARS)
        ld de,(PROG)
        xor a                   ; the type of a program
        sbc hl,de
        ld (tape_wanted+HEADER_VARIABLES),hl
        pop de
        pop hl
        jp tape_describe

; tape_save_code: SAVE CODE and SCREEN$. In: DE = start, HL = length
unit tape_save_code
        call tape_describe_code
        jp tape_save

; tape_save_array: SAVE DATA. In: A = name, HL = its dimensions and elements, BC = their length
unit tape_save_array
        call tape_describe_array
        jp tape_save

; tape_save_program: In: DE = start, BC = length, HL = first line, or 8000h for none
unit tape_save_program
        call tape_describe_program
        jp tape_save

; tape_save: waits for a key, then sends the wanted header and its block.
; In:       HL = start
unit tape_save
.GAP_FRAMES equ 50
        push hl
        ld hl,.prompt
        call lower_ask
        ld hl,tape_wanted
        ld de,HEADER_SIZE
        xor a                   ; a header's flag
        call .block
        ld b,.GAP_FRAMES
.gap:   halt
        djnz .gap
        pop hl
        ld de,(tape_wanted+HEADER_LENGTH)
        ld a,DATA_FLAG
.block: ld bc,ROM_SAVE_BLOCK
        jp tape_call
.prompt:
        dc "Start tape, then press any key."

; tape_call: calls one of the ROM's block routines. It reports BREAK by itself, so the line and
; statement are set first.
; In:       BC = routine, HL = start, DE = length, AF as it wants
; Out:      AF as it returns
unit tape_call
        push af
        push bc
        push de
        push hl
        call position_locate
        pop bc
        pop de
        pop hl
        ld (tape_routine),hl
        pop af
        ld hl,.enter
        jp foreign_call
.enter: push bc
        pop ix
        ld hl,(tape_routine)
    if used(program_verify)
        jp call_without_scratch
    else
        jp (hl)
    endif

unit tape_routine, bss
        ds 2

; tape_search: reads headers, naming each on the screen, until it finds the wanted type and name.
; Out:      DE = the length of its block
unit tape_search
.next:  ld hl,tape_found
        ld de,HEADER_SIZE
        ld bc,ROM_LOAD_BLOCK
        xor a                   ; a header's flag
        scf
        call tape_call
        jr nc,.next
        ld a,SYSTEM_SCREEN
        call channel_open
        ld (iy+SCR_CT-ERR_NR),3
        ld a,(tape_found)
        cp TYPE_CODE+1
        jr nc,.next
        call tape_announce
        ld hl,tape_wanted
        ld de,tape_found
        ld b,HEADER_NAME+NAME_SIZE
        ld a,(tape_wanted+HEADER_NAME)
        inc a                   ; ANY_NAME
        jr nz,.compare
        ld b,HEADER_NAME
.compare:
        ld a,(de)
        cp (hl)
        jr nz,.next
        inc hl
        inc de
        djnz .compare
        ld a,NEWLINE
        call tape_print
        ld de,(tape_found+HEADER_LENGTH)
        ret

; tape_announce: prints the found header's type and name on a new row.
; In:       A = type
unit tape_announce
        ld hl,.types
        call text_find
        ld a,NEWLINE
        call tape_print
.type:  ld a,(hl)
        and 7fh
        call tape_print
        bit 7,(hl)
        inc hl
        jr z,.type
        ld hl,tape_found+HEADER_NAME
        ld b,NAME_SIZE
.name:  ld a,(hl)
        inc hl
        call tape_print
        djnz .name
        ret
.types: dc "Program: "
        dc "Number array: "
        dc "Character array: "
        dc "Bytes: "

; tape_print: prints through the ROM, as its own loader does: a name can hold any code, and loaders
; silence or redirect these messages there.
; In:       A = code
; Clobbers: AF, DE
unit tape_print
        push hl
        push bc
        ld hl,ROM_PRINT
        call foreign_call
        pop bc
        pop hl
        ret

; tape_load_code, tape_verify_code: for CODE and SCREEN$.
; In:       DE = start, HL = the most that may be read; 0 leaves either to the tape
unit tape_load_code
        call tape_find_code
        jp tape_load_block

unit tape_verify_code
        call tape_find_code
        jp tape_verify_block

; tape_find_code: Out: HL = start, BC = length; report R if the block is too long
unit tape_find_code
        call tape_describe_code
        call tape_search
        ld b,d
        ld c,e
        ld hl,(tape_wanted+HEADER_LENGTH)
        ld a,h
        or l
        jr z,.start
        sbc hl,de
        jp c,report_r
.start: ld hl,(tape_wanted+HEADER_START)
        ld a,h
        or l
        ret nz
        ld hl,(tape_found+HEADER_START)
        ret

; tape_find_array: the first half of LOAD DATA; tape_load_block is the second.
; In:       A = name
; Out:      BC = the length of its dimensions and elements
unit tape_find_array
        call tape_describe_array
        call tape_search
        ld b,d
        ld c,e
        ret

; tape_verify_array, tape_verify_program: In: as for saving them
unit tape_verify_array
        call tape_describe_array
        jp tape_verify_exact

unit tape_verify_program
        call tape_describe_program
        jp tape_verify_exact

; tape_verify_exact: In: HL = start; report R if the block's length is not the wanted one
unit tape_verify_exact
        push hl
        call tape_search
        ld hl,(tape_wanted+HEADER_LENGTH)
        ld b,h
        ld c,l
        or a
        sbc hl,de
        pop hl
        jp nz,report_r
        jp tape_verify_block

; tape_verify_block, tape_load_block: these read the block that follows a header.
; In:       HL = start, BC = length; report R if it is bad
unit tape_verify_block
        or a
        jp tape_read_block

unit tape_load_block
        scf
        jp tape_read_block

unit tape_read_block
        ld d,b
        ld e,c
        ld bc,ROM_LOAD_BLOCK
        ld a,DATA_FLAG
        call tape_call
        ret c
        jp report_r

; tape_load_program: LOAD of another program. The ROM does it, since the new program replaces this
; one, and expects the headers in its workspace. After them comes an empty end of line and of
; program, where it goes on if the new program does not start itself.
unit tape_load_program
.LOADING equ 1
        call position_locate
        ld hl,(E_LINE)
        ld de,(PROG)
        scf
        sbc hl,de
        ld b,h
        ld c,l
        xor a                   ; the type of a program
        call tape_describe
        ld hl,tape_wanted
        ld de,(WORKSP)
        push de
        pop ix
        ld bc,HEADER_SIZE
        ldir
        ld hl,HEADER_SIZE
        add hl,de
        ld (CH_ADD),hl
        ld (hl),NEWLINE
        inc hl
        ld (NXTLIN),hl
        ld (hl),80h
        inc hl
        ld (STKBOT),hl
        ld (STKEND),hl
        ld (iy+T_ADDR-ERR_NR),.LOADING
        ld sp,(ERR_SP)
        ld hl,ROM_STATEMENT_END
        push hl
        ld hl,(PROG)
        jp ROM_LOAD_PROGRAM
