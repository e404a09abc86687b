/* Draws into memory through OSMesa, and asks tilegl about itself.
 *
 *     cc osmesa.c $(pkg-config --cflags --libs tilegl)
 */
#include "scene.h"
#include <GL/osmesa.h>
#include <tilegl.h>

int main(void)
{
    static GLubyte picture[SIDE][SIDE][4];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!OSMesaMakeCurrent(context, picture, GL_UNSIGNED_BYTE, SIDE, SIDE)) {
        fputs("no context\n", stderr);
        return 1;
    }
    draw_scene();
    glFinish(); /* Now the pixels are in `picture`. */
    report();
    printf("tilegl %s, %s, %d threads\n", tileglGetVersion(), tileglGetBackend(), tileglGetThreadCount());

    OSMesaDestroyContext(context);
    return 0;
}
