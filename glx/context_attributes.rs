//! The attributes of `glXCreateContextAttribsARB`.

use super::enums::*;
use super::error::{Error, Result};
use crate::gl::{ContextOptions, Version};
use crate::window::abi::value_of;
use crate::window::context::grant;

pub fn is_valid(name: i32, value: i32) -> bool {
    const FLAGS: i32 = CONTEXT_DEBUG_BIT_ARB | CONTEXT_FORWARD_COMPATIBLE_BIT_ARB | CONTEXT_ROBUST_ACCESS_BIT_ARB;
    match name {
        CONTEXT_MAJOR_VERSION_ARB | CONTEXT_MINOR_VERSION_ARB | CONTEXT_PROFILE_MASK_ARB => true,
        CONTEXT_OPENGL_NO_ERROR_ARB | RENDER_TYPE | SCREEN => true,
        CONTEXT_FLAGS_ARB => value & !FLAGS == 0,
        CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB => {
            matches!(value, NO_RESET_NOTIFICATION_ARB | LOSE_CONTEXT_ON_RESET_ARB)
        }
        CONTEXT_RELEASE_BEHAVIOR_ARB => {
            matches!(value, CONTEXT_RELEASE_BEHAVIOR_NONE_ARB | CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB)
        }
        _ => false,
    }
}

/// What valid attributes ask for.
pub fn options(attributes: &[(i32, i32)]) -> Result<ContextOptions> {
    let value = |name, default| value_of(attributes, name).unwrap_or(default);
    let has_flag = |flag| value(CONTEXT_FLAGS_ARB, 0) & flag != 0;
    let (major, minor) = (value(CONTEXT_MAJOR_VERSION_ARB, 1), value(CONTEXT_MINOR_VERSION_ARB, 0));
    let is_forward_compatible = has_flag(CONTEXT_FORWARD_COMPATIBLE_BIT_ARB);
    let wanted = match value(CONTEXT_PROFILE_MASK_ARB, CONTEXT_CORE_PROFILE_BIT_ARB) {
        CONTEXT_CORE_PROFILE_BIT_ARB => Version::desktop(major, minor, true, is_forward_compatible),
        CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB => Version::desktop(major, minor, false, is_forward_compatible),
        CONTEXT_ES_PROFILE_BIT_EXT => Some(Version::embedded(major, minor).ok_or(Error::GlxProfile)?),
        _ => return Err(Error::GlxProfile),
    };
    if value(RENDER_TYPE, RGBA_TYPE) == COLOR_INDEX_TYPE && major >= 3 {
        return Err(Error::Match);
    }
    let granted = grant("glXCreateContextAttribsARB", wanted.ok_or(Error::Match)?).ok_or(Error::GlxFbConfig)?;
    Ok(ContextOptions {
        debug: has_flag(CONTEXT_DEBUG_BIT_ARB),
        is_forward_compatible: is_forward_compatible || granted.is_forward_compatible,
        is_robust: has_flag(CONTEXT_ROBUST_ACCESS_BIT_ARB),
        is_lost_on_reset: value(CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, 0) == LOSE_CONTEXT_ON_RESET_ARB,
        hides_errors: value(CONTEXT_OPENGL_NO_ERROR_ARB, 0) != 0,
        promises_flush_on_release: value_of(attributes, CONTEXT_RELEASE_BEHAVIOR_ARB)
            != Some(CONTEXT_RELEASE_BEHAVIOR_NONE_ARB),
        ..granted
    })
}
