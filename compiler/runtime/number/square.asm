; Squares.
;
; For bytes x and y, 2xy = x^2 + y^2 - (x-y)^2. So with x3 to x0 for the mantissa's bytes, R for
; the sum of each xi^2 * 256^i, and dij for (xi-xj)^2, its square is
;
;     R * 01010101h - d32*256^5 - d31*256^4 - (d30+d21)*256^3 - d20*256^2 - d10*256
;
; and every term comes from one table. Only the top five bytes are found. The fifth, the guard byte,
; may be 2 too large or 1 too small; where that could change the rounding, num_mul decides.

    if COMPACT
; num_square: N = N * N.
unit num_square
        ld hl,num_squared
        push hl
        call num_store
        pop hl
        jp num_mul

    else
num_distance macro first, second
        ld a,first
        sub second
        jr nc,$+4
        neg
        endm

; From the low byte of one square in the table to the low byte of another: A = the first's high
; byte, plus that and the carry.
num_next_square macro index
        inc h
        ld a,(hl)
        dec h
        ld l,index
        adc a,(hl)
        endm

; num_square: N = N * N.
unit num_square
        ld hl,num_squared
        ld (hl),a
        ld (num_squared+1),bc
        ld (num_squared+3),de
        or a
        jp z,num_multiply_short
        add a,a
        push af
        ld a,7fh
        ld (num_result_sign),a
        set 7,c

        ld h,high num_squares   ; R, in L', H', E', D' and C'
        ld l,d
        xor a
        or (hl)
        exx
        ld l,a
        exx
        num_next_square e
        exx
        ld h,a
        exx
        num_next_square b
        exx
        ld e,a
        exx
        num_next_square c
        exx
        ld d,a
        exx
        inc h
        ld a,(hl)
        adc a,0
        exx
        ld c,a

        ld a,l                  ; times 101h, without its lowest byte
        add a,h
        ld l,a
        ld a,h
        adc a,e
        ld h,a
        ld a,e
        adc a,d
        ld e,a
        ld a,d
        adc a,c
        ld d,a
        ld b,0
        ld a,c
        adc a,b
        ld c,a
        add hl,de               ; times 10001h, without two more: C', HL', DE'
        ex de,hl
        adc hl,bc
        adc a,b
        ld c,a
        exx

        num_distance b, d
        ld l,a
        num_distance c, d
        ld d,a
        num_distance b, e
        ld h,a
        num_distance c, e
        ld e,a
        num_distance c, b
        ld c,a
        ld b,h

        ld h,high num_squares+1 ; the sum of the dij, in BC and DE
        ld a,(hl)
        dec h
        ld l,d
        add a,(hl)
        ld d,e
        ld e,a
        num_next_square d
        ld d,a
        num_next_square c
        ld c,a
        inc h
        ld a,(hl)
        adc a,0
        ld l,b
        ld b,a
        ld a,(hl)
        dec h
        ld l,(hl)
        ld h,a
        add hl,de
        jr nc,.subtract
        inc bc
.subtract:
        push bc
        push hl
        exx
        ld a,c
        ex de,hl
        pop bc
        or a
        sbc hl,bc
        ex de,hl
        pop bc
        sbc hl,bc
        sbc a,0

        ld c,a
        ld b,h
        ld h,e
        ld e,l
        ld l,NUM_BIAS
        ld a,h
        jp p,.low
        sub 80h-1
        cp 3
        jp nc,num_finish
        jr .exactly
.low:   sub 40h-1
        and 7fh
        cp 3
        jp nc,num_raise_product
.exactly:
        ld hl,num_squared
        call num_load
        set 7,c
        jp num_multiply_exactly

; The low bytes of the squares of 0 to 255, then their high bytes. Linking it asks for number_start.
unit num_squares, bss
        align 256
number_needs_start:
        ds 512

; number_start: fills in the table of squares.
unit number_start
        ld hl,num_squares
        ld de,0
        ld b,d
.entry: ld (hl),e
        inc h
        ld (hl),d
        dec h
        ld c,l
        ex de,hl
        add hl,bc
        add hl,bc
        inc hl
        ex de,hl
        inc l
        jr nz,.entry
        ret
    endif

unit num_squared, bss
        ds NUM_SIZE
