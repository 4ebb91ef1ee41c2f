; spectrum.asm: firmware for the ZX Spectrum. It has no BASIC: it loads a program, runs its
; RANDOMIZE USR lines, and serves machine code at the addresses where the original ROM does.
; The emulator adds the font at 3D00h.

kstate      equ 5c00h
last_k      equ 5c08h
repdel      equ 5c09h
repper      equ 5c0ah
strms       equ 5c10h
chars       equ 5c36h
err_nr      equ 5c3ah
flags       equ 5c3bh           ; bit 5: a new key; bit 3: L mode, not K
err_sp      equ 5c3dh
mode        equ 5c41h           ; 0, or 1 for E mode, or 2 for G
newppc      equ 5c42h
nsppc       equ 5c44h
ppc         equ 5c45h
subppc      equ 5c47h
bordcr      equ 5c48h
vars        equ 5c4bh
chans       equ 5c4fh
curchl      equ 5c51h
prog        equ 5c53h
nxtlin      equ 5c55h
e_line      equ 5c59h
ch_add      equ 5c5dh
worksp      equ 5c61h
stkbot      equ 5c63h
stkend      equ 5c65h
mem         equ 5c68h
flags2      equ 5c6ah           ; bit 3: CAPS LOCK
df_sz       equ 5c6bh
seed        equ 5c76h
frames      equ 5c78h
udg         equ 5c7bh
p_posn      equ 5c7fh
df_cc       equ 5c84h
s_posn      equ 5c88h
attr_t      equ 5c8fh
membot      equ 5c92h
ramtop      equ 5cb2h
p_ramt      equ 5cb4h
channels    equ 5cb6h

font        equ 3d00h
screen      equ 4000h
attributes  equ 5800h
printer_buffer equ 5b00h
ula         equ 0feh

newline     equ 13
number_mark equ 14
digit_zero  equ '0'
token_usr   equ 0c0h
token_rem   equ 0eah
token_rand  equ 0f9h

gap         equ 0ffh            ; between entry points; the emulator stops code that strays there

            org 0
            di
            jp start

; rst 8: stops with the report whose code, less one, follows the instruction.
            ds 0008h-$,gap
            pop hl
            ld l,(hl)
            jp raise

; rst 10h: sends A to the current channel. Keeps BC, DE and HL.
            ds 0010h-$,gap
            jp output

; Fifty times a second: counts FRAMES and reads the keyboard.
            ds 0038h-$,gap
            push af
            push bc
            push de
            push hl
            ld hl,frames
            inc (hl)
            jr nz,counted
            inc hl
            inc (hl)
            jr nz,counted
            inc hl
            inc (hl)
counted:    call poll_keys
            pop hl
            pop de
            pop bc
            pop af
            ei
            ret

            ds 028eh-$,gap
            jp scan_keys
            ds 02bfh-$,gap
            jp poll_keys
            ds 031eh-$,gap
            jp main_code
            ds 0333h-$,gap
            jp decode_key
            ds 03b5h-$,gap
            jp beep
            ds 04c2h-$,gap
            jp save_block

; Every block ends here, which restores the border and keeps AF.
            ds 053fh-$,gap
block_done: push af
            ld a,(bordcr)
            rra
            rra
            rra
            and 7
            out (ula),a
            ei
            jp check_break

; The emulator steps in here when it holds the tape.
            ds 0556h-$,gap
load_block: jp listen

            ds 0761h-$,gap
            jp load_program

            ds 09f4h-$,gap
print_out:  jp print

; stop: shows the report and waits for ever.
            ds 1303h-$,gap
stop:       call show_report
idle:       halt
            jr idle

            ds 1601h-$,gap
            jp open_stream

            ds 1b76h-$,gap
line_done:  jp next_line

; run_usr: calls the address in BC for a line RANDOMIZE USR. The emulator takes this as the start.
            ds 1bbfh-$,gap
run_usr:    ld hl,usr_done
            push hl
            push bc
            ret
usr_done:   ld (seed),bc
            ret

; test_break: Out: no carry if CAPS SHIFT and SPACE are held. Clobbers only AF.
            ds 1f54h-$,gap
test_break: ld a,0feh
            in a,(ula)
            rra
            ret c
            ld a,7fh
            in a,(ula)
            rra
            ret

            include "emulator/firmware/spectrum-keys.inc"
            include "emulator/firmware/spectrum-print.inc"
            include "emulator/firmware/spectrum-sound.inc"
            include "emulator/firmware/spectrum-program.inc"
