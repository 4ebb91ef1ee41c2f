; What the two fast loaders share. A turbo block is a leader of 1s, a sync cycle, two zero bytes,
; the contents, and the complement of their CRC, high byte first.

LEADER_ZEROS    equ 2
CRC_SIZE        equ 2
CRC_RESIDUE     equ 1D0Fh       ; what a sound block leaves

; Marks a program as our loader. It comes first in the REM, and is jumped over.
loader_mark macro
        local .past
        jr .past
mark:   db "Fe",0,1          ; the last byte is the version of the block's layout
.past:
        endm

; crc_step: adds a byte to a CRC-16 (polynomial 1021h), four bits at a time with no table.
; In:       DE = CRC so far, A = byte
; Out:      DE = CRC
; Clobbers: AF
crc_step macro
        xor d
        ld d,a
        rrca
        rrca
        rrca
        rrca
        and 0Fh
        xor d
        ld d,a                  ; x, the byte that the polynomial is multiplied by
        rrca
        rrca
        rrca
        push af                 ; x shifted left by 5, with its top bits wrapped round
        and 1Fh
        xor e
        ld e,a
        pop af
        push af
        rrca                    ; and by 4, for the high byte
        and 0F0h
        xor e
        ld e,a
        pop af
        and 0E0h
        xor d
        ld d,e
        ld e,a
        endm
