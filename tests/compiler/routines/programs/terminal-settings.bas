#! machine ts1000
#! ram 2
#! link baudot-terminal unshift=no wrap=32 printer=yes
2 FOR N=0 TO 21
3 PRINT AT N,31;" "
4 NEXT N
6 LET A=USR @terminal_start
7 LET A=USR @terminal_receive

#! scenario rows are filled, and copied to the printer
#! wait 8
#! play baudot THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG
#> THE QUICK BROWN FOX JUMPS OVER T
#> HE LAZY DOG
#! printer THE QUICK BROWN FOX JUMPS OVER T
#! press \{shift-s}
#! printer HE LAZY DOG

#! scenario ENTER gets out of figures
#! wait 8
#! play baudot 1234567890123456789012345678901234567890
#! expect 12345
#! press \n
#! expect QWERTYUIOP
