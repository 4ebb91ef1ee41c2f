# Latitude and longitude to Maidenhead (ZX81)
# J. M. Howell, July 1984, reprinted in Anode; for Microsoft BASIC.
#
# Give a latitude and then a longitude as degrees, minutes, seconds and a compass letter, entering
# each of the four by itself. It gives the locator.
#
# Attested: the whole listing, with its prompts and results.
# Reconstructed: this port to the ZX81 is model-written. It asks again for an impossible angle.

#! machine zx81
#! name LOCATOR
#! autostart 30

30 CLS
40 LET L$="AA00AA"
50 PRINT "ENTER LATITUDE (D,M,S,N/S)"
60 LET H$="NS"
70 LET I=2
80 GOSUB 250
110 PRINT AT 3,0;"ENTER LONGITUDE (D,M,S,E/W)"
120 LET H$="EW"
130 LET I=1
140 GOSUB 250
180 PRINT AT 6,0;"MAIDENHEAD LOCATOR",L$
210 PRINT ,,"RUN AGAIN (Y/N)"
220 INPUT A$
230 IF A$="Y" THEN GOTO 30
240 STOP

# Asks for an angle, and fills in every other character of L$ from the Ith. Its smallest square
# is W seconds across, and there are 4320 of those from end to end.
245 PRINT AT 7-3*I,0;"ERROR - TRY AGAIN               "
250 INPUT D
255 INPUT M
260 INPUT S
265 INPUT A$
270 LET W=300/I
275 LET T=3600*D+60*M+S
280 IF D<0 OR M<0 OR M>=60 OR S<0 OR S>=60 OR T>2160*W OR A$<>H$(1) AND A$<>H$(2) THEN GOTO 245
285 PRINT AT 7-3*I,0;D;" ";M;" ";S;" ";A$;"          "
290 IF A$=H$(2) THEN LET T=-T
# A thousandth of a second keeps a point on an edge from rounding into the wrong square.
295 LET N=INT (2160+(T+.001)/W)
300 IF N=4320 THEN LET N=4319
305 LET K=INT ((N+.5)/24)
310 LET F=INT ((K+.5)/10)
315 LET L$(I)=CHR$ (CODE "A"+F)
320 LET L$(I+2)=STR$ (K-10*F)
325 LET L$(I+4)=CHR$ (CODE "A"+N-24*K)
340 RETURN

#! scenario Johannesburg, an impossible latitude and Connecticut
#! type 26\n8\n28\nS\n
#! type 27\n55\n7\nE\n
#> KG33XU
#! type Y\n91\n0\n0\nN\n
#! expect ERROR - TRY AGAIN
#! type 41\n42\n53\nN\n
#! type 72\n43\n38\nW\n
#> FN31PR
