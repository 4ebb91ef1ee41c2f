; Copies the code that follows it to the address that it was linked for, and starts it there.

unit mover
        ld hl,code_end
        ld de,CODE_ADDRESS
        ld bc,CODE_SIZE
        push de
        ldir
        ret
