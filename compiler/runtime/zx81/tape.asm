; SAVE and LOAD. A recording is the name, with bit 7 set in its last character, and then the memory
; from VERSN to E_LINE. Each bit is a burst of pulses, four for 0 and nine for 1, and a rest.

ROM_LOAD equ 0347h              ; DE = name; with bit 7 of D set, any name will do

TAPE_HIGH_PORT equ 0ffh         ; any OUT raises the signal; break_check's IN lowers it
LEAD_IN_RESTS equ 3900          ; five seconds

; tape_save: SAVE. The caller has set the pointers that the copy is to have.
; In:       a string, the name; report F if it is empty
unit tape_save
        ld a,b
        or c
        jp z,report_f
        call display_suspend
        ld de,LEAD_IN_RESTS
.silence:
        call break_check
        call tape_rest
        dec de
        ld a,d
        or e
        jr nz,.silence
.name:  ld e,(hl)
        cpi
        jp po,.last
        res 7,e
        call tape_byte
        jr .name
.last:  set 7,e
        call tape_byte
        ld hl,(E_LINE)
        ld bc,-VERSN
        add hl,bc
        ld b,h
        ld c,l
        ld hl,VERSN
.memory:
        ld e,(hl)
        call tape_byte
        cpi
        jp pe,.memory
        jp ROM_APPLY_MODE

; tape_byte: In: E = byte
; Clobbers: AF, DE
unit tape_byte
        scf                     ; marks the end of the bits
        rl e
.bit:   ld d,4
        jr nc,.pulse
        ld d,9
.pulse: out (TAPE_HIGH_PORT),a
        ld a,26                 ; 150 microseconds each way
        call tape_delay
        call break_check
        ld a,26
        call tape_delay
        dec d
        jr nz,.pulse
        call tape_rest
        sla e
        jr nz,.bit
        ret

; tape_rest: waits 1.3 milliseconds.
; Clobbers: AF
unit tape_rest
        xor a
        jp tape_delay

; tape_delay: In: A = units of 16 T-states
; Clobbers: AF
unit tape_delay
.wait:  dec a
        jr nz,.wait
        ret

; tape_load: LOAD. The ROM does it, since the new program replaces this one.
; In:       a string, the name. Its last character is changed.
unit tape_load
        call display_suspend
        ex de,hl
        ld a,b
        or c
        jr nz,.named
        ld d,0ffh
        jr .load
.named: ld h,d
        ld l,e
        add hl,bc
        dec hl
        set 7,(hl)
.load:  ld sp,(ERR_SP)
        jp ROM_LOAD
