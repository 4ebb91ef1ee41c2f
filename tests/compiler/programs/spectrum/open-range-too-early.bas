# A range with no start, where a subscript is due, is nonsense.
#! machine spectrum
10 DIM s$(3,5): PRINT LEN s$(1,)
20 PRINT s$()
#> 5
#! report C/20:1
