# Baudot Terminal with Many Strings
# T. R. Strohl, QEX, September 1984.
#
# The Baudot terminal, except that shift-A asks for a number: 1, 2 or 3 sends the text of line 10,
# 20 or 30. With more memory, go on from line 40 in the same way, and raise the 3 in line 13.
#
# Attested: the method, and the numbering of the printed driver.
# Reconstructed: the machine code, as for the Baudot terminal. The article keeps its texts in B$ to
# Z$, typed in by hand; these examples are in the lines. A number with no text goes back to
# receiving.

#! machine ts1000
#! ram 2
#! name STRINGS
#! autostart 2
#! link baudot-terminal

1 REM
# With under 4K the rows must be filled out. VAL and PI take less memory than numbers.
2 FOR N=NOT PI TO VAL "21"
3 PRINT AT N,VAL "31";" "
4 NEXT N
6 RAND USR @terminal_start
7 SLOW
8 RAND USR @terminal_receive
9 GOTO VAL "12"
10 LET A$=">RYRYRYRYRY "
11 GOTO VAL "21"
12 INPUT N
13 IF N<SGN PI OR N>VAL "3" THEN GOTO VAL "7"
14 GOTO INT N*VAL "10"
20 LET A$=">CQ DE KA<1>VW K "
21 FAST
22 FOR N=SGN PI TO LEN A$
23 POKE @terminal_character,CODE A$(N)
24 RAND USR @terminal_load
25 NEXT N
27 SLOW
28 RAND USR @terminal_transmit
29 GOTO VAL "12"
30 LET A$="<73> SK "
31 GOTO VAL "21"

#! scenario each number sends its text
#! wait 8
#! press \{shift-a}
#! type 2\n
#! sent baudot CQ DE KA1VW K
#! press \{shift-a}
#! type 3\n
#! sent baudot CQ DE KA1VW K 73 SK

#! scenario a number with no text goes back to receiving
#! wait 8
#! press \{shift-a}
#! type 9\n
#! wait 4
#! play baudot QRZ DE W1AW
#! expect QRZ DE W1AW
