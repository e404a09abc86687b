/* Makes a context, draws in it and destroys it, as many times as the argument says. */
#include <GL/osmesa.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    static GLubyte picture[64][64][4];
    static const GLubyte green[] = {0, 255, 0, 255};
    for (int round = argc > 1 ? atoi(argv[1]) : 1; round > 0; round--) {
        OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
        OSMesaMakeCurrent(context, picture, GL_UNSIGNED_BYTE, 64, 64);
        glBindTexture(GL_TEXTURE_2D, 1);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
        glEnable(GL_TEXTURE_2D);
        glEnable(GL_DEPTH_TEST);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glNewList(1, GL_COMPILE_AND_EXECUTE);
        glRectf(-1, -1, 1, 1);
        glEndList();
        glFinish();
        OSMesaDestroyContext(context);
    }
    return picture[0][0][0] != 0 || picture[0][0][1] != 255;
}
