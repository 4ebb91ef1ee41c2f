# Latitude and longitude to Maidenhead (Spectrum)
# J. M. Howell, July 1984, reprinted in Anode; for Microsoft BASIC.
#
# Give a latitude and then a longitude as degrees, minutes, seconds and a compass letter, entering
# each of the four by itself. It gives the locator.
#
# Attested: the whole listing, with its prompts and results.
# Reconstructed: this port to the Spectrum is model-written. It asks again for an impossible angle.

#! machine spectrum
#! name locator
#! autostart 30

30 CLS : LET l$="AA00AA"
50 PRINT "ENTER LATITUDE (D,M,S,N/S)"
60 LET h$="NS": LET i=2: GO SUB 250
110 PRINT AT 3,0;"ENTER LONGITUDE (D,M,S,E/W)"
120 LET h$="EW": LET i=1: GO SUB 250
180 PRINT AT 6,0;"MAIDENHEAD LOCATOR"'l$''"RUN AGAIN (Y/N)"
220 INPUT LINE a$
230 IF a$="Y" OR a$="y" THEN GO TO 30
240 STOP

# Asks for an angle, and fills in every other character of l$ from the ith. Its smallest square
# is w seconds across, and there are 4320 of those from end to end.
245 PRINT AT 7-3*i,0;"ERROR - TRY AGAIN",
250 INPUT "D ";d;" M ";m;" S ";s;" ";(h$(1));"/";(h$(2));" "; LINE a$
265 IF a$>="a" THEN LET a$=CHR$ (CODE a$-32)
270 LET w=300/i: LET t=3600*d+60*m+s
280 IF d<0 OR m<0 OR m>=60 OR s<0 OR s>=60 OR t>2160*w OR a$<>h$(1) AND a$<>h$(2) THEN GO TO 245
285 PRINT AT 7-3*i,0;d;" ";m;" ";s;" ";a$;TAB 31
290 IF a$=h$(2) THEN LET t=-t
# A thousandth of a second keeps a point on an edge from rounding into the wrong square.
295 LET n=INT (2160+(t+.001)/w): IF n=4320 THEN LET n=4319
305 LET k=INT ((n+.5)/24): LET f=INT ((k+.5)/10)
315 LET l$(i)=CHR$ (CODE "A"+f): LET l$(i+2)=STR$ (k-10*f): LET l$(i+4)=CHR$ (CODE "A"+n-24*k)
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
