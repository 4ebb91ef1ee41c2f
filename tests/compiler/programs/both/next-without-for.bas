# NEXT of a plain variable is report 1.
10 LET I=1
20 NEXT I
#! report 1/20
