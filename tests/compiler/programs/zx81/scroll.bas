# SCROLL makes room for one row.
#! machine zx81
10 FOR I=1 TO 30
20 SCROLL
30 PRINT TAB I;I
40 NEXT I
50 PRINT "NO ROOM"
#! screen a8bd38f7
#! report 5/50
