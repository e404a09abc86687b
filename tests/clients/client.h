/* What the C clients share: checks, an X window, and a table of cases that the command line picks from. */
#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))
#define CASE(function) {#function, function}
#define RUN(cases) (run(cases, sizeof cases / sizeof *cases, argc, argv))

enum { SIDE = 64, BLACK = 0, BLUE = 0xff, GREEN = 0xff00, RED = 0xff0000, WHITE = 0xffffff };

struct test_case {
    const char *name;
    void (*body)(void);
};

static Display *display;

static int run(const struct test_case *cases, size_t count, int argc, char **argv)
{
    display = XOpenDisplay(NULL);
    for (size_t index = 0; index < count; index++) {
        if (argc == 2 && !strcmp(argv[1], cases[index].name)) {
            cases[index].body();
            return 0;
        }
    }
    return 2;
}

static Window open_window(XVisualInfo *visual)
{
    CHECK(visual);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, SIDE, SIDE, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWBackPixel, &attributes);
    XMapWindow(display, window);
    return window;
}

/* What the server has at a place that is counted from the top left. */
static unsigned long shown(Drawable drawable, int x, int y)
{
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    unsigned long pixel = XGetPixel(image, 0, 0);
    XDestroyImage(image);
    return pixel;
}

/* What GL has in its read buffer. */
static inline unsigned drawn(int x, int y)
{
    unsigned pixel = 0;
    glReadPixels(x, y, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, &pixel);
    return pixel & WHITE;
}

static void clear_to(unsigned rgb)
{
    glClearColor((rgb >> 16) / 255.0f, (rgb >> 8 & 255) / 255.0f, (rgb & 255) / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline void check_renderer(void)
{
    CHECK(glGetString(GL_RENDERER) && strstr((const char *)glGetString(GL_RENDERER), "tilegl"));
}
