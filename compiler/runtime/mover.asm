; Copies the code that follows it to the address that it was linked for, and starts it there. It
; gives report 4 if the stack is in the way, as on a 16K machine.

unit mover
        ld hl,PROGRAM_END
        sbc hl,sp
        jr c,.room
        rst 8
        db 4-1
.room:  ld hl,code_end
        ld de,CODE_ADDRESS
        ld bc,CODE_SIZE
        push de
        ldir
        ret
