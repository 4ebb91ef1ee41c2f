; INKEY$, which reads the keys as they are now, and waiting for those that the interrupt reports.

; inkey: INKEY$.
; Out:      a string
; Clobbers: AF, BC, DE, HL
unit inkey
        call keyboard_any
        jr z,.none
        ld a,SPACE_ROW
        in a,(ULA_PORT)
        and SYMBOL_SHIFT_BIT
        ld b,a
        call shift_held
        ld a,b
        adc a,0
        push af
        call keyboard_scan
        pop bc                  ; B = 0 with both shifts, 1 with SYMBOL, 2 with CAPS, 3 with neither
        ld a,b
        jr c,.one_key
        or e
        ld a,KEY_EXTEND
        jr z,.found
.none:  ld bc,0
        ret

.one_key:
        or a
        jr z,.none
        ld hl,.plain-1
        add hl,de
        ld e,KEY_COUNT
        dec b
        jr z,.shifted
        ld a,(hl)
        cp 'a'
        jr nc,.letter
        djnz .found
        sub '0'
        jr c,.entry
        ld e,a
        ld hl,.editing
.shifted:
        add hl,de
.entry: ld a,(hl)
.found: jp str_chr

.letter:
        dec b
        jr z,.capital
        bit CAPS_LOCK,(iy+FLAGS2-ERR_NR)
        jr z,.found
.capital:
        sub 'a'-'A'
        jr .found

; Keys 1 to 39 alone, then with SYMBOL SHIFT.
.plain: db "zxcv","asdfg","qwert","12345","09876","poiuy",NEWLINE,"lkjh"," ",0,"mnb"
        db ":",60h,"?/"                         ; the pound sign
        db STOP_TOKEN,0c3h,0cdh,0cch,0cbh       ; NOT STEP TO THEN
        db 0c7h,0c9h,0c8h,"<>"                  ; <= <> >=
        db "!@#$%","_)('&"
        db QUOTE,";",0ach,0c5h,0c6h             ; AT OR AND
        db NEWLINE,"=+-^"," ",0,".,*"
; The digits with CAPS SHIFT.
.editing:
        db KEY_DELETE,KEY_EDIT,KEY_CAPS_LOCK,4,5,KEY_LEFT,KEY_DOWN,KEY_UP,KEY_RIGHT,KEY_GRAPHICS

KEY_CAPS_LOCK equ 6
KEY_EDIT equ 7
KEY_LEFT equ 8
KEY_RIGHT equ 9
KEY_DOWN equ 10
KEY_UP equ 11
KEY_DELETE equ 12
KEY_EXTEND equ 14
KEY_GRAPHICS equ 15

; key_wait_new: key_wait, without any key that was pressed earlier.
unit key_wait_new
        res KEY_PRESSED,(iy+FLAGS-ERR_NR)
        jp key_wait

; key_wait: Out: A = the next key, as under an L cursor
; Clobbers: flags, HL
unit key_wait
        ld hl,FLAGS
        set LETTER_MODE,(hl)
.wait:  bit KEY_PRESSED,(hl)
        jr z,.wait
        res KEY_PRESSED,(hl)
        ld a,(LAST_K)
        ret

; pause: PAUSE. A key that was pressed before it began ends it too.
; In:       HL = frames, or 0 to wait for a key
; Clobbers: AF, HL
unit pause
.frame: halt
        ld a,h
        or l
        jr z,.key
        dec hl
        ld a,h
        or l
        jr z,.done
.key:   bit KEY_PRESSED,(iy+FLAGS-ERR_NR)
        jr z,.frame
.done:  res KEY_PRESSED,(iy+FLAGS-ERR_NR)
        jp break_check
