; BEEP, and the editor's noises.

SPEAKER_BIT equ 10h
MIC_BIT equ 08h
LOWEST_NOTE equ -60
SEMITONES equ 12
LONGEST_BEEP equ 10

; beep: BEEP; report B if either argument is out of range.
; In:       io_arguments = seconds, semitones above middle C
unit beep
.seconds equ io_arguments
.pitch equ io_arguments+5
.frequency equ io_arguments+10
        with num_load,.pitch
        call num_int
        with num_store,.frequency
        call num_to_signed_byte
        ld de,-LOWEST_NOTE
        add hl,de
        call int_check_byte
        ld a,l
        push af
; A fraction of a semitone is taken as a straight line from one to the next.
        with num_load,.pitch
        with num_sub,.frequency
        with num_mul,.semitone_slope
        with num_add,.one
        with num_store,.frequency
        pop af
        ld c,LOWEST_NOTE/SEMITONES-1
.octave:
        inc c
        sub SEMITONES
        jr nc,.octave
        push bc
        add a,SEMITONES
        ld e,a
        add a,a
        add a,a
        add a,e
        ld e,a
        ld d,0
        ld hl,.scale
        add hl,de
        call num_load
        with num_mul,.frequency
        with num_store,.frequency
        pop bc
        ld hl,.frequency
        ld a,(hl)
        add a,c
        ld (hl),a
        with num_load,.seconds
        call num_to_byte
        ld a,LONGEST_BEEP
        cp l
        jp c,report_b
        with num_load,.clock
        with num_div,.frequency
        with num_sub,.overhead
        call num_to_word
        push hl
        with num_load,.seconds
        with num_mul,.frequency
        call num_to_word
        ex de,hl
        pop hl
        ld a,d
        or e
        call nz,tone
        jp break_check

.one:   db 0,0,1,0,0
.semitone_slope:
        db 7ch,6ch,98h,1fh,0f5h         ; 0.05776, which is ln 2 over 12
.clock: db 93h,55h,9fh,80h,0            ; 437500, an eighth of the T-states in a second
.overhead:
        db 85h,71h,0,0,0                ; 30.125, an eighth of tone's own time
; Equal temperament from middle C, with A at 440 Hz.
.scale:
        db 89h,02h,0d0h,12h,86h         ; C
        db 89h,0ah,97h,60h,74h          ; C#
        db 89h,12h,0d5h,17h,1dh         ; D
        db 89h,1bh,90h,41h,01h          ; D#
        db 89h,24h,0d0h,53h,0c9h        ; E
        db 89h,2eh,9dh,36h,0b0h         ; F
        db 89h,38h,0ffh,49h,3eh         ; F#
        db 89h,43h,0ffh,6ah,72h         ; G
        db 89h,4fh,0a7h,00h,55h         ; G#
        db 89h,5ch,00h,00h,00h          ; A
        db 89h,69h,14h,0f6h,23h         ; A#
        db 89h,76h,0f1h,10h,04h         ; B

; tone: sounds the speaker, with interrupts off.
; In:       DE = cycles, at least 1; HL = their length: 8 T-states for each, and 242 more
; Clobbers: AF, BC, DE, HL
;
; Below 8000h the ULA would hold the loop up. So it changes places with some bytes of higher memory
; while it runs. A 16K machine has none: only the ROM's own loop can hold a note there.
ROM_TONE equ 03b5h
UNCONTENDED_PAGE equ 80h

unit tone
        ld a,(P_RAMT+1)
        cp UNCONTENDED_PAGE
        jr c,.rom
        ld a,l
        cpl
        and 3
        ld (.half+1),a
        srl h
        rr l
        srl h
        rr l
        inc l                   ; the loop counts from 1, with 0 for 256
        inc h
        di
        ld a,high .loop
        cp UNCONTENDED_PAGE
        jr nc,.here
        push hl
        ld hl,0                 ; a page that is far from the stack
        add hl,sp
        ld a,h
        xor 40h
        or UNCONTENDED_PAGE+10h
        ld (.stage+2),a
        pop hl
        call .exchange
        call .speaker
.stage: call 0
        call .exchange
        ei
        ret
.here:  call .speaker
        call .loop
        ei
        ret
.rom:   push ix
        dec de
        call ROM_TONE
        pop ix
        ret

; Out:      A = the port's value at rest
.speaker:
        ld a,(BORDCR)
        and PAPER_BITS
        rrca
        rrca
        rrca
        or MIC_BIT
        ret

.exchange:
        push hl
        push de
        ld hl,.loop
        ld de,(.stage+1)
        ld b,.loop_end-.loop
.byte:  ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz .byte
        pop de
        pop hl
        ret

.loop:
.half:  jr .fine
.fine:  nop
        nop
        nop
        ld b,h
        ld c,l
.wait:  dec c
        jr nz,.wait
        dec c                   ; with this, each further round is 256 counts as well
        dec b
        jr nz,.wait
        xor SPEAKER_BIT
        out (ULA_PORT),a
        ld c,a
        bit 4,a
        jr nz,.high
        dec de
        ld a,d
        or e
        ret z
        ld a,c
        jr .half
.high:  inc bc                  ; as long as the other half
        dec bc
        inc bc
        dec bc
        jr .half
.loop_end:
