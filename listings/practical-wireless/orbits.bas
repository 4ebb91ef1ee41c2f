# OSCAR-RS Orbits
# N. Dilley G8YBT, Practical Wireless, December 1982.
#
# Choose RS3 to RS8 or OSCAR 8, typed as the menu has it, and give one known equator crossing
# (EQX), each number followed by NEWLINE. It lists each day's crossings for the orbits that rise
# above your horizon, holding each day for ten seconds. Then NEWLINE goes on, Z copies the screen to
# the printer, N starts anew and T tracks: from a crossing's longitude it shows the satellite's
# position every minute, the beam heading from 5 degrees outside range, and in range the elevation.
# Set your own position with HOME in the menu, or in lines 12 and 14.
#
# Attested: the dialogue, lines 25, 180, 370, 475 to 490 and 1000, and sample output, from which
# the periods and longitude steps are taken.
# Reconstructed: it was never printed, so all of it is model-written. Orbits are taken as circles.
# The RS inclination of 82.96 degrees is not in the article, and HOME is an addition.
# Corrected: OSCAR 8's reference is 161.85 W, once printed as 151.85; RS8's second crossing is
# 348.17 W, printed as 345.17; what the article calls azimuth angle is elevation.

#! machine zx81
#! name ORBITS
#! autostart 10

10 LET F=PI/180
12 LET HN=51.58
14 LET HW=1.27
# Name, period in seconds, degrees further west each orbit, inclination, and a crossing on 1.11.82.
16 DIM T$(7,45)
17 LET T$(1)="RS3     7111 29.76 82.96 3871 1:00:45 313.66"
18 LET T$(2)="RS4     7163 29.98 82.96 3843 1:51:29 322.58"
19 LET T$(3)="RS5     7174 29.82 82.96 3838 2:08:05 326.8"
20 LET T$(4)="RS6     7123 29.81 82.96 3865 1:58:13 325.91"
21 LET T$(5)="RS7     7152 29.93 82.96 3849 1:02:20 310.55"
22 LET T$(6)="RS8     7186 30.07 82.96 3831 1:34:03 318.1"
23 LET T$(7)="OSCAR 8 6194 25.81 98.9  23740 5:13:52 161.85"

25 CLS
30 PRINT "OSCAR-RS ORBITS",,,,"REFERENCE ORBITS FOR 1.11.82",,,
35 FOR S=1 TO 7
40 PRINT T$(S, TO 8);T$(S,26 TO )
45 NEXT S
50 PRINT ,,"HOME    ";HN;" N ";HW;" W",,,"ENTER A SATELLITE, OR HOME"
55 INPUT S$
60 IF S$="HOME" THEN GOTO 140
65 FOR S=1 TO 7
70 IF T$(S, TO 8)=(S$+"        ")( TO 8) THEN GOTO 90
75 NEXT S
80 GOTO 55
90 LET P=VAL T$(S,9 TO 12)
95 LET DW=VAL T$(S,14 TO 18)
100 LET CI=COS (VAL T$(S,20 TO 24)*F)
105 LET SI=SQR (1-CI*CI)
110 LET CH=COS (HN*F)
115 LET SH=SIN (HN*F)
# The cosine of the angle from home to the limit of range: the earth's radius over the orbit's,
# which Kepler's third law gives from the period.
120 LET HZ=6367/(21.613*P**(2/3))
125 GOTO 180

140 PRINT ,,"ENTER DEG LAT NORTH (SOUTH -)"
145 INPUT HN
150 IF ABS HN>=90 THEN GOTO 145
155 PRINT "ENTER DEG LONG WEST (EAST -)"
160 INPUT HW
165 GOTO 25

# The reference: orbit O crosses at T seconds into day D of month M in year YR, at W degrees west.
180 CLS
185 PRINT "ORBITAL INFORMATION FOR ";S$
190 PRINT ,,"ENTER DAY MONTH YEAR"
195 INPUT D
196 PRINT D;".";
200 INPUT M
201 PRINT M;".";
205 INPUT YR
210 PRINT YR,,"ENTER ORBIT"
215 INPUT O
220 PRINT O,,"ENTER EQX HRS MIN SEC"
225 INPUT H
226 PRINT H;":";
230 INPUT N
231 PRINT N;":";
235 INPUT T
240 PRINT T,,"ENTER DEG LONG WEST"
245 INPUT W
250 PRINT W,,"ENTER NO. OF DAYS REQUIRED"
255 INPUT DAYS
260 PRINT DAYS
265 GOSUB 700
270 IF D<1 OR D>LAST OR D>INT D OR M<1 OR M>12 OR M>INT M THEN GOTO 320
275 IF H<0 OR H>23 OR N<0 OR N>59 OR T<0 OR T>59 OR W<0 OR W>360 THEN GOTO 320
280 LET T=INT (3600*H+60*N+T+.5)
285 PRINT ,,"IS INFORMATION OK? YES OR NO"
290 INPUT A$
295 IF A$="YES" OR A$="Y" THEN GOTO 370
300 IF A$="NO" OR A$="N" THEN GOTO 180
305 GOTO 290
320 PRINT ,,"NO SUCH DATE, TIME OR LONGITUDE.";"PRESS NEWLINE"
325 INPUT A$
330 GOTO 180

370 FAST
375 CLS
380 PRINT "SATELLITE EQX FOR ";S$;TAB 0;"DATED ";D;".";M;".";YR
385 PRINT ,,"ORBIT  HRS:MIN:SEC  DEG W"
# Where home lies in the plane of the orbit gives the time U of the nearest approach. The earth
# turns meanwhile, so the estimate is made three times.
400 LET U=P/2
410 FOR K=1 TO 3
420 LET A=(W+DW*U/P-HW)*F
430 LET X=CH*COS A
440 LET Y=CH*SIN A*CI+SH*SI
450 GOSUB 800
455 LET U=A/360*P
460 NEXT K
470 IF X*X+Y*Y<HZ*HZ THEN GOTO 500
475 LET H=INT (T/3600)
480 LET N=INT (T/60)
485 LET A$=STR$ (1000000+10000*H+100*(N-60*H)+T-60*N)
490 PRINT O;TAB 8;A$(2 TO 3);":";A$(4 TO 5);":";A$(6 TO 7);TAB 20;W
500 LET O=O+1
505 LET W=INT (100*(W+DW-360*(W+DW>=360))+.5)/100
510 LET T=T+P
515 IF T<86400 THEN GOTO 400
520 SLOW

525 LET T=T-86400
530 LET D=D+1
535 GOSUB 700
540 IF D<=LAST THEN GOTO 570
545 LET D=1
550 LET M=M+1
555 IF M<13 THEN GOTO 570
560 LET M=1
565 LET YR=YR+1-100*(YR=99)
570 LET DAYS=DAYS-1
575 IF DAYS<1 THEN GOTO 600
580 PAUSE 500
585 GOTO 370

600 PRINT AT 20,0;"NEWLINE TO CONT, Z TO COPY,","N FOR NEW, T TO TRACK"
610 INPUT A$
620 IF A$="N" THEN GOTO 25
630 IF A$="T" THEN GOTO 1000
640 IF A$="Z" THEN COPY
650 IF A$<>"" THEN GOTO 610
660 CLS
670 PRINT "ENTER NO. OF DAYS REQUIRED"
680 INPUT DAYS
690 GOTO 370

# LAST is the number of days in month M.
700 LET LAST=31-(M=4 OR M=6 OR M=9 OR M=11)
710 IF M=2 THEN LET LAST=28+(YR=4*INT (YR/4) AND YR<>1900 AND YR<>2100)
720 RETURN

# A is the angle of the point X, Y, from 0 to 360 degrees.
800 IF X=0 THEN LET X=1E-9
810 LET A=ATN (Y/X)/F+180*(X<0)
820 IF A<0 THEN LET A=A+360
830 RETURN

1000 CLS
1005 PRINT "ENTER DEG LONG WEST"
1010 INPUT EQX
1015 PRINT EQX,,"ENTER MINS AFTER EQX"
1020 INPUT MINS
1025 PRINT MINS,,,,"PRESS R AT THAT TIME"
1030 IF INKEY$<>"R" THEN GOTO 1030
# The minute is timed by FRAMES, which counts down: from here its high byte is 243 a minute later.
1040 POKE 16436,221
1045 POKE 16437,255
# U is the share of an orbit since the crossing, SL and CL the sine and cosine of the latitude.
1050 LET U=60*MINS/P
1055 LET X=COS (2*PI*U)
1060 LET Y=SIN (2*PI*U)
1065 LET SL=SI*Y
1070 LET CL=SQR (1-SL*SL)
1075 LET Y=CI*Y
1080 GOSUB 800
1085 LET L=EQX-A+DW*U
1090 LET L=L-360*INT (L/360)
1095 LET C=SL*SH+CL*CH*COS ((HW-L)*F)
1100 LET X=SL-C*SH
1105 LET Y=SIN ((HW-L)*F)*CL*CH
1110 GOSUB 800
1115 LET Y=SQR ABS (1-C*C)+1E-9
1120 LET E=ATN ((C-HZ)/Y)/F
1125 LET N=INT (100*ASN ABS SL/F+.5)/100
1130 CLS
1135 PRINT "THE ORBIT PATH FOR ";S$,"REF EQUATOR DEG LONG WEST ";EQX
1140 PRINT ,,"AT ";MINS;" MINS AFTER EQX IT IS AT"
1145 PRINT N;" DEG LAT ";"NS"(1+(SL<0));TAB 0;INT (100*L+.5)/100;" DEG LONG W"
1150 IF C>COS (ACS HZ+5*F) THEN PRINT AT 7,0;"BEAM HEADING ";INT (A+.5);" DEGREES"
1155 IF C>=HZ THEN PRINT AT 9,0;"ELEVATION ";INT (E+.5);" DEGREES"
1160 IF C<HZ THEN PRINT AT 9,0;"BELOW HORIZON : OUT OF RANGE"
1165 PRINT AT 21,0;"A ADVANCES A MINUTE, N FOR NEW"
1170 LET MINS=MINS+1
1175 IF INKEY$="N" THEN GOTO 25
1180 IF INKEY$<>"A" AND PEEK 16437>243 THEN GOTO 1175
1185 IF INKEY$="A" THEN GOTO 1185
1190 GOTO 1040

#! scenario OSCAR 8 on 1.11.82, copied to the printer, and then tracked
#! expect ENTER A SATELLITE
#! type OSCAR 8\n
#! expect ENTER DAY MONTH YEAR
#! type 1\n11\n82\n23740\n5\n13\n52\n161.85\n1\nYES\n
#> SATELLITE EQX FOR OSCAR 8
#> DATED 1.11.82
#>
#> ORBIT  HRS:MIN:SEC  DEG W
#> 23740   05:13:52    161.85
#> 23741   06:57:06    187.66
#> 23742   08:40:20    213.47
#> 23743   10:23:34    239.28
#> 23745   13:50:02    290.9
#! expect T TO TRACK
#! type Z\n
#! printer 23741   06:57:06    187.66
#! wait 10
#! type T\n322\n10\nR
#> AT 10 MINS AFTER EQX IT IS AT
#> 34.39 DEG LAT N
#> 330.65 DEG LONG W
#! seconds 65
#> AT 11 MINS AFTER EQX IT IS AT
#> 37.82 DEG LAT N
#> 331.73 DEG LONG W
#>
#> BEAM HEADING 112 DEGREES
#>
#> ELEVATION 5 DEGREES

#! scenario the list runs on over the end of a year
#! expect ENTER A SATELLITE
#! type RS8\n
#! expect ENTER DAY MONTH YEAR
#! type 31\n12\n82\n3831\n1\n34\n3\n318.1\n2\nYES\n
#> 3831    01:34:03    318.1
#> 3832    03:33:49    348.17
#! expect DATED 1.1.83
#> 3843    01:31:15    318.94

#! scenario the article's second crossing for each other satellite
#! expect ENTER A SATELLITE
#! type RS3\n
#! expect ENTER DAY
#! type 1\n11\n82\n3871\n1\n0\n45\n313.66\n1\nY\n
#> 3872    02:59:16    343.42
#! expect N FOR NEW
#! type N\n
#! expect ENTER A SATELLITE
#! type RS4\n
#! expect ENTER DAY
#! type 1\n11\n82\n3843\n1\n51\n29\n322.58\n1\nY\n
#> 3844    03:50:52    352.56
#! expect N FOR NEW
#! type N\n
#! expect ENTER A SATELLITE
#! type RS5\n
#! expect ENTER DAY
#! type 1\n11\n82\n3838\n2\n8\n5\n326.8\n1\nY\n
#> 3839    04:07:39    356.62
#! expect N FOR NEW
#! type N\n
#! expect ENTER A SATELLITE
#! type RS6\n
#! expect ENTER DAY
#! type 1\n11\n82\n3865\n1\n58\n13\n325.91\n1\nY\n
#> 3866    03:56:56    355.72
#! expect N FOR NEW
#! type N\n
#! expect ENTER A SATELLITE
#! type RS7\n
#! expect ENTER DAY
#! type 1\n11\n82\n3849\n1\n2\n20\n310.55\n1\nY\n
#> 3850    03:01:32    340.48
