; Colours. ATTR_T holds the temporary ones, and MASK_T the bits that a cell keeps instead. P_FLAG
; has a pair of bits for each of the other settings: the temporary one, then the permanent.

INK_CODE equ 16
FLASH_CODE equ 18

INK_BITS equ 07h
PAPER_BITS equ 38h
BRIGHT_BIT equ 40h
FLASH_BIT equ 80h
LIGHT_INK equ 04h               ; green, cyan, yellow and white
LIGHT_PAPER equ 20h

OVER_MASK equ 01h
INVERSE_MASK equ 04h
INK_CONTRAST_MASK equ 10h
PAPER_CONTRAST_MASK equ 40h
TEMPORARY_FLAGS equ 55h

TRANSPARENT equ 8
CONTRAST equ 9

; colours_reset: takes up the permanent colours, or the border's in the lower screen.
; Clobbers: AF, HL
unit colours_reset
    if CHANNELS
        bit LOWER_SCREEN,(iy+TV_FLAG-ERR_NR)
        jp z,colours_permanent
        ld hl,(BORDCR)
        ld h,0
        ld (ATTR_T),hl
        ld hl,P_FLAG
        ld a,(hl)
        and 2*TEMPORARY_FLAGS
        ld (hl),a
        ret
    else
        jp colours_permanent
    endif

; colours_permanent: takes up the permanent colours.
; Out:      HL = P_FLAG, if the program has colours
; Clobbers: AF
unit colours_permanent
    if COLOURS
        ld hl,(ATTR_P)
        ld (ATTR_T),hl
        ld hl,P_FLAG
        ld a,(hl)
        and 2*TEMPORARY_FLAGS
        ld (hl),a
        ret z
        rrca
        or (hl)
        ld (hl),a
    endif
        ret

; colours_upper: colours_permanent, for a statement that acts on the main screen without opening it.
; Clobbers: AF, HL
unit colours_upper
    if CHANNELS
        res LOWER_SCREEN,(iy+TV_FLAG-ERR_NR)
    endif
        jp colours_permanent

; set_colour: INK, PAPER, FLASH, BRIGHT, INVERSE or OVER as a statement.
; In:       E = its control code, HL = value
; Clobbers: AF, BC, DE, HL
unit set_colour
        push hl
        call colours_upper
        pop hl
        call print_colour
        ld hl,(ATTR_T)
        ld (ATTR_P),hl
        ld hl,P_FLAG
        ld a,(hl)
        and TEMPORARY_FLAGS
        ld c,a
        rlca
        or c
        ld (hl),a
        ret

; print_colour: the same as an item, which lasts to the end of its statement.
; In:       E = control code, HL = value; report B or K if that is out of range
; Clobbers: AF, BC, DE, HL
unit print_colour
        call int_check_byte
    if DIVERSIONS
        push hl
        call channel_diverted
        pop hl
        jp nz,print_two_codes
    endif
        jp colour_change

; colour_change: In: E = control code, L = value
; Clobbers: AF, BC, DE, HL
unit colour_change
        ld a,e
        ld e,l
        sub FLASH_CODE
        jr c,.colour
        ld b,FLASH_BIT
        jr z,.switch
        ld b,BRIGHT_BIT
        dec a
        jr z,.switch
        ld b,INVERSE_MASK
        dec a
        jr z,.flag
        ld b,OVER_MASK
.flag:  ld hl,P_FLAG
        jr .on_or_off

.switch:
        ld hl,MASK_T
        ld a,e
        sub TRANSPARENT
        jr nz,.opaque
        ld e,a
.opaque:
        sub 1
        call .choose
        dec hl
.on_or_off:
        ld a,e
        cp 2
        jr nc,.invalid
        neg
        jr .store

.colour:
        ld bc,INK_BITS*256+INK_CONTRAST_MASK
        ld d,LIGHT_PAPER
        inc a
        ld a,e
        jr nz,.value
        ld bc,PAPER_BITS*256+PAPER_CONTRAST_MASK
        ld d,LIGHT_INK
        rlca
        rlca
        rlca
.value: ld hl,ATTR_T
        bit 3,e
        call z,.store
        ld a,e
        cp CONTRAST
        jr c,.masks
        jr nz,.invalid
        ld a,(hl)
        and d
        sub 1
        call .choose
.masks: inc hl
        ld a,TRANSPARENT-1
        cp e
        call .choose
        inc hl
        ld b,c
        ld a,TRANSPARENT
        cp e
; Sets the bits B of (HL) if there is a carry, and clears them if not.
.choose:
        sbc a,a
; Gives the bits B of (HL) the values that they have in A.
.store: xor (hl)
        and b
        xor (hl)
        ld (hl),a
        ret

.invalid:
        jp report_k

; colour_contrast: applies PAPER 9 and then INK 9 to a cell.
; In:       HL = attribute, A = their bits of P_FLAG
; Clobbers: AF, E
unit colour_contrast
        ld e,a
        and PAPER_CONTRAST_MASK
        ld a,(hl)
        jr z,.ink
        or PAPER_BITS
        bit 2,a
        jr z,.paper
        xor PAPER_BITS
.paper: ld (hl),a
        bit 4,e
        ret z
.ink:   or INK_BITS
        bit 5,a
        jr z,.store
        xor INK_BITS
.store: ld (hl),a
        ret

; border: BORDER. The lower screen takes its colour, with contrasting ink, when next it is cleared.
; In:       HL = colour; report B or K if it is out of range
; Clobbers: AF
unit border
        call int_check_byte
        ld a,l
        cp TRANSPARENT
        jp nc,report_k
        out (ULA_PORT),a
        add a,a
        add a,a
        add a,a
        cp LIGHT_PAPER
        jr nc,.store
        or INK_BITS
.store: ld (BORDCR),a
        ret
