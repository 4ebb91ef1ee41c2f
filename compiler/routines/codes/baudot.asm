; The five-bit teleprinter code, to and from the machine's own characters.

BAUDOT_LINE_FEED    equ 2
BAUDOT_SPACE        equ 4
BAUDOT_RETURN       equ 8
BAUDOT_FIGURES      equ 27
BAUDOT_LETTERS      equ 31
BAUDOT_CODE_BITS    equ 1Fh
FIGURE_CASE         equ 20h     ; added to a code to index the table's second half

; What stands for the characters that have no shape, or that a ZX81 lacks.
NO_CHARACTER        equ 136
    if ZX81
INVERSE             equ 80h
CARRIAGE_RETURN     equ INVERSE+native '<'
LINE_FEED           equ INVERSE+native '>'
BELL                equ INVERSE+native '*'
APOSTROPHE          equ INVERSE+native ','
EXCLAMATION         equ INVERSE+native '.'
AMPERSAND           equ INVERSE+native '+'
NUMBER_SIGN         equ 12      ; the pound sign
    else
CARRIAGE_RETURN     equ 13
LINE_FEED           equ 10
BELL                equ 7
APOSTROPHE          equ "'"
EXCLAMATION         equ '!'
AMPERSAND           equ '&'
NUMBER_SIGN         equ '#'
    endif

; By code: letters, then figures. < and > stand for the two shifts.
unit baudot_table
    dm NO_CHARACTER,"E",LINE_FEED,"A SIU",CARRIAGE_RETURN,"DRJNFCKTZLWHYPQOBG<MXV>"
    dm NO_CHARACTER,"3",LINE_FEED,"- "
    if BAUDOT_ITA2
    dm APOSTROPHE,"87",CARRIAGE_RETURN,"$4",BELL,",",EXCLAMATION,":(5+)2"
    dm NUMBER_SIGN,"6019?",AMPERSAND,"<./=>"
    else
    dm BELL,"87",CARRIAGE_RETURN,"$4",APOSTROPHE,",",EXCLAMATION,":(5\")2"
    dm NUMBER_SIGN,"6019?",AMPERSAND,"<./;>"
    endif
    assert $-baudot_table == 2*FIGURE_CASE

; baudot_encode: finds a character's code.
; In:       A = the character
; Out:      A = the code, plus FIGURE_CASE for a figure; carry if it has none
; Clobbers: F BC HL
unit baudot_encode
    ld hl,baudot_table
    ld bc,2*FIGURE_CASE
    cpir
    scf
    ret nz
    ld a,2*FIGURE_CASE-1
    sub c
    ret

; baudot_decode: follows the shifts in received codes.
; In:       A = a code, with anything in its upper bits
; Out:      A = the character, or NEW_LINE for a line feed; carry if there is nothing to print
; Clobbers: F BC HL
unit baudot_decode
    and BAUDOT_CODE_BITS
    cp BAUDOT_LETTERS
    jr z,baudot_unshift
    ld hl,baudot_case
    cp BAUDOT_FIGURES
    jr z,.figures
    if BAUDOT_UNSHIFTS
    cp BAUDOT_SPACE
    jr nz,.look_up
    ld (hl),0
.look_up:
    endif
    or (hl)
    ld c,a
    ld b,0
    ld hl,baudot_table
    add hl,bc
    ld a,(hl)
    cp BELL
    jp nz,code_printable
    ld a,native '*'
    ret
.figures:
    ld (hl),FIGURE_CASE
    scf
    ret

; baudot_unshift: goes back to letters.
baudot_unshift:
    xor a
    ld (baudot_case),a
    scf
    ret

; 0 or FIGURE_CASE, for what is being received.
unit baudot_case
    db 0

; code_printable: deals with the table entries that are not to be printed as they are.
; In:       A = an entry
; Out:      as baudot_decode
unit code_printable
    cp NO_CHARACTER
    scf
    ret z
    cp CARRIAGE_RETURN
    scf
    ret z
    cp LINE_FEED
    jr nz,.printable
    ld a,NEW_LINE
.printable:
    or a
    ret

; to_baudot: baudot_encode for BASIC. Out: BC, or 256 for none.
unit to_baudot
    ld a,(character)
    call baudot_encode
    jp result_or_none

; from_baudot: baudot_decode for BASIC. Out: BC, or 256 for none.
unit from_baudot
    ld a,(character)
    call baudot_decode
    jp result_or_none
