; The arguments of input and output statements, checked as the ROMs check them.

; io_arguments: the real arguments of BEEP, CIRCLE and DRAW with an angle.
unit io_arguments, bss
        ds 3*5

; io_round: a coordinate as a whole number.
; In:       N
; Out:      HL = the signed word nearest to it; report B if there is none
unit io_round
        call num_round
        jp c,report_b
        ld a,h
        rla                     ; keeps Z, which gives the sign
        jp c,report_b
        ret z
        jp int_negate

; io_magnitudes: a pair of coordinates. Both ROMs ignore their signs.
; In:       DE, HL = signed words
; Out:      DE, HL = their magnitudes; report B if either is over 255
; Clobbers: AF
unit io_magnitudes
        call .other
.other: ex de,hl
        ld a,h
        or a
        ret z
        inc a
        jr nz,.range
        ld h,a
        sub l
        ld l,a
        ret nz
.range: jp report_b

; io_byte: In: HL
; Out:      A = L; report B unless HL is 0 to 255
; Clobbers: flags
unit io_byte
        ld a,h
        or a
        ld a,l
        ret z
        jp report_b
