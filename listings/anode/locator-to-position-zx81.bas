# Maidenhead to latitude and longitude (ZX81)
# J. M. Howell, July 1984, reprinted in Anode; for Microsoft BASIC.
#
# Type a locator of six characters, such as IO91WM. It gives the middle of that square in degrees,
# minutes and seconds.
#
# Attested: the whole listing, with its prompts and results.
# Reconstructed: this port to the ZX81 is model-written. It asks again for a bad locator.

#! machine zx81
#! name POSITION
#! autostart 30

30 CLS
70 PRINT "ENTER MAIDENHEAD LOCATOR"
80 INPUT M$
# Each character becomes its distance from the lowest that its place allows.
85 DIM V(6)
90 IF LEN M$<>6 THEN GOTO 250
95 FOR I=1 TO 6
100 IF M$(I)<"AA00AA"(I) OR M$(I)>"RR99XX"(I) THEN GOTO 250
105 LET V(I)=CODE M$(I)-CODE "AA00AA"(I)
110 NEXT I
115 CLS
120 PRINT M$,,,,"LATITUDE-  ";
# In seconds of arc every size is whole, so nothing is lost to rounding.
130 LET S=3600*(10*V(2)+V(4)-90)+150*V(6)+75
135 LET H$="NS"
140 GOSUB 300
150 PRINT "LONGITUDE- ";
160 LET S=7200*(10*V(1)+V(3)-90)+300*V(5)+150
170 LET H$="EW"
180 GOSUB 300
210 PRINT ,,"RUN AGAIN (Y/N)"
220 INPUT M$
230 IF M$="Y" THEN GOTO 30
240 STOP
250 CLS
260 PRINT "ERROR - TRY AGAIN"
270 GOTO 70

# Prints S seconds, with the first letter of H$ if they are positive and the second if not.
300 LET M=INT (ABS S/60)
310 LET D=INT ((M+.5)/60)
320 PRINT D;" ";M-60*D;" ";ABS S-60*M;" ";H$(1+(S<0))
330 RETURN

#! scenario London, a bad locator and Johannesburg
#! type IO91WM\n
#> LATITUDE-  51 31 15 N
#> LONGITUDE- 0 7 30 W
#! type Y\nSO91WM\n
#! expect ERROR - TRY AGAIN
#! type KG33XU\n
#> LATITUDE-  26 8 45 S
#> LONGITUDE- 27 57 30 E
#! type N\n
#! report 9/240
