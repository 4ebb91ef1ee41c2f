; What the keys mean, and INKEY$.

; The editing keys.
KEY_UP equ 70h
KEY_DOWN equ 71h
KEY_LEFT equ 72h
KEY_RIGHT equ 73h
KEY_GRAPHICS equ 74h
KEY_EDIT equ 75h
KEY_RUBOUT equ 77h
KEY_LETTERS equ 78h             ; leaves the graphics and function modes
KEY_FUNCTION equ 79h

; key_read: Out: carry set if one key is down; then HL = its entry in key_codes, DE = its number
; Clobbers: AF, BC, DE, HL
unit key_read
        call keyboard_any
        ret z
        ld hl,key_codes-1
        call shift_held
        jr c,.scan
        ld hl,key_codes-1+KEY_COUNT
.scan:  push hl
        call keyboard_scan
        pop hl
        ret nc
        add hl,de
        scf
        ret

; inkey: INKEY$.
; Out:      a string
; Clobbers: AF, BC, DE, HL
unit inkey
        call key_read
        ld bc,0
        ret nc
        inc c
        ret

; key_codes: keys 1 to 39 alone, then with SHIFT.
unit key_codes
        dm "ZXCV","ASDFG","QWERT","12345","09876","POIUY",NEWLINE,"LKJH"," .MNB"
        dm ":;?/"
        db 0e3h,0e1h,0e4h,0e5h,0e2h             ; STOP LPRINT SLOW FAST LLIST
        db 0c0h,0d9h,0e0h,0dbh,0ddh             ; "" OR STEP <= <>
        db KEY_EDIT,0dah,0deh,0dfh,KEY_LEFT     ; AND THEN TO
        db KEY_RUBOUT,KEY_GRAPHICS,KEY_RIGHT,KEY_UP,KEY_DOWN
        dm QUOTE,")($",0dch                     ; >=
        dm KEY_FUNCTION,"=+-",0d8h              ; **
        dm 0ch,",><*"                           ; the pound sign

; key_functions: keys 1 to 39 under the F cursor.
DIGIT_KEYS equ 10
unit key_functions
        db 0cdh,0ceh,0c1h,KEY_LETTERS           ; LN EXP AT
        db 0cah,0cbh,0cch,0d1h,0d2h             ; ASN ACS ATN SGN ABS
        db 0c7h,0c8h,0c9h,0cfh,40h              ; SIN COS TAN INT RND
    rept DIGIT_KEYS
        db KEY_LETTERS
    endm
        db 0c2h,0d3h,0c4h,0d6h,0d5h             ; TAB PEEK CODE CHR$ STR$
        db KEY_LETTERS,0d4h,0c6h,0c5h,0d0h      ; USR LEN VAL SQR
        db KEY_LETTERS,KEY_LETTERS,42h,0d7h,41h ; PI NOT INKEY$

; key_graphics: the shifted keys from A to H, under the G cursor. A key whose shifted code is a
; character gives the inverse of that instead, and has 0 here.
FIRST_GRAPHIC_KEY equ 5
unit key_graphics
        db 08h,0ah,09h,8ah,89h
        db 81h,82h,07h,84h,06h
        db 01h,02h,87h,04h,05h
        db KEY_RUBOUT,KEY_LETTERS,85h,03h,83h
        db 0,0,0,0,86h
        db KEY_LETTERS,0,0,0,88h
