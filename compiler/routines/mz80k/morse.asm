; The MZ-80K Morse receiver, as a whole program.

unit mz80k_morse
    call screen_clear
    ld de,.heading
    call screen_heading
.listen:
    call morse_receive
    call keys_held
    cp CLEAR_SCREEN
    jr z,mz80k_morse
    cp '!'
    jr nz,.listen
    jp MONITOR
.heading:
    db "MORSE RECEIVER       CLR CLEAR   ! LEAVE",NEW_LINE
