# Logbook
# D. Smee G6ENX, Practical Wireless, December 1982.
#
# A station log of 64 contacts to a tape. Give a letter and NEWLINE: N enters a contact, F finds
# those whose callsign or date starts as you say, L lists them all, and S saves the program with
# its log. A contact on the screen can be printed, amended or deleted. While entering, NEWLINE
# alone keeps what is shown, which for the date, frequency, mode and power is the last contact's.
# If the program is ever stopped, use GOTO 100: RUN empties the log. Unless it is to be compiled,
# line 10 can allow 150 contacts.
#
# Attested: it starts itself, takes what the licence requires, retrieves it, and copies the screen
# to the ZX Printer once you have confirmed it.
# Reconstructed: it was never printed, so all of it is model-written from that description.

#! machine zx81
#! name LOGBOOK
#! autostart 10

# Each contact is a row of L$, and N are in use. R$ is the one in hand. Field K is called N$(K)
# and runs from E(K)+1 to E(K+1).
10 LET ROOM=64
15 LET N=0
20 DIM N$(10,9)
25 DIM E(11)
30 LET A$="DATE     08START    05END      05CALLSIGN 10FREQUENCY08"
35 LET A$=A$+"MODE     04POWER    04RST SENT 03RST RCVD 03REMARKS  22"
40 FOR K=1 TO 10
45 LET N$(K)=A$(11*K-10 TO )
50 LET E(K+1)=E(K)+VAL A$(11*K-1 TO 11*K)
55 NEXT K
60 DIM L$(ROOM,72)
65 DIM R$(72)

100 LET M$=""
110 CLS
120 PRINT "LOGBOOK",,,,"CONTACTS: ";N;" OF ";ROOM
130 PRINT ,,"N  NEW CONTACT",,"F  FIND A CALLSIGN OR DATE"
140 PRINT "L  LIST THE LOG",,"S  SAVE THE LOG ON TAPE",,,M$
150 INPUT A$
160 IF A$="N" THEN GOTO 200
170 IF A$="F" THEN GOTO 300
180 IF A$="L" THEN GOTO 600
185 IF A$="S" THEN GOTO 700
190 GOTO 100

# A new contact starts from the last one, without its times, callsign, reports and remarks.
200 LET M$="MEMORY FULL. NOTHING IS LOST:   SAVE, THEN RUN FOR A NEW LOG"
210 IF N=ROOM THEN GOTO 110
220 LET R$=""
230 IF N THEN LET R$=L$(N, TO E(8))
240 LET R$(E(2)+1 TO E(5))=""
250 GOSUB 900
260 LET N=N+1
270 LET L$(N)=R$
280 LET J=N
285 LET M$=""
290 GOTO 400

300 CLS
305 PRINT "CALLSIGN OR DATE, OR THE START","OF ONE (NEWLINE FOR ALL)?"
310 INPUT F$
315 LET M$="NOT IN THE LOG"
320 IF LEN F$>10 THEN GOTO 110
325 LET J=0
330 FAST
335 LET J=J+1
340 IF J>N THEN GOTO 380
350 IF L$(J, TO LEN F$)<>F$ AND L$(J,E(4)+1 TO E(4)+LEN F$)<>F$ THEN GOTO 335
360 LET M$="NO MORE FOUND"
380 SLOW
390 IF J>N THEN GOTO 110

# Contact J, and what can be done with it.
400 LET R$=L$(J)
405 GOSUB 800
410 PRINT AT 15,0;"P PRINT","A AMEND","D DELETE","M MENU",,,"NEWLINE FOR THE NEXT"
415 INPUT A$
420 IF A$="" THEN GOTO 330
425 IF A$="M" THEN GOTO 100
430 IF A$="P" THEN GOTO 500
435 IF A$="D" THEN GOTO 550
440 IF A$<>"A" THEN GOTO 415
445 GOSUB 900
450 LET L$(J)=R$
455 GOTO 400

500 GOSUB 800
505 PRINT AT 15,0;"PRINT THIS CONTACT? (Y/N)"
510 INPUT A$
515 IF A$<>"Y" THEN GOTO 400
520 GOSUB 800
525 COPY
530 GOTO 400

550 GOSUB 800
555 PRINT AT 15,0;"DELETE THIS CONTACT? (Y/N)"
560 INPUT A$
565 IF A$<>"Y" THEN GOTO 400
570 LET N=N-1
575 FOR K=J TO N
580 LET L$(K)=L$(K+1)
585 NEXT K
590 GOTO 100

# Twenty contacts to a page: date, start, callsign and mode.
600 CLS
610 FOR J=1 TO N
620 PRINT L$(J, TO E(2));" ";L$(J,E(2)+1 TO E(3));" ";L$(J,E(4)+1 TO E(5));" ";L$(J,E(6)+1 TO E(7))
630 IF J<N AND J>20*INT (J/20) THEN GOTO 680
640 PRINT ,,"NEWLINE TO GO ON, M FOR THE MENU"
650 INPUT A$
660 IF A$="M" THEN GOTO 100
670 CLS
680 NEXT J
690 GOTO 100

700 CLS
710 PRINT "START RECORDING, THEN PRESS","NEWLINE (OR INPUT M TO GO BACK)"
720 INPUT A$
730 IF A$="M" THEN GOTO 100
740 CLS
750 SAVE "LOGBOOK"
760 SLOW
770 GOTO 100

# Shows R$.
800 CLS
810 FOR K=1 TO 10
820 PRINT N$(K);" ";R$(E(K)+1 TO E(K+1))
830 NEXT K
840 RETURN

# Goes through the fields of R$.
900 GOSUB 800
910 FOR K=1 TO 10
920 PRINT AT 15,0;N$(K);" (UP TO ";E(K+1)-E(K);" CHARACTERS)? ";AT K-1,9;">"
930 INPUT A$
940 IF LEN A$<=E(K+1)-E(K) THEN GOTO 960
945 PRINT AT 17,0;"TOO LONG"
950 GOTO 930
960 IF A$<>"" THEN LET R$(E(K)+1 TO E(K+1))=A$
970 PRINT AT K-1,9;" ";R$(E(K)+1 TO E(K+1));AT 17,0;"        "
980 NEXT K
990 RETURN

#! scenario a contact is entered, saved to tape, found again and printed
#! expect CONTACTS: 0 OF 64
#! type N\n
#! expect DATE      (UP TO 8
#! type 1.11.82\n1430\n1442\nG4ANB\n144.3\nSSB\n10W\n59\n57\nJOHN\n
#! expect P PRINT
#! type M\nS\n\n
#! reload
#! expect CONTACTS: 1 OF 64
#! type F\nG4\n
#> DATE      1.11.82
#> START     1430
#> END       1442
#> CALLSIGN  G4ANB
#> FREQUENCY 144.3
#> MODE      SSB
#> POWER     10W
#> RST SENT  59
#> RST RCVD  57
#> REMARKS   JOHN
#! expect P PRINT
#! type P\n
#! expect PRINT THIS CONTACT?
#! type Y\n
#! printer CALLSIGN  G4ANB

#! scenario the last contact's settings carry over, and contacts are listed and deleted
#! expect CONTACTS: 0 OF 64
#! type N\n
#! expect DATE      (UP TO 8
#! type 2.11\n9\n\nG3UBX\n7\nMORSE\n
#! expect TOO LONG
#! type CW\n\n\n\n\n
#! expect P PRINT
#! type M\nN\n
#! expect DATE      (UP TO 8
#! type \n10\n\nG8YBT\n\n\n\n\n\n\n
#! expect P PRINT
#! type M\nL\n
#> 2.11     9     G3UBX      CW
#> 2.11     10    G8YBT      CW
#! type \nF\nG3\n
#! expect P PRINT
#! type D\n
#! expect DELETE THIS CONTACT?
#! type Y\n
#! expect CONTACTS: 1 OF 64
#! type F\nG3\n
#! expect NOT IN THE LOG
