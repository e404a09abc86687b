//! X11: connections, visuals, and putting pictures on drawables. No GLX request is ever sent.

mod link;
mod shm;
mod target;
mod visual;
pub mod xlib;

use std::ffi::CString;
use std::sync::Arc;

use once_cell::sync::OnceCell;
use x11rb::connection::Connection as _;

pub use link::{Connection, Link};
pub use shm::Attachment;
pub use target::{Kind, Target, last_was_shared};
pub use visual::Visual;

use super::context::configure_renderer;

/// An X server, as one of the program's connections reaches it.
pub struct Server {
    /// Used only inside the program's calls, since Xlib need not be thread-safe.
    pub program: Arc<Link>,
    pub name: Option<CString>,
    /// The visuals of each screen, its default one first.
    pub screens: Vec<Vec<Visual>>,
    /// A connection of our own, on which workers present.
    presenter: OnceCell<Option<Arc<Link>>>,
}

impl Server {
    pub fn new(program: Arc<Link>, name: Option<CString>) -> Option<Self> {
        let screens = program.with(|connection| Some(connection.setup().roots.iter().map(Visual::all_of).collect()))?;
        Some(Self { program, name, screens, presenter: OnceCell::new() })
    }

    pub fn of_display(display: xlib::Display) -> Option<Self> {
        Self::new(Link::of_display(display)?, display.name())
    }

    fn presenter(&self) -> Option<&Arc<Link>> {
        let connect = || Link::connect(self.name.as_deref().filter(|_| configure_renderer().threads > 1)?);
        self.presenter.get_or_init(connect).as_ref()
    }

    /// Stops all use of the server. Surfaces that live on show nothing from now on.
    pub fn close(&self) {
        self.program.close();
        self.presenter.get().into_iter().flatten().for_each(|presenter| presenter.close());
    }

    /// A visual of each kind that configs are made for: the default depth first, then one with alpha, then indices.
    pub fn main_visuals(&self, screen: usize) -> Vec<Visual> {
        let Some(visuals @ [default, ..]) = self.screens.get(screen).map(Vec::as_slice) else { return Vec::new() };
        let best = |suits: &dyn Fn(&Visual) -> bool| {
            let rank = |visual: &&Visual| (visual.depth != default.depth, !visual.is_usual_class(), !visual.depth);
            visuals.iter().filter(|visual| suits(visual)).min_by_key(rank).copied()
        };
        let opaque = best(&|visual| visual.is_rgb() && visual.alpha_mask() == 0);
        let translucent = best(&|visual| visual.alpha_mask().count_ones() == 8);
        [opaque, translucent, best(&Visual::is_color_index)].into_iter().flatten().collect()
    }
}
