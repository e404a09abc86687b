//! The X errors of GLX, which reach the program through its Xlib error handler.

use super::Dpy;
use super::display::GlxDisplay;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Copy, Debug)]
pub enum Error {
    Value,
    Window,
    Pixmap,
    Match,
    Font,
    Access,
    Alloc,
    GlxContext,
    GlxDrawable,
    GlxPixmap,
    GlxFbConfig,
    GlxPbuffer,
    GlxWindow,
    GlxProfile,
}

impl Error {
    fn code(self, first_glx_error: u8) -> u8 {
        match self {
            Self::Value => 2,
            Self::Window => 3,
            Self::Pixmap => 4,
            Self::Font => 7,
            Self::Match => 8,
            Self::Access => 10,
            Self::Alloc => 11,
            Self::GlxContext => first_glx_error,
            Self::GlxDrawable => first_glx_error + 2,
            Self::GlxPixmap => first_glx_error + 3,
            Self::GlxFbConfig => first_glx_error + 9,
            Self::GlxPbuffer => first_glx_error + 10,
            Self::GlxWindow => first_glx_error + 12,
            Self::GlxProfile => first_glx_error + 13,
        }
    }
}

/// The name of a GLX error, by its distance from the extension's first error code.
pub fn name(offset: i32) -> Option<&'static str> {
    const NAMES: [&str; 14] = [
        "GLXBadContext",
        "GLXBadContextState",
        "GLXBadDrawable",
        "GLXBadPixmap",
        "GLXBadContextTag",
        "GLXBadCurrentWindow",
        "GLXBadRenderRequest",
        "GLXBadLargeRequest",
        "GLXUnsupportedPrivateRequest",
        "GLXBadFBConfig",
        "GLXBadPbuffer",
        "GLXBadCurrentDrawable",
        "GLXBadWindow",
        "GLXBadProfileARB",
    ];
    NAMES.get(usize::try_from(offset).ok()?).copied()
}

/// The request that a function would send to a server with GLX. An error carries its number.
#[derive(Clone, Copy, Debug)]
pub enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGlxPixmap = 13,
    DestroyGlxPixmap = 15,
    VendorPrivate = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    MakeContextCurrent = 26,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}

impl Request {
    /// Runs `work` on the display, and reports its error.
    pub fn run<R: Default>(self, dpy: Dpy, work: impl FnOnce(&GlxDisplay) -> Result<R>) -> R {
        let Some(display) = GlxDisplay::get(dpy) else { return R::default() };
        work(&display).unwrap_or_else(|error| self.fail(dpy, error))
    }

    /// Reports an error, unless the display has been closed. The handler may call GLX, so no lock may be held.
    pub fn fail<R: Default>(self, dpy: Dpy, error: Error) -> R {
        if let Some(display) = GlxDisplay::known(dpy) {
            let codes = display.codes;
            display.xlib.raise(error.code(codes.first_error), codes.major_opcode, self as u16);
        }
        R::default()
    }
}
