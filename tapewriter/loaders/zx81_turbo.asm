; The ZX81's fast loader: a whole .p image, which starts itself.
;
; The machine's input passes only sharp rises, so bits are timed from one rising edge to the next.
; If the signal arrives upside down those edges are in the middles of the bits, and a time between
; a 0's and a 1's means that the bit has changed. So either polarity loads.

        include "tapewriter/loaders/turbo.inc"

ERR_SP          equ 4002h
IMAGE           equ 4009h
ROM_RESET       equ 0000h
ROM_END_OF_LOAD equ 0207h       ; returns to SLOW if the program was saved in it
NEWLINE         equ 76h
REPORT_NO_ROOM  equ 3
REPORT_BREAK    equ 12
STACK_NEEDED    equ 8

HALF_0          equ 650         ; T-states in half a 0; a 1 is twice as long
POLL            equ 35          ; T-states for each look at the input
OVERHEAD        equ 172         ; T-states in each bit that are not spent looking
TIMEOUT         equ 120         ; looks
; What is left of TIMEOUT after five and after seven quarters of a 0.
OVER_SHORT      equ TIMEOUT - (HALF_0 * 5 / 2 - OVERHEAD) / POLL
OVER_MIDDLE     equ TIMEOUT - (HALF_0 * 7 / 2 - OVERHEAD) / POLL

; time_cycle: waits for the input to be low and then to rise.
; Out:      B = what is left of TIMEOUT; jumps to `late` if that is nothing
; Clobbers: AF
time_cycle macro late
        local .high, .low, .rose
        ld b,TIMEOUT
.high:  in a,(0FEh)
        rla
        jr nc,.low
        djnz .high
        jr late
.low:   in a,(0FEh)
        rla
        jr c,.rose
        djnz .low
        jr late
.rose:
        endm

        org IMAGE

; The system variables of a machine in FAST mode that is about to run line 2.
        db 0                    ; VERSN
        dw 0                    ; E_PPC
        dw display, display + 1 ; D_FILE, DF_CC
        dw variables, 0         ; VARS, DEST
        dw image_end, 0, 0      ; E_LINE, CH_ADD, X_PTR
        dw image_end, image_end ; STKBOT, STKEND
        db 0                    ; BERG
        dw 405Dh                ; MEM
        db 0, 2                 ; unused, DF_SZ
        dw 0, 0FFFFh            ; S_TOP, LAST_K
        db 0, 55                ; DEBOUNCE, MARGIN
        dw line_2, 0            ; NXTLIN, OLDPPC
        db 0                    ; FLAGX
        dw 0, 0, 0, 0FFFFh, 0   ; STRLEN, T_ADDR, SEED, FRAMES, COORDS
        db 0BCh, 33, 24, 0      ; PR_CC, S_POSN, CDFLAG
        ds 32                   ; PRBUFF
        db NEWLINE
        ds 32                   ; MEMBOT
        assert $ == 16509

        db 0, 1                 ; 1 REM
        dw line_2 - $ - 2
        db 0EAh

; entry: moves the rest to just above where the block will end, and runs it there.
entry:  loader_mark
        ld de,0
block_end equ $ - 2             ; filled in for each program
        ld hl,MOVED_SIZE + STACK_NEEDED
        add hl,de
        sbc hl,sp
        jr c,.fits
        rst 8
        db REPORT_NO_ROOM
.fits:  push de
        ld hl,moved
        ld bc,MOVED_SIZE
        ldir
        pop de
        push de
        ret

; moved: loads the block, checks it and starts the program. It runs at any address.
; In:       DE = where the block ends
moved:
.search:
        ld a,7Fh
        in a,(0FEh)
        rra
        jr c,.listen
        rst 8
        db REPORT_BREAK
.listen:
        ld c,0                  ; 1s heard in a row, up to 255
.leader:
        out (0FFh),a            ; stripes on the screen, as in any load
        time_cycle .search
        ld a,b
        cp OVER_MIDDLE
        jr nc,.not_1
        inc c
        jr nz,.leader
        dec c
        jr .leader
.not_1: inc c
        jr nz,.search           ; too soon to be the sync

        ld hl,IMAGE - LEADER_ZEROS      ; the zeros land in PPC, where they do no harm
.byte:  ld (hl),1               ; this 1 falls out when the byte is full
.bit:   time_cycle .failed
        out (0FFh),a
        ld a,b
        cp OVER_MIDDLE
        jr c,.known             ; long: carry is the 1
        cp OVER_SHORT
        jr nc,.known            ; short: a 0
        ld a,c
        cpl
        rra                     ; in between: the opposite of the last bit
.known: sbc a,a
        ld c,a
        rl (hl)
        jr nc,.bit
        inc hl
        ld a,l
        cp e
        jr nz,.byte
        ld a,h
        cp d
        jr nz,.byte

        ld b,d
        ld c,e
        ld hl,IMAGE - LEADER_ZEROS
        ld de,0FFFFh
        jr .check
; The system variables are gone, so all that can be done is what the ROM does.
.failed:
        rst ROM_RESET
.check: ld a,(hl)
        crc_step
        inc hl
        sbc hl,bc               ; the CRC's last XOR cleared the carry
        add hl,bc
        jr c,.check
        ld hl,CRC_RESIDUE
        sbc hl,de
        jr nz,.failed
        ld sp,(ERR_SP)
        jp ROM_END_OF_LOAD
MOVED_SIZE equ $ - moved
        db NEWLINE

line_2: db 0, 2                 ; 2 RAND USR VAL "16514"
        dw display - $ - 2
        db 0F9h, 0D4h, 0C5h, 0Bh, 1Dh, 22h, 21h, 1Dh, 20h, 0Bh, NEWLINE
        assert entry == 16514
display:
        ds 25,NEWLINE
variables:
        db 80h
image_end:
