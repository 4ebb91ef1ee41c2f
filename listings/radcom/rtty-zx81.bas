# RTTY with No Serial Chip (ZX81)
# A. F. Sinclair GM4BWT, Radio Communication, for the MZ-80K.
#
# Copies RTTY tones of 2125 and 2295 Hz on the EAR socket, and sends them from MIC with the shifts
# put in. 1, 2 and 3 choose 45.5, 50 and 75 baud. T sends a line that you type, and goes on asking
# until the line is empty. S stores a message of up to 79 characters, M sends it, and R sends RY.
# Any key but SPACE stops the sending. The ZX81 cannot draw while it listens: the picture comes back
# when EAR is quiet, or while a key is held.
#
# Attested: what the MZ-80K program does.
# Reconstructed: this port is model-written, and needs no terminal unit. It also sends at 50
# and 75 baud.

#! machine zx81
#! ram 16
#! name RTTY
#! autostart 10
#! link rtty-receive
#! link rtty-send

1 REM
10 LET M$=""
20 LET B=PEEK @rtty_baud
30 SLOW
40 CLS
50 PRINT AT 1,0;"123 SPEED T)YPE S)TORE M)SG R)Y"

100 POKE @rtty_baud,B
110 PRINT AT 0,0;"RECEIVING AT ";B;" BAUD";TAB 31
120 LET N=USR @rtty_receive
130 LET K$=INKEY$
140 IF K$="1" THEN LET B=45
150 IF K$="2" THEN LET B=50
160 IF K$="3" THEN LET B=75
170 IF K$="T" THEN GOSUB 300
180 IF K$="S" THEN GOSUB 400
190 IF K$="M" THEN LET A$=M$
200 IF K$="R" THEN LET A$="RYRYRYRYRYRYRYRYRYRYRYRYRYRYRYRY"
210 IF K$="M" OR K$="R" THEN GOSUB 500
220 GOTO 100

300 PRINT AT 0,0;"TYPE A LINE, OR NONE TO RECEIVE"
310 INPUT A$
320 IF A$="" THEN RETURN
330 GOSUB 500
340 GOTO 310

400 PRINT AT 0,0;"TYPE THE MESSAGE";TAB 31
410 INPUT M$
420 IF LEN M$>79 THEN LET M$=M$( TO 79)
430 RETURN

# Sends A$ as lines of up to 79 characters, each ended by a NEWLINE.
500 FAST
510 LET L=LEN A$
520 IF L>79 THEN LET L=79
530 FOR N=1 TO L
540 POKE @text+N,CODE A$(N)
550 NEXT N
560 POKE @text+L+1,118
570 POKE @text,L+1
580 LET A$=A$(L+1 TO )
590 IF USR @rtty_send>L AND A$<>"" THEN GOTO 510
600 SLOW
610 RETURN

#! scenario it copies at each speed
#! wait 2
#! play baudot baud=45.45 RYRY CQ DE GM4HAM 599
#! expect RYRY CQ DE GM4HAM 599
#! press 2
#! expect AT 50 BAUD
#! wait 1
#! play baudot baud=50 , NAME ALEX
#! expect ALEX
#! press 3
#! expect AT 75 BAUD
#! wait 1
#! play baudot baud=75 , QTH EDINBURGH?
#! expect EDINBURGH?

#! scenario it sends a line with its shifts, and the RY test
#! wait 2
#! press t
#! type UR 599 DE KC3BA\n
#! sent baudot UR 599 DE KC3BA
#! type \n
#! expect RECEIVING
#! wait 1
#! press r
#! sent baudot RYRYRYRYRY

#! scenario it stores a message and sends it
#! wait 2
#! press s
#! type CQ DE GM4HAM\n
#! expect RECEIVING
#! wait 1
#! press m
#! sent baudot CQ DE GM4HAM
