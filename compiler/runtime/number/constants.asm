; Numbers that several routines need, in the long form.

unit num_one
        db 81h,00h,00h,00h,00h

unit num_minus_one
        db 81h,80h,00h,00h,00h

unit num_half
        db 80h,00h,00h,00h,00h

unit num_pi
        db 82h,49h,0fh,0dah,0a2h

unit num_half_pi
        db 81h,49h,0fh,0dah,0a2h

unit num_turns_per_radian
        db 7eh,22h,0f9h,83h,6eh

unit num_log2_e
        db 81h,38h,0aah,3bh,29h
