/* `workloads NAME SCALE` repeats one kind of work in a 1280x720 window for a while, then prints
 *   <seconds for one round> <seconds from start to the first frame> <peak memory in KiB> <GL_RENDERER>
 * The work grows in proportion to SCALE. STARTED may give the monotonic time at which the process was launched. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WIDTH = 1280, HEIGHT = 720, CALLS = 100000 };
static const double SECONDS = 1.0;

struct vertex {
    float at[3], normal[3], texcoord[2];
};

static int scale, round_number;
static struct vertex *vertices;
static GLuint *indices;
static int index_count;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

/* Textures 1 to `count`, each a mipmapped pattern of rings. */
static void make_textures(int count, int side)
{
    GLuint *texels = malloc(sizeof *texels * side * side);
    for (int i = 0; i < side * side; i++)
        texels[i] = 0x90000000 | ((i % side) * (i % side) + (i / side) * (i / side)) / side * 0x030507 % 0x1000000;
    for (int name = 1; name <= count; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    free(texels);
    glEnable(GL_TEXTURE_2D);
}

/* A lit torus of about this many triangles, in buffer objects. */
static void make_torus(int triangles)
{
    int steps = sqrt(triangles / 2), row = steps + 1;
    vertices = malloc(sizeof *vertices * row * row);
    indices = malloc(sizeof *indices * 6 * steps * steps);
    for (int i = 0; i < row * row; i++) {
        float s = i % row / (float)steps, t = i / row / (float)steps, tube = 2 * M_PI * s, ring = 2 * M_PI * t;
        float x = cos(tube) * cos(ring), y = cos(tube) * sin(ring), z = sin(tube);
        vertices[i] = (struct vertex){{cos(ring) + x / 2, sin(ring) + y / 2, z / 2}, {x, y, z}, {2 * s, 6 * t}};
        const int corners[] = {0, row, 1, 1, row, row + 1};
        for (int corner = 0; corner < 6 && s < 1 && t < 1; corner++)
            indices[index_count++] = i + corners[corner];
    }
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof *vertices * row * row, vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof *indices * index_count, indices, GL_STATIC_DRAW);
    glVertexPointer(3, GL_FLOAT, sizeof *vertices, (void *)offsetof(struct vertex, at));
    glNormalPointer(GL_FLOAT, sizeof *vertices, (void *)offsetof(struct vertex, normal));
    glTexCoordPointer(2, GL_FLOAT, sizeof *vertices, (void *)offsetof(struct vertex, texcoord));
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    const GLenum switches[] = {GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE, GL_DEPTH_TEST, GL_CULL_FACE};
    for (size_t i = 0; i < sizeof switches / sizeof *switches; i++)
        glEnable(switches[i]);
}

static void draw_torus(void)
{
    glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL);
}

static void use_program(const char *vertex, const char *fragment)
{
    GLuint program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, stage ? &fragment : &vertex, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
}

static void triangles(void)
{
    if (!round_number)
        make_torus(200000 * scale);
    draw_torus();
}

static void outlines(void)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    triangles();
}

static void immediate(void)
{
    if (!round_number)
        make_torus(50000 * scale);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < index_count; i++) {
        glNormal3fv(vertices[indices[i]].normal);
        glVertex3fv(vertices[indices[i]].at);
    }
    glEnd();
}

/* Small objects, each with its own matrix and one of many textures. */
static void draws(void)
{
    int count = 2000 * scale, textures = 100 * scale, across = sqrt(count);
    if (!round_number)
        make_torus(32), make_textures(textures, 32);
    for (int i = 0; i < count; i++) {
        glPushMatrix();
        glTranslatef(4.f * (i % across) / across - 2, 4.f * (i / across) / across - 2, 0);
        glScalef(1.f / across, 1.f / across, 1.f / across);
        glBindTexture(GL_TEXTURE_2D, 1 + i % textures);
        draw_torus();
        glPopMatrix();
    }
}

/* Screens full of trilinear, blended pixels in perspective. */
static void pixels(void)
{
    if (!round_number)
        make_textures(1, 512);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int layer = 0; layer < 2 * scale; layer++) {
        glBegin(GL_TRIANGLE_FAN);
        for (int corner = 0; corner < 4; corner++) {
            float x = cos(corner * M_PI / 2 + layer), y = sin(corner * M_PI / 2 + layer);
            glTexCoord2f(8 * x, 8 * y);
            glVertex2f(12 * x, 12 * y);
        }
        glEnd();
    }
}

/* A textured surface, lit pixel by pixel. */
static void shaders(void)
{
    if (!round_number) {
        make_torus(5000), make_textures(1, 256);
        use_program("varying vec3 n; void main() { n = gl_NormalMatrix * gl_Normal;"
                    "  gl_TexCoord[0] = gl_MultiTexCoord0; gl_Position = ftransform(); }",
                    "varying vec3 n; uniform sampler2D image; void main() { float lit = max(normalize(n).z, 0.0);"
                    "  gl_FragColor = texture2D(image, gl_TexCoord[0].st) * lit + pow(lit, 40.0); }");
        glDepthFunc(GL_LEQUAL);
    }
    for (int pass = 0; pass < 4 * scale; pass++)
        draw_torus();
}

/* Images of 16-bit values that are uploaded, mipmapped, and stretched over the window by a blit. */
static void images(void)
{
    enum { SIDE = 1000 };
    static GLushort values[SIDE * SIDE];
    for (int i = 0; !round_number && i < SIDE * SIDE; i++)
        values[i] = i % SIDE * (i / SIDE);
    glBindTexture(GL_TEXTURE_2D, 1);
    for (int image = 0; image < scale; image++) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_LUMINANCE, GL_UNSIGNED_SHORT, values);
        glGenerateMipmap(GL_TEXTURE_2D);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 1);
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 1);
        glBlitFramebuffer(0, 0, SIDE / 2, SIDE / 2, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    }
}

/* A frame with little in it. */
static void idle(void)
{
    if (!round_number)
        make_torus(500);
    glScalef(.3f, .3f, .3f);
    draw_torus();
}

/* Among 1,000 textures whose side is 8 times the scale. */
static void bind_calls(void)
{
    if (!round_number)
        make_textures(1000, 8 * scale);
    for (int call = 0; call < CALLS; call++)
        glBindTexture(GL_TEXTURE_2D, 1 + call * 37 % 1000);
}

/* The points lie outside the view, so that little follows from them. */
static void vertex_calls(void)
{
    for (int call = 0; call < CALLS; call += 100) {
        glBegin(GL_POINTS);
        for (int i = 0; i < 100; i++)
            glVertex3f(i, call, 500);
        glEnd();
    }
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

static Window open_window(Display *display)
{
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 24, None};
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wanted);
    if (!visual)
        return None;
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes settings = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, WIDTH, HEIGHT, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel, &settings);
    XMapWindow(display, window);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));
    glMatrixMode(GL_PROJECTION);
    glFrustum(-.64, .64, -.36, .36, 1, 50);
    glMatrixMode(GL_MODELVIEW);
    return window;
}

static const struct workload {
    const char *name;
    void (*run)(void);
    /* Else a round is a frame. */
    int counts_calls;
} WORKLOADS[] = {
    {"triangles", triangles, 0}, {"outlines", outlines, 0}, {"immediate", immediate, 0},
    {"draws", draws, 0},         {"pixels", pixels, 0},     {"shaders", shaders, 0},
    {"images", images, 0},       {"idle", idle, 0},         {"bind", bind_calls, 1},
    {"vertex", vertex_calls, 1},
};

static void run_round(const struct workload *workload, Display *display, Window window)
{
    glLoadIdentity();
    glTranslatef(0, 0, -4.5f);
    glRotatef(-30, 1, 0, 0);
    glRotatef(round_number, 0, 0, 1);
    if (!workload->counts_calls)
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    workload->run();
    if (!workload->counts_calls)
        glXSwapBuffers(display, window);
    round_number++;
}

int main(int argc, char **argv)
{
    double start = getenv("STARTED") ? atof(getenv("STARTED")) : now();
    const struct workload *workload = NULL;
    for (size_t i = 0; argc == 3 && i < sizeof WORKLOADS / sizeof *WORKLOADS; i++)
        workload = strcmp(argv[1], WORKLOADS[i].name) ? workload : &WORKLOADS[i];
    Display *display = workload && (scale = atoi(argv[2])) > 0 ? XOpenDisplay(NULL) : NULL;
    Window window = display ? open_window(display) : None;
    if (!window) {
        fputs("usage: workloads NAME SCALE, with a display that has a GLX visual\n", stderr);
        return 2;
    }
    run_round(workload, display, window);
    glFinish();
    double warm = now();
    while (round_number < 4 || now() - warm < SECONDS)
        run_round(workload, display, window);
    glFinish();
    double round = (now() - warm) / (round_number - 1) / (workload->counts_calls ? CALLS : 1);
    printf("%g %g %ld %s\n", round, warm - start, peak_kib(), glGetString(GL_RENDERER));
    return glGetError() != GL_NO_ERROR;
}
