/* A plain, tidy program for sanitizers to watch: it draws textured frames, and then frees all that it made. */
#include "client.h"
#include <GL/glx.h>

static void animate(void)
{
    static unsigned texels[SIDE][SIDE];
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, None});
    Window window = open_window(visual);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    XResizeWindow(display, window, 400, 300);
    CHECK(glXMakeCurrent(display, window, context));
    check_renderer();
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    for (unsigned frame = 1; frame <= 20; frame++) {
        memset(texels, frame, sizeof texels);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        clear_to(BLUE);
        glRectf(-1, 0, 1, 1);
        glXSwapBuffers(display, window);
    }
    glFinish();
    CHECK(shown(window, 0, 0) == 0x141414);
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, context);
    XFree(visual);
    XCloseDisplay(display);
}

int main(int, char **argv)
{
    return run(&(struct test_case)CASE(animate), 1, 2, (char *[]){argv[0], "animate"});
}
