/* A Windows program: one context makes a 2D and a 3D texture, and another that shares its lists draws with them.
 *
 *     x86_64-w64-mingw32-gcc share.c -o share.exe -lopengl32 -lgdi32
 *     tilegl run wine share.exe
 */
#include <windows.h>

#include "../c/scene.h"
#include <GL/glext.h>

static HDC open_window(void)
{
    PIXELFORMATDESCRIPTOR format = {.nSize = sizeof format,
                                    .nVersion = 1,
                                    .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                    .cColorBits = 24};
    HDC device = GetDC(CreateWindowA("static", "tilegl", WS_POPUP | WS_VISIBLE, 0, 0, SIDE, SIDE, 0, 0, 0, 0));
    SetPixelFormat(device, ChoosePixelFormat(device, &format), &format);
    return device;
}

static void draw_with(GLenum target, GLuint texture, GLfloat extent)
{
    glBindTexture(target, texture);
    glEnable(target);
    glRectf(-extent, -extent, extent, extent);
    glDisable(target);
}

int main(void)
{
    static const GLubyte orange[] = {255, 128, 0, 255}, blue[] = {0, 0, 255, 255};
    HDC device = open_window();
    HGLRC maker = wglCreateContext(device), user = wglCreateContext(device);
    if (!wglShareLists(maker, user) || !wglMakeCurrent(device, maker)) {
        fputs("no shared contexts\n", stderr);
        return 1;
    }
    PFNGLTEXIMAGE3DEXTPROC tex_image_3d = (PFNGLTEXIMAGE3DEXTPROC)(void (*)(void))wglGetProcAddress("glTexImage3DEXT");
    GLuint textures[2];
    glGenTextures(2, textures);
    glBindTexture(GL_TEXTURE_2D, textures[0]);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue);
    glBindTexture(GL_TEXTURE_3D_EXT, textures[1]);
    tex_image_3d(GL_TEXTURE_3D_EXT, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, orange);

    wglMakeCurrent(device, user);
    draw_with(GL_TEXTURE_2D, textures[0], 1.0f);
    draw_with(GL_TEXTURE_3D_EXT, textures[1], 0.5f);
    report();
    SwapBuffers(device);
    return 0;
}
