# One name can be a plain string and then have a fixed length.
10 LET A$="HELLO"
20 PRINT A$(2);LEN A$
30 DIM A$(3)
40 LET A$="HELLO"
50 PRINT A$;LEN A$
#> E5
#> HEL3
#! report 0/50
