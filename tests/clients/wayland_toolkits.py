"""Fills a window of 200x150 pixels with orange through GTK 4 or Qt 6, until it is ended."""

import ctypes
import sys

gl = ctypes.CDLL("libGL.so.1")
gl.glGetString.restype = ctypes.c_char_p


def draw(*_):
    if b"tilegl" in gl.glGetString(0x1F01):
        gl.glClearColor(*map(ctypes.c_float, (1, 0.4, 0, 1)))
        gl.glClear(0x4000)
    return True


if sys.argv[1] == "gtk":
    import gi

    gi.require_version("Gtk", "4.0")
    from gi.repository import GLib, Gtk

    area = Gtk.GLArea()
    area.connect("render", draw)
    Gtk.Window(child=area, decorated=False, default_width=200, default_height=150).present()
    GLib.MainLoop().run()
else:
    from PyQt6 import QtCore, QtGui, QtOpenGL

    class Window(QtOpenGL.QOpenGLWindow):
        def paintGL(self):
            draw()

    application, window = QtGui.QGuiApplication(["", "-platform", "wayland"]), Window()
    window.setFlag(QtCore.Qt.WindowType.FramelessWindowHint)
    window.resize(200, 150)
    window.show()
    application.exec()
