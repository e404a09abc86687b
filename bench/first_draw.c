/* Times compiling, linking and the first draw of a 100-line GLSL program, through EGL with no X server.
 *
 * It prints the renderer, then the milliseconds that the first program took, and the median of those that follow.
 * Each program has other constants, so that no cache has seen it.
 */
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { SIDE = 16, PROGRAMS = 22 };

static void require(int holds, const char *problem)
{
    if (!holds) {
        fprintf(stderr, "first_draw: %s\n", problem);
        exit(1);
    }
}

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec * 1e-6;
}

static char *read_file(const char *path)
{
    char *text = NULL;
    size_t room = 0;
    FILE *file = fopen(path, "r");
    require(file && getdelim(&text, &room, 0, file) > 0, "cannot read a shader");
    fclose(file);
    return text;
}

static void make_context(void)
{
    const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    require(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, wishes, &config, 1, &count) && count, "no config");
    eglBindAPI(EGL_OPENGL_API);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    require(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)), "no context");
}

/* Draws on a cleared surface, and tells whether anything showed. */
static int draw(void)
{
    GLubyte pixel[4];
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(-1, -1, 1, 1);
    glReadPixels(SIDE / 2, SIDE / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0] > 0;
}

static double time_program(char *const sources[2], int number)
{
    char head[64];
    snprintf(head, sizeof head, "#version 120\n#define TWEAK %d.0 / 1000.0\n", 1000 + number);
    double start = milliseconds();
    GLuint program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 2, (const char *[]){head, sources[stage]}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    require(draw() && glGetError() == GL_NO_ERROR, "the program does not draw");
    return milliseconds() - start;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv)
{
    require(argc == 3, "usage: first_draw VERTEX_SHADER FRAGMENT_SHADER");
    char *sources[] = {read_file(argv[1]), read_file(argv[2])};
    static GLubyte texels[64 * 64 * 4];
    for (size_t i = 0; i < sizeof texels; i++)
        texels[i] = 128 + i * 7 % 128;
    make_context();
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    /* What the first draw of any kind costs is no part of the figure. */
    require(draw(), "the fixed-function pipeline does not draw");

    double times[PROGRAMS];
    for (int number = 0; number < PROGRAMS; number++)
        times[number] = time_program(sources, number);
    qsort(times + 1, PROGRAMS - 1, sizeof *times, ascending);
    printf("%s\n%.2f %.2f\n", glGetString(GL_RENDERER), times[0], times[PROGRAMS / 2]);
    return 0;
}
