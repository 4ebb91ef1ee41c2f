# RND follows the ROM, also where it is worked out in words.
#! machine zx81
10 PRINT RND;" ";RND
20 FOR I=1 TO 6
30 PRINT INT (RND*6)+1;" ";INT (RND*1000+5);" ";INT (60000*RND)
40 NEXT I
50 RAND 9
60 PRINT RND
#> .0011291504 .08581543
#> 3 795 16150
#> 2 206 8554
#> 5 80 39952
#> 6 599 33413
#> 5 519 36774
#> 6 685 1430
#> .011428833
#! report 0/60
