//! X11: connections, visuals, and putting pictures on drawables. No GLX request is ever sent.

mod delivery;
mod host_connection;
mod presenter;
mod put_image;
mod second_connection;
mod shm;
mod target;
mod visual;
pub mod xlib;

use std::ffi::CString;
use std::sync::Arc;

use x11rb::connection::Connection as _;

pub use host_connection::{Connection, HostConnection};
pub use put_image::last_was_shared;
pub use shm::Attachment;
pub use target::{Kind, Target};
pub use visual::Visual;

use self::presenter::Presenter;
use self::second_connection::SecondConnection;
use super::context::configure_renderer;

/// An X server, as one of the program's connections reaches it.
pub struct Server {
    /// Used only inside the program's calls, since Xlib need not be thread-safe.
    pub program: Arc<HostConnection>,
    pub name: Option<CString>,
    /// The visuals of each screen, its default one first.
    pub screens: Vec<Vec<Visual>>,
    /// It is opened at the first frame, and only if the server's name is known.
    second_connection: Option<Arc<SecondConnection>>,
}

impl Server {
    pub fn new(program: Arc<HostConnection>, name: Option<CString>) -> Option<Self> {
        let screens = program.with(|connection| Some(connection.setup().roots.iter().map(Visual::all_of).collect()))?;
        let second_connection = name.clone().map(SecondConnection::new);
        Some(Self { program, name, screens, second_connection })
    }

    pub fn of_display(display: xlib::Display) -> Option<Self> {
        Self::new(HostConnection::of_display(display)?, display.name())
    }

    /// A presenter for a new window. With one thread, all work happens inside the program's calls.
    fn presenter(&self) -> Option<Presenter> {
        self.second_connection.clone().filter(|_| configure_renderer().threads > 1).map(Presenter::new)
    }

    /// Stops all use of the server. Surfaces that live on show nothing from now on.
    pub fn close(&self) {
        self.program.close();
        self.second_connection.as_ref().inspect(|connection| connection.close());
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
