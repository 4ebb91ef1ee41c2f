; RND.

; rnd_next: steps SEED to (75 * (SEED+1)) mod 65537 - 1.
; Out:      HL = the new seed
; Clobbers: AF, BC
unit rnd_next
        ld bc,(SEED)
    if COMPACT
        ld a,75
        call num_multiply_byte
    else
        ld h,b
        ld l,c
        xor a
        rept 6,step
        add hl,hl
        rla
      if 75 & 20h>>step
        add hl,bc
        adc a,0
      endif
        endm
    endif
        ld bc,74
        add hl,bc
        adc a,b
        ld c,a                  ; 65536 counts as -1
        sbc hl,bc
        jr nc,.store
        inc hl
.store: ld (SEED),hl
        ret

; num_rnd: N = RND.
unit num_rnd
        call rnd_next
        call num_from_word
        call num_widen
        ret z
        sub 16
        ret
