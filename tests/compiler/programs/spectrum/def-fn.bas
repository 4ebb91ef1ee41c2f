# Parameters hide variables, and functions call each other.
#! machine spectrum
10 DEF FN a(x,y)=x*y+z: DEF FN s$(a$,n)=a$( TO n)+"!": DEF FN b(x)=FN a(x,x)+x
20 LET x=100: LET z=1: LET a$="no"
30 PRINT FN a(2,3);" ";FN b(4);" ";FN s$("hello",2);" ";x;a$
40 PRINT FN a(1,FN a(2,3));" ";FN s$(STR$ 123,2)+FN s$(CHR$ 65,1)
50 PRINT FN a(1)
#> 7 21 he! 100no
#> 15 12!A!
#! report Q/50:1
