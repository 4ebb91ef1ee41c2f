; The Spectrum's fast loader: a BASIC program, which copies itself into the bottom third of the
; screen so that the program it loads may fill all the rest of memory.
;
; The block's contents are the start line, the size without variables, and the program. Edges are
; timed by the ROM's own sampling loop, which the display does not slow down even on a 16K machine.

        include "tapewriter/loaders/turbo.inc"

ERR_NR          equ 5C3Ah
ERR_SP          equ 5C3Dh
NEWPPC          equ 5C42h
NSPPC           equ 5C44h
PPC             equ 5C45h
BORDCR          equ 5C48h
VARS            equ 5C4Bh
PROG            equ 5C53h
E_LINE          equ 5C59h

; Counts B up until the input changes. C holds the last level in bit 5 and the border's colour.
; Carry if it changed; else Z if B ran out, NZ for BREAK.
ROM_SAMPLE      equ 05EDh
ROM_CLEAR_ROWS  equ 0E44h       ; the bottom B rows of the screen
ROM_MAKE_ROOM   equ 1655h       ; BC bytes at HL; report 4 if there are not that many
ROM_RECLAIM     equ 19E5h       ; from DE up to HL
ROM_NEXT_STATEMENT equ 1B76h

HOME            equ 5000h
HOME_ATTRIBUTES equ 5A00h
HOME_ROWS       equ 8
WHITE_ON_WHITE  equ 3Fh
BLUE            equ 1
ENTER           equ 0Dh
REPORT_BREAK    equ 12
REPORT_LOADING  equ 26

HALF_0          equ 300         ; T-states in half a 0; a 1 is twice as long
HALF_SYNC       equ 1500
; Looks at the input, of 59 T-states each. A 0 takes 4 to 9 and a 1 from 12 to 19; the low ends
; are where a byte is stored while the display is being drawn. Half the sync takes about 23.
TIMEOUT         equ 48
LEAST_FOR_1     equ 11
LEAST_FOR_SYNC  equ 16

        org HOME

line_1: db 0, 1                 ; 1 REM
        dw line_2 - $ - 2
        db 0EAh

; entry: In: BC = its own address, from USR.
entry:  loader_mark
        di
        ld hl,HOME_ATTRIBUTES
.hide:  ld (hl),WHITE_ON_WHITE
        inc l
        jr nz,.hide
        ld h,b
        ld l,c
        ld de,entry
        ld bc,line_2 - entry
        ldir
        jp load

; load: replaces this program with the one in the block.
load:   call erase_program
        ld bc,0
program_size equ $ - 2          ; with its variables; filled in for each program
        push bc
        ld hl,(PROG)
        call ROM_MAKE_ROOM

        ld c,BLUE
.search:
        ld h,0
.leader:
        call read_bit
        jr nc,.search
        cp 100h - TIMEOUT + LEAST_FOR_1
        jr c,.search
        dec h
        jr nz,.leader
.sync:  ld b,100h - TIMEOUT
        call read_edge
        jr nc,.search
        cp 100h - TIMEOUT + LEAST_FOR_SYNC
        jr c,.sync
        ld b,100h - TIMEOUT
        call read_edge

        ld hl,fields
        ld de,FIELDS_SIZE
        call read_bytes
        ld hl,(PROG)
        pop de
        push de
        call read_bytes
        ld hl,crc
        ld e,CRC_SIZE
        call read_bytes

        ld de,0FFFFh
        ld hl,fields
        ld bc,FIELDS_SIZE
        call add_to_crc
        ld hl,(PROG)
        pop bc
        call add_to_crc
        ld hl,crc
        ld c,CRC_SIZE
        call add_to_crc
        ld hl,CRC_RESIDUE
        sbc hl,de
        jr nz,bad_block

        ld hl,(PROG)
        ld de,(lines_size)
        add hl,de
        ld (VARS),hl
        ld sp,(ERR_SP)
        ld hl,(start_line)
        ld a,h
        and 0C0h
        jr nz,leave             ; it does not start itself
        ld (NEWPPC),hl
        ld (NSPPC),a
        ld hl,ROM_NEXT_STATEMENT
        push hl
        jr leave

bad_block:
        ld a,REPORT_LOADING
; give_up: In: A = the report's code less 1
give_up:
        ld (ERR_NR),a
        ld sp,(ERR_SP)
        call erase_program
; leave: tidies the screen, which wipes this code, and returns as a direct LOAD would.
leave:  ld hl,-2
        ld (PPC),hl
        ld a,(BORDCR)
        rrca
        rrca
        rrca
        and 7
        out (0FEh),a
        ei
        ld b,HOME_ROWS
        jp ROM_CLEAR_ROWS

; erase_program: and its variables.
; Clobbers: AF BC DE HL
erase_program:
        ld de,(PROG)
        ld hl,(E_LINE)
        dec hl
        call ROM_RECLAIM
        ld (VARS),hl
        ret

; read_bit: times two edges. read_edge times one, counting on from B. Neither returns after BREAK.
; In:       C = the last level and the border's colour
; Out:      carry if they came in time, and then A = 100h - TIMEOUT + looks; C follows the level
; Clobbers: B
read_bit:
        ld b,100h - TIMEOUT
        call ROM_SAMPLE
        jr nc,no_edge
read_edge:
        call ROM_SAMPLE
        ld a,b
        ret c
no_edge:
        ret z
        ld a,REPORT_BREAK
        jr give_up

; read_bytes: does not return if the signal stops.
; In:       HL = where to put them, DE = how many (not 0), C as for read_bit
; Out:      DE = 0
; Clobbers: AF B HL
read_bytes:
        ld (hl),1               ; this 1 falls out when the byte is full
.bit:   call read_bit
        jr nc,bad_block
        add a,TIMEOUT - LEAST_FOR_1
        rl (hl)
        jr nc,.bit
        inc hl
        dec de
        ld a,d
        or e
        jr nz,read_bytes
        ret

; add_to_crc:
; In:       HL = bytes, BC = how many (not 0), DE = CRC so far
; Out:      DE = CRC, BC = 0, no carry
; Clobbers: AF HL
add_to_crc:
        ld a,(hl)
        crc_step
        cpi
        jp pe,add_to_crc
        ret
        db ENTER

line_2: db 0, 2                 ; 2 RANDOMIZE USR VAL "PEEK 23635+256*PEEK 23636+5"
        dw program_end - $ - 2
        db 0F9h, 0C0h, 0B0h, '"', 0BEh, "23635+256*", 0BEh, "23636+5", '"', ENTER
        assert entry - line_1 == 5
program_end:

; Line 2 is not copied to the screen, so its place there is free.
fields          equ line_2
start_line      equ fields + LEADER_ZEROS
lines_size      equ start_line + 2
crc             equ lines_size + 2
FIELDS_SIZE     equ crc - fields
