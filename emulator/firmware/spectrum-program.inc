; spectrum-program.inc: from power-on through LOAD to the lines of a program.

header_size equ 17
name_size   equ 10
udg_size    equ 21*8
white_paper equ 38h

; Memory starts as zeros, so that only what is not zero needs setting.
start:      ld hl,0ffffh
            ld (hl),0
            ld a,(hl)
            and a
            jr z,found_top
            ld h,7fh
found_top:  ld (p_ramt),hl
            ex de,hl
            ld hl,font+('A'-' ')*8+udg_size-1
            ld bc,udg_size
            lddr
            ex de,hl
            ld (ramtop),hl
            ld (hl),3eh         ; ends the GOSUB stack
            inc hl
            ld (udg),hl
            dec hl
            dec hl
            ld sp,hl
            ld hl,stop
            push hl
            ld (err_sp),sp
            ld hl,attributes
            ld de,attributes+1
            ld bc,24*32-1
            ld (hl),white_paper
            ldir
            ld hl,presets
copy_preset:
            ld c,(hl)
            inc hl
            ld e,(hl)
            inc hl
            ld d,(hl)
            inc hl
            ldir
            ld a,(hl)
            and a
            jr nz,copy_preset
            ld a,3fh
            ld i,a
            ld iy,err_nr
            im 1
            ei
            ld ix,printer_buffer
            ld (ix+1),0ffh
            call load_program
            ld hl,printer_buffer
            ld b,2*header_size
clear_headers:
            ld (hl),0
            inc hl
            djnz clear_headers
            jp line_done

; Each is a count, an address and that many bytes.
presets:    db 5
            dw kstate
            db no_key,0,0,0,no_key
            db 3
            dw last_k
            db newline,35,5
            db 14
            dw strms
            dw 1,6,11,1,1,6,16
            db 6
            dw chars
            dw font-256,64
            db 0ffh,0cch        ; ERR_NR and FLAGS
            db 1
            dw bordcr
            db white_paper
            db 10
            dw chans
            dw channels,channels+5,first_line,0,first_line-1
            db 4
            dw mem
            dw membot
            db 0,2              ; FLAGS2 and DF_SZ
            db 17
            dw p_posn           ; and the print positions and colours, up to ATTR_T
            db first_column
            dw printer_buffer,1700h+first_column,screen,screen+10e0h
            dw 1800h+first_column,1700h+first_column
            db 1,white_paper,0,white_paper
            db first_line-channels
            dw channels
            dw print_out,closed
            db 'K'
            dw print_out,closed
            db 'S'
            dw print_out,closed
            db 'R'
            dw print_out,closed
            db 'P',80h
            db 0
first_line  equ channels+21

; load_program: In: IX -> the header wanted, whose name begins with FFh if any will do, and room
; for another after it.
load_program:
            push ix
            ld de,header_size
            add ix,de
            xor a
            scf
            call load_block
            pop ix
            jr nc,load_program
            ld a,(ix+header_size)
            and a
            call z,compare_name
            jr nz,load_program
            ld e,(ix+header_size+11)
            ld d,(ix+header_size+12)
            ld hl,(prog)
            add hl,de
            jr c,no_room
            ld bc,80            ; the margin that the original keeps
            add hl,bc
            jr c,no_room
            sbc hl,sp
            jr nc,no_room
            ld hl,(prog)
            ld c,(ix+header_size+15)
            ld b,(ix+header_size+16)
            add hl,bc
            ld (vars),hl
            ld l,(ix+header_size+13)
            ld h,(ix+header_size+14)
            ld a,h
            cp 40h
            jr c,starts_itself
            ld hl,0             ; any other gets RUN
starts_itself:
            ld (newppc),hl
            ld (iy+nsppc-err_nr),0
            ld ix,(prog)
            ld a,0ffh
            scf
            call load_block
            jr nc,bad_tape
            push ix
            pop hl
            ld (hl),80h
            inc hl
            ld (e_line),hl
            ld (hl),newline
            inc hl
            ld (hl),80h
            inc hl
            ld (worksp),hl
            ld (stkbot),hl
            ld (stkend),hl
            ret
no_room:    rst 8
            db 3                ; 4: out of memory
bad_tape:   rst 8
            db 26               ; R: tape loading error

; Out: Z if the name that was read will do.
compare_name:
            push ix
            pop de
            ld hl,header_size
            add hl,de
            inc de
            ld a,(de)
            inc a
            ret z
            ld b,name_size
compare_letter:
            inc hl
            ld a,(de)
            inc de
            cp (hl)
            ret nz
            djnz compare_letter
            ret

; Runs the line at NXTLIN or, if NSPPC asks for a jump, the first from NEWPPC on.
next_line:  ld hl,(nxtlin)
            ld bc,0
            bit 7,(iy+nsppc-err_nr)
            jr nz,try_line
            ld (iy+nsppc-err_nr),0ffh
            ld hl,(prog)
            ld bc,(newppc)
try_line:   ld a,(hl)
            cp 40h
            jp nc,stop
            ld d,a
            inc hl
            ld e,(hl)
            push de
            inc hl
            ld e,(hl)
            inc hl
            ld d,(hl)
            inc hl
            ex de,hl
            add hl,de
            ld (nxtlin),hl
            ex (sp),hl
            and a
            sbc hl,bc
            add hl,bc
            ex (sp),hl
            jr nc,run_line
            pop de
            jr try_line
run_line:   pop hl
            ld (ppc),hl
            ld (iy+subppc-err_nr),1
            ex de,hl
            ld a,(hl)
            inc hl
            cp token_rem
            jr z,next_line
            cp token_rand
            call z,read_address
            jr nz,nonsense
            ld (ch_add),hl
            ld a,(hl)
            cp newline
            jr nz,nonsense
            ld hl,line_done
            push hl
            jp run_usr
nonsense:   rst 8
            db 11               ; C: BASIC, which is beyond us

raise:      ld (iy+0),l
            ld sp,(err_sp)
            ret
