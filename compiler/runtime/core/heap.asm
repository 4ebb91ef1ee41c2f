; Memory for strings and arrays.
;
; Each has a descriptor: the address of its elements, their size in bytes (high byte FFh until it
; is set), and its rank (0 for a plain string). An array's bounds follow its elements, a word each.
; Those from `heap_descriptors` to `heap_top` own the blocks of the heap, in that order and with no
; gaps, so a block ends where the next begins and there is never garbage to collect. A block moves
; only in an assignment or a DIM.
;
;     heap_start [blocks] (heap_top) [a spare byte] [temporaries] (temporary_top) [free] SP
;
; The spare byte keeps a temporary from ever being joined to the last block.

DESCRIPTOR_SIZE equ 5

; A block grows by HEAP_SLACK more than it must, so that most appends move nothing, and is cut
; back once it has more than HEAP_WASTE unused.
    if COMPACT
HEAP_SLACK equ 0
HEAP_WASTE equ 8
    else
HEAP_SLACK equ 16
HEAP_WASTE equ 64
    endif

unit temporary_top, bss
        ds 2

; temporaries_release: forgets all temporary strings.
; Clobbers: HL
unit temporaries_release
        ld hl,(heap_top)
        inc hl
        ld (temporary_top),hl
        ret

; stack_check: report 4 unless the stack has room to grow.
; Clobbers: flags
unit stack_check
        push hl
        ld hl,(temporary_top)
        call room_check
        pop hl
        ret

; room_check: report 4 unless 256 bytes lie between an address and the stack.
; In:       HL = address
; Clobbers: HL, flags
unit room_check
        inc h
        jp z,report_4
        sbc hl,sp
        ret c
        jp report_4

; str_allocate: room for a temporary string. It lasts until the statement ends, and directly
; follows the temporary before it.
; In:       BC = length
; Out:      DE = address
; Clobbers: flags
unit str_allocate
        push hl
        ld hl,(temporary_top)
        ld d,h
        ld e,l
        add hl,bc
        jp c,report_4
        ld (temporary_top),hl
        call room_check
        pop hl
        ret

; heap_resize: makes a block big enough, moving the later blocks and the temporaries.
; In:       DE = descriptor, BC = bytes needed, HL = any address
; Out:      HL = where what was at that address is now
; Clobbers: AF, BC', DE', HL'
unit heap_resize
        push de
        push bc
        exx
        pop bc
        pop hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        inc hl
        inc hl
        inc hl
        push hl                 ; the next descriptor
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ex de,hl                ; DE = the block's end
        add hl,bc
        jp c,report_4
        sbc hl,de
        jr z,.unchanged
        jr nc,.change
        ld bc,HEAP_WASTE
        add hl,bc
        jr nc,.shrink
.unchanged:
        pop hl
        exx
        ret
.shrink:
        sbc hl,bc
        jr .move
.change:
        push hl
        ld bc,(temporary_top)
        add hl,bc
        jp c,report_4
        call room_check
        pop hl
.move:
    if HEAP_SLACK
        ld bc,HEAP_SLACK
        add hl,bc
    endif
        push hl                 ; the distance
        push de
        add hl,de
        push hl
        ld hl,(temporary_top)
        or a
        sbc hl,de
        ld b,h
        ld c,l
        pop hl
        push hl
        add hl,bc
        ld (temporary_top),hl
        pop hl
        ex de,hl
        call memory_move
        pop de                  ; the old end
        pop bc
        exx
        push hl                 ; the caller's address
        exx
        pop hl
        or a
        sbc hl,de
        add hl,de
        jr c,.unmoved
        add hl,bc
.unmoved:
        ex (sp),hl
.relocate:
        ld a,(hl)
        add a,c
        ld (hl),a
        inc hl
        ld a,(hl)
        adc a,b
        ld (hl),a
        ld de,-(heap_top+1)
        ex de,hl
        add hl,de
        ld hl,DESCRIPTOR_SIZE-1
        jr c,.done
        add hl,de
        jr .relocate
.done:  exx
        pop hl
        ret

; memory_move: copies bytes, which may overlap.
; In:       HL = from, DE = to, BC = count, which may be 0
; Out:      DE = the end of the copy
; Clobbers: AF, BC, HL
unit memory_move
        ld a,b
        or c
        ret z
        sbc hl,de
        add hl,de
        jr c,.upward
        ldir
        ret
.upward:
        add hl,bc
        ex de,hl
        add hl,bc
        push hl
        ex de,hl
        dec hl
        dec de
        lddr
        pop de
        ret

; memory_fill: sets bytes to one value.
; In:       DE = address, BC = count, which may be 0, A = value
; Out:      DE = the end
; Clobbers: BC, HL, flags
unit memory_fill
        ld h,d
        ld l,e
        inc bc
        cpi
        ret po
        ld (de),a
        inc de
        cpd
        ret po
        ldir
        ret
