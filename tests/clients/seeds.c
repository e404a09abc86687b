/* Prints a seed from each source of random bytes. */
#include <GL/gl.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/random.h>
#include <unistd.h>

int main(void)
{
    unsigned long long seeds[4];
    glGetError();
    if (getrandom(&seeds[0], 8, 0) != 8 || getentropy(&seeds[1], 8) != 0 ||
        read(open("/dev/random", O_RDONLY), &seeds[2], 8) != 8 || fread(&seeds[3], 8, 1, fopen("/dev/urandom", "r")) != 1)
        return 1;
    for (int source = 0; source < 4; source++)
        printf("%llx\n", seeds[source]);
}
