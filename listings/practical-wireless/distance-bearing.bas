# Distance and Bearing
# J. Morris G4ANB and P. Burden G3UBX, Practical Wireless, December 1982.
#
# Give your own position and then a distant one, in degrees and minutes. DX is the great-circle
# distance in kilometres and AZ the bearing in degrees; then it asks for another distant station.
# Two points on the equator, or exactly opposite, stop it with report 6/100 once the distance is
# shown; GOTO 60 carries on.
#
# Attested: the article explains every line, and fragments of the listing can be read.
# Reconstructed: the statements are model-written from that account, lines 90 and 100 from the
# standard formula. Lines 65 and 115, which shorten the wait, are additions.

#! machine zx81
#! ram 1
#! name DISTANCE
#! autostart 10

10 LET F=PI/180
20 PRINT "HOME"
30 GOSUB 200
40 LET X=E
50 LET Y=N
60 GOSUB 200
65 FAST
# B is the cosine of the angle between the stations at the centre of the earth.
70 LET B=SIN N*SIN Y+COS N*COS Y*COS (E-X)
80 PRINT "DX=";6367*ACS B,
# A is the northward part of the path. ATN gives only northerly answers, so a southerly one
# takes a half turn.
90 LET A=SIN N-B*SIN Y
100 LET B=ATN (SIN (E-X)*COS N*COS Y/A)+PI*(A<0)
110 PRINT "AZ=";(B+2*PI*(B<0))/F
115 SLOW
120 GOTO 60

# Asks for a position, shows it, and leaves it in N and E as radians north and east.
200 PRINT "LAT DEG"
210 INPUT N
220 PRINT "MIN"
230 INPUT A
240 PRINT "N/S"
250 INPUT N$
260 PRINT "LONG DEG"
270 INPUT E
280 PRINT "MIN"
290 INPUT B
300 PRINT "E/W"
310 INPUT E$
320 CLS
330 PRINT N;"-";A;" ";N$,E;"-";B;" ";E$
340 LET N=(N+A/60)*F
350 IF N$="S" THEN LET N=-N
360 LET E=(E+B/60)*F
370 IF E$="W" THEN LET E=-E
380 RETURN

#! scenario from London to New York and Sydney
#! type 51\n30\nN\n0\n7\nW\n
#> 51-30 N         0-7 W
#! type 40\n43\nN\n74\n0\nW\n
#! expect DX=5567.0
#! expect AZ=288.3
#! type 33\n52\nS\n151\n13\nE\n
#! expect DX=16983.2
#! expect AZ=60.7

#! scenario two points on the equator stop it after the distance
#! type 0\n0\nN\n0\n0\nE\n
#! type 0\n0\nN\n90\n0\nE\n
#! report 6/100
#! expect DX=10001.26
