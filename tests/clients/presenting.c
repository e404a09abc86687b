/* Frames on their way to a server that is grabbed or stopped. A case that hangs is ended by its alarm. */
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include "client.h"
#include <GL/glext.h>
#include <GL/glx.h>
#include <GL/osmesa.h>
#include <glob.h>
#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static Window window;
static GLXContext context;

static void start(void)
{
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    window = open_window(visual);
    CHECK(glXMakeCurrent(display, window, context = glXCreateContext(display, visual, NULL, True)));
}

static void frame(unsigned rgb)
{
    clear_to(rgb);
    glXSwapBuffers(display, window);
}

/* The swap returns long before this frame is drawn. Adding black leaves its colour as it is. */
static void slow_frame(unsigned rgb)
{
    XResizeWindow(display, window, 600, 400);
    glViewport(0, 0, 600, 400);
    clear_to(rgb);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4f(0, 0, 0, 0.5f);
    for (int layer = 0; layer < 300; layer++)
        glRectf(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
}

static void await_shown(unsigned rgb)
{
    while (shown(window, 0, 0) != rgb)
        usleep(1000);
}

static int count_presenters(void)
{
    glob_t names;
    int count = 0;
    CHECK(!glob("/proc/self/task/*/comm", 0, NULL, &names));
    for (size_t index = 0; index < names.gl_pathc; index++) {
        char name[20] = "";
        FILE *file = fopen(names.gl_pathv[index], "r");
        if (file) {
            count += fgets(name, sizeof name, file) && !strcmp(name, "tilegl-present\n");
            fclose(file);
        }
    }
    return count;
}

static void await_no_presenter(void)
{
    while (count_presenters())
        usleep(10000);
}

/* Each frame must show with no further GL call, as a screen locker's does while it waits for a key. */
static void draw_under_a_grab(void)
{
    XGrabServer(display);
    for (unsigned rgb = 1; rgb <= 5; rgb++) {
        frame(rgb);
        await_shown(rgb);
    }
    XUngrabServer(display);
    frame(GREEN);
    await_shown(GREEN);
}

static void grab_before_the_window(void)
{
    XGrabServer(display);
    start();
    draw_under_a_grab();
}

static void grab_between_frames(void)
{
    start();
    frame(RED);
    glFinish();
    draw_under_a_grab();
}

static void grab_in_mid_frame(void)
{
    start();
    slow_frame(RED);
    XGrabServer(display);
    XSync(display, False);
    glFinish();
    CHECK(shown(window, 0, 0) == RED);
    frame(BLUE);
    glFinish();
    XUngrabServer(display);
    XSync(display, False);
    /* The red frame's requests run only now. */
    await_no_presenter();
    CHECK(shown(window, 0, 0) == BLUE);
}

static void grab_until_the_end(void)
{
    start();
    slow_frame(RED);
    XGrabServer(display);
    XSync(display, False);
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, context);
    glXDestroyWindow(display, window);
    CHECK(shown(window, 0, 0) == RED);
    XCloseDisplay(display);
    await_no_presenter();
}

static void *swap_on(void *first_display)
{
    glXSwapBuffers(first_display, window);
    return NULL;
}

static void stopped_server(void)
{
    static unsigned memory[SIDE][SIDE];
    struct ucred server;
    pthread_t stalled;
    CHECK(!getsockopt(ConnectionNumber(display), SOL_SOCKET, SO_PEERCRED, &server, &(socklen_t){sizeof server}));
    start();
    slow_frame(RED);
    CHECK(!kill(server.pid, SIGSTOP));
    Display *first_display = display;
    Window first_window = window;
    pthread_create(&stalled, NULL, swap_on, display);

    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_BGRA, NULL), memory, GL_UNSIGNED_BYTE, SIDE, SIDE));
    glRectf(-1, -1, 1, 1);
    glFinish();
    CHECK(memory[0][0] == 0xffffffff);
    int status;
    if (!fork())
        _exit(0);
    CHECK(wait(&status) > 0 && status == 0);

    CHECK((display = XOpenDisplay(getenv("OTHER_DISPLAY"))));
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    Window other = open_window(visual);
    CHECK(glXMakeCurrent(display, other, glXCreateContext(display, visual, NULL, True)));
    clear_to(GREEN);
    glXSwapBuffers(display, other);
    glFinish();
    CHECK(shown(other, 0, 0) == GREEN);

    CHECK(!kill(server.pid, SIGCONT) && !pthread_join(stalled, NULL));
    display = first_display, window = first_window;
    await_shown(RED);
}

/* The program sends these frames itself, as it waits for each. No call follows the last one. */
static void last_of_several_slow_frames(void)
{
    start();
    for (unsigned rgb = 1; rgb <= 4; rgb++)
        slow_frame(rgb);
    await_shown(4);
}

static void idle_presenter_ends_and_comes_back(void)
{
    start();
    for (unsigned rgb = 1; rgb <= 2; rgb++) {
        frame(rgb);
        await_shown(rgb);
        await_no_presenter();
    }
}

/* The parent leaves its connection to the child, as a program does that becomes a daemon. */
static void child_goes_on_with_the_window(void)
{
    int status;
    start();
    slow_frame(RED);
    glFinish();
    if (fork()) {
        CHECK(wait(&status) > 0);
        _exit(status != 0);
    }
    alarm(60);
    frame(BLUE);
    await_shown(BLUE);
    XCloseDisplay(display);
}

/* The process must end with its last own thread, though a frame was in flight. */
static void main_thread_leaves(void)
{
    start();
    slow_frame(RED);
    pthread_exit(NULL);
}

static void no_file_may_grow(void)
{
    CHECK(!setrlimit(RLIMIT_FSIZE, &(struct rlimit){0, 0}));
    start();
    glRectf(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
    await_shown(WHITE);
}

/* There is no glViewport, and only one frame at each size. */
static void first_frame_after_a_resize(void)
{
    GLuint framebuffer, buffer;
    start();
    frame(BLUE);
    XResizeWindow(display, window, 2 * SIDE, 2 * SIDE);
    frame(RED);
    glFinish();
    CHECK(shown(window, 2 * SIDE - 1, 2 * SIDE - 1) == RED && shown(window, 0, 0) == RED);

    XResizeWindow(display, window, 3 * SIDE, 3 * SIDE);
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &buffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 3 * SIDE, 3 * SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffer);
    clear_to(GREEN);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 3 * SIDE, 3 * SIDE, 0, 0, 3 * SIDE, 3 * SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glXSwapBuffers(display, window);
    glFinish();
    CHECK(shown(window, 3 * SIDE - 1, 3 * SIDE - 1) == GREEN && shown(window, 0, 0) == GREEN);

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDrawBuffer(GL_FRONT);
    for (int side = 4 * SIDE; side <= 5 * SIDE; side += SIDE) {
        XResizeWindow(display, window, side, side);
        clear_to(side);
        glFinish();
        CHECK(shown(window, side - 1, side - 1) == (unsigned)side);
    }
}

static void swaps_with_nothing_drawn(void)
{
    start();
    frame(RED);
    for (int swaps = 1; swaps <= 3; swaps++) {
        frame(swaps);
        for (int swap = 0; swap < swaps; swap++) {
            glFinish();
            XClearWindow(display, window);
            glXSwapBuffers(display, window);
            await_shown(swaps);
        }
        CHECK(drawn(1, 1) == (unsigned)swaps);
    }
}

/* The sizes of both windows are known by the time that one changes. */
static void make_current_after_a_resize(void)
{
    start();
    Window other = open_window(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None}));
    for (int round = 0; round < 3; round++)
        CHECK(glXMakeCurrent(display, other, context) && glXMakeCurrent(display, window, context));
    XResizeWindow(display, window, 2 * SIDE, 2 * SIDE);
    CHECK(glXMakeCurrent(display, other, context) && glXMakeCurrent(display, window, context));
    clear_to(GREEN);
    CHECK(drawn(2 * SIDE - 1, 2 * SIDE - 1) == GREEN);
}

int main(int argc, char **argv)
{
    static const struct test_case cases[] = {
        CASE(grab_before_the_window),
        CASE(grab_between_frames),
        CASE(grab_in_mid_frame),
        CASE(grab_until_the_end),
        CASE(stopped_server),
        CASE(last_of_several_slow_frames),
        CASE(idle_presenter_ends_and_comes_back),
        CASE(child_goes_on_with_the_window),
        CASE(main_thread_leaves),
        CASE(no_file_may_grow),
        CASE(first_frame_after_a_resize),
        CASE(make_current_after_a_resize),
        CASE(swaps_with_nothing_drawn),
    };
    XInitThreads();
    alarm(60);
    return RUN(cases);
}
