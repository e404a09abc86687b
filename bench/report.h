/* The clock and the account of a picture that the benchmark's C programs share. */
#pragma once
#include <GL/gl.h>
#include <stdio.h>
#include <time.h>

enum { WIDTH = 1280, HEIGHT = 720 };

static inline double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

/* Prints `<thumbnail> <GL_RENDERER>` and ends the line. The thumbnail is of the buffer that is bound for reading: in
 * hexadecimal, a byte for the mean brightness of each square of 80 pixels. Two renderers that drew the same picture
 * give nearly the same bytes. */
static inline void print_picture(void)
{
    enum { CELL = 80, COLUMNS = WIDTH / CELL, CELLS = COLUMNS * (HEIGHT / CELL) };
    static GLubyte pixels[HEIGHT][WIDTH][4];
    long sums[CELLS] = {0};
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            sums[y / CELL * COLUMNS + x / CELL] += pixels[y][x][0] + pixels[y][x][1] + pixels[y][x][2];
    for (int cell = 0; cell < CELLS; cell++)
        printf("%02lx", sums[cell] / (3 * CELL * CELL));
    printf(" %s\n", glGetString(GL_RENDERER));
}
