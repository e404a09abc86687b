//! What a context needs from the window, pixmap or pbuffer that it draws to.

use std::sync::Arc;

use tilegl_render::{Image, Renderer};

/// The buffers that a drawable has. Colour channels and indices are 8 bits deep.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Visual {
    /// Whether the colour buffers hold indices.
    pub indexed: bool,
    pub alpha: bool,
    pub double_buffered: bool,
    /// 24 bits of depth.
    pub depth: bool,
    /// 8 bits of stencil.
    pub stencil: bool,
    /// An accumulation buffer of 16 bits a channel.
    pub accum: bool,
    pub multisampled: bool,
    pub srgb_capable: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plane {
    /// `Format::Bgra8`, multisampled if the visual is.
    Front,
    /// `Format::Bgra8`, multisampled if the visual is.
    Back,
    /// `Format::DepthStencil`, multisampled if the visual is.
    DepthStencil,
    /// `Format::Rgba32F`.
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

    /// The colour buffer whose drawing is due at a flush: the front one, unless nothing is ever shown.
    fn flushed_plane(&self) -> Plane;

    /// Records what makes the front buffer visible. `glFlush` and `glFinish` call it if they follow drawing to
    /// [`Drawable::flushed_plane`], and then flush or finish the renderer.
    fn show_front(&self, renderer: &mut Renderer);

    /// Returns once all that was handed over is in the window. `glFinish` calls it after the renderer has finished.
    fn wait_until_shown(&self);
}
