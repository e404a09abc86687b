"""Draws an orange picture with one library, as a user of the wheel would, and prints what came out."""

import ctypes
import multiprocessing
import sys
from ctypes.util import find_library

ORANGE = (1.0, 0.4, 0.0)


def with_pyopengl():
    from OpenGL import GL, osmesa

    pixels = (ctypes.c_ubyte * 4)()
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    osmesa.OSMesaMakeCurrent(context, pixels, GL.GL_UNSIGNED_BYTE, 1, 1)
    GL.glColor3f(*ORANGE)
    GL.glRectf(-1, -1, 1, 1)
    GL.glFinish()
    return GL.glGetString(GL.GL_RENDERER).decode(), pixels


def with_mujoco():
    import mujoco
    from OpenGL import GL

    model = mujoco.MjModel.from_xml_string("""<mujoco>
        <visual><headlight active="0"/></visual><asset><material name="m" emission="1" rgba="1 0.4 0 1"/></asset>
        <worldbody><light diffuse="0 0 0" specular="0 0 0"/><geom size="1" material="m"/></worldbody></mujoco>""")
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    with mujoco.Renderer(model, 32, 32) as renderer:
        renderer.update_scene(data)
        centre = renderer.render()[16, 16]
        return GL.glGetString(GL.GL_RENDERER).decode(), centre


def with_vtk():
    import vtkmodules.vtkRenderingOpenGL2  # noqa: F401
    from vtkmodules.vtkCommonCore import vtkUnsignedCharArray
    from vtkmodules.vtkFiltersSources import vtkSphereSource
    from vtkmodules.vtkRenderingCore import vtkActor, vtkPolyDataMapper, vtkRenderer, vtkRenderWindow

    sphere, mapper, actor, renderer = vtkSphereSource(), vtkPolyDataMapper(), vtkActor(), vtkRenderer()
    mapper.SetInputConnection(sphere.GetOutputPort())
    actor.SetMapper(mapper)
    actor.GetProperty().SetColor(ORANGE)
    actor.GetProperty().LightingOff()
    renderer.AddActor(actor)
    window = vtkRenderWindow(off_screen_rendering=True, size=(32, 32))
    window.AddRenderer(renderer)
    window.Render()
    centre = vtkUnsignedCharArray()
    window.GetPixelData(16, 16, 16, 16, 1, centre, 0)
    return window.ReportCapabilities().split("OpenGL renderer string:")[1].strip(), centre.GetTuple3(0)


def with_pyrender():
    import numpy
    import pyrender
    import trimesh
    from OpenGL import GL

    scene, pose = pyrender.Scene(), numpy.eye(4)
    pose[2, 3] = 3
    material = pyrender.MetallicRoughnessMaterial(baseColorFactor=(*ORANGE, 1.0))
    scene.add(pyrender.Mesh.from_trimesh(trimesh.creation.box(), material=material))
    scene.add(pyrender.PerspectiveCamera(yfov=1), pose=pose)
    renderer = pyrender.OffscreenRenderer(32, 32)
    picture, _ = renderer.render(scene, pyrender.RenderFlags.FLAT)
    return GL.glGetString(GL.GL_RENDERER).decode(), picture[16, 16]


def with_moderngl():
    import moderngl

    context = moderngl.create_context(standalone=True, backend="egl")
    framebuffer = context.simple_framebuffer((1, 1))
    framebuffer.clear(*ORANGE)
    return context.info["GL_RENDERER"], framebuffer.read()


def with_ctypes():
    """The search must find each library, and a library that is linked with libGL.so.1 must get the same one."""
    gl, osmesa, linked = (ctypes.CDLL(name) for name in (find_library("GL"), find_library("OSMesa"), sys.argv[3]))
    osmesa.OSMesaCreateContext.restype = ctypes.c_void_p
    linked.renderer.restype = ctypes.c_char_p
    pixels, context = (ctypes.c_ubyte * 4)(), ctypes.c_void_p(osmesa.OSMesaCreateContext(0x1908, None))
    osmesa.OSMesaMakeCurrent(context, pixels, 0x1401, 1, 1)
    gl.glClearColor(*map(ctypes.c_float, (*ORANGE, 1)))
    gl.glClear(0x4000)
    gl.glFinish()
    return linked.renderer().decode(), pixels


def draw(library):
    renderer, pixel = globals()["with_" + library]()
    return " ".join([renderer.split()[0], *(str(int(channel)) for channel in pixel[:3])])


if __name__ == "__main__":
    import tilegl

    tilegl.use()
    library, start_method = sys.argv[1:3]
    if start_method == "here":
        print(draw(library))
    else:
        with multiprocessing.get_context(start_method).Pool(1) as pool:
            print(pool.apply(draw, [library]))
