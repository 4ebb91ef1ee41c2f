; READ and RESTORE. `data_items` holds every DATA item in order. An item's first byte is either a
; number below DATA_WORD, or one of these tags:

DATA_WORD equ 0f8h              ; then a signed word
DATA_NUMBER equ 0f9h            ; then five bytes
DATA_NUMBER_CODE equ 0fah       ; then the address of code that returns N
DATA_STRING_CODE equ 0fbh       ; the same for a string
DATA_STRING equ 0fch            ; then a length byte and the characters
DATA_FAULT equ 0fdh             ; an item that is nonsense
DATA_END equ 0feh

unit data_pointer, bss
        ds 2

; data_restore_line: RESTORE to a computed line. `data_lines` lists each line that has items, and
; its first, and ends with line FFFFh.
; In:       HL = line
unit data_restore_line
        ex de,hl
        ld hl,data_lines
.line:  ld a,(hl)
        sub e
        inc hl
        ld a,(hl)
        sbc a,d
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        jr c,.line
        ld (data_pointer),bc
        ret

; data_tag: starts on the next item. Report E if there is none.
; Out:      A = its first byte, HL = its second
unit data_tag
        ld hl,(data_pointer)
        ld a,(hl)
        inc hl
        ld (data_pointer),hl
        cp DATA_END
        ret nz
        jp report_e

; data_word: steps over the word that follows a tag.
; In:       HL = its address
; Out:      HL = its value
; Clobbers: DE
unit data_word
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld (data_pointer),hl
        ex de,hl
        ret

; data_run: runs the code of an item that is an expression.
; In:       HL = the word that follows its tag
unit data_run
        call data_word
        jp (hl)

; data_mismatch: report C for an item of the wrong type, unless working it out gives another.
unit data_mismatch
        cp DATA_NUMBER_CODE
        call z,.run
        cp DATA_STRING_CODE
        call z,.run
        jp report_c
.run:   call data_run
        jp report_c

; read_integer: READ where every numeric item is a signed word.
; Out:      HL
unit read_integer
        call data_tag
        jp data_integer

; data_integer: In: as data_tag leaves them
; Out:      HL = the item's value
unit data_integer
        cp DATA_WORD
        jp z,data_word
        jp nc,data_mismatch
        ld l,a
        ld h,0
        ret

; read_number: Out: N
unit read_number
        call data_tag
        cp DATA_NUMBER_CODE
        jp z,data_run
        cp DATA_NUMBER
        jr z,.number
        call data_integer
        jp num_from_int
.number:
        push hl
        ld de,5
        add hl,de
        ld (data_pointer),hl
        pop hl
        jp num_load

; read_string: Out: a string
unit read_string
        call data_tag
        cp DATA_STRING_CODE
        jp z,data_run
        cp DATA_STRING
        jp nz,data_mismatch
        ld c,(hl)
        ld b,0
        inc hl
        push hl
        add hl,bc
        ld (data_pointer),hl
        pop hl
        ret
