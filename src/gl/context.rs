//! A GL context, and the objects that it shares with others.

use super::prelude::*;
use std::sync::Arc;

/// The objects that contexts share. Clone it to share them; the default shares with no one.
#[derive(Clone, Default)]
pub struct ShareGroup(Arc<()>);

#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub enum Profile {
    #[default]
    Desktop,
    Es1,
}

#[derive(Clone, Copy, Default, Debug)]
pub struct ContextOptions {
    pub profile: Profile,
    pub debug: bool,
}

pub struct Context {
    pub options: ContextOptions,
    shared: ShareGroup,
    error: u32,
}

impl Context {
    /// The highest version of desktop OpenGL that is offered.
    pub const VERSION: (u32, u32) = (1, 5);

    pub fn new(options: ContextOptions, shared: ShareGroup) -> Box<Self> {
        Box::new(Self { options, shared, error: 0 })
    }

    pub fn share_group(&self) -> ShareGroup {
        ShareGroup(self.shared.0.clone())
    }

    pub(crate) fn record_error(&mut self, _: CommandName, error: GlError) {
        self.error = error.code;
    }

    pub(crate) fn get_error(&mut self) -> u32 {
        std::mem::take(&mut self.error)
    }
}
