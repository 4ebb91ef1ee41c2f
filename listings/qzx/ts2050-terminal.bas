# RTTY through the TS2050 Modem Card
# LU8MAD, QZX, March 1988.
#
# The QEX Baudot terminal on the 8251 of a modified TS2050, at ports 115 and 119, with the same
# keys. The card's switch picks the speed, by clocking the chip at 16 times 45, 50, 74 or 110 baud;
# in the emulator, add --link baudot-terminal,baud=74 for that.
#
# Attested: the chip, its ports and its clock.
# Reconstructed: the article has no software, so all of it is model-written.

#! machine ts1000
#! ram 2
#! name TS2050
#! autostart 20
#! link baudot-terminal chip=8251

1 REM
# With under 4K the display file is collapsed, so the rows must be filled out.
2 FOR N=0 TO 21
3 PRINT AT N,31;" "
4 NEXT N
5 SLOW
6 LET A=USR @terminal_start
7 LET A=USR @terminal_receive
8 FAST
10 FOR N=1 TO LEN A$
11 POKE @terminal_character,CODE A$(N)
12 LET A=USR @terminal_load
13 NEXT N
15 SLOW
16 LET A=USR @terminal_transmit
17 GOTO 8
20 LET A$=">CQ CQ CQ DE LU<8>MAD K "
21 GOTO 2

#! scenario it copies a call and answers
#! wait 8
#! play baudot CQ CQ DE K5XY K
#! expect CQ CQ DE K5XY K
#! press \{shift-s}K<5>XY DE
#! sent baudot K5XY DE
#! press \{shift-a}
#! sent baudot CQ CQ CQ DE LU8MAD K
