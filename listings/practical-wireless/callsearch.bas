# Callsearch
# D. Smee G6ENX, Practical Wireless, December 1982.
#
# A card index of stations. Type a callsign to see what is on file and to change it, or to start
# an entry. Type > to save the program with its file; that tape starts itself with nothing lost.
# The file holds 5000 characters. If the program is ever stopped, use GOTO 29: RUN empties the file.
#
# Attested: the dialogue, the one string A$ with D in use, the search by lengths, and > to save.
# Reconstructed: the listing is garbled and breaks off, so the statements are model-written. A$ has
# a fixed size, since growing a string needs room for three copies. Erasing is an addition.

#! machine zx81
#! name CALLSEARCH
#! autostart 10

# An entry is the length of its callsign, the length of its information, and then those two.
10 DIM A$(5000)
12 LET D=0
14 LET B$="G6ENX"
16 LET I$="D. SMEE, WHO WROTE CALLSEARCH"
18 GOSUB 900
20 CLS
22 PRINT "CALLSEARCH",,,,"SET UP THE TAPE RECORDER, READY","TO RECORD WHEN YOU ARE TOLD."
24 PRINT ,,"THEN PRESS NEWLINE"
26 INPUT G$

29 CLS
30 PRINT "PLEASE INPUT THE CALLSIGN OF THE";"STATION BEING WORKED,"
32 PRINT "OR > TO SAVE THE FILE ON TAPE"
34 PRINT ,,"ROOM FOR ";LEN A$-D;" CHARACTERS"
40 INPUT B$
42 IF B$="" OR LEN B$>20 THEN GOTO 40
43 CLS
44 IF B$=">" THEN GOTO 700

# The search leaves N at the entry and F as its size, which is 0 if there is none.
45 FAST
50 LET C=LEN B$
60 LET N=1
70 IF N>D THEN GOTO 500
80 LET F=2+CODE A$(N)+CODE A$(N+1)
90 IF CODE A$(N)=C THEN IF A$(N+2 TO N+1+C)=B$ THEN GOTO 160
100 LET N=N+F
110 GOTO 70

160 SLOW
170 PRINT "THE INFORMATION ON ";B$;" IS"
180 PRINT ,,A$(N+2+C TO N+F-1)
190 PRINT ,,"WOULD YOU LIKE TO UPDATE THIS","INFORMATION? (Y/N)"

200 INPUT G$
210 IF G$="N" THEN GOTO 29
220 IF G$="Y" THEN GOTO 280
230 PRINT AT 21,0;"PLEASE INPUT Y OR N"
240 GOTO 200

280 CLS
290 PRINT "PLEASE INPUT THE NEW INFORMATION";"ON ";B$
295 IF F THEN PRINT ,,"NEWLINE ALONE KEEPS THE OLD,","AND - ERASES THE STATION"
300 INPUT I$
310 IF I$="" THEN GOTO 29
320 IF LEN I$<256 THEN GOTO 350
330 PRINT AT 21,0;"AT MOST 255 CHARACTERS, PLEASE"
340 GOTO 300
# The room is checked before the old entry is touched.
350 IF D-F+2+C+LEN I$>LEN A$ THEN GOTO 400
360 IF F THEN GOSUB 800
370 IF I$<>"-" THEN GOSUB 900
380 GOTO 29

400 PRINT ,,"MEMORY FULL. NOTHING HAS BEEN","CHANGED OR LOST. PRESS NEWLINE"
410 GOTO 26

500 SLOW
505 LET F=0
510 PRINT "THERE IS NO INFORMATION ON",B$
520 PRINT ,,"WOULD YOU LIKE TO CREATE A FILE?";"(Y/N)"
530 GOTO 200

700 PRINT "START RECORDING, THEN PRESS","NEWLINE (OR INPUT N TO GO BACK)"
710 INPUT G$
720 IF G$="N" THEN GOTO 29
730 CLS
740 SAVE "CALLSEARCH"
750 SLOW
760 GOTO 20

# Closes up the F characters at N, a piece at a time, because a slice is copied on its way.
800 LET D=D-F
810 FOR K=N TO D STEP 256
820 LET G=K+255
830 IF G>D THEN LET G=D
840 LET A$(K TO G)=A$(K+F TO G+F)
850 NEXT K
860 RETURN

# Adds an entry for B$ and I$ at the end.
900 LET G=D+2+LEN B$+LEN I$
910 LET A$(D+1 TO G)=CHR$ LEN B$+CHR$ LEN I$+B$+I$
920 LET D=G
930 RETURN

#! scenario a station is added, saved to tape and found again
#! expect SET UP THE TAPE RECORDER
#! type \nG4ANB\n
#> THERE IS NO INFORMATION ON
#> G4ANB
#! type Y\nJOHN, ZL34A\n
#! expect ROOM FOR 4946 CHARACTERS
#! type >\n\n
#! reload
#! expect SET UP THE TAPE RECORDER
#! type \nG4ANB\n
#> THE INFORMATION ON G4ANB IS
#>
#> JOHN, ZL34A

#! scenario updating and erasing leave the other entries whole
#! type \nG3UBX\nY\nPETER\nG6ENX\n
#! expect D. SMEE, WHO WROTE CALLSEARCH
#! type Y\nAUTHOR\nG3UBX\n
#> THE INFORMATION ON G3UBX IS
#>
#> PETER
#! type X\n
#! expect PLEASE INPUT Y OR N
#! type Y\n-\nG6ENX\n
#> AUTHOR
#! type N\nG3UBX\n
#! expect THERE IS NO INFORMATION ON
#! type N\n
#! expect ROOM FOR 4987 CHARACTERS
