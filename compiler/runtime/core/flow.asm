; GOSUB, RETURN and jumps to computed lines. The GOSUB stack is the Z80's.

; gosub: the caller's return address becomes the new top of the frame.
; In:       HL = the subroutine
unit gosub
        ex de,hl
        ld hl,(temporary_top)
        inc h                   ; as in room_check
        sbc hl,sp
        jp nc,report_4
        ld (frame),sp
        ex de,hl
        jp (hl)

; return: RETURN. It is called, so that a report can name the statement.
; Out:      DE = the caller's address
unit return
        pop de
        pop hl
        ld (frame),sp
        jp (hl)

; return_without_gosub: lies at the bottom of the GOSUB stack.
unit return_without_gosub
        push de
        jp report_7

; return_to_end: follows a GOSUB on the ZX81's last line, where the report names the RETURN.
unit return_to_end
        push de
        jp report_0

; loop_back: JP (HL) for packed code, whose tokens are called.
unit loop_back
        pop de
        jp (hl)

; goto_line: GOTO with a computed line. It is called, so that a report can name the statement.
; In:       HL = line
unit goto_line
        call line_find
        pop de
        jp line_enter

; gosub_line: GOSUB with a computed line.
; In:       HL = line
unit gosub_line
        call stack_check
        call line_find
        ld (frame),sp
        jp line_enter

; line_enter: runs the code that line_find found.
unit line_enter
    if used(packed_enter)
        rra
        jp c,packed_jump
    endif
        jp (hl)

; line_find: the code of the first line numbered HL or more. If there is none, the program ends.
; A search takes about 200 T-states a statement, so recent answers are kept.
; In:       HL = line
; Out:      HL = its code; bit 0 of A set if that is packed
unit line_find
        call break_check
        ld a,h
        cp 0f0h
        jp nc,report_b
    if COMPACT
        jp line_search
    else
        ex de,hl
        ld a,e                  ; a hash that spreads multiples of 10, 100 and 1000
        rrca
        rrca
        rrca
        add a,e
        add a,d
        and LINE_CACHE_SLOTS-1
        ld c,a
        add a,a
        add a,a
        add a,c
        ld c,a
        ld b,0
        ld hl,line_cache
        add hl,bc
        inc de                  ; so that an empty slot matches no line
        ld a,(hl)
        ld (hl),e
        inc hl
        cp e
        ld a,(hl)
        ld (hl),d
        inc hl
        jr nz,.search
        cp d
        jr nz,.search
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        ret
.search:
        dec de
        push hl
        ex de,hl
        call line_search
        ex de,hl
        pop hl
        ld (hl),a
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        ex de,hl
        ret
    endif

LINE_CACHE_SLOTS equ 32

; Each slot: the line plus 1, then A and HL as line_find returns them.
unit line_cache, bss
        ds 5*LINE_CACHE_SLOTS

; line_search: line_find without its checks or its memory. The other registers hold the address
; reached (HL'), the line wanted (DE') and how often the code has switched (C').
unit line_search
        ex de,hl
        ld hl,statements_start
        ld c,0
        exx
        call position_first
.entry: ld e,(hl)
        call position_next
        inc e
        dec e
        exx
        ld b,a
        jp m,.line
        jr nz,.skip
        inc c
.skip:  ld a,b
        add a,l
        ld l,a
        adc a,h
        sub l
        ld h,a
        exx
        jr .entry
.line:  ld a,(PPC)
        sub e
        ld a,(PPC+1)
        sbc a,d
        jr c,.skip
        ld a,(PPC+1)
        inc a
        ld a,c
        ret nz
        jp report_0
