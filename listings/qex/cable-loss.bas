# Cable loss
# J. Lunder N0FGO, QEX, September 1984.
#
# Leave the far end of the cable open or shorted, and give the forward and reflected power at the
# near end. The wave has travelled the cable twice, so the loss is half of the ratio in decibels.
# That is at the high SWR of the test, and is not the same as when the cable is matched.
#
# Attested: the formula, from a letter that corrects a program for other machines.
# Reconstructed: the ZX81 program around it is model-written.
# Corrected: as printed the ratio is reflected over forward, which makes the loss negative.

#! machine zx81
#! ram 1
#! name CABLE
#! autostart 10

10 PRINT "FORWARD WATTS? ";
15 INPUT PF
20 PRINT PF;TAB 0;"REFLECTED WATTS? ";
25 INPUT PR
30 CLS
35 IF PR<=0 OR PR>PF THEN GOTO 70
40 LET A=2.1715*LN (PF/PR)
50 PRINT PF;" W OUT, ";PR;" W BACK";TAB 0;"LOSS ";INT (100*A+.5)/100;" DB"
60 GOTO 10
70 PRINT "NEED 0<REFLECTED<=FORWARD"
80 GOTO 10

#! scenario a quarter of the power comes back, after a reading that cannot be
#! type 25\n100\n
#! expect NEED 0<REFLECTED<=FORWARD
#! type 100\n25\n
#> 100 W OUT, 25 W BACK
#> LOSS 3.01 DB
