# AND and OR give their left operand, not a truth.
10 FOR I=0 TO 1
20 PRINT 5 AND I;" ";5 OR I;" ";2.5 AND I;" ";"YES" AND I;NOT I
30 NEXT I
#> 0 5 0 1
#> 5 1 2.5 YES0
#! report 0/30
