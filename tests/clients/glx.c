/* GLX as programs use it. Xlib's default handler ends the process, so any X error that is not expected fails. */
#define GLX_GLXEXT_PROTOTYPES
#include "client.h"
#include <GL/glx.h>
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

enum { BAD_CONTEXT = 0, BAD_DRAWABLE = 2, BAD_FB_CONFIG = 9, BAD_PBUFFER = 10, BAD_WINDOW = 12 };

static XVisualInfo *visual;
static Window window;
static GLXContext context;
static int last_error;

#define START(...) start((int[]){__VA_ARGS__, None})

static void start(int *wishes)
{
    visual = glXChooseVisual(display, 0, wishes);
    window = open_window(visual);
    context = glXCreateContext(display, visual, NULL, True);
    CHECK(glXMakeCurrent(display, window, context));
    check_renderer();
}

static GLXFBConfig any_config(void)
{
    int count;
    return *glXChooseFBConfig(display, 0, (int[]){GLX_DOUBLEBUFFER, True, None}, &count);
}

static void present(void)
{
    glXSwapBuffers(display, window);
    glXWaitGL();
}

static int record_error(Display *, XErrorEvent *event)
{
    last_error = event->error_code;
    return 0;
}

static int glx_error(int offset)
{
    int first_error, first_event;
    CHECK(glXQueryExtension(display, &first_error, &first_event));
    return first_error + offset;
}

static unsigned long nearest(unsigned value, unsigned long mask)
{
    unsigned long unit = mask & -mask;
    return (value * (mask / unit) + 127) / 255 * unit;
}

static void picture(void)
{
    int major, minor;
    CHECK(glXQueryVersion(display, &major, &minor) && major == 1 && minor == 4);
    START(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 16);
    for (int frame = 0; frame < 5; frame++) {
        clear_to(BLUE);
        glColor3ub(255, 40 * frame, 0);
        glRectf(-1, 0, 0, 1);
        glXSwapBuffers(display, window);
    }
    glXWaitGL();
    CHECK(shown(window, SIDE / 2 - 1, SIDE / 2 - 1) == (visual->red_mask | nearest(160, visual->green_mask)));
    CHECK(shown(window, SIDE / 2, 0) == visual->blue_mask && shown(window, 0, SIDE / 2) == visual->blue_mask);
}

static GLint depth_bits_for(int wish)
{
    GLint bits;
    START(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, wish, GLX_STENCIL_SIZE, 8);
    glGetIntegerv(GL_DEPTH_BITS, &bits);
    return bits;
}

static void depth_sizes(void)
{
    CHECK(depth_bits_for(1) == 24 && depth_bits_for(16) == 24 && depth_bits_for(24) == 24);
    CHECK(depth_bits_for(25) == 32 && depth_bits_for(32) == 32);
    /* These two depths are the same in 24 bits. */
    glEnable(GL_DEPTH_TEST);
    glClearDepth(1.1e-6);
    glClear(GL_DEPTH_BUFFER_BIT);
    clear_to(BLUE);
    glDepthRange(1.09e-6, 1.09e-6);
    glColor3ub(255, 0, 0);
    glRectf(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
    glXWaitGL();
    CHECK(shown(window, 1, 1) == visual->red_mask);
}

static void multisampled_picture(void)
{
    START(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLES, 2);
    for (int frame = 0; frame < 3; frame++) {
        clear_to(BLACK);
        glRectf(-1, -1, 1.0f / SIDE, 1);
        present();
        CHECK(shown(window, 0, 0) == WHITE && labs((long)(shown(window, SIDE / 2, 0) & 255) - 128) <= 1);
    }
}

static void back_buffer_survives_swaps(void)
{
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    clear_to(GREEN);
    present();
    glRectf(-1, 0, 0, 1);
    present();
    present();
    CHECK(shown(window, 0, 0) == WHITE && shown(window, SIDE - 1, 0) == GREEN && drawn(0, 0) == GREEN);
}

static void color_index(void)
{
    START(GLX_BUFFER_SIZE, 8, GLX_DOUBLEBUFFER);
    CHECK(visual->class == PseudoColor);
    glClearIndex(7);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(200);
    glRectf(-1, 0, 0, 1);
    present();
    CHECK(shown(window, 0, 0) == 200 && shown(window, SIDE - 1, 0) == 7);
}

static void no_color_index(void)
{
    CHECK(!glXChooseVisual(display, 0, (int[]){GLX_BUFFER_SIZE, 8, None}));
}

static void visuals_keep_their_configs(void)
{
    XVisualInfo *single = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    XVisualInfo *twice = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STENCIL_SIZE, 1, None});
    int value;
    CHECK(!glXGetConfig(display, single, GLX_DOUBLEBUFFER, &value) && !value);
    XVisualInfo copy = *twice;
    CHECK(!glXGetConfig(display, &copy, GLX_STENCIL_SIZE, &value) && value == 8);
    CHECK(glXGetConfig(display, single, -5, &value) == GLX_BAD_ATTRIBUTE);
}

static void rubber_band(void)
{
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    glDrawBuffer(GL_FRONT);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (int pass = 0; pass < 2; pass++) {
        glRectf(-1, 0, 0, 1);
        glFlush();
        /* A flush promises only that it shows in finite time. */
        for (int tries = 0; shown(window, 0, 0) != (pass ? GREEN : RED | BLUE); tries++)
            CHECK(tries < 1000000);
    }
}

static void resize_and_destroy_in_flight(void)
{
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    for (int side = 20; side <= 400; side += 20) {
        XResizeWindow(display, window, side, side);
        glViewport(0, 0, side, side);
        clear_to(side);
        glXSwapBuffers(display, window);
    }
    glXWaitGL();
    CHECK(shown(window, 399, 399) == 400);
    for (int frame = 0; frame < 4; frame++) {
        clear_to(RED);
        glXSwapBuffers(display, window);
        if (frame == 0)
            XDestroyWindow(display, window);
    }
    glFinish();
    XSync(display, False);
}

/* Prints the far corner of the first two frames after the window has grown: told of in each of three ways. */
static void grown_window(void)
{
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    for (int side = 2 * SIDE; side <= 4 * SIDE; side += SIDE) {
        XResizeWindow(display, window, side, side);
        if (side == 2 * SIDE) {
            glViewport(0, 0, side, side);
        } else if (side == 3 * SIDE) {
            glXWaitX();
        } else {
            unsigned width = 0;
            glXQueryDrawable(display, window, GLX_WIDTH, &width);
            CHECK(width == (unsigned)side);
        }
        for (int frame = 0; frame < 2; frame++) {
            clear_to(BLUE);
            present();
            printf("%lx ", shown(window, side - 1, side - 1));
        }
    }
}

static void a_later_version_is_refused(void)
{
    setenv("MESA_GL_VERSION_OVERRIDE", "3.3COMPAT", 1);
    const int core[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, 4, GLX_CONTEXT_MINOR_VERSION_ARB, 6, None};
    GLXFBConfig config = any_config();
    XSetErrorHandler(record_error);
    CHECK(!glXCreateContextAttribsARB(display, config, NULL, True, core) && last_error == glx_error(BAD_FB_CONFIG));
    window = glXCreateWindow(display, config, open_window(glXGetVisualFromFBConfig(display, config)), NULL);
    CHECK(glXMakeContextCurrent(display, window, window, glXCreateContextAttribsARB(display, config, NULL, True, NULL)));
    check_renderer();
}

/* The pixmap's top half is red, and its first row is the texture's first. */
static void pixmap_as_a_texture(void)
{
    const int as_texture[] = {GLX_TEXTURE_FORMAT_EXT, GLX_TEXTURE_FORMAT_RGB_EXT, None};
    GLXFBConfig config = any_config();
    window = glXCreateWindow(display, config, open_window(glXGetVisualFromFBConfig(display, config)), NULL);
    CHECK(glXMakeContextCurrent(display, window, window, glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True)));
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 2, 2, DefaultDepth(display, 0));
    GLXPixmap source = glXCreatePixmap(display, config, pixmap, as_texture);
    for (int y = 0; y < 2; y++) {
        GC colour = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = y ? BLUE : RED});
        XFillRectangle(display, pixmap, colour, 0, y, 2, 1);
    }
    ((PFNGLXBINDTEXIMAGEEXTPROC)glXGetProcAddress((GLubyte *)"glXBindTexImageEXT"))(display, source, GLX_FRONT_LEFT_EXT, NULL);
    unsigned texels[4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, GL_UNSIGNED_BYTE, texels);
    CHECK(texels[0] == (0xff000000 | RED) && texels[3] == (0xff000000 | BLUE));
}

static void *take_context(void *)
{
    CHECK(!glXMakeCurrent(display, window, context) && last_error == BadAccess);
    return NULL;
}

static void errors(void)
{
    pthread_t thread;
    START(GLX_RGBA);
    XSetErrorHandler(record_error);
    CHECK(!glXMakeCurrent(display, window, (GLXContext)&thread) && last_error == glx_error(BAD_CONTEXT));
    CHECK(!glXMakeCurrent(display, window + 999, context) && last_error == glx_error(BAD_DRAWABLE));
    CHECK(!glXMakeCurrent(display, window, NULL) && last_error == BadMatch);
    glXDestroyPbuffer(display, window);
    CHECK(last_error == glx_error(BAD_PBUFFER));
    char text[40];
    CHECK((XGetErrorText(display, last_error, text, sizeof text), !strcmp(text, "GLXBadPbuffer")));
    CHECK((XGetErrorText(display, glx_error(13), text, 10), !strcmp(text, "GLXBadPro")));
    CHECK((XGetErrorText(display, BadMatch, text, sizeof text), !strncmp(text, "BadMatch", 8)));
    CHECK(!glXCreatePbuffer(display, any_config(), (int[]){GLX_PBUFFER_WIDTH, 1 << 20, None}) && last_error == BadAlloc);
    Window doomed = open_window(visual);
    GLXWindow orphan = glXCreateWindow(display, any_config(), doomed, NULL);
    XDestroyWindow(display, doomed);
    glXDestroyWindow(display, orphan);
    CHECK(last_error == glx_error(BAD_WINDOW));
    glXUseXFont(window, 0, 1, 1);
    CHECK(last_error == BadFont);
    pthread_create(&thread, NULL, take_context, NULL);
    pthread_join(thread, NULL);
    CHECK(glXGetCurrentContext() == context && glXGetCurrentDrawable() == window);
}

static void pixmap_mixes_x_and_gl(void)
{
    START(GLX_RGBA);
    Pixmap pixmap = XCreatePixmap(display, window, SIDE, SIDE, visual->depth);
    GC ink = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = GREEN});
    XFillRectangle(display, pixmap, ink, 0, 0, SIDE, SIDE);
    CHECK(glXMakeCurrent(display, glXCreateGLXPixmap(display, visual, pixmap), context));
    CHECK(drawn(0, 0) == GREEN);
    XSetForeground(display, ink, RED);
    XDrawPoint(display, pixmap, ink, SIDE - 1, 0);
    glXWaitX();
    glRectf(-1, 0, 0, 1);
    glXWaitGL();
    CHECK(shown(pixmap, 0, 0) == WHITE && shown(pixmap, SIDE - 1, 0) == RED && shown(pixmap, 0, SIDE - 1) == GREEN);
}

static void read_from_a_pbuffer(void)
{
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    int size[] = {GLX_PBUFFER_WIDTH, 8, GLX_PBUFFER_HEIGHT, 8, None};
    GLXPbuffer pbuffer = glXCreatePbuffer(display, any_config(), size);
    glXMakeCurrent(display, pbuffer, context);
    clear_to(RED);
    glXMakeContextCurrent(display, window, pbuffer, context);
    CHECK(glXGetCurrentReadDrawable() == pbuffer);
    clear_to(BLUE);
    glCopyPixels(0, 0, 8, 8, GL_COLOR);
    present();
    CHECK(shown(window, 7, SIDE - 8) == RED && shown(window, 8, SIDE - 8) == BLUE);
}

static void copy_context(void)
{
    GLfloat value;
    START(GLX_RGBA);
    GLXContext other = glXCreateContext(display, visual, NULL, True);
    glLineWidth(3);
    glPointSize(5);
    glXCopyContext(display, context, other, GL_LINE_BIT);
    glXMakeCurrent(display, window, other);
    CHECK((glGetFloatv(GL_LINE_WIDTH, &value), value == 3) && (glGetFloatv(GL_POINT_SIZE, &value), value == 1));
}

static void x_font(void)
{
    static const char text[] = "Ag_j |%";
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    Font font = XLoadFont(display, "fixed");
    Pixmap expected = XCreatePixmap(display, window, SIDE, SIDE, visual->depth);
    XFillRectangle(display, expected, XCreateGC(display, window, 0, NULL), 0, 0, SIDE, SIDE);
    GC ink = XCreateGC(display, window, GCForeground | GCFont, &(XGCValues){.foreground = WHITE, .font = font});
    XDrawString(display, expected, ink, SIDE / 4, SIDE / 2, text, strlen(text));

    glXUseXFont(font, 0, 300, 1000);
    clear_to(BLACK);
    glRasterPos2f(-0.5f, 0);
    glListBase(1000);
    glCallLists(strlen(text), GL_UNSIGNED_BYTE, text);
    present();
    int lit = 0;
    for (int at = 0; at < SIDE * SIDE; at++) {
        unsigned long pixel = shown(window, at % SIDE, at / SIDE);
        CHECK(pixel == shown(expected, at % SIDE, at / SIDE));
        lit += pixel == WHITE;
    }
    CHECK(lit > 40 && glIsList(1299));
}

static void swap_interval(void)
{
    unsigned interval;
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    CHECK(glXGetSwapIntervalMESA() == 0 && glXSwapIntervalSGI(0) == GLX_BAD_VALUE);
    glXSwapIntervalEXT(display, window, 2);
    CHECK((glXQueryDrawable(display, window, GLX_SWAP_INTERVAL_EXT, &interval), interval == 2));
    CHECK(glXSwapIntervalSGI(1) == 0 && glXGetSwapIntervalMESA() == 1);
}

static int sleeps;

/* These stand in for the C library's, so that sleeps are counted and take no time. */
int nanosleep(const struct timespec *, struct timespec *)
{
    return sleeps++, 0;
}

int clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *)
{
    return sleeps++, 0;
}

static int sleeps_in_four_swaps(void)
{
    sleeps = 0;
    for (int frame = 0; frame < 4; frame++)
        glXSwapBuffers(display, window);
    return sleeps;
}

/* The intervals are so long that no frame is late. The first paced swap has nothing to wait for. */
static void pacing(void)
{
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    int unasked = sleeps_in_four_swaps();
    glXSwapIntervalSGI(1000);
    printf("%d %d", unasked, sleeps_in_four_swaps());
}

static void forked_child_draws(void)
{
    START(GLX_RGBA, GLX_DOUBLEBUFFER);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    int status, is_child = fork() == 0;
    if (is_child) {
        display = XOpenDisplay(NULL);
        START(GLX_RGBA, GLX_DOUBLEBUFFER);
        XMoveWindow(display, window, SIDE, 0);
    } else {
        CHECK(wait(&status) > 0 && status == 0 && drawn(0, 0) == GREEN);
    }
    clear_to(is_child ? RED : BLUE);
    present();
    CHECK(shown(window, 0, 0) == (is_child ? RED : BLUE));
}

static void call_everything_late(void)
{
    clear_to(RED);
    glXSwapBuffers(display, window);
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, context);
}

static void displays_come_and_go(void)
{
    for (int round = 0; round < 20; round++) {
        display = XOpenDisplay(NULL);
        START(GLX_RGBA, GLX_DOUBLEBUFFER);
        clear_to(round);
        present();
        CHECK(shown(window, 0, 0) == (unsigned)round);
        glXSwapBuffers(display, window);
        XCloseDisplay(display);
        CHECK(!glXGetCurrentContext());
    }
    atexit(call_everything_late);
}

int main(int argc, char **argv)
{
    static const struct test_case cases[] = {
        CASE(picture),
        CASE(multisampled_picture),
        CASE(back_buffer_survives_swaps),
        CASE(depth_sizes),
        CASE(color_index),
        CASE(no_color_index),
        CASE(visuals_keep_their_configs),
        CASE(rubber_band),
        CASE(resize_and_destroy_in_flight),
        CASE(grown_window),
        CASE(a_later_version_is_refused),
        CASE(pixmap_as_a_texture),
        CASE(errors),
        CASE(pixmap_mixes_x_and_gl),
        CASE(read_from_a_pbuffer),
        CASE(copy_context),
        CASE(x_font),
        CASE(swap_interval),
        CASE(pacing),
        CASE(forked_child_draws),
        CASE(displays_come_and_go),
    };
    XInitThreads();
    return RUN(cases);
}
