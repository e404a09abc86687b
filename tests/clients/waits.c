/* Waits for the clock in every way, and prints how many milliseconds the clock has moved each time. */
#define _GNU_SOURCE
#include <GL/osmesa.h>
#include <linux/futex.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <sys/select.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#if defined SYS_futex_time64 && _TIME_BITS == 64
#undef SYS_futex
#define SYS_futex SYS_futex_time64
#endif

static long long microseconds(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static void report(const char *way)
{
    static long long last = 1000 * 1000000L;
    long long now = microseconds(CLOCK_MONOTONIC);
    printf("%s %g\n", way, (now - last) / 1000.0);
    last = now;
}

static struct timespec *in_30_ms(clockid_t clock)
{
    static struct timespec deadline;
    long long then = microseconds(clock) + 30000;
    deadline = (struct timespec){then / 1000000, then % 1000000 * 1000};
    return &deadline;
}

static void frame(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
}

static void *sleep_for_ever(void *)
{
    for (;;)
        usleep(1000);
    return NULL;
}

int main(void)
{
    static unsigned pixel, futex;
    static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pthread_t sleeper;
    sem_t semaphore;
    printf("date %ld process %d %d\n", (long)time(NULL), getpid(), kill(getpid(), 0));
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1);
    pthread_create(&sleeper, NULL, sleep_for_ever, NULL);
    frame(), report("frame");
    usleep(5000), frame(), report("short sleep and frame");
    usleep(30000), frame(), report("long sleep and frame");
    poll(NULL, 0, 30), report("poll");
    select(0, NULL, NULL, NULL, &(struct timeval){0, 30000}), report("select");
    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, in_30_ms(CLOCK_MONOTONIC), NULL), report("deadline");
    pthread_mutex_lock(&lock), pthread_cond_timedwait(&condition, &lock, in_30_ms(CLOCK_REALTIME)), report("condition");
    sem_init(&semaphore, 0, 0), sem_timedwait(&semaphore, in_30_ms(CLOCK_REALTIME)), report("semaphore");
    syscall(SYS_futex, &futex, FUTEX_WAIT_BITSET_PRIVATE, 0, in_30_ms(CLOCK_MONOTONIC), NULL, -1), report("futex");
    for (long long end = microseconds(CLOCK_REALTIME) + 30000; microseconds(CLOCK_REALTIME) < end;)
        continue;
    report("busy");
    pthread_cancel(sleeper), pthread_join(sleeper, NULL);
    pid_t parent = getpid();
    int status;
    if (!fork())
        _exit(getpid() == parent);
    return wait(&status), status != 0;
}
