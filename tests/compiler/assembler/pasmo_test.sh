#!/bin/bash
# Every instruction that pasmo knows assembles to pasmo's bytes.
. tests/support/test.sh

every_instruction() {
    local registers=(b c d e h l a) memory=('(hl)' '(ix+5)' '(iy-128)' '(ix)') x
    local operands=("${registers[@]}" "${memory[@]}") conditions=(nz z nc c po pe p m)
    each() { for x in "${@:2}"; do echo " ${1//@/$x}"; done; }
    each @ nop rlca rrca rla rra daa cpl scf ccf halt exx di ei neg ret{,n,i} rrd rld \
        {ld,cp,in}{i,d}{,r} out{i,d} ot{i,d}r 'im '{0,1,2} 'rst '{0,8,16,24,32,40,48,56} \
        'ex de,hl' "ex af,af'" 'ex (sp),'{hl,ix,iy} 'jp ('{hl,ix,iy}')' 'ld sp,'{hl,ix,iy} \
        'ld a,'{i,r,'(bc)','(de)','(later)'} 'ld '{i,r,'(bc)','(de)','(later)'},a \
        'in a,(254)' 'out (254),a' {jp,call}' later' {jr,djnz}' $'{+129,-126} \
        {push,pop}' '{bc,de,hl,af,ix,iy} {add,adc,sbc}' hl,'{bc,de,hl,sp} \
        'add ix,'{bc,de,ix,sp} 'add iy,'{bc,de,iy,sp} \
        'ld '{b,c,d,e,a,ixh,ixl},ix{h,l} 'ld '{b,c,d,e,a,iyh,iyl},iy{h,l} \
        'ld 'i{x,y}{h,l},{b,c,d,e,a,200}
    for form in 'ld @,later' 'ld @,(later)' 'ld (later),@' 'inc @' 'dec @'; do
        each "$form" bc de hl sp ix iy
    done
    for form in 'jp @,later' 'call @,later' 'ret @'; do each "$form" "${conditions[@]}"; done
    each 'jr @,$-7' nz z nc c
    for register in "${registers[@]}"; do
        each "ld $register,@" "${operands[@]}" 200
        each "ld @,$register" "${memory[@]}"
        each @ "in $register,(c)" "out (c),$register"
    done
    each 'ld @,200' "${memory[@]}"
    for form in {add,adc,sbc}' a,@' {sub,and,xor,or,cp}' @'; do
        each "$form" "${operands[@]}" i{x,y}{h,l} 200
    done
    for form in {inc,dec}' @'; do each "$form" "${operands[@]}" i{x,y}{h,l}; done
    for form in {rlc,rrc,rl,rr,sla,sra,sll,srl}' @' {bit,res,set}' '{0..7},@; do
        each "$form" "${operands[@]}"
    done
    echo 'later:'
}

test_agrees_on_every_instruction() {
    { echo ' org 1000' && every_instruction; } >all.asm
    [ "$(wc -l <all.asm)" -gt 850 ] || fail "only $(wc -l <all.asm) instructions"
    pasmo all.asm all.bin
    "$BUILD/bootstrap" assemble all.inc all.asm
    diff <(od -An -v -tu1 all.bin | grep -oE '[0-9]+') \
        <(sed -n '/_bytes/,/^}/p' all.inc | tail -n +2 | grep -oE '[0-9]+')
}

run_tests "$@"
