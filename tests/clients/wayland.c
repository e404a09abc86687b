/* EGL on Wayland. A case prints a line for each picture that it has shown, and goes on when it reads one. */
#define EGL_EGLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wayland-client.h>
#include <wayland-egl.h>

#include "xdg-shell.h"

#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

enum { SIDE = 100 };

static struct wl_display *display;
static struct wl_compositor *compositor;
static struct xdg_wm_base *shell;
static struct wl_surface *plain;
static struct wl_egl_window *window;
static EGLDisplay egl;
static EGLConfig config;
static EGLSurface surface;

static void on_global(void *, struct wl_registry *registry, uint32_t name, const char *interface, uint32_t)
{
    if (!strcmp(interface, "wl_compositor"))
        compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 4);
    if (!strcmp(interface, "xdg_wm_base"))
        shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}

static void on_configure(void *, struct xdg_surface *role, uint32_t serial)
{
    xdg_surface_ack_configure(role, serial);
}

/* A surface without a role is never shown. */
static void start(int is_shown, const EGLint *attributes)
{
    static const struct wl_registry_listener globals = {on_global};
    static const struct xdg_surface_listener configuration = {on_configure};
    EGLint count;
    CHECK((display = wl_display_connect(NULL)));
    wl_registry_add_listener(wl_display_get_registry(display), &globals, NULL);
    wl_display_roundtrip(display);
    plain = wl_compositor_create_surface(compositor);
    if (is_shown) {
        struct xdg_surface *role = xdg_wm_base_get_xdg_surface(shell, plain);
        xdg_surface_add_listener(role, &configuration, NULL);
        xdg_surface_get_toplevel(role);
        wl_surface_commit(plain);
        wl_display_roundtrip(display);
    }
    CHECK(eglInitialize(egl = eglGetDisplay(display), NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(egl == eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, display, NULL));
    CHECK(eglChooseConfig(egl, (EGLint[]){EGL_ALPHA_SIZE, 8, EGL_NONE}, &config, 1, &count) && count == 1);
    window = wl_egl_window_create(plain, SIDE, SIDE);
    CHECK((surface = eglCreateWindowSurface(egl, config, (EGLNativeWindowType)window, attributes)));
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
}

static void fill(float red, float green, float alpha)
{
    glClearColor(red, green, 0, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void step(void)
{
    puts("shown");
    fflush(stdout);
    CHECK(getchar() == '\n');
}

static void show(float red, float green, float alpha)
{
    fill(red, green, alpha);
    CHECK(eglSwapBuffers(egl, surface));
    step();
}

static void resize(void)
{
    int width, height;
    start(1, NULL);
    show(1, 0, 1);
    wl_egl_window_resize(window, 150, 40, 0, 0);
    show(0, 1, 1);
    wl_egl_window_get_attached_size(window, &width, &height);
    CHECK(width == 150 && height == 40);
}

static void alpha(void)
{
    start(1, NULL);
    show(0.6f, 0, 0.6f);
}

/* It is black, since Weston's screenshots divide any other colour by the byte that XRGB leaves unused. */
static void opaque(void)
{
    start(1, (EGLint[]){EGL_PRESENT_OPAQUE_EXT, EGL_TRUE, EGL_NONE});
    show(0, 0, 0.6f);
}

/* Ten frames each add a green square along the bottom, and name only that as damage. */
static void damage(void)
{
    EGLint age;
    start(1, NULL);
    show(1, 0, 1);
    glEnable(GL_SCISSOR_TEST);
    for (EGLint square[] = {0, 0, 10, 10}; square[0] < SIDE; square[0] += 10) {
        CHECK(eglQuerySurface(egl, surface, EGL_BUFFER_AGE_EXT, &age) && age == 1);
        glScissor(square[0], square[1], square[2], square[3]);
        fill(0, 1, 1);
        CHECK(eglSwapBuffersWithDamageKHR(egl, surface, square, 1));
    }
    step();
}

static void animate(int frames)
{
    for (int frame = 0; frame < frames; frame++) {
        fill(frame & 1, 0, 1);
        CHECK(eglSwapBuffers(egl, surface));
    }
}

static void on_done(void *, struct wl_callback *, uint32_t)
{
    CHECK(!"EGL ran a handler of the program's");
}

static void paced(void)
{
    static const struct wl_callback_listener done = {on_done};
    start(1, NULL);
    wl_callback_add_listener(wl_display_sync(display), &done, NULL);
    animate(20);
    CHECK(eglSwapInterval(egl, 0));
    animate(200);
}

static void hidden(void)
{
    start(0, NULL);
    animate(5);
}

static void compositor_ends(void)
{
    start(1, NULL);
    show(1, 0, 1);
    animate(10);
}

/* Programs take their objects apart in every order. */
static void teardown(void)
{
    start(1, NULL);
    CHECK(!eglCreateWindowSurface(egl, config, (EGLNativeWindowType)window, NULL) && eglGetError() == EGL_BAD_ALLOC);
    CHECK(!eglCreatePlatformWindowSurface(egl, config, display, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    CHECK(!eglCreateWindowSurface(egl, config, 5, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    animate(2);
    CHECK(eglDestroySurface(egl, surface) && (surface = eglCreatePlatformWindowSurface(egl, config, window, NULL)));
    CHECK(eglMakeCurrent(egl, surface, surface, eglGetCurrentContext()));
    animate(2);
    wl_egl_window_destroy(window);
    wl_surface_destroy(plain);
    animate(2);
    CHECK(wl_display_roundtrip(display) >= 0 && eglTerminate(egl));
    wl_display_disconnect(display);
    fill(0, 0, 0);
    CHECK(eglReleaseThread());
}

int main(int argc, char **argv)
{
#define CASE(function) if (argc == 2 && !strcmp(argv[1], #function)) return function(), 0
    CASE(resize);
    CASE(alpha);
    CASE(opaque);
    CASE(damage);
    CASE(paced);
    CASE(hidden);
    CASE(compositor_ends);
    CASE(teardown);
    return 2;
}
