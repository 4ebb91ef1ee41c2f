# A keyword that reaches a string only through a slice is still spelt out.
10 LET a$="abc"
20 LET a$(1 TO LEN a$-1)=CHR$ 243
30 PRINT "/";a$
#> / NEXT  c
#! report 0/30:1
