! Draws a textured quad in an X window through SGI's Fortran binding.
!
!     gfortran quad.f90 $(pkg-config --cflags --libs tilegl) -lX11
program quad
  use iso_c_binding
  implicit none
  include 'GL/fgl.h'

  ! The start of Xlib's XVisualInfo.
  type, bind(c) :: visual_info
    integer(8) :: visual, id
    integer(4) :: screen, depth
  end type

  interface
    integer(8) function XOpenDisplay(name) bind(c, name='XOpenDisplay')
      integer(8), value :: name
    end function
    integer(8) function XDefaultRootWindow(display) bind(c, name='XDefaultRootWindow')
      integer(8), value :: display
    end function
    integer(8) function XCreateColormap(display, window, visual, alloc) bind(c, name='XCreateColormap')
      integer(8), value :: display, window, visual
      integer(4), value :: alloc
    end function
    integer(8) function XCreateWindow(display, parent, x, y, width, height, border, depth, class, visual, mask, &
                                      attributes) bind(c, name='XCreateWindow')
      integer(8), value :: display, parent, visual, mask
      integer(4), value :: x, y, width, height, border, depth, class
      integer(8) :: attributes(14)
    end function
    subroutine XMapWindow(display, window) bind(c, name='XMapWindow')
      integer(8), value :: display, window
    end subroutine
  end interface

  integer(4), parameter :: side = 256
  integer(8) :: display, visual, window, context
  integer(4) :: texture

  display = XOpenDisplay(0_8)
  if (display == 0) error stop 'no display'
  visual = fglXChooseVisual(display, 0, [GLX_RGBA, GLX_DOUBLEBUFFER, 0])
  if (visual == 0) error stop 'no visual'
  window = open_window()
  context = fglXCreateContext(display, visual, 0_8, .true.)
  if (.not. fglXMakeCurrent(display, window, context)) error stop 'no context'

  call fglGenTextures(1, texture)
  call fglBindTexture(GL_TEXTURE_2D, texture)
  call fglTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_FLOAT, [1.0, 128.0 / 255, 0.0])
  if (.not. fglIsTexture(texture)) error stop 'no texture'
  call fglEnable(GL_TEXTURE_2D)
  call fglClearColor(0.0, 0.0, 1.0, 1.0)
  call fglClear(GL_COLOR_BUFFER_BIT)
  call fglRectf(-0.5, -0.5, 0.5, 0.5)

  print '(2a)', 'renderer: ', trim(fglGetString(GL_RENDERER))
  call report('centre:', side / 2)
  call report('corner:', 0)
  call fglXSwapBuffers(display, window)

contains

  integer(8) function open_window()
    integer(8), parameter :: border_pixel_and_colormap = 8 + 8192
    type(visual_info), pointer :: info
    integer(8) :: root, attributes(14)
    call c_f_pointer(transfer(visual, c_null_ptr), info)
    root = XDefaultRootWindow(display)
    attributes = 0
    attributes(13) = XCreateColormap(display, root, info%visual, 0)
    open_window = XCreateWindow(display, root, 0, 0, side, side, 0, info%depth, 1, info%visual, &
                                border_pixel_and_colormap, attributes)
    call XMapWindow(display, open_window)
  end function

  subroutine report(label, at)
    character(*), intent(in) :: label
    integer(4), intent(in) :: at
    real(4) :: pixel(3)
    call fglReadPixels(at, at, 1, 1, GL_RGB, GL_FLOAT, pixel)
    print '(a, 3(1x, i0))', label, nint(pixel * 255)
  end subroutine

end program
