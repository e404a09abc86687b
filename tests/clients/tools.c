/* Programs for the command's tools to watch: one that makes mistakes, and one animation for each window system. */
#define GL_GLEXT_PROTOTYPES
#define GLX_GLXEXT_PROTOTYPES
#include "client.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glx.h>
#include <GL/osmesa.h>
#include <unistd.h>

enum { FRAMES = 6 };

static unsigned memory[SIDE][SIDE];

static void start_osmesa(void)
{
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_BGRA, NULL), memory, GL_UNSIGNED_BYTE, SIDE, SIDE));
}

static void mistakes(void)
{
    setenv("MESA_GL_VERSION_OVERRIDE", "3.3COMPAT", 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glVertex2i(0, 0);
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL));
    CHECK(!glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DEPTH_SIZE, 16, GLX_STEREO, None}));
    start_osmesa();
    /* This is no mistake: programs bind texture 0 to draw without a texture. */
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 1, 1);
    for (int name = 7; name < 10; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glBindTexture(GL_TEXTURE_1D, name);
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, memory);
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 1, 1);
    ((void (*)(int, int))OSMesaGetProcAddress("glDrawMeshTasksNV"))(0, 1);
}

/* Frame n, from 1, has n in its blue and a white top left quarter. */
static void draw(int frame)
{
    clear_to(frame);
    glRectf(-1, 0, 0, 1);
}

static void animate_window(int *wishes, int is_double)
{
    XVisualInfo *visual = glXChooseVisual(display, 0, wishes);
    Window window = open_window(visual);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    for (int frame = 1; frame <= FRAMES; frame++) {
        draw(frame);
        glFlush();
        if (is_double)
            glXSwapBuffers(display, window);
    }
    glXWaitGL();
    printf("top left: %06lx\n", shown(window, 0, 0));
}

static void glx(void)
{
    animate_window((int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None}, 1);
}

static void glx_multisampled(void)
{
    animate_window((int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLES, 4, None}, 1);
}

static void glx_single_buffered(void)
{
    animate_window((int[]){GLX_RGBA, None}, 0);
}

static void egl(void)
{
    EGLDisplay egl = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    CHECK(eglInitialize(egl, NULL, NULL) && eglBindAPI(EGL_OPENGL_API) && eglGetConfigs(egl, &config, 1, &count));
    EGLSurface surface = eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE});
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
    for (int frame = 1; frame <= FRAMES; frame++) {
        draw(frame);
        CHECK(drawn(0, 0) == (unsigned)frame && eglSwapBuffers(egl, surface));
    }
}

static void osmesa(void)
{
    start_osmesa();
    check_renderer();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1024, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    for (int frame = 1; frame <= FRAMES; frame++) {
        draw(frame);
        glFlush();
        glFinish();
    }
    printf("top left: %06x\n", memory[SIDE - 1][0] & WHITE);
}

/* It draws to a framebuffer object, swaps a window that it never maps, and reads each picture back twice. */
static void offscreen(void)
{
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    Window window = open_window(visual);
    XUnmapWindow(display, window);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, SIDE, SIDE, 0, GL_RGBA, GL_FLOAT, NULL);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    for (int frame = 1; frame <= FRAMES; frame++) {
        draw(frame);
        glXSwapBuffers(display, window);
        if (frame % 2)
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, memory);
        glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, memory);
    }
}

static void stops_drawing(void)
{
    osmesa();
    pause();
}

int main(int argc, char **argv)
{
    static const struct test_case cases[] = {
        CASE(mistakes), CASE(glx), CASE(glx_multisampled), CASE(glx_single_buffered), CASE(egl), CASE(osmesa),
        CASE(offscreen), CASE(stops_drawing),
    };
    return RUN(cases);
}
