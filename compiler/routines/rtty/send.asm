; Sending Baudot RTTY with no serial chip, putting in the shifts.

ELEMENT_SPACE   equ 0
ELEMENT_MARK    equ 1
ELEMENT_STOP    equ 2
ELEMENT_BYTES   equ 4
LEAD_IN_STOPS   equ 15          ; half a second of mark, for the transmitter and the far end
TAIL_STOPS      equ 3
CASE_UNKNOWN    equ 0FFh

rtty_send_row macro centibaud
    fsk_element 0,CLOCK_HZ*100/centibaud
    fsk_element 1,CLOCK_HZ*100/centibaud
    fsk_element 1,CLOCK_HZ*150/centibaud
    endm

unit rtty_send_table
    rtty_rates rtty_send_row

; rtty_send: sends text, until a key is pressed.
; Out:      BC = how many of its characters were sent in full
unit rtty_send
    ld hl,.send
    jp tone_run
.send:
    ld a,(rtty_baud)
    call rtty_open
    ld hl,text
    ld de,rtty_send_character
    call text_each
    ld b,TAIL_STOPS
    jp rtty_rest

; rtty_open: begins an over.
; In:       A = baud
; Clobbers: AF BC DE HL IXL
unit rtty_open
    ld hl,rtty_send_table
    ld de,(ELEMENT_STOP+1)*ELEMENT_BYTES
    call rtty_row
    ld (rtty_element.row),hl
    ld a,CASE_UNKNOWN
    ld (rtty_sent_case),a
    ld b,LEAD_IN_STOPS
    jp rtty_rest

; rtty_rest: sends mark for as long as B stop elements.
unit rtty_rest
    push bc
    ld a,ELEMENT_STOP
    call rtty_element
    pop bc
    djnz rtty_rest
    ret

; The case that the far end is in: 0, FIGURE_CASE or CASE_UNKNOWN.
unit rtty_sent_case
    db CASE_UNKNOWN

; rtty_send_character: sends A, or nothing if it has no code. NEW_LINE goes as CR and LF.
; Clobbers: AF BC DE HL IXL
unit rtty_send_character
    cp NEW_LINE
    jr z,.new_line
    call baudot_encode
    ret c
    cp BAUDOT_FIGURES
    ret z
    cp BAUDOT_LETTERS
    ret z
    ld c,a
    ld hl,rtty_sent_case
    cp BAUDOT_SPACE
    jr z,.space
    and FIGURE_CASE
    cp (hl)
    jr z,.send
    ld (hl),a
    or a
    ld a,BAUDOT_LETTERS
    jr z,.shift
    ld a,BAUDOT_FIGURES
.shift:
    push bc
    call rtty_send_code
    pop bc
    jr .send
; Some receivers go back to letters at a space and some do not.
.space:
    ld a,(hl)
    or a
    jr z,.send
    ld (hl),CASE_UNKNOWN
.send:
    ld a,c
    jp rtty_send_code
.new_line:
    ld a,BAUDOT_RETURN
    call rtty_send_code
    ld a,BAUDOT_LINE_FEED
    jp rtty_send_code

; rtty_send_code: sends the low five bits of A between a start bit and one and a half stop bits.
; Clobbers: AF BC DE HL IXL
unit rtty_send_code
    add a,a
    ld b,1+RTTY_DATA_BITS
.bit:
    rra
    push af
    push bc
    sbc a,a
    and ELEMENT_MARK
    call rtty_element
    pop bc
    pop af
    djnz .bit
    ld a,ELEMENT_STOP
    jp rtty_element

; rtty_element: sends the element that A names.
; Clobbers: AF BC DE HL IXL
unit rtty_element
    add a,a
    add a,a
    ld e,a
    ld d,0
.row equ $+1
    ld hl,0
    add hl,de
    jp fsk_send
