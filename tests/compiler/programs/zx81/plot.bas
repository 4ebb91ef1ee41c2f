# PLOT and UNPLOT replace other characters, and move the print position.
#! machine zx81
10 PRINT "AB%C"
20 FOR I=0 TO 43
30 PLOT I,43-I
40 PLOT 63-I,-I
50 PLOT 4,I
60 NEXT I
70 UNPLOT 4,38
80 UNPLOT 40,40
90 PRINT "HERE";PEEK 16438;PEEK 16439
100 PLOT 0,44
#! screen 399a753e
#! report B/100
