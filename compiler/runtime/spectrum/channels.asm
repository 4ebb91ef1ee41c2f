; Streams and channels, in the ROM's tables. A stream's entry is 0 if it is closed, or else one more
; than its channel's offset from CHANS. A channel has an output address, an input address and a letter.

SYSTEM_KEYBOARD equ -3
SYSTEM_SCREEN equ -2
INPUT_STREAM equ 1
SCREEN_STREAM equ 2
PRINTER_STREAM equ 3
STREAM_COUNT equ 16
CHANNEL_LETTER equ 4

KEYBOARD_ENTRY equ 1
SCREEN_ENTRY equ 6
PRINTER_ENTRY equ 16

; The output addresses by which the ROM remembers how far into a control sequence a channel is.
; They are only compared, so that machine code which prints through the ROM sees the same state.
OUTPUT_NORMAL equ 09f4h
OUTPUT_FIRST_OPERAND equ 0a6dh
OUTPUT_LAST_OPERAND equ 0a87h

; stream_entry: In: A = stream, -3 to 15
; Out:      HL = its entry, DE = the entry's value, Z if that is 0
; Clobbers: AF
unit stream_entry
        add a,a
        add a,(low STRMS)-2*SYSTEM_KEYBOARD
        ld l,a
        ld h,high STRMS
        ld e,(hl)
        inc l
        ld d,(hl)
        dec l
        ld a,d
        or e
        ret

; stream_number: In: HL = a stream as the program gave it
; Out:      A = stream; report B or O if there is none such
; Clobbers: flags
unit stream_number
        call int_check_byte
        ld a,l
        cp STREAM_COUNT
        ret c
        jp report_o

; print_stream: # in PRINT, LPRINT or INPUT.
; In:       HL = stream
; Clobbers: AF, DE, HL
unit print_stream
        call stream_number
        jp channel_open

; lprint_begin: starts an LPRINT.
; Clobbers: AF, DE, HL
unit lprint_begin
        ld a,PRINTER_STREAM
        jp channel_begin

; channel_begin: channel_open at the start of a statement, which resets the printer's colours too.
unit channel_begin
    if PRINTER
        call channel_open
        bit TO_PRINTER,(iy+FLAGS-ERR_NR)
        ret z
        jp colours_reset
    else
        jp channel_open
    endif

; channel_open: In: A = stream; report O if it is closed
; Clobbers: AF, DE, HL
unit channel_open
        call stream_entry
        jp z,report_o
        ld hl,(CHANS)
        add hl,de
        dec hl
        jp channel_select

; channel_select: makes a channel current. A screen channel takes up its permanent colours.
; In:       HL = channel
; Clobbers: AF, DE, HL
unit channel_select
        ld (CURCHL),hl
        ld de,CHANNEL_LETTER
        add hl,de
        ld a,(hl)
        res KEYBOARD_CHANNEL,(iy+FLAGS2-ERR_NR)
        ld hl,FLAGS
        cp 'S'
        jr nz,.other
        res TO_PRINTER,(hl)
        inc hl
        res LOWER_SCREEN,(hl)
        jp colours_reset
.other: cp 'P'
        jr z,.printer
        cp 'K'
        ret nz
        res TO_PRINTER,(hl)
        res KEY_PRESSED,(hl)
        inc hl
        set LOWER_SCREEN,(hl)
        set KEYBOARD_CHANNEL,(iy+FLAGS2-ERR_NR)
        jp colours_reset
.printer:
        set TO_PRINTER,(hl)
        ret

; channel_reselect: the side effect of STR$, which prints to a channel of its own and comes back.
; Clobbers: AF, DE, HL
unit channel_reselect
    if CHANNELS
        ld hl,(CURCHL)
        jp channel_select
    else
        jp colours_reset
    endif

; channel_restore: channel_open, dropping any half-finished control sequence or driver.
; Clobbers: AF, DE, HL
unit channel_restore
        call channel_open
        ld de,OUTPUT_NORMAL
        jp channel_set_output

; channel_set_output: In: DE = the current channel's new output address
; Clobbers: HL
unit channel_set_output
        ld hl,(CURCHL)
        ld (hl),e
        inc hl
        ld (hl),d
        ret

; channel_diverted: Out: NZ if the current channel's output is not the normal one
; Clobbers: AF, HL
unit channel_diverted
        ld hl,(CURCHL)
        ld a,(hl)
        cp low OUTPUT_NORMAL
        ret nz
        inc hl
        ld a,(hl)
        cp high OUTPUT_NORMAL
        ret

; channel_divert: print_char, on a diverted channel.
; Clobbers: AF, BC, DE, HL
unit channel_divert
        ld hl,(CURCHL)
        ld e,(hl)
        inc hl
        ld d,(hl)
    if CODES
        ld hl,OUTPUT_FIRST_OPERAND
        or a
        sbc hl,de
        jp z,print_first_operand
        ld hl,OUTPUT_LAST_OPERAND
        or a
        sbc hl,de
        jp z,print_last_operand
    endif
        ex de,hl
        jp foreign_call

; foreign_call: calls code that is not ours, such as the ROM's or a program's print driver.
; In:       HL = address; AF, BC and DE are passed on
; Out:      AF as it returned; IX, AF' and the alternate registers are kept
; Clobbers: BC, DE, HL
unit foreign_call
        push ix
        exx
        push bc
        push de
        push hl
        exx
        ex af,af'
        push af
        ex af,af'
        call .enter
        ex af,af'
        pop af
        ex af,af'
        exx
        pop hl
        pop de
        pop bc
        exx
        pop ix
        ret
.enter: jp (hl)

; open_stream: OPEN #.
; In:       DE = stream, and a string that names the channel; report F unless it is K, S or P
unit open_stream
        push hl
        ex de,hl
        call stream_number
        call stream_entry
        pop de
        dec bc
        ld a,b
        or c
        jp nz,report_f
        ld a,(de)
        or 'a'-'A'
        ld c,KEYBOARD_ENTRY
        cp 'k'
        jr z,.open
        ld c,SCREEN_ENTRY
        cp 's'
        jr z,.open
        ld c,PRINTER_ENTRY
        cp 'p'
        jp nz,report_f
.open:  jp stream_set

; stream_set: In: HL = a stream's entry, C = its new value
unit stream_set
        ld (hl),c
        inc hl
        ld (hl),0
        ret

; close_stream: CLOSE #. The first four streams go back to their own channels. Closing one that is
; closed, which crashes the ROM, does nothing.
; In:       HL = stream
unit close_stream
        call stream_number
        ld c,0
        cp PRINTER_STREAM+1
        jr nc,.set
        ld de,.standard
        add hl,de
        ld c,(hl)
.set:   call stream_entry
        jp stream_set
.standard:
        db KEYBOARD_ENTRY,KEYBOARD_ENTRY,SCREEN_ENTRY,PRINTER_ENTRY

; channel_check_input: report J unless the current channel is the keyboard.
; Clobbers: flags
unit channel_check_input
        bit KEYBOARD_CHANNEL,(iy+FLAGS2-ERR_NR)
        ret nz
        jp report_j

; inkey_stream: INKEY$ #. Opening the keyboard's channel discards the last key, so that the ROM too
; finds none.
; In:       HL = stream
; Out:      a string
unit inkey_stream
        call int_check_byte
        ld a,l
        cp STREAM_COUNT
        jp nc,report_b
        ld hl,(CURCHL)
        push hl
        call channel_open
        call channel_check_input
        pop hl
        call channel_select
        ld bc,0
        ret
