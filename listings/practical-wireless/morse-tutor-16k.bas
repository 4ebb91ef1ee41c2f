# 16K Morse Tutor
# P. J. Harris, Practical Wireless, December 1982.
#
# Give a speed from 2 to 40 words a minute, and L, N or B for letters, numbers or both. Ten random
# groups of five go out of the MIC socket, and are then shown. Any key but SPACE stops it early.
# NEWLINE starts another batch, where NEWLINE alone keeps each answer; R repeats the last one. Below
# 12 words a minute the characters keep that speed and the gaps grow.
#
# Attested: what it does, and that it shares the 1K tutor's way of sending.
# Reconstructed: the program was never printed, so all of it is model-written. R is an addition.

#! machine zx81
#! ram 16
#! name MORSE16K
#! autostart 10
#! link morse-send room=59 @morse_send=16775 @morse_gap=16718

1 REM
10 RAND
20 LET S=12
30 LET K$="B"

100 SLOW
110 CLS
120 PRINT TAB 10;"MORSE TUTOR"
130 PRINT AT 2,0;"SPEED, 2 TO 40 WPM? (";S;")"
140 INPUT A$
150 IF A$="" THEN GOTO 210
160 FOR N=1 TO LEN A$
170 IF N>2 OR A$(N)<"0" OR A$(N)>"9" THEN GOTO 140
180 NEXT N
190 IF VAL A$<2 OR VAL A$>40 THEN GOTO 140
200 LET S=VAL A$
210 PRINT AT 2,0;"SPEED ";S;" WPM";TAB 31
220 PRINT AT 3,0;"LETTERS, NUMBERS OR BOTH?"
230 PRINT "L/N/B (";K$;")"
240 INPUT A$
250 IF A$="" THEN LET A$=K$
260 IF A$<>"L" AND A$<>"N" AND A$<>"B" THEN GOTO 240
270 LET K$=A$

# At 12 words a minute a minute is 600 dots, and the standard word takes 38 and six gaps.
300 FAST
310 POKE @morse_gap,2
320 POKE @morse_dot,78
330 IF S<12 THEN POKE @morse_gap,(600/S-38)/6
340 IF S>12 THEN POKE @morse_dot,936/S
# X characters, from the code Y.
350 LET X=26*(K$<>"N")+10*(K$<>"L")
360 LET Y=CODE "0"+10*(K$="L")
370 FOR N=1 TO 59
380 POKE @text+N,(N/6<>INT (N/6))*(INT (RND*X)+Y)
390 NEXT N
400 POKE @text,59

500 FAST
510 LET C=USR @morse_send
520 CLS
530 PRINT "SENT AT ";S;" WPM:"
540 FOR N=1 TO C
550 IF N=1 OR N=31 THEN PRINT AT 3+2*(N=31),1;
560 PRINT CHR$ PEEK (@text+N);
570 NEXT N
580 PRINT AT 8,0;"NEWLINE FOR MORE, R TO REPEAT"
590 SLOW
600 INPUT A$
610 IF A$="R" THEN GOTO 500
620 GOTO 100

#! scenario the groups that it shows are those that it sent, at the speed asked for
#! type 25\n
#! expect L/N/B
#! type L\n
#! expect R TO REPEAT
#! expect SENT AT 25 WPM
#! sent morse wpm=25

#! scenario wrong answers are asked for again, a key stops it, and NEWLINE starts again
#! type 4X\n
#! type 41\n
#! type 8\n
#! expect L/N/B
#! type \n
#! wait 5
#! press X
#! seconds 3
#! expect SENT AT 8 WPM
#! seconds 10
#! expect R TO REPEAT
#! type \n
#! expect SPEED, 2 TO 40 WPM? (8)
