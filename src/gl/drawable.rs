//! What a context needs from the window, pixmap or pbuffer that it draws to.

use std::sync::Arc;

use tilegl_render::{Image, Renderer, Storage};

/// The buffers that a drawable has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Visual {
    /// Whether the colour buffers hold indices.
    pub indexed: bool,
    pub alpha: bool,
    pub double_buffered: bool,
    pub precision: Precision,
    /// 0, 24 or 32.
    pub depth_bits: u8,
    /// 8 bits of stencil.
    pub stencil: bool,
    /// An accumulation buffer of 16 bits a channel.
    pub accum: bool,
    pub multisampled: bool,
    pub srgb_capable: bool,
}

/// What a channel of a colour buffer is. Only OSMesa offers more than bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Precision {
    #[default]
    Bytes,
    Shorts,
    Floats,
}

impl Visual {
    /// How a plane is stored, if the visual has it. All but the accumulation buffer are multisampled if the visual is.
    pub fn storage(&self, plane: Plane) -> Option<Storage> {
        let color = [Storage::Bgra8, Storage::Rgba16, Storage::Rgba32F][self.precision as usize];
        match (plane, self.depth_bits, self.stencil) {
            (Plane::Front, ..) => Some(color),
            (Plane::Back, ..) => self.double_buffered.then_some(color),
            (Plane::Accum, ..) => self.accum.then_some(Storage::Rgba32F),
            (Plane::DepthStencil, 0, false) => None,
            (Plane::DepthStencil, 32, false) => Some(Storage::D32),
            (Plane::DepthStencil, 32, true) => Some(Storage::D32S8),
            (Plane::DepthStencil, ..) => Some(Storage::D24S8),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plane {
    Front,
    Back,
    DepthStencil,
    Accum,
}

/// Several contexts, on several threads, may use one drawable.
pub trait Drawable: Send + Sync {
    fn visual(&self) -> Visual;

    /// The width and height, as last seen.
    fn size(&self) -> [u32; 2];

    /// A number that changes whenever [`Drawable::image`] would give another image, as after a swap or a resize.
    /// It is one atomic load, so a context checks it before each draw.
    fn generation(&self) -> u64;

    /// One buffer, made when it is first asked for. None if the visual lacks it or memory ran out.
    fn image(&self, plane: Plane, renderer: &mut Renderer) -> Option<Arc<Image>>;

    /// Looks whether the window has another size now. A context calls it from `glViewport`.
    fn check_size(&self, renderer: &mut Renderer);

    /// Whether it is a window that is mapped. Asking may be a round trip.
    fn is_on_screen(&self) -> bool;

    /// The colour buffer whose drawing is due at a flush: the front one, unless nothing is ever shown.
    fn flushed_plane(&self) -> Plane;

    /// Records what makes the front buffer visible. `glFlush` and `glFinish` call it if they follow drawing to
    /// [`Drawable::flushed_plane`], and then flush or finish the renderer.
    fn show_front(&self, renderer: &mut Renderer);

    /// Returns once all that was handed over is in the window. `glFinish` calls it after the renderer has finished.
    fn wait_until_shown(&self);
}
