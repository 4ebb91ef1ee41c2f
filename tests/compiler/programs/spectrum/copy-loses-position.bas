# COPY puts the current channel's position off the screen, even with no printer.
#! machine spectrum
10 CLS : COPY : PRINT "after CLS"
20 COPY : PRINT AT 1,0;"with AT"
30 COPY : PRINT "lost"
#> after CLS
#> with AT
#! report 5/30:2
