; From numbers to whole numbers: INT, and the rounding of subscripts, addresses and arguments.

; num_whole_part: shifts the top of a mantissa down to its whole part.
; In:       A = exponent, NUM_BIAS to NUM_WORD_EXPONENT; H, L, E = the mantissa's top three bytes
; Out:      HL; carry = the first bit of the fraction
; Clobbers: A, E, other flags
unit num_whole_part
    if !COMPACT
        cp NUM_BIAS+8+1
        jr nc,.bits
        ld e,l
        ld l,h
        ld h,0
        sub NUM_BIAS+8
        jr z,.whole
.byte:  srl l
        inc a
        jr nz,.byte
        ret
    endif
.bits:  sub NUM_WORD_EXPONENT
        jr z,.whole
.bit:   srl h
        rr l
        inc a
        jr nz,.bit
        ret
.whole: rl e
        ret

; num_int: N = INT N, in the short form if that can hold it.
unit num_int
        or a
    if SPECTRUM
        jr nz,.long
        or b
        or e
        ld a,d
        ret nz
        or c
        ret z
.minus_65536:                   ; the ROM makes it short, loses it, and subtracts 1
        ld hl,num_minus_one
        jp num_load
    else
        ret z
    endif
.long:  cp NUM_WORD_EXPONENT+1
        jr nc,.large
        ld hl,0
        cp NUM_BIAS+1
        jr c,.sign
        ld h,c
        ld l,b
        set 7,h
        bit 7,c
        jr z,.shift
        ld b,a                  ; INT -x is the complement of the whole part of just under x
        ld a,e
        or d
        ld a,b
        jr nz,.shift
        dec hl
.shift: call num_whole_part
.sign:  rl c
        sbc a,a
        ld c,a
        xor l
        ld b,a
        ld a,c
        xor h
        ld e,a
    if ZX81
        or b
        jr z,.round_number
    endif
.short: xor a
        ld d,a
        ret
    if ZX81
.round_number:
        ld d,a
        inc c
        dec c
        ret z
        ld a,NUM_WORD_EXPONENT+1        ; -65536
        ld c,NUM_SIGN
        ret
    endif

.large: cp NUM_WHOLE_EXPONENT
        ret nc
        ld hl,-1
        push af
.mask:  add hl,hl
        inc a
        cp NUM_WHOLE_EXPONENT
        jr c,.mask
        push de
        ld a,e
        and h
        ld e,a
        ld a,d
        and l
        ld d,a
        pop hl
        pop af
        bit 7,c
        ret z
    if SPECTRUM
        cp NUM_WORD_EXPONENT+1
        jr nz,.negative
        ld a,c
        add a,a
        or b
        or e
        jr z,.minus_65536
        ld a,NUM_WORD_EXPONENT+1
    endif
.negative:
        or a
        sbc hl,de
        ret z                   ; there was no fraction
        jp num_less_one

; num_round: rounds N as the ROM does. The Spectrum takes INT (N+.5); the ZX81 rounds the magnitude,
; and keeps the sign even if nothing is left.
; Out:      HL = magnitude; carry if that is over 65535; else NZ if negative
unit num_round
        or a
        jr nz,.long
.short: ld h,e
        ld l,b
        or c
        ret z
        xor a
        sub l
        ld l,a
        sbc a,a
        sub h
        ld h,a
        or c
        ret
.long:
    if ZX81 || !COMPACT
      if SPECTRUM
        bit 7,c
        jr nz,.add_half
      endif
        cp NUM_WORD_EXPONENT+1
        ccf
        ret c
        cp NUM_BIAS
      if ZX81
        ld hl,0
        jr c,.sign
      else
        jr c,.add_half
      endif
        ld h,c
        ld l,b
        set 7,h
        call num_whole_part
        jr nc,.sign
        inc l
        jr nz,.sign
        inc h
        ret z
.sign:  ld a,c
        and NUM_SIGN
        ret
    endif
    if SPECTRUM
.add_half:
        call num_plus_half
        call num_int
        or a
        jr z,.short
        scf
        ret
    endif

; num_to_word: rounds N, with report B unless it is from 0 to 65535.
; Out:      HL
unit num_to_word
    if !COMPACT
        ld h,a
        or c
        ld a,h
        ld h,e
        ld l,b
        ret z
    endif
        call num_round
        jr c,.out_of_range
        ret z
.out_of_range:
        jp report_b

; num_to_byte: rounds N, with report B unless it is from 0 to 255.
; Out:      HL
unit num_to_byte
        call num_to_word
        ld a,h
        or a
        ret z
        jp report_b
