# Sprog Finder
# J. Morris G4ANB and P. Burden G3UBX, Practical Wireless, December 1982.
#
# Tracks down a spurious response. Give the number of oscillators, their frequencies in any one
# unit, and the limits between which the response lies. It tries every sum and difference of their
# harmonics, lowest first, and prints each that falls within the limits. The screen is blank while
# it works: hold a key to see it. It runs until BREAK, or until its answers fill the memory or the
# screen (report 4 or 5); CONT then clears them and goes on.
#
# Attested: the article explains every line and works an example; most of the listing can be read.
# Reconstructed: the statements are model-written from that account.
# Corrected: the scan of line 500 jumps to itself; it must skip to 600.

#! machine zx81
#! ram 1
#! name SPROG
#! autostart 10

# O holds the oscillators and N the harmonic of each on trial. A number costs six hidden bytes,
# so U stands for 1.
10 PRINT "FREQS"
20 INPUT F
30 DIM N(F)
40 DIM O(F)
50 LET U=SGN PI

100 FOR K=U TO F
110 PRINT "F";K;"=";
120 INPUT O(K)
130 PRINT O(K)
140 NEXT K

200 PRINT "LO=";
210 INPUT L
220 PRINT L
230 PRINT "HI=";
240 INPUT H
250 PRINT H
260 LET M=U

# A round tries every harmonic from M down to -M.
300 FOR K=U TO F
310 LET N(K)=M
320 NEXT K

400 LET P=NOT U
410 FOR K=U TO F
420 LET P=P+O(K)*N(K)
430 NEXT K
440 IF INKEY$="" THEN FAST
450 IF INKEY$<>"" THEN SLOW

500 IF P<L OR P>H THEN GOTO 600
510 PRINT P;"=";
520 FOR K=U TO F
530 IF N(K)>=U THEN PRINT "+";
540 IF N(K) THEN PRINT N(K);"*";O(K);
550 NEXT K
560 PRINT

# Counts down through the harmonics, each oscillator a digit that borrows from the next.
600 FOR K=U TO F
610 LET N(K)=N(K)-U
620 IF N(K)>=-M THEN GOTO 400
630 LET N(K)=M
640 NEXT K
650 LET M=M+U
660 GOTO 300

#! scenario the article's birdie in a TS-700 with a transverter
#! type 5\n116\n101\n8.245\n126.109\n10.6985\n10.65\n10.75\n
#! expect 10.6985=+1*10.6985
#! seconds 900
#> 10.6825=+2*116-1*101+2*8.245-1*1
#> 26.109-1*10.6985

#! scenario a third harmonic is found after the second
#! type 2\n.2\n1\n1.39\n1.41\n
#> 1.4=+2*0.2+1*1
#> 1.4=-3*0.2+2*1

#! scenario the birdie's third harmonics
#! type 5\n116\n101\n8.245\n126.109\n10.6985\n10.65\n10.75\n
#! seconds 900
#! expect 10.7145=-2*116+1*101-2*8.245+1*1
