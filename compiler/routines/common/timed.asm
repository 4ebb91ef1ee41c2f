; Running a routine that tells the time by counting T-states, until it ends or a key stops it.

; timed_run: calls a routine with the machine's interrupts and display out of its way. It first
; waits for the key that started the program to be released.
; In:       HL = the routine; on the Spectrum DE -> its inner loop, of B bytes
; Out:      BC = timed_result, which starts at 0
; Clobbers: AF DE HL BC' DE'
unit timed_run
    call keys_held
    jr nz,timed_run
    if used(tone_measure)
    exx
    push hl                     ; BASIC's calculator needs HL' back
    exx
    endif
    if !ZX81
    push ix
    endif
    push hl
    ld hl,0
    ld (timed_result),hl
    call timed_enter
    pop hl
    ld (timed_leave_stack),sp
    call .routine

; timed_stop: ends the routine, from any depth.
timed_stop:
timed_leave_stack equ $+1
    ld sp,0
    call timed_leave
    if !ZX81
    pop ix
    endif
    if used(tone_measure)
    exx
    pop hl
    exx
    endif
timed_result equ $+1
    ld bc,0
    ret
.routine:
    jp (hl)
