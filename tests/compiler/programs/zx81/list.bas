# LIST prints the source.
#! machine zx81
10 PRINT "A""B";1.5
20 LIST 20
30 REM END
#> A"B1.5
#>   20%>LIST 20
#>   30 REM END
#! report 0/30
