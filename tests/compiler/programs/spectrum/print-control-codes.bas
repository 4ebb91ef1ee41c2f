# Control codes take their operands from whatever is printed next.
#! machine spectrum
10 PRINT "ab";CHR$ 8;"c";CHR$ 6;"d";CHR$ 13;"e";CHR$ 23;CHR$ 5;CHR$ 0;"f"
20 PRINT CHR$ 22;CHR$ 2
30 PRINT "g";CHR$ 17;CHR$ 2;"h";CHR$ 9
40 PRINT ATTR (2,13);" ";ATTR (2,14);" ";ATTR (2,15)
50 PRINT CHR$ 16;"x"
#> ac              d
#> e    f
#>              gh
#> 56 16 16
#! report K/50:1
