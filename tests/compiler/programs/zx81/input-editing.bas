# The editor has a cursor, RUBOUT, EDIT, functions and graphics, and refuses bad syntax.
#! machine zx81
10 INPUT A
20 PRINT A
30 INPUT A$
40 PRINT A$;LEN A$
#! scenario cursor keys and RUBOUT
#! type 139\{shift-0}\{shift-5}2\{shift-8}4\n
#! type \{shift-5}\{shift-5}\{shift-8}A\{shift-9}B\{shift-s}\{shift-9}C\n
#> 1234
#> A%B🮎C4
#! report 0/40
#! scenario a syntax error keeps the line
#! type 2+\n
#! expect 2+%L%S
#! type \{shift-enter}H16\n
#! type \{shift-1}\{shift-enter}YA\n
#> 6
#> 61
#! report 0/40
#! scenario STOP
#! type \{shift-a}\n
#! report D/10
