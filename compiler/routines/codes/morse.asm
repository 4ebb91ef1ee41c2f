; The Morse alphabet. A code is a 1 and then its elements in order, with 1 for a dot and 0 for a
; dash, so that A is 06h and Z is 13h.

morse macro shape,code
    db native shape,code
    endm

; Pairs of a character and its code.
unit morse_table
    morse 'A',%110
    morse 'B',%10111
    morse 'C',%10101
    morse 'D',%1011
    morse 'E',%11
    morse 'F',%11101
    morse 'G',%1001
    morse 'H',%11111
    morse 'I',%111
    morse 'J',%11000
    morse 'K',%1010
    morse 'L',%11011
    morse 'M',%100
    morse 'N',%101
    morse 'O',%1000
    morse 'P',%11001
    morse 'Q',%10010
    morse 'R',%1101
    morse 'S',%1111
    morse 'T',%10
    morse 'U',%1110
    morse 'V',%11110
    morse 'W',%1100
    morse 'X',%10110
    morse 'Y',%10100
    morse 'Z',%10011
    morse '0',%100000
    morse '1',%110000
    morse '2',%111000
    morse '3',%111100
    morse '4',%111110
    morse '5',%111111
    morse '6',%101111
    morse '7',%100111
    morse '8',%100011
    morse '9',%100001
    morse '.',%1101010
    morse ',',%1001100
    morse '?',%1110011
    morse '/',%101101
    morse '=',%101110
    morse '+',%110101
    morse '-',%1011110
    morse ':',%1000111
    morse '(',%101001
    morse ')',%1010010
    morse '"',%1101101
    morse ';',%1010101
    morse '>',%1111010  ; SK, the end of work
    morse '<',%110111    ; AS, wait
    if !ZX81
    morse '''',%1100001
    morse '@',%1100101
    endif
MORSE_PAIRS equ ($-morse_table)/2

; morse_find: searches one column of the table.
; In:       A = what to find, HL -> the column's first byte
; Out:      Z and HL -> the match, or NZ
; Clobbers: B
unit morse_find
    ld b,MORSE_PAIRS
.pair:
    cp (hl)
    ret z
    inc hl
    inc hl
    djnz .pair
    ret
