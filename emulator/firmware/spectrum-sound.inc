; spectrum-sound.inc: the loudspeaker, and blocks to and from tape.

; beep: DE + 1 cycles, each half of which takes 4 * HL + 118 T-states. Clobbers AF, BC, DE, HL, IX.
beep:       di
            ld a,l
            cpl
            and 3
            ld c,a
            ld b,0
            ld ix,beep_delay
            add ix,bc           ; a NOP for each of the low two bits' worth
            srl h
            rr l
            srl h
            rr l
            inc l
            inc h
            ld a,(bordcr)
            rra
            rra
            rra
            and 7
            or 8
            ld c,a
            jp (ix)
beep_delay: nop
            nop
            nop
            push hl
beep_wait:  dec l               ; 16 T-states a pass
            jr nz,beep_wait
            dec h
            jr z,beep_edge
            dec l               ; with the instructions round it, the time of 256 passes
            dec l
            ld a,0
            jr beep_wait
beep_edge:  pop hl
            ld a,c
            xor 10h
            ld c,a
            out (ula),a
            and 10h
            jr nz,beep_rising
            or d
            or e
            jr z,beep_done
            dec de
            jp (ix)
beep_rising:
            ld a,(hl)           ; these take as long as the count does
            nop
            add a,a
            jp (ix)
beep_done:  ei
            ret

; Each pulse takes 13 T-states for each count in B, and about this many besides.
pulse_overhead equ 64
pilot_count equ (2168-pulse_overhead)/13
zero_count  equ (855-pulse_overhead)/13
one_count   equ (1710-pulse_overhead)/13

; save_block: sends the flag in A, DE bytes from IX and their checksum. Clobbers AF, BC, DE, HL, IX.
save_block: di
            push af
            ld hl,8063
            rla
            jr nc,pilot_length
            ld hl,3223
pilot_length:
            ld c,2              ; what was last sent to the port
send_pilot: ld b,pilot_count-1
            call send_pulse
            dec hl
            ld a,h
            or l
            jr nz,send_pilot
            ld b,0+(667-pulse_overhead)/13
            call send_pulse
            ld b,0+(735-pulse_overhead)/13
            call send_pulse
            pop af              ; H, now 0, gathers the checksum
send_next:  call send_byte
            ld a,7fh
            in a,(ula)
            rra
            jp nc,block_done
            ld a,d
            or e
            ld a,(ix+0)
            inc ix
            dec de
            jr nz,send_next
            ld a,h
            call send_byte
            ld b,zero_count
hold_last:  djnz hold_last      ; so that restoring the border cannot swallow the last edge
            jp block_done

send_byte:  ld l,a
            xor h
            ld h,a
            scf
            rl l                ; a marker bit follows the eight
send_bit:   ld b,zero_count-2
            jr nc,send_pair
            ld b,one_count-2
send_pair:  push bc
            call send_pulse
            ld a,c
            pop bc
            ld c,a
            inc b
            call send_pulse
            sla l
            jr nz,send_bit
            ret

send_pulse: djnz send_pulse
            ld a,c
            xor 0fh
            ld c,a
            out (ula),a
            ret

; listen: reads the block whose flag is A: DE bytes to IX, or without carry only compares them.
; Out: carry if all was well. Clobbers AF, BC, DE, HL, IX and AF'.
listen:     di
            ex af,af'
            ld hl,block_done
            push hl
await_pilot:
            ld a,7fh
            in a,(ula)
            rra
            ret nc
            ld h,0
count_pilot:
            call time_pulse
            cp 36               ; from about 1800 to 2600 T-states
            jr c,await_pilot
            cp 58
            jr nc,await_pilot
            dec h
            jr nz,count_pilot
await_sync: call time_pulse
            jr nc,await_pilot
            cp 25
            jr nc,await_sync
            call time_pulse
            call read_byte
            ret nc
            ex af,af'
            push af
            xor l
            jr nz,wrong_flag
            pop af
            ex af,af'
read_next:  call read_byte
            ret nc
            ld a,d
            or e
            jr z,check_sum
            ex af,af'
            jr nc,compare_byte
            ld (ix+0),l
compare_byte:
            ex af,af'
            ld a,(ix+0)
            xor l
            jr nz,check_stored
byte_done:  inc ix
            dec de
            jr read_next
check_stored:
            ex af,af'
            ret nc
            ex af,af'           ; loading into ROM, or where there is no RAM, is no error
            jr byte_done
wrong_flag: pop af
            and a
            ret
check_sum:  ld a,h
            cp 1
            ret

; Out: carry, with L = the byte and H = H XOR L; no carry if the signal stopped.
read_byte:  ld l,1
read_bit:   call time_pulse
            ret nc
            call time_more
            ret nc
            add a,-52           ; carry if the two pulses took over about 2565 T-states
            rl l
            jr nc,read_bit
            ld a,h
            xor l
            ld h,a
            scf
            ret

; Waits for an edge, counting passes of 46 T-states in B. Out: A = B; no carry if none came.
; Bit 6 of C is the level last seen.
time_pulse: ld b,0
time_more:  inc b
            jr z,no_edge
            in a,(ula)
            xor c
            and 40h
            jr z,time_more
            xor c
            ld c,a
            scf
            ld a,b
            ret
no_edge:    xor a
            ret

; The end of block_done: SPACE alone breaks in while the tape is running.
check_break:
            ld a,7fh
            in a,(ula)
            rra
            jr c,unbroken
            rst 8
            db 12               ; D: BREAK
unbroken:   pop af
            ret
