; zx81-display.inc: the frame: sync and keyboard, a margin, 24 rows and another margin. In SLOW the
; program runs during the margins, and IX says what is to follow the one in progress.

; Pads the sync so that SLOW leaves a program the same share of time as the original does.
sync_padding equ 47

enter_slow: set 7,(hl)
            push af
            push bc
            push de
            push hl
            jr next_frame

; The last NMI of a margin. Waiting for one more puts the picture in step with the line sync.
margin_done:
            ex af,af'
            push af
            push bc
            push de
            push hl
            halt
            out (nmi_off),a
            jp (ix)

; FRAMES counts down in its low 15 bits. At zero, a clear top bit ends a pause.
next_frame: ld hl,(frames)
            dec hl
frame:      ld a,h
            and 7fh
            or l
            jr nz,counted
            ld a,h
            ld h,l
            ld (frames),hl
            or (iy+cdflag-err_nr)
            ret p
counted:    ld (frames),hl
            call scan_keys
            call note_key
            jr nz,finish_sync
            bit 7,(iy+cdflag-err_nr)
            ret z
finish_sync:
            ld a,e
            cp 0feh
            ld a,(debounce)
            jr nc,released
            ld a,0ffh           ; a key that is down winds the count up again
released:   and 1fh
            rra
            ld (debounce),a
            ld b,sync_padding
pad_sync:   djnz pad_sync
            out (sync_off),a
            ld ix,picture

; Makes a margin and goes on at IX.
make_margin:
            ld b,(iy+margin-err_nr)
            bit 7,(iy+cdflag-err_nr)
            jr z,blank_lines
            ld a,b
            dec a
            ex af,af'
            out (nmi_on),a
            pop hl
            pop de
            pop bc
            pop af
            ret
blank_lines:
            ld c,1
            call show_file
            jp (ix)

; The newline that opens the display file is shown for one line, and then each row for eight.
picture:    ld bc,0100h+25
            call show_file
            ld ix,next_frame
            jr make_margin

show_file:  ld hl,(d_file)
            set 7,h
            ld a,-8             ; a short first line
            ld r,a
            ld a,line_refresh
            ei
            jp (hl)

; note_key: a key is new when it is seen a second time after DEBOUNCE has run down.
; In: HL from scan_keys. Out: Z and bit 0 of CDFLAG set if so; E = the last frame's columns.
note_key:   ld bc,(last_k)
            ld (last_k),hl
            ld e,b
            res 0,(iy+cdflag-err_nr)
            ld a,b
            add a,2             ; carry if there was no key, which makes the two differ
            sbc hl,bc
            ret nz
            ld a,(debounce)
            and a
            ret nz
            set 0,(iy+cdflag-err_nr)
            ret

; Bit 6 of the keyboard's port is high where the mains are 50 Hz.
finish_scan:
            rr d
            rl h
            in a,(c)
            and 40h
            ld a,55
            jr nz,set_margin
            ld a,31
set_margin: ld (margin),a
            ret
