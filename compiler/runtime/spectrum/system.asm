; The Spectrum's system variables, and the end of a run. IY points at ERR_NR.

LAST_K equ 5c08h
DEFADD equ 5c0bh
TVDATA equ 5c0eh
STRMS equ 5c10h
CHARS equ 5c36h
RASP equ 5c38h
PIP equ 5c39h
ERR_NR equ 5c3ah
FLAGS equ 5c3bh
TV_FLAG equ 5c3ch
ERR_SP equ 5c3dh
MODE equ 5c41h
PPC equ 5c45h
SUBPPC equ 5c47h
BORDCR equ 5c48h
E_PPC equ 5c49h
VARS equ 5c4bh
CHANS equ 5c4fh
CURCHL equ 5c51h
PROG equ 5c53h
NXTLIN equ 5c55h
E_LINE equ 5c59h
CH_ADD equ 5c5dh
WORKSP equ 5c61h
STKBOT equ 5c63h
STKEND equ 5c65h
FLAGS2 equ 5c6ah
DF_SZ equ 5c6bh
FLAGX equ 5c71h
T_ADDR equ 5c74h
SEED equ 5c76h
FRAMES equ 5c78h
UDG equ 5c7bh
COORDS equ 5c7dh
P_POSN equ 5c7fh
PR_CC equ 5c80h
ECHO_E equ 5c82h
DF_CC equ 5c84h
DFCCL equ 5c86h
S_POSN equ 5c88h
SPOSNL equ 5c8ah
SCR_CT equ 5c8ch
ATTR_P equ 5c8dh                ; MASK_P follows
ATTR_T equ 5c8fh
MASK_T equ 5c90h
P_FLAG equ 5c91h
MEMBOT equ 5c92h
RAMTOP equ 5cb2h
P_RAMT equ 5cb4h

; Bits of FLAGS, FLAGS2 and TV_FLAG.
LETTER_MODE equ 3
KEY_PRESSED equ 5
PRINTER_BUFFER_USED equ 1
CAPS_LOCK equ 3
KEYBOARD_CHANNEL equ 4
LOWER_SCREEN equ 0

; Character codes.
NEWLINE equ 13
QUOTE equ 22h
FIRST_BLOCK equ 80h
FIRST_UDG equ 90h
FIRST_TOKEN equ 0a5h
STOP_TOKEN equ 0e2h

; What the program can ask of printing. The code for anything else is left out, and each of the
; first three needs the next.
CODES equ !PLAIN_TEXT || used(input_begin)      ; control codes, graphics and keywords
CHANNELS equ CODES || POKES || PEEKS || PRINTER || used(stream_entry) || used(copy)
COLOURS equ CHANNELS || used(print_colour)
PRINTER equ used(lprint_begin) || used(print_stream) || used(open_stream)
TEXT_RUNS equ CHANNELS && !COMPACT

; io_finish: prints what LPRINT has left in the buffer.
unit io_finish
        bit PRINTER_BUFFER_USED,(iy+FLAGS2-ERR_NR)
        jp nz,printer_flush
        ret
