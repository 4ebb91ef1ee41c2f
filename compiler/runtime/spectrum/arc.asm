; CIRCLE, and DRAW with an angle. Both are a chain of equal chords, each turned a little from the
; last. Every pixel depends on rounding, so each operation is the one that the ROM does.

; The arguments, which become the place where the last chord ends.
arc_x equ io_arguments
arc_y equ io_arguments+5
arc_third equ io_arguments+10   ; radius or angle

unit arc_state, bss
arc_angle:
        ds 5                    ; of the whole arc
arc_turn:
        ds 5                    ; from one chord to the next
arc_sine:
        ds 5
arc_cosine:
        ds 5
arc_half_sine:
        ds 5                    ; of half the turn
chord_x:
        ds 5
chord_y:
        ds 5
pen_x:  ds 5                    ; the end of the last chord, before rounding
pen_y:  ds 5
arc_first:
        ds 5                    ; two for passing results
arc_second:
        ds 5
arc_chords:
        ds 1

MOST_CHORDS equ 252
EXPONENT_OF_HALF equ 80h
EXPONENT_OF_ONE equ 81h

unit arc_constants
arc_half:
        db 80h,0,0,0,0
arc_one:
        db 0,0,1,0,0
arc_two:
        db 82h,0,0,0,0
arc_full_turn:
        db 83h,49h,0fh,0dah,0a2h

; with: one step of a calculation.
with macro operation,operand
        ld hl,operand
        call operation
    endm

; circle: CIRCLE. One that is too small for chords is a pixel.
; In:       io_arguments = x, y, radius
unit circle
        with num_load,arc_third
        call num_abs
        with arc_below_one,arc_third
        jp c,.pixel
        ld de,arc_angle
        with num_copy,arc_full_turn
        with arc_divide,arc_third
        with num_load,arc_third
        with num_mul,arc_half_sine
        with num_store,chord_y  ; half a chord, so far
        ld a,(chord_y)
        cp EXPONENT_OF_HALF
        jr c,.pixel
; The first chord goes straight up, and its middle is level with the centre.
        with num_load,arc_y
        with num_sub,chord_y
        with num_store,arc_y
        with num_store,pen_y
        ld hl,chord_y
        inc (hl)
        ld hl,0
        call num_from_word
        with num_store,chord_x
        with num_load,arc_x
        with num_add,arc_third
        with num_store,arc_x
        with num_store,pen_x
        call num_to_byte
        push hl
        with num_load,pen_y
        call num_to_byte
        pop de
        ld d,l
        ld (COORDS),de
        jp arc_trace
.pixel: call arc_round_arguments
        jp plot

; draw_arc: DRAW with an angle. One that is too small or flat for chords is a straight line.
; In:       io_arguments = x, y, angle
unit draw_arc
        with num_load,arc_third
        with num_store,arc_angle
        with num_mul,arc_half
        call num_sin
        call num_test
        jr z,.line
        with num_store,arc_third
        ld de,arc_y
        with arc_size,arc_x
        with num_div,arc_third
        call num_abs
        with arc_below_one,arc_second
        jr c,.line
        with arc_divide,arc_second
        call arc_first_chord
        ld de,chord_x
        with arc_size,chord_y
        with arc_below_one,arc_first
        jr c,.line
        ld a,(COORDS)
        call arc_number
        with num_store,pen_x
        with num_add,arc_x
        with num_store,arc_x
        ld a,(COORDS+1)
        call arc_number
        with num_store,pen_y
        with num_add,arc_y
        with num_store,arc_y
        jp arc_trace
.line:  call arc_round_arguments
        jp draw

; arc_first_chord: shrinks the line from end to end to one chord's length, and turns it back by
; half of the other chords' turns.
; In:       arc_third = the sine of half the angle
unit arc_first_chord
        with num_load,arc_half_sine
        with num_div,arc_third
        with num_store,arc_third
        with num_mul,arc_x
        with num_store,chord_x
        with num_load,arc_y
        with num_mul,arc_third
        with num_store,chord_y
        with num_load,arc_angle
        with num_sub,arc_turn
        with num_mul,arc_half
        with num_store,arc_third
        call num_sin
        with num_store,pen_y
        with num_load,arc_third
        call num_cos
        with num_store,pen_x
        with num_mul,chord_x
        with num_store,arc_first
        with num_load,chord_x
        with num_mul,pen_y
        with num_store,arc_second
        with num_load,chord_y
        with num_mul,pen_y
        with num_add,arc_first
        with num_store,chord_x
        with num_load,chord_y
        with num_mul,pen_x
        with num_sub,arc_second
        ld hl,chord_y
        jp num_store

; arc_divide: chooses how many chords make up arc_angle, and works out the turn between them.
; In:       HL = a number, the size of the arc
unit arc_divide
        call num_load
        call num_sqr
        with num_rdiv,arc_two
        with num_rdiv,arc_angle
        call num_round
        jr c,.most
        ld a,h
        or a
        jr nz,.most
        ld a,l
        and 0fch
        add a,4
        jr nc,.count
.most:  ld a,MOST_CHORDS
.count: ld (arc_chords),a
        call arc_number
        with num_rdiv,arc_angle
        with num_store,arc_turn
        call num_sin
        with num_store,arc_sine
        with num_load,arc_turn
        with num_mul,arc_half
        call num_sin
        with num_store,arc_half_sine
        call num_square
        with num_store,arc_cosine
        with num_add,arc_cosine
        with num_sub,arc_one
        call num_neg
        ld hl,arc_cosine
        jp num_store

; arc_trace: draws the chords from the pen. The last goes to arc_x and arc_y, whatever has been lost
; to rounding.
unit arc_trace
        ld hl,arc_chords
        dec (hl)
.chord: with num_load,pen_x
        with num_add,chord_x
        with num_store,pen_x
        with num_load,pen_y
        with num_add,chord_y
        with num_store,pen_y
        with arc_line_to,pen_x
        ld hl,arc_chords
        dec (hl)
        jr z,.last
        with num_load,chord_y
        with num_mul,arc_sine
        with num_store,arc_first
        with num_load,chord_x
        with num_mul,arc_sine
        with num_store,arc_second
        with num_load,chord_x
        with num_mul,arc_cosine
        with num_sub,arc_first
        with num_store,chord_x
        with num_load,chord_y
        with num_mul,arc_cosine
        with num_add,arc_second
        with num_store,chord_y
        jp .chord
.last:  with arc_line_to,arc_x
        jp graphics_end

; arc_line_to: draws from COORDS to the pixel nearest a point.
; In:       HL = two numbers, x and y
unit arc_line_to
        ld a,(COORDS)
        push hl
        call .offset
        ex (sp),hl
        ld de,5
        add hl,de
        ld a,(COORDS+1)
        call .offset
        pop de
        jp draw_line
.offset:
        push hl
        call arc_number
        pop hl
        call num_rsub
        jp num_to_signed_byte

; arc_round_arguments: Out: DE, HL = the first two of io_arguments, as whole numbers
unit arc_round_arguments
        with num_load,arc_x
        call num_to_signed_byte
        push hl
        with num_load,arc_y
        call num_to_signed_byte
        pop de
        ret

; arc_size: In: HL, DE = two numbers
; Out:      N = the sum of their magnitudes
unit arc_size
        push de
        call num_load
        call num_abs
        with num_store,arc_first
        pop hl
        call num_load
        call num_abs
        ld hl,arc_first
        jp num_add

; arc_below_one: stores N, which is not negative.
; In:       N, HL = where
; Out:      carry set if it is less than one
unit arc_below_one
        push hl
        call num_store
        call num_test
        pop hl
        scf
        ret z
        ld a,(hl)
        dec a                   ; a whole number in the short form has 0 here
        cp EXPONENT_OF_ONE-1
        ret

; arc_number: In: A = byte
; Out:      N
unit arc_number
        ld l,a
        ld h,0
        jp num_from_word
