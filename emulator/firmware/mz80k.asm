; mz80k.asm: a monitor for the Sharp MZ-80K. It loads a file, starts it, and serves the text and
; keyboard calls of the original's jump table.

stack_top   equ 10f0h
start_address equ 1106h         ; in the tape header
column      equ 1171h           ; of the cursor; its row follows
program     equ 1200h
screen      equ 0d000h
key_row     equ 0e000h
key_columns equ 0e001h

columns     equ 40
rows        equ 25
key_rows    equ 10
line_limit  equ 79
tab_width   equ 10

return      equ 0dh
first_control equ 11h           ; down, up, right, left, home and clear
escape      equ 1bh
key_delete  equ 60h             ; these are as GETKY gives them
key_insert  equ 61h
key_break   equ 64h
key_return  equ 66h

gap         equ 0ffh            ; between entry points; the emulator stops code that strays there

            org 0
            jp prompt           ; MONIT
            jp get_line         ; GETL
            jp new_line         ; LETNL
            jp fresh_line       ; NL
            jp print_space      ; PRNTS
            jp print_tab        ; PRNTT
            jp print            ; PRNT
            jp print_text       ; MSG
            jp print_text       ; MSGX
            jp get_key          ; GETKY
            jp test_break       ; BRKEY
            jp no_tape          ; WRINF
            jp no_tape          ; WRDAT
            jp read_header      ; RDINF
            jp read_body        ; RDDAT
            jp no_tape          ; VERFY

; The calls for music and the clock, from 0030h to 0047h, do nothing.
            ds 004ah-$,0c9h

; The emulator steps in at these two when it holds the tape.
read_header:
            nop
read_body:  nop
no_tape:    scf
            ret

            ds 0082h-$,gap
prompt:     ld sp,stack_top
            call fresh_line
            call read_header
            call nc,read_body
            jr c,idle
            ld hl,(start_address)
            ld a,h
            cp high program
            jr c,idle
            jp (hl)
idle:       ld a,'*'
            call print
            halt

; print_text: prints from DE up to a return. Keeps every register.
print_text: push af
            push de
next_letter:
            ld a,(de)
            inc de
            cp return
            jr z,text_done
            call print
            jr next_letter
text_done:  pop de
            pop af
            ret

; The rest of the printing calls clobber only AF.
print_tab:  call print_space
            ld a,(column)
find_stop:  sub tab_width
            jr nc,find_stop
            add a,tab_width
            jr nz,print_tab
            ret

fresh_line: ld a,(column)
            and a
            ret z
new_line:   ld a,return
            jr print
print_space:
            ld a,' '
print:      push bc
            push de
            push hl
            ld bc,(column)
            call put
            ld (column),bc
            pop hl
            pop de
            pop bc
            ret

; Here and below, B is the cursor's row and C its column.
put:        cp return
            jr z,next_row
            cp ' '
            jr c,control
            call display_code
            call cursor_address
            ld (hl),a
go_right:   inc c
            ld a,c
            cp columns
            ret c
next_row:   ld c,0
go_down:    inc b
            ld a,b
            cp rows
            ret c
            dec b
            push bc
            ld hl,screen+columns
            ld de,screen
            ld bc,rows*columns-columns
            ldir
            ld c,columns
            call blank
            pop bc
            ret

control:    sub first_control
            jr z,go_down
            dec a
            jr z,go_up
            dec a
            jr z,go_right
            dec a
            jr z,go_left
            dec a
            jr z,go_home
            dec a
            ret nz
            ld de,screen
            ld bc,rows*columns
            call blank
go_home:    ld bc,0
            ret
go_left:    ld a,b
            or c
            ret z
            dec c
            ret p
            ld c,columns-1
go_up:      dec b
            ret p
            inc b
            ret

; Out: HL = the cursor's place on the screen. Keeps A, BC and DE.
cursor_address:
            push bc
            push de
            ld hl,screen-columns
            ld d,0
            ld e,c
            add hl,de
            ld e,columns
            inc b
find_row:   add hl,de
            djnz find_row
            pop de
            pop bc
            ret

; Clears BC bytes from DE.
blank:      xor a
            ld (de),a
            inc de
            dec bc
            ld a,b
            or c
            jr nz,blank
            ret

; Out: A = the columns of row A, low where a key is held.
read_row:   ld (key_row),a
            ld a,(key_columns)
            ret

; test_break: Out: Z if SHIFT and BREAK are held. Clobbers only AF.
test_break: ld a,8
            call read_row
            and 1
            ret nz
            ld a,9
            call read_row
            and 8
            ret

; get_key: Out: A = the key now held, or 0. Clobbers only AF.
get_key:    push bc
            push hl
            ld hl,plain_keys
            ld a,8
            call read_row
            rra
            jr c,scan
            ld hl,shifted_keys
scan:       ld c,0
scan_row:   ld a,c
            call read_row
            ld b,6
scan_column:
            rra
            jr c,key_up
            push af
            ld a,(hl)
            and a
            jr nz,key_found
            pop af
key_up:     inc hl
            djnz scan_column
            inc c
            ld a,c
            sub key_rows
            jr nz,scan_row
            push af
key_found:  pop hl
            pop hl
            pop bc
            ret

; get_line: reads an echoed line to DE, ended by a return. As with the original, it includes what
; stood on the row before the cursor. BREAK gives just an escape. Keeps every register.
get_line:   push af
            push bc
            push hl
            call copy_prompt
await_release:
            call get_key
            and a
            jr nz,await_release
await_key:  call get_key
            and a
            jr z,await_key
            cp key_return
            jr z,line_done
            cp key_break
            jr z,line_broken
            cp key_delete
            jr z,rub_out
            cp ' '
            jr c,await_release
            ld (hl),a
            ld a,b
            cp line_limit
            jr z,await_release
            ld a,(hl)
            inc hl
            inc b
            call print
            jr await_release
rub_out:    ld a,b
            and a
            jr z,await_release
            dec hl
            dec b
            push de
            ld de,rubbing
            call print_text
            pop de
            jr await_release
line_broken:
            ld h,d
            ld l,e
            ld (hl),escape
            inc hl
line_done:  ld (hl),return
            call new_line
            pop hl
            pop bc
            pop af
            ret

; Copies the cursor's row, up to the cursor, to DE. Out: B = how many; HL is past them. Keeps DE.
copy_prompt:
            push de
            ld bc,(column)
            push bc
            ld c,0
            call cursor_address
            pop bc
            ld b,0
copy_code:  ld a,b
            cp c
            jr z,prompt_copied
            ld a,(hl)
            inc hl
            push bc
            push hl
            ld hl,last_code-1
            ld bc,last_code-display_codes
            cpdr
            ld a,c
            add a,' '
            ld (de),a
            inc de
            pop hl
            pop bc
            inc b
            jr copy_code
prompt_copied:
            ex de,hl
            pop de
            ret

rubbing:    db 14h,' ',14h,return

; The first six columns of each row; the rest are graphics.
plain_keys: db "13579-","24680",0,"QETUO=","WRYIP",0,"ADGJL",0,"SFHK",3bh,0,"ZCBM.",0,"XVN,/",0
            db 0,key_delete,0,13h,key_return,0
            db 15h," ",11h,0,0,0
shifted_keys:
            db "!#%",27h,")+",22h,"$&(",0,0,"<",5fh,"]@:*",">[",5ch,"?^",0
            ds 4*6
            db 0,key_insert,0,14h,key_return,0
            db 16h," ",12h,key_break,0,0

; display_code (?ADCN): turns the character in A into its code on the screen. Clobbers only AF.
            ds 0bb9h-$,gap
display_code:
            push de
            push hl
            sub ' '
            cp last_code-display_codes
            jr c,has_code
            ld a,'?'-' '
has_code:   ld e,a
            ld d,0
            ld hl,display_codes
            add hl,de
            ld a,(hl)
            pop hl
            pop de
            ret

; The display code of each character from the space.
display_codes:
            db 00h,61h,62h,63h,64h,65h,66h,67h,68h,69h,6bh,6ah,2fh,2ah,2eh,2dh
            db 20h,21h,22h,23h,24h,25h,26h,27h,28h,29h,4fh,2ch,51h,2bh,57h,49h
            db 55h,01h,02h,03h,04h,05h,06h,07h,08h,09h,0ah,0bh,0ch,0dh,0eh,0fh
            db 10h,11h,12h,13h,14h,15h,16h,17h,18h,19h,1ah,52h,59h,54h,50h,45h
last_code:
