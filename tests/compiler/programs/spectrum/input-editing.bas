# The editor has a cursor, DELETE, EDIT and the extended keys, and refuses bad syntax.
#! machine spectrum
10 INPUT "number ";a;" text ";a$
20 PRINT a;a$
30 INPUT AT 3,0;("line ";a); LINE b$
40 PRINT b$;LEN b$
#! scenario cursor keys and DELETE
#! type 1\{shift-6}39\{shift-0}\{shift-5}2\{shift-8}4\n
#! expect number 1234 text "L"
#! type a\{shift-2}b\{shift-2}c\n
#! type x"\{shift-4}y\{shift-3}\{shift-0}\n
#> 1234aBc
#> x"y?6
#! report 0/40:1
#! scenario a syntax error keeps the line
#! type 2+\n
#! expect number 2+?L
#! type \{shift-symbol}h16\n
#! type \{shift-1}\{shift-symbol}ya\n
#! type \{shift-6}
#> 66
#! report H/30:1
#! scenario STOP
#! type \{symbol-a}\n
#! report H/10:1
