# Maidenhead bearing, distance and score (Spectrum)
# J. M. Howell, July 1984, reprinted in Anode; for Microsoft BASIC.
#
# Type your own locator, and then that of each station worked. It gives the bearing in degrees, the
# range, and the score in 50 km rings. A bad locator is asked for again.
#
# Attested: the whole listing, with its prompts, constants and formulas.
# Reconstructed: this port to the Spectrum is model-written. It rounds the range, and has
# 180/PI for the printed 57.2958, which can move the last digit.
# Corrected: L is printed for 1 in lines 80 and 390. Line 210 divides by COS A squared where COS A
# times COS B is right. The printed check lets the field letter S through.

#! machine spectrum
#! name bearing
#! autostart 30

# p(1,j) is half of station j's longitude and p(2,j) its latitude.
30 DIM p(2,2): DIM m$(2,6)
40 LET m=180/PI
50 DEF FN a(i)=CODE i$(i)-CODE "AA00AA"(i)
60 GO SUB 470
70 PRINT "HOME STATION"
80 LET j=1: GO SUB 350
110 PRINT '"DISTANT STATION"
120 LET j=2: GO SUB 350
140 LET a=p(2,1)/m: LET b=p(2,2)/m: LET l=2*(p(1,2)-p(1,1))/m
170 LET e=SIN a*SIN b+COS a*COS b*COS l
# Rounding can take the cosine just past 1, or leave a station a few metres from itself.
175 IF ABS e>1 OR m$(1)=m$(2) THEN LET e=SGN e
180 LET d=ACS e
200 LET f=180*(a>b)
210 IF l THEN LET f=90+180*(SIN l<0)+m*ATN ((e*SIN a-SIN b)/(SIN l*COS a*COS b))
230 GO SUB 470
250 PRINT "FROM ";m$(1);" TO ";m$(2)''"BEARING = ";INT f
290 LET r=6365.11*d
300 PRINT '"RANGE = ";INT (100*r+.5)/100;" KMS"
320 PRINT '"SCORE = ";799-2*INT ((20000-r)/50)+2*(r=0)
330 GO TO 110

# Asks for station j.
340 PRINT AT 19,0;"ERROR - TRY AGAIN"
350 INPUT LINE i$
380 IF LEN i$<>6 THEN GO TO 340
385 FOR i=1 TO 6: IF i$(i)>="a" THEN LET i$(i)=CHR$ (CODE i$(i)-32)
386 IF FN a(i)<0 OR i$(i)>"RR99XX"(i) THEN GO TO 340
387 NEXT i
390 FOR i=1 TO 2: LET p(i,j)=10*FN a(i)+FN a(i+2)+(FN a(i+4)+.5)/24-90: NEXT i
455 LET m$(j)=i$

470 CLS : PRINT TAB 5;"MAIDENHEAD LOCATOR"''
510 RETURN

#! scenario from Johannesburg, with a bad locator asked for again
#! type kg33xu\n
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
