# Maidenhead bearing, distance and score (ZX81)
# J. M. Howell, July 1984, reprinted in Anode; for Microsoft BASIC.
#
# Type your own locator, and then that of each station worked. It gives the bearing in degrees, the
# range, and the score in 50 km rings. A bad locator is asked for again.
#
# Attested: the whole listing, with its prompts, constants and formulas.
# Reconstructed: this port to the ZX81 is model-written. It rounds the range, and has
# 180/PI for the printed 57.2958, which can move the last digit.
# Corrected: L is printed for 1 in lines 80 and 390. Line 210 divides by COS A squared where COS A
# times COS B is right. The printed check lets the field letter S through.

#! machine zx81
#! name BEARING
#! autostart 30

# P(1,J) is half of station J's longitude and P(2,J) its latitude.
30 DIM P(2,2)
35 DIM M$(2,6)
40 LET M=180/PI
60 GOSUB 470
70 PRINT "HOME STATION"
80 LET J=1
90 GOSUB 350
110 PRINT ,,"DISTANT STATION"
120 LET J=2
130 GOSUB 350
135 FAST
140 LET A=P(2,1)/M
150 LET B=P(2,2)/M
160 LET L=2*(P(1,2)-P(1,1))/M
170 LET E=SIN A*SIN B+COS A*COS B*COS L
# Rounding can take the cosine just past 1, or leave a station a few metres from itself.
175 IF ABS E>1 OR M$(1)=M$(2) THEN LET E=SGN E
180 LET D=ACS E
200 LET F=180*(A>B)
210 IF L THEN LET F=90+180*(SIN L<0)+M*ATN ((E*SIN A-SIN B)/(SIN L*COS A*COS B))
230 GOSUB 470
250 PRINT "FROM ";M$(1);" TO ";M$(2)
270 PRINT ,,"BEARING = ";INT F
290 LET R=6365.11*D
300 PRINT ,,"RANGE = ";INT (100*R+.5)/100;" KMS"
320 PRINT ,,"SCORE = ";799-2*INT ((20000-R)/50)+2*(R=0)
325 SLOW
330 GOTO 110

# Asks for station J.
340 PRINT AT 21,0;"ERROR - TRY AGAIN"
350 INPUT I$
380 IF LEN I$<>6 THEN GOTO 340
385 FOR I=1 TO 6
386 IF I$(I)<"AA00AA"(I) OR I$(I)>"RR99XX"(I) THEN GOTO 340
387 NEXT I
390 FOR I=1 TO 2
400 LET P(I,J)=10*(CODE I$(I)-CODE "A")+VAL I$(I+2)+(CODE I$(I+4)-CODE "A"+.5)/24-90
450 NEXT I
455 LET M$(J)=I$

470 CLS
490 PRINT TAB 5;"MAIDENHEAD LOCATOR",,,
510 RETURN

#! scenario from Johannesburg, with a bad locator asked for again
#! type KG33XU\n
#! expect DISTANT STATION
#! type IO91\n
#! expect ERROR - TRY AGAIN
#! type IO91WM\n
#> FROM KG33XU TO IO91WM
#>
#> BEARING = 342
#>
#> RANGE = 9053.84 KMS
#>
#> SCORE = 363
#! type KG44DE\n
#> BEARING = 42
#>
#> RANGE = 49.79 KMS
#>
#> SCORE = 1

#! scenario from London to Connecticut, and to itself
#! type IO91WM\n
#! expect DISTANT STATION
#! type FN31PR\n
#> BEARING = 288
#>
#> RANGE = 5409.72 KMS
#>
#> SCORE = 217
#! type IO91WM\n
#> RANGE = 0 KMS
#>
#> SCORE = 1
