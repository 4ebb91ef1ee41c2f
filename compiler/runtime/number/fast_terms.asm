; The terms for num_fast_series, from tests/compiler/runtime/number/fit_series.py.

; SIN x / x - 1, for u = x*x up to 0.617
unit num_fast_sin_terms
        db NUM_BIAS-0,4,NUM_FALLING
        dw 05b36h,00000h
        dw 000fah,0001ah
        dw 04422h,00444h
        dw 05553h,05555h

; COS x - 1, for u = x*x up to 0.617
unit num_fast_cos_terms
        db NUM_BIAS-0,4,NUM_FALLING
        dw 03268h,00003h
        dw 0043eh,000b6h
        dw 053e1h,01555h
        dw 0ffe8h,0ffffh

; ASN x / x - 1, for u = x*x up to 0.250
unit num_fast_asn_terms
        db NUM_BIAS-2,7,NUM_RISING
        dw 0468dh,00000h
        dw 03eeah,00000h
        dw 0245eh,00003h
        dw 06c27h,0000fh
        dw 07646h,0005bh
        dw 06564h,00266h
        dw 05560h,01555h

; ATN x / x - 1, for u = x*x up to 0.250
unit num_fast_atn_terms
        db NUM_BIAS-2,7,NUM_FALLING
        dw 03d19h,00000h
        dw 0102eh,00002h
        dw 054fah,0000bh
        dw 0c19ah,00038h
        dw 08a39h,00124h
        dw 0657bh,00666h
        dw 0aaa2h,02aaah

; artanh x / x - 1, for u = x*x up to 0.030
unit num_fast_ln_terms
        db NUM_BIAS-5,4,NUM_RISING
        dw 003c7h,00000h
        dw 0921bh,00000h
        dw 099a8h,00019h
        dw 05554h,00555h

; (EXP u - 1) / u - 1 up to 0.347
unit num_fast_growth_terms
        db NUM_BIAS-1,5,NUM_RISING
        dw 09700h,00006h
        dw 0905fh,00043h
        dw 0e97eh,002aah
        dw 04bd0h,01555h
        dw 00078h,08000h

; (1 - EXP -u) / u - 1 up to 0.347
unit num_fast_decay_terms
        db NUM_BIAS-1,5,NUM_FALLING
        dw 0ebe6h,00004h
        dw 0b2c8h,00043h
        dw 07914h,002aah
        dw 04deah,01555h
        dw 0ffa3h,07fffh
