/* Draws the examples' scene through the toolkit that a macro names. It is built against the system's GL. */
#if defined(WITH_GLEW)
#include <GL/glew.h>
#endif
#include "../../examples/c/scene.h"

#if defined(WITH_GLUT) || defined(WITH_GLEW)
#include <GL/glut.h>

static int open_window(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitWindowSize(SIDE, SIDE);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow("toolkit");
    gluOrtho2D(-1, 1, -1, 1);
#if defined(WITH_GLEW)
    return glewInit() == GLEW_OK && GLEW_VERSION_1_5 && GLEW_EXT_texture3D;
#else
    return 1;
#endif
}

#elif defined(WITH_SDL1)
#include <SDL/SDL.h>

static int open_window(int, char **)
{
    return SDL_Init(SDL_INIT_VIDEO) == 0 && SDL_SetVideoMode(SIDE, SIDE, 0, SDL_OPENGL);
}

#elif defined(WITH_SDL2)
#include <SDL2/SDL.h>

static int open_window(int, char **)
{
    SDL_Init(SDL_INIT_VIDEO);
    return SDL_GL_CreateContext(SDL_CreateWindow("toolkit", 0, 0, SIDE, SIDE, SDL_WINDOW_OPENGL)) != NULL;
}

#elif defined(WITH_GLFW)
#include <GLFW/glfw3.h>

static int open_window(int, char **)
{
    glfwInit();
    glfwMakeContextCurrent(glfwCreateWindow(SIDE, SIDE, "toolkit", NULL, NULL));
    return glfwGetCurrentContext() != NULL;
}

#elif defined(WITH_FLTK)
#include <FL/Fl_Gl_Window.H>

static int open_window(int, char **)
{
    Fl_Gl_Window *window = new Fl_Gl_Window(SIDE, SIDE);
    window->show();
    window->make_current();
    return window->context() != NULL;
}
#endif

int main(int argc, char **argv)
{
    if (!open_window(argc, argv))
        return 1;
    draw_scene();
    report();
    return 0;
}
