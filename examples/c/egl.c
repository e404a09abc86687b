/* Draws to a pbuffer through EGL, with no X server.
 *
 *     cc egl.c $(pkg-config --cflags --libs tilegl)
 */
#include "scene.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

int main(void)
{
    const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    if (!eglInitialize(display, NULL, NULL) || !eglChooseConfig(display, wishes, &config, 1, &count) || !count) {
        fprintf(stderr, "no config: EGL error %#x\n", eglGetError());
        return 1;
    }
    eglBindAPI(EGL_OPENGL_API);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
    draw_scene();
    report();

    eglReleaseThread();
    eglTerminate(display);
    return 0;
}
