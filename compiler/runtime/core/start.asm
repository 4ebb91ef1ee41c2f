; Entry from BASIC, and the stack frame that compiled statements run in.

; frame: the stack pointer between statements. Compiled code leaves nothing on the stack while it
; calls a routine that can fail, so the word below this address tells `report` where it was.
unit frame, bss
        ds 2

; start: reached by the tape's USR call. It never returns.
; The first run begins at the tape's start line; a later RUN begins at the top.
unit start
    if POKES || used(temporary_top)
        ld hl,heap_start        ; the machine may have less RAM, or an earlier CLEAR
        sbc hl,sp
        jr c,.room
        rst 8
        db 4-1
.room:
    endif
        ld hl,scratch_start
        ld de,scratch_start+1
        ld bc,bss_end-scratch_start-1
        ld (hl),0
        ldir
    if STATE_ON_TAPE || used(program_save)
        call basic_release_state
    endif
    if ZX81
        ld hl,code_end          ; ends the program as well as D_FILE does, which would look like a
        ld (NXTLIN),hl          ; tape that never started
    endif
    if used(number_needs_start)
        call number_start
    endif
    if SEPARATE_ENTRY || used(program_save)
        ld hl,(start_address)
        ld de,program_run
        ld (start_address),de
        jp frame_open
    else
      if used(return)
        ld hl,program_run
        jp frame_open
      else
        ld (frame),sp
        jp program_run
      endif
    endif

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
