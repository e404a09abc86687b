//! What a program chooses when it makes a context.

use super::features::{Api, Features, Version};
use super::prelude::*;

#[derive(Clone, Copy)]
pub struct ContextOptions {
    pub features: &'static Features,
    /// Whether the program asked for no version, or for one before 3.0. It then gets a short `GL_EXTENSIONS`.
    pub is_old_program: bool,
    pub debug: bool,
    pub is_forward_compatible: bool,
    /// These two change only what queries answer: every context is robust, and none is ever reset.
    pub is_robust: bool,
    pub is_lost_on_reset: bool,
    /// Calls are checked all the same, but only a lack of memory is reported.
    pub hides_errors: bool,
    /// Releasing a context always submits its work, which GL allows at any time.
    pub promises_flush_on_release: bool,
}

/// What a program gets that asks for nothing.
impl Default for ContextOptions {
    fn default() -> Self {
        Self::with(Features::classic(), true)
    }
}

impl ContextOptions {
    fn with(features: &'static Features, is_old_program: bool) -> Self {
        Self {
            features,
            is_old_program,
            debug: false,
            is_forward_compatible: features.is_forced_forward_compatible(),
            is_robust: false,
            is_lost_on_reset: false,
            hides_errors: false,
            promises_flush_on_release: true,
        }
    }

    /// What a request for a version gets. `None` if no version on offer satisfies it.
    pub fn granted(wanted: Version) -> Option<Self> {
        Some(Self::with(Features::granted(wanted)?, wanted.api == Api::Compatibility && wanted.major < 3))
    }

    /// Whether the choices contradict each other, or those of a context whose objects are to be shared.
    pub fn conflicts(&self, shared: Option<&Self>) -> bool {
        let differs = |it: &Self| (it.is_lost_on_reset, it.hides_errors) != (self.is_lost_on_reset, self.hides_errors);
        self.hides_errors && (self.debug || self.is_robust) || shared.is_some_and(differs)
    }

    pub(super) fn get(&self, pname: u32) -> Option<Values> {
        let version = self.features.version;
        let flags = [
            (self.is_forward_compatible, CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT),
            (self.debug, CONTEXT_FLAG_DEBUG_BIT),
            (self.is_robust, CONTEXT_FLAG_ROBUST_ACCESS_BIT),
            (self.hides_errors, CONTEXT_FLAG_NO_ERROR_BIT),
        ];
        Some(match pname {
            MAJOR_VERSION => usize::from(version.major).values(),
            MINOR_VERSION => usize::from(version.minor).values(),
            NUM_EXTENSIONS => self.features.extensions().count().values(),
            CONTEXT_PROFILE_MASK if version.api == Api::Core => CONTEXT_CORE_PROFILE_BIT.values(),
            CONTEXT_PROFILE_MASK => CONTEXT_COMPATIBILITY_PROFILE_BIT.values(),
            CONTEXT_FLAGS => flags.into_iter().map(|(is_set, bit)| u32::from(is_set) * bit).sum::<u32>().values(),
            CONTEXT_ROBUST_ACCESS => self.is_robust.values(),
            RESET_NOTIFICATION_STRATEGY if self.is_lost_on_reset => LOSE_CONTEXT_ON_RESET.values(),
            RESET_NOTIFICATION_STRATEGY => NO_RESET_NOTIFICATION.values(),
            CONTEXT_RELEASE_BEHAVIOR if self.promises_flush_on_release => CONTEXT_RELEASE_BEHAVIOR_FLUSH.values(),
            CONTEXT_RELEASE_BEHAVIOR => NONE.values(),
            _ => return None,
        })
    }
}
