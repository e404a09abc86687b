/* EGL as programs use it, on each platform. */
#define EGL_EGLEXT_PROTOTYPES
#include "client.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <X11/Xlib-xcb.h>
#include <pthread.h>
#include <sys/mman.h>

static EGLDisplay egl;
static EGLConfig config;
static EGLContext context;

static void start(EGLDisplay chosen, EGLint surface_type, EGLenum api)
{
    const EGLint wishes[] = {EGL_SURFACE_TYPE, surface_type, EGL_ALPHA_SIZE, 8, EGL_NONE};
    EGLint major, minor, count;
    CHECK(eglInitialize(egl = chosen, &major, &minor) && major == 1 && minor == 5);
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1 && eglBindAPI(api));
    CHECK((context = eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
}

static Window window_for_config(void)
{
    EGLint id, count;
    CHECK(eglGetConfigAttrib(egl, config, EGL_NATIVE_VISUAL_ID, &id));
    CHECK((VisualID)id == XVisualIDFromVisual(DefaultVisual(display, 0)));
    return open_window(XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count));
}

static void draw_on(EGLSurface surface)
{
    CHECK(surface && eglMakeCurrent(egl, surface, surface, context) && eglGetCurrentSurface(EGL_DRAW) == surface);
    check_renderer();
    clear_to(GREEN);
    CHECK(drawn(0, 0) == GREEN && eglSwapBuffers(egl, surface) && eglWaitClient());
}

static EGLSurface pbuffer(void)
{
    return eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE});
}

static void xlib_window(void)
{
    start(eglGetDisplay(display), EGL_WINDOW_BIT, EGL_OPENGL_API);
    Window window = window_for_config();
    draw_on(eglCreateWindowSurface(egl, config, window, NULL));
    CHECK(shown(window, 0, 0) == GREEN);
    CHECK(!eglCreateWindowSurface(egl, config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);
    CHECK(!eglCreateWindowSurface(egl, config, window + 999, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    XCloseDisplay(display);
    clear_to(RED);
    glFinish();
    CHECK(eglTerminate(egl));
}

static void xcb_window(void)
{
    start(eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, XGetXCBConnection(display), NULL), EGL_WINDOW_BIT, EGL_OPENGL_API);
    xcb_window_t window = window_for_config();
    draw_on(eglCreatePlatformWindowSurface(egl, config, &window, NULL));
    CHECK(shown(window, 0, 0) == GREEN);
}

static void pixmaps(void)
{
    start(eglGetDisplay(display), EGL_PIXMAP_BIT, EGL_OPENGL_API);
    Pixmap target = XCreatePixmap(display, DefaultRootWindow(display), SIDE, SIDE, 24);
    Pixmap copy = XCreatePixmap(display, target, SIDE, SIDE, 24);
    draw_on(eglCreatePixmapSurface(egl, config, target, NULL));
    CHECK(eglCopyBuffers(egl, eglGetCurrentSurface(EGL_DRAW), copy));
    CHECK(shown(target, 0, 0) == GREEN && shown(copy, SIDE - 1, SIDE - 1) == GREEN);
}

static void device(void)
{
    EGLDeviceEXT found;
    EGLint count;
    CHECK(eglQueryDevicesEXT(1, &found, &count) && count == 1 && eglQueryDeviceStringEXT(found, EGL_EXTENSIONS));
    start(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, found, NULL), EGL_PBUFFER_BIT, EGL_OPENGL_API);
    draw_on(pbuffer());
    EGLSync sync = eglCreateSync(egl, EGL_SYNC_FENCE, NULL);
    CHECK(eglClientWaitSync(egl, sync, 0, EGL_FOREVER) == EGL_CONDITION_SATISFIED && eglDestroySync(egl, sync));
}

static void es1(void)
{
    start(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_PBUFFER_BIT, EGL_OPENGL_ES_API);
    draw_on(pbuffer());
    CHECK(strstr((const char *)glGetString(GL_VERSION), "OpenGL ES-CM 1.1"));
    void (*clear_color)(int, int, int, int) = (void (*)(int, int, int, int))eglGetProcAddress("glClearColorx");
    clear_color(1 << 16, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(drawn(0, 0) == RED);

    const EGLint srgb[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB, EGL_NONE};
    draw_on(eglCreatePbufferSurface(egl, config, srgb));
    clear_color(1 << 14, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(drawn(0, 0) == 137 << 16);
    const EGLint flags[] = {EGL_CONTEXT_FLAGS_KHR, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR, EGL_NONE};
    CHECK(!eglCreateContext(egl, config, NULL, flags) && eglGetError() == EGL_BAD_ATTRIBUTE);
}

static void no_config_and_no_surface(void)
{
    start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_PBUFFER_BIT, EGL_OPENGL_API);
    context = eglCreateContext(egl, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    CHECK(eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    check_renderer();
    draw_on(pbuffer());
}

static void errors(void)
{
    EGLint count;
    CHECK(!eglInitialize(&count, NULL, NULL) && eglGetError() == EGL_BAD_DISPLAY && eglGetError() == EGL_SUCCESS);
    start(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_PBUFFER_BIT, EGL_OPENGL_API);
    CHECK(!eglCreateContext(egl, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 5, EGL_NONE}));
    CHECK(eglGetError() == EGL_BAD_MATCH);
    CHECK(!eglChooseConfig(egl, (EGLint[]){1, 1, EGL_NONE}, NULL, 0, &count) && eglGetError() == EGL_BAD_ATTRIBUTE);
    CHECK(!eglCreateWindowSurface(egl, NULL, 0, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    CHECK(!eglSwapBuffers(egl, pbuffer()) && eglGetError() == EGL_BAD_SURFACE);
    CHECK(eglTerminate(egl) && !pbuffer() && eglGetError() == EGL_NOT_INITIALIZED);
}

static void *take_surface(void *surface)
{
    CHECK(eglBindAPI(EGL_OPENGL_API));
    eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL));
    return (void *)(long)eglGetError();
}

static long error_in_another_thread(EGLSurface surface)
{
    pthread_t thread;
    void *error;
    CHECK(!pthread_create(&thread, NULL, take_surface, surface) && !pthread_join(thread, &error));
    return (long)error;
}

static void surface_in_two_threads(void)
{
    start(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_PBUFFER_BIT, EGL_OPENGL_API);
    EGLSurface first = pbuffer(), second = pbuffer(), third = pbuffer();
    draw_on(first);
    CHECK(eglMakeCurrent(egl, first, second, context));
    CHECK(error_in_another_thread(first) == EGL_BAD_ACCESS && error_in_another_thread(second) == EGL_BAD_ACCESS);
    draw_on(third);
    CHECK(error_in_another_thread(first) == EGL_SUCCESS);
    CHECK(eglReleaseThread() && error_in_another_thread(third) == EGL_SUCCESS);
}

/* A wl_display and a gbm_device each start with a pointer to something of their library's. */
static void foreign_handles(void)
{
    void *lookalike[32] = {"wl_display"};
    void *unreadable = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    void *handles[] = {lookalike, unreadable, (void *)1, (void *)-1};
    for (int index = 0; index < 4; index++) {
        CHECK(!eglGetDisplay(handles[index]) && eglGetError() == EGL_SUCCESS);
        CHECK(!eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, handles[index], NULL) && eglGetError() == EGL_BAD_PARAMETER);
        CHECK(!eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, handles[index], NULL) && eglGetError() == EGL_BAD_PARAMETER);
    }
    CHECK(!eglGetDisplay((void *)XGetXCBConnection(display)) && !eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, display, NULL));
    start(eglGetDisplay(display), EGL_WINDOW_BIT, EGL_OPENGL_API);
    Window window = window_for_config();
    CHECK(!eglCreatePlatformWindowSurface(egl, config, unreadable, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    CHECK(!eglCreateWindowSurface(egl, config, window | 1ul << 40, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
}

int main(int argc, char **argv)
{
    static const struct test_case cases[] = {
        CASE(xlib_window), CASE(xcb_window), CASE(pixmaps), CASE(device),
        CASE(es1), CASE(no_config_and_no_surface), CASE(errors), CASE(surface_in_two_threads), CASE(foreign_handles),
    };
    return RUN(cases);
}
