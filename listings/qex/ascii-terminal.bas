# ASCII Terminal
# T. R. Strohl, QEX, September 1984.
#
# The Baudot terminal's twin, for ASCII at 110 baud with 7 bits, mark parity and 2 stop bits. Small
# letters are inverse: shift-ENTER goes in and out of them. Shift-S transmits, shift-D receives, and
# shift-A sends A$. GOTO 20 saves it.
#
# Attested: the screen, the keys, the format and the addresses that the printed driver uses.
# Reconstructed: the machine code was never printed, so it is the model-written ascii-terminal
# routine. This driver follows the printed one's numbering, but needs none of its POKEs of 16583 and
# 16625, and has a text in A$ to begin with.

#! machine ts1000
#! ram 2
#! name ASCII
#! autostart 22
#! link ascii-terminal

1 REM
# With under 4K the display file is collapsed, so the rows must be filled out.
2 FOR N=0 TO 21
3 PRINT AT N,31;" "
4 NEXT N
5 SLOW
6 LET A=USR @terminal_start
7 LET A=USR @terminal_receive
8 FAST
11 FOR N=1 TO LEN A$
12 POKE @terminal_character,CODE A$(N)
13 LET A=USR @terminal_load
14 NEXT N
17 SLOW
18 LET A=USR @terminal_transmit
19 GOTO 8
20 SAVE "ASCII"
21 GOTO 2
22 LET A$="CQ CQ CQ %D%E KA1VW K "
23 GOTO 2

#! scenario it copies, with small letters inverse
#! wait 8
#! play ascii baud=110 QST de W1AW: 2+2=4 (ok)
#! expect QST %D%E W1AW: 2+2=4 (%O%K)

#! scenario shift-ENTER types small letters
#! wait 8
#! press \{shift-s}73 N\{shift-enter}ICK ES\{shift-enter} GL
#! sent ascii baud=110 73 Nick es GL

#! scenario shift-A sends the stored text
#! wait 8
#! press \{shift-a}
#! sent ascii baud=110 CQ CQ CQ de KA1VW K
