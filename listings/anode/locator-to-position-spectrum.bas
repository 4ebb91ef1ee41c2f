# Maidenhead to latitude and longitude (Spectrum)
# J. M. Howell, July 1984, reprinted in Anode; for Microsoft BASIC.
#
# Type a locator of six characters, such as IO91WM. It gives the middle of that square in degrees,
# minutes and seconds.
#
# Attested: the whole listing, with its prompts and results.
# Reconstructed: this port to the Spectrum is model-written. It asks again for a bad locator.

#! machine spectrum
#! name position
#! autostart 30

30 CLS
70 PRINT "ENTER MAIDENHEAD LOCATOR"
80 INPUT LINE m$
# Each character becomes its distance from the lowest that its place allows.
90 DIM v(6): IF LEN m$<>6 THEN GO TO 250
95 FOR i=1 TO 6: IF m$(i)>="a" THEN LET m$(i)=CHR$ (CODE m$(i)-32)
100 IF m$(i)<"AA00AA"(i) OR m$(i)>"RR99XX"(i) THEN GO TO 250
110 LET v(i)=CODE m$(i)-CODE "AA00AA"(i): NEXT i
120 CLS : PRINT m$''"LATITUDE-  ";
# In seconds of arc every size is whole, so nothing is lost to rounding.
130 LET s=3600*(10*v(2)+v(4)-90)+150*v(6)+75: LET h$="NS": GO SUB 300
150 PRINT "LONGITUDE- ";
160 LET s=7200*(10*v(1)+v(3)-90)+300*v(5)+150: LET h$="EW": GO SUB 300
210 PRINT '"RUN AGAIN (Y/N)"
220 INPUT LINE m$
230 IF m$="Y" OR m$="y" THEN GO TO 30
240 STOP
250 CLS : PRINT "ERROR - TRY AGAIN": GO TO 70

# Prints s seconds, with the first letter of h$ if they are positive and the second if not.
300 LET m=INT (ABS s/60): LET d=INT ((m+.5)/60)
320 PRINT d;" ";m-60*d;" ";ABS s-60*m;" ";h$(1+(s<0))
330 RETURN

#! scenario London, a bad locator and Johannesburg
#! type IO91WM\n
#> LATITUDE-  51 31 15 N
#> LONGITUDE- 0 7 30 W
#! type Y\nSO91WM\n
#! expect ERROR - TRY AGAIN
#! type kg33xu\n
#> LATITUDE-  26 8 45 S
#> LONGITUDE- 27 57 30 E
#! type N\n
#! report 9/240
