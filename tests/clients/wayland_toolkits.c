/* Fills a window of 200x150 pixels with orange through one toolkit, until it is ended. */
#include <GL/gl.h>
#include <stdlib.h>
#include <string.h>

static void draw(void)
{
    if (!strstr((const char *)glGetString(GL_RENDERER), "tilegl"))
        exit(1);
    glClearColor(1, 0.4f, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

#ifdef WITH_SDL
#include <SDL2/SDL.h>

int main(void)
{
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window *window = SDL_CreateWindow("", 0, 0, 200, 150, SDL_WINDOW_OPENGL | SDL_WINDOW_BORDERLESS);
    for (SDL_GL_CreateContext(window); !SDL_QuitRequested(); SDL_GL_SwapWindow(window))
        draw();
}
#else
#include <GLFW/glfw3.h>

int main(void)
{
    glfwInit();
    glfwWindowHint(GLFW_DECORATED, GLFW_FALSE);
    GLFWwindow *window = glfwCreateWindow(200, 150, "", NULL, NULL);
    for (glfwMakeContextCurrent(window); !glfwWindowShouldClose(window); glfwSwapBuffers(window)) {
        glfwPollEvents();
        draw();
    }
}
#endif
