; The keyboard of the ZX81 and the Spectrum, as far as a timed routine needs it.

ULA_PORT    equ 0FEh
KEY_BITS    equ 1Fh

; keys_held: looks at the whole keyboard.
; Out:      NZ if any key is down
; Clobbers: AF
unit keys_held
    xor a
    in a,(ULA_PORT)
    cpl
    and KEY_BITS
    ret
