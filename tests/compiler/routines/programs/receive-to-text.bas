#! link rtty-receive print=no room=8 baud=50
10 FOR I=1 TO USR @rtty_receive
20 PRINT CHR$ PEEK (@text+I);
30 NEXT I
40 PRINT "/";PEEK @text

#! scenario it returns at the end of an over
#! wait 1
#! play baudot baud=50 DE G4A
#> DE G4A/6

#! scenario it returns when the text is full
#! wait 1
#! play baudot baud=50 ABCDEFGHIJKL
#> ABCDEFGH/8
