"""Draws a textured quad from NumPy arrays with PyOpenGL, on the platform that PYOPENGL_PLATFORM names.

PYOPENGL_PLATFORM=osmesa tilegl run python3 quad.py
PYOPENGL_PLATFORM=egl tilegl run python3 quad.py
PYOPENGL_PLATFORM=glx tilegl run python3 quad.py      # in a pygame window
"""

import ctypes
import os

import numpy as np
from OpenGL import GL

SIZE = 256

# OSMesa draws into this for as long as its context is current.
PICTURE = np.zeros((SIZE, SIZE, 4), np.uint8)


def open_osmesa() -> None:
    from OpenGL import osmesa

    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    osmesa.OSMesaMakeCurrent(context, PICTURE, GL.GL_UNSIGNED_BYTE, SIZE, SIZE)


def open_egl() -> None:
    from OpenGL import EGL

    display = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY)
    EGL.eglInitialize(display, None, None)
    wishes = [EGL.EGL_SURFACE_TYPE, EGL.EGL_PBUFFER_BIT, EGL.EGL_RENDERABLE_TYPE, EGL.EGL_OPENGL_BIT, EGL.EGL_NONE]
    config, count = EGL.EGLConfig(), EGL.EGLint()
    EGL.eglChooseConfig(display, wishes, ctypes.pointer(config), 1, ctypes.pointer(count))
    surface = EGL.eglCreatePbufferSurface(display, config, [EGL.EGL_WIDTH, SIZE, EGL.EGL_HEIGHT, SIZE, EGL.EGL_NONE])
    EGL.eglBindAPI(EGL.EGL_OPENGL_API)
    EGL.eglMakeCurrent(display, surface, surface, EGL.eglCreateContext(display, config, EGL.EGL_NO_CONTEXT, None))


def open_window() -> None:
    import pygame

    pygame.display.init()
    pygame.display.set_mode((SIZE, SIZE), pygame.OPENGL | pygame.DOUBLEBUF)


def draw() -> None:
    orange = np.array([[[255, 128, 0, 255]]], np.uint8)
    corners = np.array([[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]], np.float32)
    GL.glBindTexture(GL.GL_TEXTURE_2D, GL.glGenTextures(1))
    GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, 1, 1, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, orange)
    GL.glEnable(GL.GL_TEXTURE_2D)
    GL.glClearColor(0, 0, 1, 1)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
    GL.glEnableClientState(GL.GL_VERTEX_ARRAY)
    GL.glVertexPointer(2, GL.GL_FLOAT, 0, corners)
    GL.glDrawArrays(GL.GL_QUADS, 0, len(corners))


def main() -> None:
    platforms = {"osmesa": open_osmesa, "egl": open_egl, "glx": open_window}
    platforms[os.environ.get("PYOPENGL_PLATFORM", "glx")]()
    draw()
    pixels = GL.glReadPixels(0, 0, SIZE, SIZE, GL.GL_RGB, GL.GL_UNSIGNED_BYTE)
    picture = np.frombuffer(pixels, np.uint8).reshape(SIZE, SIZE, 3)
    print("renderer:", GL.glGetString(GL.GL_RENDERER).decode())
    print("centre:", *picture[SIZE // 2, SIZE // 2])
    print("corner:", *picture[0, 0])


if __name__ == "__main__":
    main()
