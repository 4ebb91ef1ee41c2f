; Reports, and the table that relates code addresses to BASIC lines.
;
; `positions` has an entry for each run of code from `statements_start` on. The low six bits of its
; first byte give the run's size, and the top two say whose it is:
;   00  more of the same statement; with size 0, the code switches between native and packed
;   01  the next statement of the line
;   10  the line that is one step further on
;   11  the same, with a new step in the following word
; Line FFFFh follows the last line that a jump can reach.

; position_first: prepares for position_next.
; Out:      HL = table; PPC = 0
unit position_first
        ld hl,0
        ld (PPC),hl
        ld hl,positions
        ret

; position_next: reads one entry.
; In:       HL = entry, BC = step
; Out:      A = size, HL = next entry, BC = step; PPC and SUBPPC updated
; Clobbers: flags
unit position_next
        ld a,(hl)
        inc hl
        add a,a
        jr nc,.same_line
        jp p,.step
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
.step:  push hl
        ld hl,(PPC)
        add hl,bc
        ld (PPC),hl
        pop hl
    if SPECTRUM
        ld (iy+SUBPPC-ERR_NR),1
        jr .size
.same_line:
        jp p,.size
        inc (iy+SUBPPC-ERR_NR)
    else
.same_line:
    endif
.size:  and 7eh
        rrca
        ret

; position_locate: sets PPC and SUBPPC to the statement that is running.
; Clobbers: AF, BC, DE, HL
unit position_locate
        ld hl,(frame)
        dec hl
        ld d,(hl)
        dec hl
        ld e,(hl)
    if used(packed_enter)
        ld hl,-packed_next
        add hl,de
        ld a,h
        or l
        jr nz,.native
        ld de,(packed_counter)
.native:
    endif
        ld hl,statements_start
        or a
        sbc hl,de
        ex de,hl                ; counts up to zero at the return address
        call position_first
.entry: call position_next
        add a,e
        ld e,a
        jr nc,.entry
        inc d
        jr nz,.entry
        ret

; report: ends the program with a report on the running statement.
; In:       A = code, 0 to 27
unit report
    if used(eval_escape)
        call eval_catch
    endif
        dec a
        ld (.code),a
        call position_locate
    if PRINTER
        call io_finish
    endif
        rst 8
.code:  db 0

; break_check: report D (ZX81) or L (Spectrum) if BREAK is held.
; Clobbers: AF
unit break_check
        ld a,SPACE_ROW
        in a,(ULA_PORT)
        rra
        ret c
        jp break_space_held

; break_space_held: the rest of break_check, for code that has tested SPACE itself.
; Clobbers: AF
unit break_space_held
    if ZX81
        jp report_d
    else
        ld a,SHIFT_ROW
        in a,(ULA_PORT)
        rra
        ret c
        jp report_l
    endif

; A shorthand for each report, to be the target of a conditional jump or call.
unit report_0
        ld a,0
        jmp report
unit report_1
        ld a,1
        jmp report
unit report_2
        ld a,2
        jmp report
unit report_3
        ld a,3
        jmp report
unit report_4
        ld a,4
        jmp report
unit report_5
        ld a,5
        jmp report
unit report_6
        ld a,6
        jmp report
unit report_7
        ld a,7
        jmp report
unit report_8
        ld a,8
        jmp report
unit report_9
        ld a,9
        jmp report
unit report_a
        ld a,10
        jmp report
unit report_b
        ld a,11
        jmp report
unit report_c
        ld a,12
        jmp report
unit report_d
        ld a,13
        jmp report
unit report_e
        ld a,14
        jmp report
unit report_f
        ld a,15
        jmp report
unit report_g
        ld a,16
        jmp report
unit report_h
        ld a,17
        jmp report
unit report_i
        ld a,18
        jmp report
unit report_j
        ld a,19
        jmp report
unit report_k
        ld a,20
        jmp report
unit report_l
        ld a,21
        jmp report
unit report_m
        ld a,22
        jmp report
unit report_n
        ld a,23
        jmp report
unit report_o
        ld a,24
        jmp report
unit report_p
        ld a,25
        jmp report
unit report_q
        ld a,26
        jmp report
unit report_r
        ld a,27
        jmp report
