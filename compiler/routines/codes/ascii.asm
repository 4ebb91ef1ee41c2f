; Seven-bit ASCII, to and from the machine's own characters.

ASCII_LINE_FEED equ 10
ASCII_RETURN    equ 13
ASCII_BITS      equ 7Fh

    if ZX81

ASCII_FIRST     equ ASCII_LINE_FEED
ASCII_COUNT     equ 'z'+1-ASCII_FIRST

; By code, from ASCII_FIRST. Small letters are inverse, as are the stand-ins for missing signs.
unit ascii_table
    db LINE_FEED,NO_CHARACTER,NO_CHARACTER,CARRIAGE_RETURN
    ds ' '-ASCII_RETURN-1,NO_CHARACTER
    dm " ",EXCLAMATION,"\"",NUMBER_SIGN,"$",INVERSE+native '/',AMPERSAND,APOSTROPHE
    dm "()*+,-./0123456789:;<=>?",INVERSE+native '?',"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    db INVERSE+native '(',INVERSE+native ';',INVERSE+native ')',INVERSE+native '='
    db INVERSE+native '-',NO_CHARACTER
    rept 26,letter
    db INVERSE+native 'A'+letter
    endm
    assert $-ascii_table == ASCII_COUNT

; ascii_encode: finds a character's code.
; In:       A = the character
; Out:      A = the code; carry if it has none
; Clobbers: F BC HL
unit ascii_encode
    cp NO_CHARACTER
    scf
    ret z
    ld hl,ascii_table
    ld bc,ASCII_COUNT
    cpir
    scf
    ret nz
    ld a,ASCII_FIRST+ASCII_COUNT-1
    sub c
    ret

; ascii_decode: finds a received code's character.
; In:       A = the code, with anything in bit 7
; Out:      A = the character, or NEW_LINE for a line feed; carry if there is nothing to print
; Clobbers: F BC HL
unit ascii_decode
    and ASCII_BITS
    sub ASCII_FIRST
    cp ASCII_COUNT
    ccf
    ret c
    ld c,a
    ld b,0
    ld hl,ascii_table
    add hl,bc
    ld a,(hl)
    jp code_printable

    else

; The same two, where the machine's characters are ASCII already.
unit ascii_encode
    cp ASCII_BITS
    ccf
    ret

unit ascii_decode
    and ASCII_BITS
    cp ASCII_LINE_FEED
    jp z,code_printable
    cp ' '
    ret c
    jp ascii_encode

    endif

; to_ascii: ascii_encode for BASIC. Out: BC, or 256 for none.
unit to_ascii
    ld a,(character)
    call ascii_encode
    jp result_or_none

; from_ascii: ascii_decode for BASIC. Out: BC, or 256 for none.
unit from_ascii
    ld a,(character)
    call ascii_decode
    jp result_or_none
