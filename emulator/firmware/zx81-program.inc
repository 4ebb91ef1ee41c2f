; zx81-program.inc: from power-on through LOAD to the lines of a program.

; RAM repeats through the address space, so its top is where a mark at 4000h shows again.
start:      ld hl,err_nr
            ld (hl),0ffh
find_top:   ld a,h
            add a,4
            ld h,a
            jp m,found_top
            inc (hl)
            jr z,echo
            dec (hl)
            jr find_top
echo:       dec (hl)
found_top:  ld (ramtop),hl
            dec hl
            ld (hl),3eh         ; ends the GOSUB stack
            dec hl
            ld sp,hl
            dec hl
            dec hl
            ld (err_sp),hl
            ld a,1eh
            ld i,a
            im 1
            ld iy,err_nr
            ld (iy+flags-err_nr),0c0h
            ld d,0ffh
            call load

; Every line returns here, and so does every report: this is the address at ERR_SP.
line_done:  ld hl,(e_line)
            inc hl
            ld (stkbot),hl
            ld (stkend),hl
            bit 7,(iy+0)
            jp z,stop
            ld hl,(nxtlin)
            ld a,(hl)
            cp 40h
            jr c,run_line
            ld hl,program       ; a program that does not start itself gets RUN
            ld (nxtlin),hl
next_line:  ld hl,(nxtlin)
            ld a,(hl)
            cp 40h
            jp nc,stop
run_line:   ld sp,(err_sp)
            ld de,line_done
            inc sp
            inc sp
            push de
            ld d,a
            inc hl
            ld e,(hl)
            ld (ppc),de
            inc hl
            ld e,(hl)
            inc hl
            ld d,(hl)
            inc hl
            ex de,hl
            add hl,de
            ld (nxtlin),hl
            ex de,hl
            ld a,(hl)
            inc hl
            cp token_rem
            jr z,next_line
            cp token_rand
            call z,read_address
            jr nz,nonsense
            ld a,(hl)
            cp newline
            jp z,run_usr
nonsense:   rst 8
            db 11               ; C: BASIC, which is beyond us

raise:      ld (iy+0),l
            ld sp,(err_sp)
            call resume_mode
            jp stop

; Loads from the EAR socket. A name begins with the first burst after a silence.
listen:     ld b,0
await_silence:
            call test_break
            jr nc,broken
            in a,(keyboard)
            rla
            jr c,listen
            djnz await_silence
            ld h,d
            ld l,e
match_name: call read_byte
            bit 7,d
            jr nz,name_matches
            cp (hl)
            jp nz,load
name_matches:
            inc hl
            rla
            jr nc,match_name
            ld hl,versn
            ld (iy+e_line+1-err_nr),0ffh
load_byte:  call read_byte
            ld (hl),a
            inc hl
            ld bc,(e_line)
            ld a,l
            sub c
            ld a,h
            sbc a,b
            jr c,load_byte
            jp resume_mode
broken:     rst 8
            db 12               ; D

; A burst of four pulses is a 0 and one of nine a 1. Out: A. Keeps DE and HL.
burst_gap   equ 40              ; passes of 45 T-states without a pulse that end a burst
read_byte:  push de
            ld e,1
await_burst:
            ld a,7fh
            in a,(keyboard)
            rra
            jr nc,broken
            rla
            rla
            jr nc,await_burst
            ld c,0
in_pulse:   ld b,burst_gap
in_burst:   inc c
            in a,(keyboard)
            rla
            jr c,in_pulse
            nop
            nop
            djnz in_burst
            ld a,burst_gap+135  ; between the 85 passes of a 0 and the 205 of a 1
            cp c
            rl e
            jr nc,await_burst
            ld a,e
            pop de
            ret
