/* main.c: the ferric command. */
#include <stdio.h>

int main(void) {
    fputs("usage: ferric COMMAND [options]\n", stderr);
    return 2;
}
