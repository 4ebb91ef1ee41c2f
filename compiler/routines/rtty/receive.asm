; Copying Baudot RTTY with no serial chip. The signal is judged in blocks of a quarter of a bit, and
; the sum of the last four is a filter matched to one bit.

BLOCKS_A_BIT    equ 4
RTTY_DATA_BITS  equ 5
; The time that rtty_block takes besides fsk_sample.
RTTY_BLOCK_TSTATES equ 330
; A start bit must be at least this clear.
RTTY_SQUELCH    equ 2

rtty_receive_row macro centibaud
    fsk_block CLOCK_HZ*100/(centibaud*BLOCKS_A_BIT)-RTTY_BLOCK_TSTATES
    endm

unit rtty_receive_table
    rtty_rates rtty_receive_row

; rtty_receive: copies until a key is pressed.
; Out:      BC = the number of characters
unit rtty_receive
    ld hl,rtty_listen
    jp receiver_run

unit rtty_listen
    ld a,(rtty_baud)
    ld hl,rtty_receive_table
    ld de,FSK_BLOCK_BYTES
    call rtty_row
    ld (rtty_block.filters),hl
.idle:
    call receiver_idle
    ld c,-1
.hunt:
    ld b,0
.listen:
    call receiver_poll
    ld e,c
    call rtty_block
    bit 7,e
    jr nz,.no_edge
    bit 7,c
    jr nz,.edge
.no_edge:
    djnz .listen
    jr .idle

; The sum crosses zero half way through the start bit. If that was nearer this block than the one
; before, the bit ends in two more, and otherwise in one.
.edge:
    add a,e
    call p,rtty_block
    call rtty_block
    add a,RTTY_SQUELCH
    jp p,.no_edge
    ld d,1<<(RTTY_DATA_BITS-1)
.bit:
    rept BLOCKS_A_BIT
    call rtty_block
    endm
    cpl
    rla
    rr d
    jr nc,.bit

; Three quarters of the stop bit are usually enough, and leave time to print.
    rept BLOCKS_A_BIT-1
    call rtty_block
    endm
    ld hl,rtty_window+BLOCKS_A_BIT-1
    sub (hl)
    ld (hl),0
    ld c,a
    jp p,.framed
    call rtty_block
    call rtty_block
    or a
    jp m,.hunt
.framed:
    ld a,d
    rept 8-RTTY_DATA_BITS
    rrca
    endm
    push bc
    call baudot_decode
    call nc,receiver_put
    pop bc
    jr .hunt

; The latest blocks, newest first.
unit rtty_window
    ds BLOCKS_A_BIT

; rtty_block: listens for a quarter of a bit.
; Out:      A = C = the sum over the last bit's time: positive for mark, negative for space
; Clobbers: F HL BC' DE' HL' IXL
unit rtty_block
    push bc
    push de
.filters equ $+1
    ld hl,0
    call fsk_sample
    ld hl,rtty_window
    ld bc,BLOCKS_A_BIT*256
.shift:
    ld d,(hl)
    ld (hl),a
    add a,c
    ld c,a
    ld a,d
    inc hl
    djnz .shift
    ld a,c
    pop de
    pop bc
    ld c,a
    ret
