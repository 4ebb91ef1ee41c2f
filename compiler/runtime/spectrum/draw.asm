; Straight lines. Every step moves along the longer axis, and a running error says when it moves
; along the other too. The error starts where the ROM's does, so the pixels are the same.

; draw: DRAW with two arguments.
; In:       DE = x, HL = y, both signed
; Clobbers: AF, BC, DE, HL
unit draw
        call draw_line
        jp graphics_end

; draw_line: draws from COORDS, which itself is not plotted; report B at the edge of the screen.
; In:       DE = x, HL = y, both signed
; Clobbers: AF, BC, DE, HL
unit draw_line
        ld c,d
        ld b,h
        call io_magnitudes
        ld d,l
        ld a,d
        or e
        ret z
    if !COMPACT
        call line_end
        jp nc,line_within
    endif
        jp line_to_edge

; The routines below take E and D = the sizes in x and y, and C and B = their signs, 0 or FFh.

; line_to_edge: checks every pixel.
unit line_to_edge
        set 0,b
        set 0,c
        ld (.diagonal+1),bc
        ld a,e
        cp d
        jr nc,.wide
        ld e,d
        ld d,a
        ld c,0
        jr .axes
.wide:  ld b,0
.axes:  ld (.straight+1),bc     ; E = the longer size, D = the shorter
        ld b,e
        ld a,e
        dec a
        srl a                   ; the error: what is left after half of E, less one
.step:  sub d
.straight:
        ld hl,0
        jr nc,.move
        add a,e
.diagonal:
        ld hl,0
.move:  push af
        push bc
        push de
        ld de,(COORDS)
        ld a,h
        add a,d
        ld h,a
        ld a,l
        add a,e
        ld c,a
        rra                     ; x has wrapped if the carry differs from the step's sign
        xor l
        jp m,report_b
        ld l,c
        call plot_pixel
        pop de
        pop bc
        pop af
        djnz .step
        ret

; line_end: Out: carry clear if the whole line is on the screen, and then HL = its far end
; Clobbers: AF
unit line_end
        ld hl,(COORDS)
        ld a,TOP_PIXEL_ROW
        cp h
        ret c
        ld a,l                  ; complementing around the sum makes it a difference
        xor c
        add a,e
        ret c
        xor c
        ld l,a
        ld a,h
        xor b
        add a,d
        ret c
        xor b
        ld h,a
        ld a,TOP_PIXEL_ROW
        cp h
        ret

; line_within: follows the line by address and mask, and colours each cell once.
; In:       also HL = the far end
unit line_within
.OR_C equ 0b1h
.XOR_C equ 0a9h
        push hl
        ld hl,pixel_right
        inc c
        jr nz,.across
        ld hl,pixel_left
.across:
        inc b
        ld bc,pixel_up
        jr nz,.axes
        ld bc,pixel_down
.axes:  ld a,e
        cp d
        jr nc,.steps
        ld e,d
        ld d,a
        push hl
        ld h,b
        ld l,c
        pop bc
.steps: ld (.major+1),hl
        ld (.both+1),hl
        ld (.minor+1),bc
        ld a,e
        ld (.diagonal+1),a
    if COLOURS
        ld hl,.XOR_C*256+.OR_C  ; INVERSE 1 sets the pixel and flips it
        ld a,(P_FLAG)
        rra
        jr c,.over
        and INVERSE_MASK/2
        jr nz,.operation
        ld h,a
        jr .operation
.over:  ld l,0
        and INVERSE_MASK/2
        jr z,.operation
        ld h,l
.operation:
        ld (.plot),hl
    endif
        ld hl,(COORDS)
        call pixel_address
        ex (sp),hl
        ld (COORDS),hl
        pop hl
        ld a,e
        dec a
        push af
        srl a
        ld e,a                  ; E = the error, D = the shorter size
        ld b,1
        call .step
        call .paint             ; the first pixel's cell, even if the line began in it
        pop af
        ret z
        ld b,a
.step:  ld a,e
        sub d
        ld e,a
        jr c,.diagonal
.major: call 0
        jr c,.colour
.pixel: ld a,(hl)
.plot:  or c
    if COLOURS
        nop
    endif
        ld (hl),a
        djnz .step
        ret

.diagonal:
        add a,0
        ld e,a
.minor: call 0
        jr nc,.major
.both:  call 0
.colour:
        call .paint
        jr .pixel

.paint: push hl
        push de
        call pixel_colour
        pop de
        pop hl
        ret

; pixel_right, pixel_left, pixel_up, pixel_down: these step HL and the mask in C by one pixel.
; Out:      carry set if that is in another cell
; Clobbers: AF
unit pixel_right
        rrc c
        ret nc
        inc l
        ret

unit pixel_left
        rlc c
        ret nc
        dec l
        ret

unit pixel_up
        ld a,h
        dec h
        and 7
        ret nz
        ld a,l
        sub ROW_WIDTH
        ld l,a
        ret c
        ld a,h
        add a,8
        ld h,a
        scf
        ret

unit pixel_down
        inc h
        ld a,h
        and 7
        ret nz
        ld a,l
        add a,ROW_WIDTH
        ld l,a
        ret c
        ld a,h
        sub 8
        ld h,a
        scf
        ret
