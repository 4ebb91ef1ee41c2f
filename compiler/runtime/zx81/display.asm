; FAST, SLOW and PAUSE, over the ROM's display service. It owns IX and AF' whenever it runs.

ROM_APPLY_MODE equ 0207h        ; starts the SLOW display if CDFLAG asks for it
ROM_SHOW_UNTIL_KEY equ 0229h    ; in FAST; it also returns when FRAMES runs out
ROM_SHOW_FRAMES equ 022dh       ; the same, with FRAMES in HL

NMI_OFF_PORT equ 0fdh

; Bits of CDFLAG.
KEY_PRESSED equ 0
SLOW_WANTED equ 6
SLOW_RUNNING equ 7

; display_suspend: stops the picture until the next call of ROM_APPLY_MODE.
; Clobbers: flags
unit display_suspend
        bit SLOW_RUNNING,(iy+CDFLAG-ERR_NR)
        ret z
        halt                    ; just after one NMI, the next cannot come too soon
        out (NMI_OFF_PORT),a
        res SLOW_RUNNING,(iy+CDFLAG-ERR_NR)
        ret

; fast: FAST.
; Clobbers: flags
unit fast
        res SLOW_WANTED,(iy+CDFLAG-ERR_NR)
        jp display_suspend

; slow: SLOW.
; Clobbers: AF, B, HL
unit slow
        set SLOW_WANTED,(iy+CDFLAG-ERR_NR)
        jp ROM_APPLY_MODE

; key_forget: the display service reports no key until all have been let go.
; Clobbers: nothing
unit key_forget
        res KEY_PRESSED,(iy+CDFLAG-ERR_NR)
        ld (iy+DEBOUNCE-ERR_NR),0ffh
        ret

; pause: PAUSE.
; In:       HL = frames; 32768 or more waits for a key
unit pause
        call display_suspend
        call key_forget
        call ROM_SHOW_FRAMES
        ld (iy+FRAMES+1-ERR_NR),0ffh
        call ROM_APPLY_MODE
        call key_forget
        jp break_check
