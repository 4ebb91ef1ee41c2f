; The arguments of input and output statements, checked as the ROMs check them.

; io_arguments: the real arguments of BEEP, CIRCLE and DRAW with an angle.
unit io_arguments, bss
        ds 3*5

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
