; Entry from BASIC, and the stack frame that compiled statements run in.

; frame: the stack pointer between statements. Compiled code leaves nothing on the stack while it
; calls a routine that can fail, so the word below this address tells `report` where it was.
unit frame, bss
        ds 2

; start: reached by the tape's USR call. It never returns.
; The first run begins at the tape's start line; a later RUN begins at the top.
unit start
    if STATE_ON_TAPE
        call basic_release_state
    endif
        ld hl,scratch_start
        ld de,scratch_start+1
        ld bc,bss_end-scratch_start-1
        ld (hl),0
        ldir
        call io_start
    if used(number_needs_start)
        call number_start
    endif
    if SEPARATE_ENTRY
        ld hl,(start_address)
        ld de,program_run
        ld (start_address),de
    else
        ld hl,program_run
    endif
        jp frame_open

; start_address: where the next USR call begins. SAVE changes it for the copy that it makes.
unit start_address
        dw program_entry

; frame_open: starts an empty GOSUB stack where SP stands.
; In:       HL = where to go on
unit frame_open
    if used(return)
        ld de,return_without_gosub
        push de
    endif
        ld (frame),sp
        jp (hl)

; usr_call: USR with a number. Machine code expects its own address in BC, and may spoil IY.
; In:       HL = address
; Out:      HL = the BC that it returned
unit usr_call
        ld b,h
        ld c,l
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

; new: NEW, which the ROM carries out.
unit new
    if ZX81
        jp 03c3h
    else
        jp 11b7h
    endif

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
