; zx81.asm: firmware for the ZX81 and TS1000. It has no BASIC: it loads a program, runs its
; RAND USR lines, and serves machine code at the addresses where the original ROM does.
; The emulator adds the font at 1E00h.

err_nr      equ 4000h
flags       equ 4001h
err_sp      equ 4002h
ramtop      equ 4004h
ppc         equ 4007h
versn       equ 4009h
d_file      equ 400ch           ; the first of nine pointers that move when room is made
df_cc       equ 400eh
e_line      equ 4014h
stkbot      equ 401ah
stkend      equ 401ch
df_sz       equ 4022h
last_k      equ 4025h
debounce    equ 4027h
margin      equ 4028h
nxtlin      equ 4029h
seed        equ 4032h
frames      equ 4034h
pr_cc       equ 4038h
s_posn      equ 4039h
cdflag      equ 403bh           ; bit 7: in SLOW; bit 6: SLOW wanted; bit 0: a new key
prbuff      equ 403ch
program     equ 407dh
font        equ 1e00h

newline     equ 76h
token_usr   equ 0d4h
token_rem   equ 0eah
token_rand  equ 0f9h
number_mark equ 7eh
digit_zero  equ 1ch

nmi_off     equ 0fdh
nmi_on      equ 0feh
keyboard    equ 0feh
sync_off    equ 0ffh

; The refresh address raises INT after 33 fetches from this value: a row and its newline.
line_refresh equ 0deh

gap         equ 0ffh            ; between entry points; the emulator stops code that strays there

            org 0
            out (nmi_off),a
            jp start

; rst 8: stops with the report whose code, less one, follows the instruction.
            ds 0008h-$,gap
            pop hl
            ld l,(hl)
            jp raise

; rst 10h: prints the character in A. Keeps all but AF.
            ds 0010h-$,gap
            jp print

; The interrupt at the end of each line of the picture. With its acknowledgement and the row it
; takes 207 T-states by either path.
; In: HL = the row's echo above 8000h, B = lines left in the row, C = rows left
            ds 0038h-$,gap
            pop de
            djnz same_row
            ex de,hl
            ld b,8
            dec c
            ret z
            ld e,0              ; only for its time
show_lines: ld r,a
            ei
            jp (hl)
same_row:   ld de,0             ; only for its time
            jr show_lines

; In SLOW each blank line of the margins is an NMI, counted down in A'.
            ds 0066h-$,gap
            ex af,af'
            dec a
            jp z,margin_done
            ex af,af'
            ret

; The code of each key but SHIFT, by row and column, and then of each with SHIFT.
            ds 007eh-$,gap
key_codes:  db 3fh,3dh,28h,3bh                  ; Z X C V
            db 26h,38h,29h,2bh,2ch              ; A S D F G
            db 36h,3ch,2ah,37h,39h              ; Q W E R T
            db 1dh,1eh,1fh,20h,21h              ; 1 2 3 4 5
            db 1ch,25h,24h,23h,22h              ; 0 9 8 7 6
            db 35h,34h,2eh,3ah,3eh              ; P O I U Y
            db newline,31h,30h,2fh,2dh          ; NEWLINE L K J H
            db 00h,1bh,32h,33h,27h              ; SPACE . M N B
shift_codes:
            db 0eh,19h,0fh,18h                  ; : ; ? /
            db 0e3h,0e1h,0e4h,0e5h,0e2h         ; STOP LPRINT SLOW FAST LLIST
            db 0c0h,0d9h,0e0h,0dbh,0ddh         ; "" OR STEP <= <>
            db 75h,0dah,0deh,0dfh,72h           ; EDIT AND THEN TO left
            db 77h,74h,73h,70h,71h              ; RUBOUT GRAPHICS right up down
            db 0bh,11h,10h,0dh,0dch             ; " ) ( $ >=
            db 79h,14h,15h,16h,0d8h             ; FUNCTION = + - **
            db 0ch,1ah,12h,13h,17h              ; pound , > < *

; resume_mode: starts or stops the display as bit 6 of CDFLAG asks. Clobbers AF and HL.
            ds 0207h-$,gap
resume_mode:
            ld hl,cdflag
            ld a,(hl)
            and 0c0h
            ret pe
            jp p,enter_slow
            jp leave_slow

; show_until_key: in FAST, shows the picture until a key is pressed or FRAMES runs out.
; show_for: the same for HL frames. Both clobber AF, BC, DE, HL and IX.
            ds 0229h-$,gap
show_until_key:
            ld hl,(frames)
            dec hl
show_for:   jp frame

; scan_keys: starts the vertical sync and reads the keyboard.
; Out: L has a bit low for each row with a key; H has bits 1 to 5 low for the columns, and bit 0
; for SHIFT. Clobbers AF, BC and D.
            ds 02bbh-$,gap
scan_keys:  ld hl,0ffffh
            ld bc,0fe00h+keyboard
            in a,(c)
            rra
            rl d                ; SHIFT is kept apart, and is no key of its row
            rla
            or 1
            jr note_row
next_row:   in a,(c)
note_row:   or 0e0h
            inc a
            jr z,row_done
            dec a
            and h
            ld h,a
            ld a,l
            and b
            ld l,a
row_done:   rlc b
            jr c,next_row
            jp finish_scan

; leave_slow: stops the display, leaving bit 6 of CDFLAG as it is. Clobbers only F.
            ds 02e7h-$,gap
leave_slow: bit 7,(iy+cdflag-err_nr)
            ret z
            halt
            out (nmi_off),a
            res 7,(iy+cdflag-err_nr)
            ret

; load: loads the program whose name is at DE, or any if D has bit 7 set, and returns through
; resume_mode. The emulator steps in here when it holds the tape.
            ds 0347h-$,gap
load:       jp listen

; run_usr: calls the address in BC for a line RAND USR. The emulator takes this as the start.
            ds 0692h-$,gap
run_usr:    ld hl,usr_done
            push hl
            push bc
            ret
usr_done:   ld (seed),bc
            jp next_line

; stop: shows the report, then only the picture.
            ds 06aeh-$,gap
stop:       call show_report
idle:       bit 7,(iy+cdflag-err_nr)
            call z,show_until_key
            jr idle

; decode_key: In: BC as scan_keys gives HL.
; Out: carry if that is just one key; then HL points at its code, and A and DE count it from 1.
            ds 07bdh-$,gap
decode_key: ld a,c
            call lowest_zero
            ret nc
            ld a,e
            add a,a
            add a,a
            add a,e
            ld l,a
            ld a,b
            scf
            rra
            call lowest_zero
            ret nc
            ld a,l
            add a,e
            bit 0,b
            jr nz,unshifted
            add a,shift_codes-key_codes
unshifted:  ld e,a
            ld d,0
            ld hl,key_codes-1
            add hl,de
            scf
            ret

; Out: E = the lowest bit of A that is 0; carry if it is the only one.
lowest_zero:
            cpl
            and a
            ret z
            ld e,-1
next_bit:   inc e
            srl a
            jr nc,next_bit
            ret z
            ccf
            ret

; The COPY statement, and the end of an LPRINT line.
            ds 0869h-$,gap
            ld hl,(d_file)
            inc hl
            ld d,22
            jr to_printer
            ds 0871h-$,gap
            ld hl,prbuff
            ld d,1
to_printer: jp print_rows

; The FAST and SLOW statements.
            ds 0f23h-$,gap
            res 6,(iy+cdflag-err_nr)
            jp leave_slow
            ds 0f2bh-$,gap
            set 6,(iy+cdflag-err_nr)
            jp resume_mode

; test_break: Out: no carry if BREAK is held. Like forget_key, it clobbers only AF.
            ds 0f46h-$,gap
test_break: ld a,7fh
            in a,(keyboard)
            rra
forget_key: ld (iy+debounce-err_nr),0ffh
            res 0,(iy+cdflag-err_nr)
            ret

            include "emulator/firmware/zx81-display.inc"
            include "emulator/firmware/zx81-print.inc"
            include "emulator/firmware/zx81-printer.inc"
            include "emulator/firmware/zx81-program.inc"
