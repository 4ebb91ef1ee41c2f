; Powers of ten, for reading and printing.

; num_scale: N = N * 10 ^ L, where L is signed, in the steps that the machine's ROM takes.
unit num_scale
        push af
        ld a,l
        ld (num_scale_direction),a
        or a
        jp p,.places
        neg
.places:
        ld h,a
        pop af
    if ZX81
        ld l,a
.stride:
        ld a,h
        sub 7
        jr c,.tens
        ld h,a
        ld a,l
        push hl
        ld hl,.ten_million
        call .once
        pop hl
        ld l,a
        jr .stride
.tens:  ld a,l
        inc h
.ten:   dec h
        ret z
        push hl
        ld hl,num_ten
        call .once
        pop hl
        jr .ten
.ten_million:
        db 98h,18h,96h,80h,00h
    else
        exx
        ld hl,num_ten
        ld de,num_scale_factor
        call num_copy
        exx
.bit:   srl h
        push hl
        ld hl,num_scale_factor
        call c,.once
        pop hl
        inc h
        dec h
        ret z
        push af
        push bc
        push de
        push hl
        ld hl,num_scale_factor
        push hl
        call num_load
        ld hl,num_scale_factor
        call num_mul
        pop hl
        call num_store
        pop hl
        pop de
        pop bc
        pop af
        jr .bit
    endif
.once:  push hl
        ld hl,num_scale_direction
        bit 7,(hl)
        pop hl
        jp z,num_mul
        jp num_div

unit num_scale_direction, bss
        ds 1
num_scale_factor:
        ds NUM_SIZE

unit num_ten
        db 0,0,10,0,0
