# VAL$ gives the string that its text spells.
#! machine spectrum
10 LET a$="b$(2\{TO})": LET b$="xyz"
20 PRINT VAL$ a$;VAL$ """a""";BIN 101
#> yza5
#! report 0/20:1
