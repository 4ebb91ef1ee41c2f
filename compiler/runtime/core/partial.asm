; Arrays that are too big to keep whole beside the runtime. Such an array's block holds its rows (or
; numbers) only up to the last one written, and has no bounds after it.

; partial_read: finds an element, to read it.
; In:       HL = its offset, DE = descriptor, BC = a blank row
; Out:      HL = its address
; Clobbers: AF, BC, DE
unit partial_read
        push bc
        call partial_find
        pop bc
        ret c
        ld h,b
        ld l,c
        ret

; partial_write: finds an element, adding blank rows until it is there.
; In:       HL = its offset, DE = descriptor, BC = the size of a row, A = fill
; Out:      HL = its address
unit partial_write
.find:  push af
        push hl
        push de
        push bc
        call partial_find
        jr nc,.grow
        pop bc
        pop de
        pop de
        pop af
        ret
.grow:  pop hl                  ; BC = the block's size
        pop de
        push hl
        add hl,bc
        ld b,h
        ld c,l
        call heap_resize
        push de
        ex de,hl
        inc hl
        inc hl
        ld (hl),c
        inc hl
        ld (hl),b
        pop hl
        push hl
        call str_load
        add hl,bc
        pop de
        pop bc
        push de
        or a
        sbc hl,bc
        ex de,hl
        ld hl,5
        add hl,sp
        ld a,(hl)
        push bc
        call memory_fill
        pop bc
        pop de
        pop hl
        pop af
        jr .find

; partial_find: In: HL = offset, DE = descriptor
; Out:      carry if the block reaches it, and then HL = its address; BC = the block's size
unit partial_find
        ex de,hl
        push de
        call str_load
        pop de
        add hl,de
        ld a,e
        sub c
        ld a,d
        sbc a,b
        ret
