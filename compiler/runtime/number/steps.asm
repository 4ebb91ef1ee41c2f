; Small steps that the maths functions have in common.

; num_keep: copies N to num_kept, which any maths function may overwrite.
; Clobbers: HL
unit num_keep
        ld hl,num_kept
        jp num_store

unit num_kept, bss
        ds NUM_SIZE

; num_keep_aside: the same for num_aside.
; Clobbers: HL
unit num_keep_aside
        ld hl,num_aside
        jp num_store

unit num_aside, bss
        ds NUM_SIZE

; num_double: N = N + N, where that cannot overflow.
; Clobbers: F
unit num_double
        call num_widen
        ret z
        inc a
        ret

; The rest give the long form.
unit num_plus_one
        ld hl,num_one
        jp num_add

unit num_less_one
        ld hl,num_minus_one
        jp num_add

; Addition has no guard bit, so when the result is below 1, two halves keep a bit that 1 loses.
unit num_plus_two_halves
        call num_plus_half
        jp num_plus_half

unit num_plus_half
        ld hl,num_half
        jp num_add

unit num_less_two_halves
        call num_less_half
        jp num_less_half

unit num_less_half
        ld hl,num_half
        jp num_sub
