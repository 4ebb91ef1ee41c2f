# Baudot Terminal
# T. R. Strohl, QEX, September 1984.
#
# RTTY through a Z80 SIO at ports 67 and 75, in 2K. Received text is above, and what you type waits
# below and turns inverse as it goes out. Shift-S transmits, shift-D receives, and shift-A sends A$.
# Type < before figures and > after them; ENTER forces received text back to letters. Shift-ENTER
# goes in and out of inverse, where * is the bell, < is CR and > is LF. To stop, press shift-A and
# then BREAK. GOTO 18 saves it. Add switching=yes to the link line for a transmit relay on DTR, and
# printer=yes for a paper copy.
#
# Attested: the screen, the keys, the ports and the addresses that the printed driver uses.
# Reconstructed: the machine code was never printed, so it is the model-written baudot-terminal
# routine. This driver follows the printed one's numbering, but needs none of its POKEs of 16595,
# and has a text in A$ to begin with.

#! machine ts1000
#! ram 2
#! name BAUDOT
#! autostart 20
#! link baudot-terminal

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
18 SAVE "BAUDOT"
19 GOTO 2
20 LET A$=">CQ CQ CQ DE KA<1>VW K "
21 GOTO 2

#! scenario it copies, and wraps at a space after column 21
#! wait 8
#! play baudot RYRY CQ CQ CQ DE W1AW W1AW UR RST 599, QTH NEWINGTON?
#> RYRY CQ CQ CQ DE W1AW
#> W1AW UR RST 599, QTH NEWINGTON?

#! scenario typing waits for shift-S, and turns inverse as it goes
#! wait 8
#! press SO <73> NICK
#! expect SO <73> NICK
#! press \{shift-s}
#! expect %S%O█%<%7%3%>█%N%I%C%K
#! sent baudot SO 73 NICK
#! press \{shift-d}
#! wait 1
#! play baudot TNX OM
#! expect TNX OM

#! scenario shift-A sends the stored text
#! wait 8
#! press \{shift-a}
#! sent baudot CQ CQ CQ DE KA1VW K
