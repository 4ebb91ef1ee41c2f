; Assignment to strings. See strings.asm for the terms and heap.asm for the memory.

; str_assign_any: assigns to a whole variable that may have been given a fixed length by DIM.
; In:       DE = descriptor, and a string
unit str_assign_any
        push hl
        ld hl,4
        add hl,de
        ld a,(hl)
        pop hl
        dec a
        jp z,str_overwrite
        inc a
        jp nz,report_3
        jp str_assign

; str_assign: assigns to a plain string, and releases the temporaries.
; In:       DE = descriptor, and a string
unit str_assign
        push hl
        ld hl,2
        add hl,de
        ld a,(hl)
        sub c
        inc hl
        ld a,(hl)
        inc a
        jr z,.grow              ; unset
        dec a
        sbc a,b
        jr c,.grow
        pop hl                  ; the value may be part of this block, so copy before shrinking
        call .copy
        call temporaries_release
        jp heap_resize
.grow:  pop hl
        call str_make_room
        call .copy
        jp temporaries_release

.copy:  push de
        push bc
        ex de,hl
        inc hl
        inc hl
        inc hl
        ld (hl),b
        dec hl
        ld (hl),c
        dec hl
        ld a,(hl)
        dec hl
        ld l,(hl)
        ld h,a
        ex de,hl
        call memory_move
        pop bc
        pop de
        ret

; str_make_room: heap_resize for a plain string.
unit str_make_room
    if SPECTRUM
        ld a,b
        cp STRING_PAGES
        jp nc,report_4
    endif
        jp heap_resize

; str_append: LET A$=A$+value for a plain string that is set. Releases the temporaries.
; In:       DE = descriptor, and a string
unit str_append
        push bc
        push hl
        ld hl,2
        add hl,de
        ld a,(hl)
        add a,c
        ld (hl),a
        ld c,a
        inc hl
        ld a,(hl)
        adc a,b
        ld (hl),a
        ld b,a
        pop hl
        call str_make_room
        push hl
        ex de,hl
        call str_load
        add hl,bc
        pop de
        pop bc
        sbc hl,bc
        ex de,hl
        call memory_move
        jp temporaries_release

; str_overwrite: assigns to a slice or a row, cutting the value or padding it with spaces.
; In:       DE = the target's pair, and a string
; Clobbers: AF, BC, DE, HL
unit str_overwrite
        push hl
        push bc
        ex de,hl
        call str_load
        ex de,hl                ; DE = the target
        ld h,b
        ld l,c
        pop bc
        or a
        sbc hl,bc
        jr nc,.fits
        add hl,bc
        ld b,h
        ld c,l
        ld hl,0
.fits:  ex (sp),hl
        call memory_move
        pop bc
        ld a,BLANK
        jp memory_fill

; The code of a space.
    if ZX81
BLANK equ 0
    else
BLANK equ 32
    endif
