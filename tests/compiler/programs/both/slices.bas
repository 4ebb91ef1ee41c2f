# A backward range is empty anywhere; any other must lie within the string.
10 LET A$="ABCDEF"
20 PRINT A$( TO 2);"/";A$(5 TO );"/";A$(9 TO 2);"/";A$(7 TO );"/";(A$+"G")(6 TO 7)
30 PRINT A$(2 TO 7)
#> AB/EF///FG
#! report 3/30
