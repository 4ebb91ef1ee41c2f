; Strings. A value is HL = address, BC = length. A *pair* is those two words in memory, and a
; descriptor (see heap.asm) begins with one. CHR$, STR$, INKEY$ and SCREEN$ give their results in
; buffers that the next call reuses: pass such a value through str_keep before holding on to it.

; A plain string stays below this many pages, so that its length is always a signed word. The
; interpreter stops sooner, since it needs room for two copies.
STRING_PAGES equ 60h

; str_load: the value of a pair.
; In:       HL = pair
; Out:      a string
; Clobbers: DE
unit str_load
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        ex de,hl
        ret

; str_inline: the string that follows the call, after a byte that gives its length.
; Out:      a string
unit str_inline
        pop hl
        ld c,(hl)
        ld b,0
        inc hl
        push hl
        add hl,bc
        ex (sp),hl
        ret

; str_keep: copies a string to a new temporary.
; Clobbers: AF, DE
unit str_keep
        call str_allocate
        push de
        push bc
        call memory_move
        pop bc
        pop hl
        ret

; str_chr: CHR$.
; In:       A = code
; Out:      a string
unit str_chr
        ld hl,str_chr_buffer
        ld (hl),a
        ld bc,1
        ret

unit str_chr_buffer, bss
        ds 1

; str_code: CODE.
; In:       a string
; Out:      A = its first code, or 0
unit str_code
        ld a,b
        or c
        ret z
        ld a,(hl)
        ret

; str_join: adds two strings. If the first is the newest temporary, it grows in place.
; In:       DE = the first one's pair, and the second
; Out:      a string
; Clobbers: AF, DE
unit str_join
        push hl
        push bc
        ex de,hl
        call str_load
        push hl
        add hl,bc
        ld de,(temporary_top)
        or a
        sbc hl,de
        pop hl
        call nz,str_keep
        pop bc
        ex (sp),hl
        call str_allocate
        call memory_move
        pop hl
        ld a,e
        sub l
        ld c,a
        ld a,d
        sbc a,h
        ld b,a
        ret

; str_equal: In: DE = one string's pair, and another string
; Out:      Z if they are the same
; Clobbers: A, BC, DE, HL
unit str_equal
        ex de,hl
        inc hl
        inc hl
        inc hl
        ld a,(hl)
        cp b
        ret nz
        dec hl
        ld a,(hl)
        cp c
        ret nz
        or b
        ret z
        dec hl
        ld a,(hl)
        dec hl
        ld l,(hl)
        ld h,a
.next:  ld a,(de)
        inc de
        cpi
        ret nz
        jp pe,.next
        ret

; str_is_char: compares a string with one character.
; In:       a string, A = code
; Out:      Z if they are the same
; Clobbers: A, BC
unit str_is_char
        cp (hl)
        ret nz
        dec bc
        ld a,b
        or c
        ret

; str_compare: In: DE = the left string's pair, and the right string
; Out:      Z if they are the same; carry if the left sorts after the right
; Clobbers: A, BC, DE, HL
unit str_compare
        push hl
        push bc
        ex de,hl
        call str_load
        ex (sp),hl              ; HL = the right length
        or a
        sbc hl,bc
        push af                 ; the answer if one begins with the other
        jr nc,.shorter
        add hl,bc
        ld b,h
        ld c,l
.shorter:
        pop af
        pop hl
        pop de
        push af
.next:  ld a,b
        or c
        jr z,.prefix
        ld a,(de)
        cp (hl)
        inc de
        inc hl
        dec bc
        jr z,.next
        pop bc
        ret
.prefix:
        pop af
        ret

; str_less: str_compare, but with carry if the left sorts before the right.
unit str_less
        call str_compare
        ret z
        ccf
        ret

; str_slice_from: (from TO).
; In:       HL = pair, DE = from
; Out:      a string
unit str_slice_from
        push hl
        push de
        call str_load
        pop de
        pop hl
        jp str_slice

; str_slice_at: (position).
; In:       HL = pair, DE = position
; Out:      a string
; Clobbers: AF, DE
unit str_slice_at
        dec de
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,e
        sub (hl)
        inc hl
        ld a,d
        sbc a,(hl)
        jp nc,report_3
        ex de,hl
        add hl,bc
        ld bc,1
        ret

; str_slice: (from TO to). A range that runs backwards is empty wherever it lies.
; In:       HL = pair, DE = from, BC = to
; Out:      a string
; Clobbers: AF, DE
unit str_slice
        ld a,c
        sub e
        ld a,b
        sbc a,d
        jr c,.empty
        ld a,d
        or e
        jp z,report_3
        dec de
        inc hl
        inc hl
        ld a,(hl)
        sub c
        inc hl
        ld a,(hl)
        sbc a,b
        jp c,report_3
        ld a,c
        sub e
        ld c,a
        ld a,b
        sbc a,d
        ld b,a
        dec hl
        dec hl
        ld a,(hl)
        dec hl
        ld l,(hl)
        ld h,a
        add hl,de
        ret
.empty: ld bc,0
        ret
