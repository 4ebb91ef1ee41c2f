# RTTY with No Serial Chip (Spectrum)
# A. F. Sinclair GM4BWT, Radio Communication, for the MZ-80K.
#
# Copies RTTY tones of 2125 and 2295 Hz on the EAR socket, and sends them from MIC with the shifts
# put in. 1, 2 and 3 choose 45.5, 50 and 75 baud. T sends a line that you type, and goes on asking
# until the line is empty. S stores a message of up to 79 characters, M sends it, and R sends RY.
# Any key but SPACE stops the sending. The text goes round the screen with an empty row after it.
#
# Attested: what the MZ-80K program does.
# Reconstructed: this port is model-written, and needs no terminal unit. It also sends at 50
# and 75 baud.

#! machine spectrum
#! ram 48
#! name rtty
#! autostart 10
#! link rtty-receive
#! link rtty-send

1 REM
10 LET m$="": LET b=PEEK @rtty_baud: CLS
50 PRINT AT 1,0;"123 SPEED T)YPE S)TORE M)SG R)Y"

100 POKE @rtty_baud,b
110 PRINT AT 0,0;"RECEIVING AT ";b;" BAUD";TAB 31
120 LET n=USR @rtty_receive: LET k$=INKEY$
130 IF k$>="A" AND k$<="Z" THEN LET k$=CHR$ (CODE k$+32)
140 IF k$="1" THEN LET b=45
150 IF k$="2" THEN LET b=50
160 IF k$="3" THEN LET b=75
170 IF k$="t" THEN GO SUB 300
180 IF k$="s" THEN GO SUB 400
190 IF k$="m" THEN LET a$=m$: GO SUB 500
200 IF k$="r" THEN LET a$="RYRYRYRYRYRYRYRYRYRYRYRYRYRYRYRY": GO SUB 500
220 GO TO 100

300 PRINT AT 0,0;"TYPE A LINE, OR NONE TO RECEIVE"
310 INPUT LINE a$: IF a$="" THEN RETURN
330 GO SUB 500: GO TO 310

400 PRINT AT 0,0;"TYPE THE MESSAGE";TAB 31
410 INPUT LINE m$: IF LEN m$>79 THEN LET m$=m$( TO 79)
430 RETURN

# Sends A$ as lines of up to 79 characters, each ended by an ENTER.
500 LET l=LEN a$: IF l>79 THEN LET l=79
530 FOR n=1 TO l: POKE @text+n,CODE a$(n): NEXT n
560 POKE @text+l+1,13: POKE @text,l+1: LET a$=a$(l+1 TO )
590 IF USR @rtty_send>l AND a$<>"" THEN GO TO 500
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
#! type ur 599 de kc3ba\n
#! sent baudot UR 599 DE KC3BA
#! type \n
#! expect RECEIVING
#! wait 1
#! press r
#! sent baudot RYRYRYRYRY

#! scenario it stores a message and sends it
#! wait 2
#! press s
#! type cq de gm4ham\n
#! expect RECEIVING
#! wait 1
#! press m
#! sent baudot CQ DE GM4HAM
