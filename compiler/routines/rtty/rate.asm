; The speeds of RTTY in software.

; rtty_rates: expands a macro for each speed, given in hundredths of a baud.
rtty_rates macro row
    row 4545
    row 5000
    row 7500
    endm

; rtty_baud: 45, 50 or 75. Another value gives the nearest.
unit rtty_baud
    db RTTY_BAUD

; rtty_row: picks the row for a speed from a table that rtty_rates made.
; In:       A = baud, HL -> the table, DE = the size of a row
; Out:      HL -> the row
; Clobbers: F
unit rtty_row
    cp 48
    ret c
    add hl,de
    cp 63
    ret c
    add hl,de
    ret
