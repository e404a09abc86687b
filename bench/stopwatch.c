/* A preload that times the frames of an unmodified program, in the same way on any renderer.
 *
 * With STOPWATCH="SKIPPED TIMED" it lets the first frames pass, times the next, and ends the program with the line
 *   stopwatch <seconds for one frame> <thumbnail of the last frame> <GL_RENDERER>
 * So that each run draws the same frames, the clocks that animations follow advance by a sixtieth of a second a frame,
 * and the process id, which seeds random numbers, is fixed. STOPWATCH_REAL_TIME leaves the clocks alone.
 * Neither renderer uses those clocks: both ask clock_gettime. */
#define _GNU_SOURCE
#include "report.h"
#include <dlfcn.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

/* A program that reads the clock this often in one frame is waiting for it to move. */
enum { BUSY_READS = 1000 };

static long frames;
static _Atomic long sixtieths, reads;

/* Is called as each frame is about to be shown. */
static void end_frame(void)
{
    static long skipped, timed;
    static double start;
    if (!timed && (!getenv("STOPWATCH") || sscanf(getenv("STOPWATCH"), "%ld %ld", &skipped, &timed) != 2))
        abort();
    frames++;
    sixtieths++;
    reads = 0;
    if (frames == skipped) {
        glFinish();
        start = now();
    } else if (frames == skipped + timed) {
        glFinish();
        printf("\nstopwatch %g ", (now() - start) / timed);
        print_picture();
        fflush(stdout);
        _exit(0);
    }
}

/* SDL finds the window system's functions by dlsym, so a swap of its own passes only one of these three. */
void SDL_GL_SwapWindow(void *window)
{
    end_frame();
    ((void (*)(void *))dlsym(RTLD_NEXT, __func__))(window);
}

void glXSwapBuffers(void *display, unsigned long drawable)
{
    end_frame();
    ((void (*)(void *, unsigned long))dlsym(RTLD_NEXT, __func__))(display, drawable);
}

unsigned eglSwapBuffers(void *display, void *surface)
{
    end_frame();
    return ((unsigned (*)(void *, void *))dlsym(RTLD_NEXT, __func__))(display, surface);
}

static int64_t microseconds(void)
{
    static int is_real = -1;
    if (is_real < 0)
        is_real = getenv("STOPWATCH_REAL_TIME") != NULL;
    if (++reads % BUSY_READS == 0)
        sixtieths++;
    return is_real ? now() * 1e6 : 1000000 + sixtieths * 1000000 / 60;
}

int gettimeofday(struct timeval *restrict time, void *restrict zone)
{
    (void)zone;
    int64_t elapsed = microseconds();
    time->tv_sec = 1700000000 + elapsed / 1000000;
    time->tv_usec = elapsed % 1000000;
    return 0;
}

time_t time(time_t *copy)
{
    struct timeval exact;
    gettimeofday(&exact, NULL);
    if (copy)
        *copy = exact.tv_sec;
    return exact.tv_sec;
}

uint32_t SDL_GetTicks(void)
{
    return microseconds() / 1000;
}

pid_t getpid(void)
{
    return 12345;
}
