; The ZX81's system variables, and the end of a run. IY points at ERR_NR.

ERR_NR equ 4000h
FLAGS equ 4001h
ERR_SP equ 4002h
RAMTOP equ 4004h
MODE equ 4006h
PPC equ 4007h
VERSN equ 4009h
E_PPC equ 400ah
D_FILE equ 400ch
DF_CC equ 400eh
VARS equ 4010h
E_LINE equ 4014h
CH_ADD equ 4016h
STKBOT equ 401ah
STKEND equ 401ch
DF_SZ equ 4022h
DEBOUNCE equ 4027h
NXTLIN equ 4029h
FLAGX equ 402dh
SEED equ 4032h
FRAMES equ 4034h
COORDS equ 4036h
PR_CC equ 4038h
S_POSN equ 4039h
CDFLAG equ 403bh
PRBUFF equ 403ch

; Character codes.
QUOTE equ 0bh
NEWLINE equ 76h
INVERSE_VIDEO equ 80h
STOP_TOKEN equ 0e3h

; What the program can ask of printing. The code for anything else is left out.
KEYWORDS equ !PLAIN_TEXT || used(edit_run)
PRINTER equ used(lprint_begin)
; SCROLL leaves rows shorter than 32 characters. Only PEEK and machine code can tell.
SHORT_ROWS equ (PEEKS && used(scroll)) || (POKES && (used(scroll) || !COMPACT))
TEXT_RUNS equ !COMPACT

; io_finish: prints what LPRINT has left in the buffer.
unit io_finish
        bit BUFFER_EMPTY,(iy+PR_CC-ERR_NR)
        call z,printer_flush
        jp print_end
