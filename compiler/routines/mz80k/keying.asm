; The layer under the Morse receiver and RTTY on the MZ-80K: a terminal unit on bit 0 of port 0,
; where a tone is 0 and mark is 1. audio/keying.asm offers the same names.

LINE_PORT       equ 0
SAMPLE_TSTATES  equ 104

; line_count: samples the line.
; In:       B = how many times, SAMPLE_TSTATES apart
; Out:      A = how many found it at 1
; Clobbers: F BC
unit line_count
    ld c,0
.sample:
    in a,(LINE_PORT)
    and 1
    add a,c
    ld c,a
    rept 3
    push bc
    pop bc
    endm
    djnz .sample
    ret

CW_FULL         equ 60
CW_THRESHOLD    equ CW_FULL/2
CW_TSTATES      equ CW_FULL*SAMPLE_TSTATES+KEYS_TSTATES

; cw_sample: listens for a tick.
; Out:      A = how much of it was tone, up to CW_FULL
; Clobbers: F BC
unit cw_sample
    ld b,CW_FULL
    call line_count
    ld a,CW_FULL
    sub c
    ret

FSK_TSTATES     equ 75

; fsk_block: the record that fsk_sample takes, for a call that is to last so many T-states.
FSK_BLOCK_BYTES equ 1
fsk_block macro tstates
    db ((tstates)-FSK_TSTATES+SAMPLE_TSTATES/2)/SAMPLE_TSTATES
    endm

; fsk_sample: listens for one block.
; In:       HL -> an fsk_block
; Out:      A = from about 25 for mark to -25 for space
; Clobbers: F BC
unit fsk_sample
    ld b,(hl)
    call line_count
    ld b,(hl)
    srl b
    sub b
    sra a
    ret

; fsk_element: the four bytes that fsk_send takes, for mark (1) or space (0).
DELAY_TSTATES   equ 26
FSK_SEND_TSTATES equ 300+KEYS_TSTATES
fsk_element macro level,tstates
    dw level,((tstates)-FSK_SEND_TSTATES)/DELAY_TSTATES
    endm

; fsk_send: sends one element, and meanwhile takes any typing.
; In:       HL -> an fsk_element
; Clobbers: AF BC DE HL
unit fsk_send
    ld a,(hl)
    out (LINE_PORT),a
    inc hl
    inc hl
    ld e,(hl)
    inc hl
    ld d,(hl)
.delay:
    dec de
    ld a,d
    or e
    jr nz,.delay
    jp typing_poll
