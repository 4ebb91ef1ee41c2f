; Any number as PRINT shows it. The ROMs scale it in different ways, and so now and then differ in
; the last digit. Both then round to eight digits, and lay them out alike.

NUM_SHOWN_DIGITS equ 8
NUM_MOST_LEADING_ZEROS equ 4
NUM_LOG10_2 equ 19728           ; in 65536ths
NUM_LOG10_OFFSET equ -NUM_BIAS*NUM_LOG10_2-ZX81*NUM_LOG10_2/2
    if ZX81
NUM_MOST_WHOLE_DIGITS equ 13    ; more need an exponent
    else
NUM_MOST_WHOLE_DIGITS equ 8
NUM_UNSCALED_EXPONENT equ NUM_BIAS+27   ; the highest that the Spectrum converts as it is
    endif

; num_format: the text of N.
; Out:      HL = text, BC = its length
unit num_format
        or a
        jr nz,.long
        ld h,e
        ld l,b
    if SPECTRUM
        or h
        or l
        jr nz,.word
        or c
        jr z,.word
        ld hl,.minus_65536
        ld bc,6
        ret
.minus_65536:                   ; what the ROM makes of it
        dm "-1E-38"
    endif
.word:  ld a,c
    if !COMPACT
        or h
        jp z,int_format
        ld a,c
    endif
        jp num_format_word
.long:  ld h,c
        push hl
        res 7,c
        call num_scale_for_digits
        call num_find_digits
        call num_round_digits
        call num_lay_out_digits
        ld de,(num_text_end)
        jp num_end_text

; num_scale_for_digits: scales a positive N, and records the power of ten in num_point.
unit num_scale_for_digits
    if ZX81
        call .places
        sub NUM_SHOWN_DIGITS
        ld (num_point),a
        neg
        ld l,a
        ld a,h
        call num_scale
        jp num_plus_half
    else
        ld hl,num_point
        ld (hl),0
        cp NUM_BIAS+1
        jr nc,.large
        add a,2
        call .places
        dec h
        dec h
.scale: push hl
        ld hl,num_point
        push af
        add a,(hl)
        ld (hl),a
        pop af
        pop hl
        neg
        ld l,a
        ld a,h
        call num_scale
.large: cp NUM_UNSCALED_EXPONENT+1
        ret c
        call num_int
        call .places
        sub NUM_SHOWN_DIGITS-1
        jr .scale
    endif

; For the exponent in A, which moves to H: A = INT (log10 2 * (A-128)), or A-128.5 on the ZX81.
.places:
        push bc
        push af
        ld bc,NUM_LOG10_2
        call num_multiply_byte
        ld bc,NUM_LOG10_OFFSET & 0ffffh
        add hl,bc
        adc a,NUM_LOG10_OFFSET>>16 & 0ffh
        pop hl
        pop bc
        ret

num_double_decimal macro digits
        ld a,digits
        adc a,a
        daa
        ld digits,a
        endm

; num_find_digits: writes at least nine digits of N, from the first that is not 0, to num_digits,
; and adds the count of those before the point to num_point.
; In:       N from 1/8 to below 2^31. The ZX81 ignores its fraction.
unit num_find_digits
        ld h,e
        ld l,d
        ld d,c
        ld e,b
        set 7,d
        ld bc,num_digits
        ld (num_text_end),bc
        sub NUM_BIAS
    if SPECTRUM
        jr z,.fraction
        jr nc,.whole
.lower: srl d
        rr e
        rr h
        rr l
        inc a
        jr nz,.lower
        ld bc,0
        adc hl,bc
        jr nc,.fraction
        inc de
        jr .fraction
    endif
.whole: ld b,a
        exx
        xor a
        ld c,a
        ld d,a
        ld e,a
        sbc hl,hl
        exx
.bit:   add hl,hl               ; into packed decimal in C', DE' and HL'
        rl e
        rl d
        exx
        num_double_decimal l
        num_double_decimal h
        num_double_decimal e
        num_double_decimal d
        num_double_decimal c
        exx
        djnz .bit
        exx
        ld a,c
        call .pair
        ld a,d
        call .pair
        ld a,e
        call .pair
        ld a,h
        call .pair
        ld a,l
        call .pair
        ld hl,num_point
        ld a,(num_text_end)
        sub low num_digits
        add a,(hl)
        ld (hl),a
    if ZX81
        xor a
        jp num_put
    else
        exx
.fraction:
        ld a,(num_text_end)
        cp low (num_digits+NUM_SHOWN_DIGITS+1)
        ret z
        xor a
        push de
        push hl
        call .double
        call .double
        pop bc
        add hl,bc
        ex de,hl
        pop bc
        adc hl,bc
        ex de,hl
        adc a,0
        call .double
        call num_put
        jr .fraction
    endif

    if SPECTRUM
.double:
        add hl,hl
        rl e
        rl d
        rla
        ret
    endif

.pair:  ld b,a
        rept 4
        rrca
        endm
        call .digit
        ld a,b
.digit: and 0fh
        jr nz,.put
        ld a,(num_text_end)
        sub low num_digits
        ret z
        xor a
.put:   jp num_put

; num_round_digits: rounds num_digits on the ninth.
; Out:      B = the count left without trailing zeros
unit num_round_digits
        ld hl,num_digits+NUM_SHOWN_DIGITS
        ld a,4
        cp (hl)
        ld b,NUM_SHOWN_DIGITS
.digit: dec hl
        ld a,(hl)
        adc a,0
        ld (hl),a
        jr z,.drop
        cp 10
        ccf
        ret nc
.drop:  djnz .digit
        inc b                   ; all nines
        ld (hl),b
        ld hl,num_point
        inc (hl)
        ret

; num_lay_out_digits: writes B of num_digits to num_text, with a point or an exponent.
unit num_lay_out_digits
        ld hl,num_text
        ld (num_text_end),hl
        ld hl,num_digits
        ld a,(num_point)
        ld c,a
        add a,NUM_MOST_LEADING_ZEROS
        cp NUM_MOST_LEADING_ZEROS+NUM_MOST_WHOLE_DIGITS+1
        jr c,.plain
        ld e,c
        ld c,1
        call .plain
        ld a,native 'E'
        call num_put
        dec e
        ld a,native '+'
        jp p,.sign
        xor a
        sub e
        ld e,a
        ld a,native '-'
.sign:  call num_put
        ld a,e
        ld e,-1
.tens:  inc e
        sub 10
        jr nc,.tens
        ld d,a
        ld a,e
        or a
        call nz,.digit
        ld a,d
        add a,10
        jr .digit

.plain: xor a                   ; C digits before the point; below 0, zeros after it
        cp c
        call z,.digit
.whole: dec c
        jp m,.point
        call .next
        jr .whole
.point: inc b
        dec b
        ret z
        ld a,native '.'
        call num_put
.zeros: inc c
        jr z,.fraction
        xor a
        call .digit
        jr .zeros
.fraction:
        call .next
        inc b
        djnz .fraction
        ret
.next:  xor a
        cp b
        jr z,.digit
        dec b
        ld a,(hl)
        inc hl
.digit: add a,native '0'
        jp num_put

; num_put: writes A at num_text_end, and moves that on.
; Clobbers: nothing
unit num_put
        push hl
        ld hl,(num_text_end)
        ld (hl),a
        inc hl
        ld (num_text_end),hl
        pop hl
        ret

unit num_digits, bss
        ds 11
num_point:                      ; how many digits come before it
        ds 1
num_text_end:
        ds 2
