/* What the C examples draw: a quad with an orange texture on a blue ground. */
#include <GL/gl.h>
#include <stdio.h>

enum { SIDE = 256 };

static inline void draw_scene(void)
{
    static const GLubyte orange[] = {255, 128, 0, 255};
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, orange);
    glEnable(GL_TEXTURE_2D);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-0.5f, -0.5f, 0.5f, 0.5f);
    glDeleteTextures(1, &texture);
}

/* Prints who drew the picture, and two of its pixels. */
static inline void report(void)
{
    GLubyte centre[4], corner[4];
    glReadPixels(SIDE / 2, SIDE / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, centre);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, corner);
    printf("renderer: %s\n", (const char *)glGetString(GL_RENDERER));
    printf("centre: %d %d %d\n", centre[0], centre[1], centre[2]);
    printf("corner: %d %d %d\n", corner[0], corner[1], corner[2]);
}
