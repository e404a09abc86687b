/* `workloads NAME SCALE SECONDS` repeats one kind of work in a 1280x720 window for that long, then prints
 *   <seconds for one round> <seconds from start to the first frame> <peak memory in KiB> <thumbnail> <GL_RENDERER>
 * STARTED may give the monotonic time at which the process was launched.
 * `workloads --awkward` names the workloads that are not plain ones. */
#include "workloads.h"

static const struct workload *const LISTS[] = {
    PLAIN_WORKLOADS, LEGACY_WORKLOADS, CALL_WORKLOADS, PASS_WORKLOADS, GL4_WORKLOADS, NULL,
};

int scale, round_number, is_core, is_core_4;
Display *display;
Window window;
GLXContext context;
static GLXFBConfig config;

void fail(const char *reason)
{
    fprintf(stderr, "workloads: %s\n", reason);
    exit(1);
}

static long peak_kib(void)
{
    char line[200];
    long kib = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status) && sscanf(line, "VmHWM: %ld", &kib) != 1)
        continue;
    return kib;
}

Window open_window(int x, int width, int height)
{
    XVisualInfo *visual = glXGetVisualFromFBConfig(display, config);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes settings = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window opened = XCreateWindow(display, root, x, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel, &settings);
    XMapWindow(display, opened);
    return opened;
}

static GLXContext create_context(void)
{
    if (!is_core)
        return glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    const int major = is_core_4 ? 4 : 3, minor = is_core_4 ? 5 : 3;
    const int version[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, minor, None};
    PFNGLXCREATECONTEXTATTRIBSARBPROC create =
        (PFNGLXCREATECONTEXTATTRIBSARBPROC)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    return create(display, config, NULL, True, version);
}

static void start_drawing(void)
{
    const int wanted[] = {GLX_DOUBLEBUFFER, True, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8, None};
    int count = 0;
    display = XOpenDisplay(NULL);
    GLXFBConfig *configs = display ? glXChooseFBConfig(display, DefaultScreen(display), wanted, &count) : NULL;
    if (!count)
        fail("there is no display with a GLX config");
    config = configs[0];
    window = open_window(0, WIDTH, HEIGHT);
    context = create_context();
    if (!context || !glXMakeCurrent(display, window, context))
        fail("the context was refused");
    if (is_core) {
        GLuint array;
        glGenVertexArrays(1, &array);
        glBindVertexArray(array);
    } else {
        glMatrixMode(GL_PROJECTION);
        glFrustum(-.64, .64, -.36, .36, 1, 50);
        glMatrixMode(GL_MODELVIEW);
    }
}

static void draw_round(const struct workload *workload, int turn)
{
    if (!is_core) {
        glLoadIdentity();
        glTranslatef(0, 0, -4.5f);
        glRotatef(-30, 1, 0, 0);
        glRotatef(turn, 0, 0, 1);
    }
    if (!(workload->traits & (COUNTS_CALLS | NO_CLEAR)))
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    workload->run();
    round_number++;
}

static void run_round(const struct workload *workload)
{
    draw_round(workload, round_number);
    if (!(workload->traits & COUNTS_CALLS))
        glXSwapBuffers(display, window);
}

static void measure(const struct workload *workload, double seconds)
{
    double start = getenv("STARTED") ? atof(getenv("STARTED")) : now();
    is_core = workload->traits & (CORE | CORE_4), is_core_4 = workload->traits & CORE_4;
    start_drawing();
    run_round(workload);
    glFinish();
    double first_frame = now() - start;
    /* Round 1 may still meet new state, and compile for it. */
    run_round(workload);
    glFinish();
    double warm = now();
    while (round_number < 5 || now() - warm < seconds)
        run_round(workload);
    glFinish();
    double round = (now() - warm) / (round_number - 2) / (workload->traits & COUNTS_CALLS ? CALLS : 1);
    printf("%g %g %ld ", round, first_frame, peak_kib());
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_round(workload, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    print_picture();
    if (glGetError() != GL_NO_ERROR)
        fail("a call raised a GL error");
}

int main(int argc, char **argv)
{
    int lists_names = argc == 2 && !strcmp(argv[1], "--awkward");
    for (const struct workload *const *list = LISTS; *list; list++) {
        for (const struct workload *workload = *list; workload->name; workload++) {
            if (lists_names && *list != PLAIN_WORKLOADS)
                puts(workload->name);
            if (argc == 4 && !strcmp(argv[1], workload->name) && (scale = atoi(argv[2])) > 0) {
                measure(workload, atof(argv[3]));
                return 0;
            }
        }
    }
    if (!lists_names)
        fail("usage: workloads NAME SCALE SECONDS, or workloads --awkward");
}
