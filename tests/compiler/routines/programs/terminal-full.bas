# Loads 330 characters into type-ahead that holds 320.
#! machine ts1000
#! ram 2
#! link baudot-terminal baud=300
2 FOR N=0 TO 21
3 PRINT AT N,31;" "
4 NEXT N
6 LET A=USR @terminal_start
7 FAST
8 FOR N=0 TO 329
9 POKE @terminal_character,38+INT (N/32)
10 LET A=USR @terminal_load
11 NEXT N
12 SLOW
13 LET A=USR @terminal_receive

#! scenario it refuses more until the top row has gone
#! expect JJJJJJJJJJJJJJJJJJJJJJJJJJJJJJJJ
#! type Z
#! absent K
#! absent Z
#! press \{shift-s}
#! expect %J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J%J
#! press Z
#! sent baudot baud=300 JJJJZ
#! absent %A
