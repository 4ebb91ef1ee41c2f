; The statements and functions that deal with the bare machine.

; usr_call: USR with a number. Machine code may spoil IY. It finds what the ROM gives it: its own
; address in BC, the low byte of that in A, and Z set. Jumps into the middle of ROM routines need Z.
; In:       HL = address
; Out:      HL = the BC that it returned
unit usr_call
        ld b,h
        ld c,l
        ld a,l
        cp a
        call .enter
        ld iy,ERR_NR
        ld h,b
        ld l,c
        ret
.enter: jp (hl)

; randomize: RAND and RANDOMIZE.
; In:       HL = seed, or 0 for the frame counter
unit randomize
        ld a,h
        or l
        jr nz,.set
        ld hl,(FRAMES)
.set:   ld (SEED),hl
        ret

; port_read: IN. In: HL = port
; Out:      HL = the byte
unit port_read
        ld b,h
        ld c,l
        in l,(c)
        ld h,0
        ret

; port_write: OUT. In: DE = port, L = the byte
unit port_write
        ld b,d
        ld c,e
        out (c),l
        ret

if ZX81
ROM_NEW equ 03c3h
else
ROM_NEW equ 11b7h
endif

; new: NEW, which the ROM carries out.
unit new
        jp ROM_NEW

; clear_ramtop: the part of the Spectrum's CLEAR n that moves the stack. The ROM's own return
; address goes with it, below the 3Eh that marks the end of BASIC's GOSUB stack.
; In:       HL = n, or 0 to leave RAMTOP where it is
    if SPECTRUM
unit clear_ramtop
        ld a,h
        or l
        jr nz,.check
        ld hl,(RAMTOP)
.check: ex de,hl
        ld hl,heap_start+RAMTOP_MARGIN
        or a
        sbc hl,de
        jp nc,report_m
        ld hl,(P_RAMT)
        or a
        sbc hl,de
        jp c,report_m
        ld (RAMTOP),de
        ld hl,(ERR_SP)
        ld c,(hl)
        inc hl
        ld b,(hl)
        ex de,hl
        pop de
        ld (hl),3eh
        dec hl
        ld sp,hl
        push bc
        ld (ERR_SP),sp
        ex de,hl
        jp frame_open

RAMTOP_MARGIN equ 100
    endif

; display_create: gives the ZX81 a blank display with every row whole, so that the tape need not
; carry one. It is written from the end, so the picture is never short of a NEWLINE.
    if ZX81
unit display_create
        ld hl,(D_FILE)
        ld de,DISPLAY_BYTES
        add hl,de
        ld (VARS),hl
        call basic_forget_variables
        ld bc,TOP_LINE*256+FIRST_COLUMN
        ld (S_POSN),bc
.row:   dec hl
        ld (hl),NEWLINE
        ld a,ROW_WIDTH
.cell:  dec hl
        ld (hl),0
        dec a
        jr nz,.cell
        djnz .row
        ld (DF_CC),hl
        ret
    endif
