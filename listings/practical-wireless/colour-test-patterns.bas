# Colour Test Patterns
# N. Foot G8MCQ, Practical Wireless, December 1982.
#
# Test cards for amateur television. Press 1 to 4 for a red, green, blue or white raster, 5 for a
# cross-hatch with a circle, or 6 for colour bars. Any key returns to the menu.
#
# Attested: the menu, the six patterns, the line numbers, and the grid's and circle's sizes.
# Reconstructed: the listing is garbled, so the statements are model-written. The order of the
# bars cannot be read; these fall in brightness from white, as broadcast bars do.

#! machine spectrum
#! ram 16
#! name patterns
#! autostart 40

40 BORDER 0: PAPER 0: INK 7: CLS
50 PRINT "1) Red Raster"'"2) Green Raster"'"3) Blue Raster"
60 PRINT "4) White Raster"'"5) Cross Hatch"'"6) Colour Bars"
110 PRINT ''"Input Number Of Required Routine"
120 GO SUB 700
130 IF k$="1" THEN GO TO 200
140 IF k$="2" THEN GO TO 250
150 IF k$="3" THEN GO TO 300
160 IF k$="4" THEN GO TO 330
170 IF k$="5" THEN GO TO 350
180 IF k$="6" THEN GO TO 500
190 GO TO 120

200 LET c=2: GO TO 340
250 LET c=4: GO TO 340
300 LET c=1: GO TO 340
330 LET c=7
340 BORDER c: PAPER c: CLS : GO TO 600

350 CLS
360 FOR n=8 TO 168 STEP 20: PLOT 8,n: DRAW 240,0: NEXT n
400 FOR n=8 TO 248 STEP 20: PLOT n,8: DRAW 0,160: NEXT n
440 CIRCLE 128,88,75: GO TO 600

# The Spectrum numbers its colours in order of brightness. The eighth bar is the black paper.
500 CLS
510 FOR i=0 TO 21: FOR n=7 TO 1 STEP -1
520 PRINT AT i,28-4*n; PAPER n;"    ";
530 NEXT n: NEXT i

600 GO SUB 700: GO TO 40

# Waits for the last key to be let go, and then for another.
700 IF INKEY$<>"" THEN GO TO 700
710 LET k$=INKEY$: IF k$="" THEN GO TO 710
720 RETURN

#! scenario each pattern is drawn, and a key returns to the menu
#! expect Input Number
#! type 1
#! screen 5d85cc12
#! border 2
#! type x
#! expect Input Number
#! type 2
#! screen f6f5d732
#! border 4
#! type x
#! expect Input Number
#! type 3
#! screen 083dc182
#! border 1
#! type x
#! expect Input Number
#! type 4
#! screen a34ddaa2
#! border 7
#! type x
#! expect Input Number
#! type 5
#! screen 0f512c82
#! border 0
#! type x
#! expect Input Number
#! type 6
#! screen 8f9e6c2d
#! border 0
