; The Chebyshev series behind the exact maths functions. Every step rounds, so the order of the
; steps and the coefficients are the ROMs' own.

; num_odd_series: N = N * the series at 2*N*N - 1.
; In:       HL = terms
unit num_odd_series
        push hl
        call num_keep
        call num_square
        call num_double
        call num_less_one
        pop hl
        jp num_scaled_series

; num_scaled_series: N = num_kept * the series at N.
; In:       HL = terms
unit num_scaled_series
        call num_series
        ld hl,num_kept
        jp num_mul

; num_series: N = the series at N, by Clenshaw's recurrence.
; In:       HL = terms: their count, then each, the highest order first
unit num_series
        push hl
        call num_double
        ld hl,num_series_factor
        call num_store
        pop hl
        ld a,(hl)
        dec a
        ld (num_series_count),a
        inc hl
        call num_load
        inc hl
        push hl
        ld hl,0
        ld (num_series_oldest),hl
        ld (num_series_oldest+1),hl
        ld (num_series_oldest+3),hl
.term:  pop hl
        push af
        push bc
        push de
        push hl
        ld hl,num_series_factor
        call num_mul
        ld hl,num_series_oldest
        call num_sub
        pop hl
        push hl
        call num_add
        ld hl,num_series_count
        dec (hl)
        exx
        pop hl
        ld bc,NUM_SIZE
        pop de
        jr z,.last
        add hl,bc
        ld (num_series_oldest+3),de
        pop de
        ld (num_series_oldest+1),de
        ex (sp),hl
        ld (num_series_oldest-1),hl
        exx
        jr .term
.last:  pop de
        pop de
        exx
        ld hl,num_series_oldest
        jp num_sub

unit num_series_count, bss
        ds 1
        ds 1                    ; takes the flags that were pushed with A
num_series_oldest:
        ds NUM_SIZE
num_series_factor:
        ds NUM_SIZE

unit num_exp_terms
        db 8
        db 63h,36h,00h,00h,00h
        db 68h,65h,66h,00h,00h
        db 6dh,78h,65h,40h,00h
        db 72h,60h,32h,0c9h,00h
        db 77h,21h,0f7h,0afh,24h
        db 7bh,2fh,0b0h,0b0h,14h
        db 7eh,7eh,0bbh,94h,58h
        db 81h,3ah,7eh,0f8h,0cfh

unit num_ln_terms
        db 12
        db 61h,0ach,00h,00h,00h
        db 64h,09h,00h,00h,00h
        db 66h,0dah,0a5h,00h,00h
        db 69h,30h,0c5h,00h,00h
        db 6ch,90h,0aah,00h,00h
        db 6eh,70h,6fh,61h,00h
        db 71h,0cbh,0dah,96h,00h
        db 74h,31h,9fh,0b4h,00h
        db 77h,0a0h,0feh,5ch,0fch
        db 7ah,1bh,43h,0cah,36h
        db 7dh,0a7h,9ch,7eh,5eh
        db 80h,6eh,23h,80h,93h

unit num_sin_terms
        db 6
        db 64h,0e6h,00h,00h,00h
        db 6ch,1fh,0bh,00h,00h
        db 73h,8fh,38h,0eeh,00h
        db 79h,15h,63h,0bbh,23h
        db 7eh,92h,0dh,0cdh,0edh
        db 81h,23h,5dh,1bh,0eah

unit num_atn_terms
        db 12
        db 60h,0b2h,00h,00h,00h
        db 63h,0eh,00h,00h,00h
        db 65h,0e4h,8dh,00h,00h
        db 68h,39h,0bch,00h,00h
        db 6bh,98h,0fdh,00h,00h
        db 6eh,00h,36h,75h,00h
        db 70h,0dbh,0e8h,0b4h,00h
        db 73h,42h,0c4h,00h,00h
        db 76h,0b5h,09h,36h,0beh
        db 79h,36h,73h,1bh,5dh
        db 7ch,0d8h,0deh,63h,0beh
        db 80h,61h,0a1h,0b3h,0ch
