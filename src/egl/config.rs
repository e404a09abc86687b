//! EGL's configs, their attributes, and choosing among them (EGL 1.5, section 3.4).

use std::slice::from_ref;
use std::sync::Arc;

use tilegl_render::MAX_SIZE;

use super::display::{InitializedDisplay, session};
use super::enums::*;
use super::thread::check;
use super::{Boolean, Dpy, Result, require};
use crate::window::abi::{AttributeList, Out, exports, value_of};
use crate::window::config::{Criterion, buffer_sets, criteria, knows_all, meets, note_no_match};
use crate::window::surface::Pacing;
use crate::window::x11::Server;
use crate::window::{Config, Handle};

const ANY: i32 = -1;

const CRITERIA: &[Criterion] = criteria![
    "EGL_";
    (CONFIG_ID, Exact, ANY),
    (BUFFER_SIZE, AtLeast, 0),
    (RED_SIZE, AtLeast, 0),
    (GREEN_SIZE, AtLeast, 0),
    (BLUE_SIZE, AtLeast, 0),
    (LUMINANCE_SIZE, AtLeast, 0),
    (ALPHA_SIZE, AtLeast, 0),
    (ALPHA_MASK_SIZE, AtLeast, 0),
    (BIND_TO_TEXTURE_RGB, Exact, ANY),
    (BIND_TO_TEXTURE_RGBA, Exact, ANY),
    (COLOR_BUFFER_TYPE, Exact, RGB_BUFFER),
    (CONFIG_CAVEAT, Exact, ANY),
    (CONFORMANT, Mask, 0),
    (DEPTH_SIZE, AtLeast, 0),
    (LEVEL, Exact, 0),
    (MAX_SWAP_INTERVAL, Exact, ANY),
    (MIN_SWAP_INTERVAL, Exact, ANY),
    (NATIVE_RENDERABLE, Exact, ANY),
    (NATIVE_VISUAL_TYPE, Exact, ANY),
    (RENDERABLE_TYPE, Mask, OPENGL_ES_BIT),
    (SAMPLE_BUFFERS, AtLeast, 0),
    (SAMPLES, AtLeast, 0),
    (STENCIL_SIZE, AtLeast, 0),
    (SURFACE_TYPE, Mask, WINDOW_BIT),
    (TRANSPARENT_TYPE, Exact, NONE),
    (TRANSPARENT_RED_VALUE, Ignored, 0),
    (TRANSPARENT_GREEN_VALUE, Ignored, 0),
    (TRANSPARENT_BLUE_VALUE, Ignored, 0),
    (MATCH_NATIVE_PIXMAP, Ignored, 0),
    (MAX_PBUFFER_WIDTH, Ignored, 0),
    (MAX_PBUFFER_HEIGHT, Ignored, 0),
    (MAX_PBUFFER_PIXELS, Ignored, 0),
    (NATIVE_VISUAL_ID, Ignored, 0),
];

/// The configs of a screen, or those for a platform without X, in the order in which `eglChooseConfig` ranks them.
pub fn all(screen: Option<(&Server, usize)>) -> Vec<Arc<Config>> {
    let rgb_visuals = |(server, screen): (&Server, _)| {
        server.main_visuals(screen).into_iter().filter(|visual| visual.is_rgb()).map(Some).collect()
    };
    let visuals: Vec<_> = screen.map_or(vec![None], rgb_visuals);
    let sets = visuals.into_iter().flat_map(|visual| buffer_sets(visual.as_ref()).map(move |set| (set, visual)));
    // EGL has no accumulation buffer, and takes the rest from the surface's attributes.
    let mut sets: Vec<_> = sets.filter(|(set, _)| set.double_buffered && !set.accum && !set.srgb_capable).collect();
    sets.sort_by_key(|(set, _)| (set.alpha, set.multisampled, set.depth_bits, set.stencil));
    let screen = screen.map_or(0, |(_, screen)| screen);
    sets.into_iter().zip(1..).map(|((buffers, visual), id)| Arc::new(Config { id, buffers, screen, visual })).collect()
}

pub fn find(session: &InitializedDisplay, handle: Handle<Config>) -> Result<Arc<Config>> {
    session.configs.iter().find(|config| Handle::of(config).address() == handle.address()).cloned().ok_or(BAD_CONFIG)
}

fn attribute(session: &InitializedDisplay, config: &Config, name: i32) -> Option<i32> {
    Some(match name {
        CONFIG_ID => config.id,
        BUFFER_SIZE => config.buffer_bits(),
        RED_SIZE | GREEN_SIZE | BLUE_SIZE => config.color_bits(),
        ALPHA_SIZE => config.alpha_bits(),
        DEPTH_SIZE => config.depth_bits(),
        STENCIL_SIZE => config.stencil_bits(),
        SAMPLE_BUFFERS => config.buffers.multisampled.into(),
        SAMPLES => config.samples(),
        COLOR_BUFFER_TYPE => RGB_BUFFER,
        CONFIG_CAVEAT | TRANSPARENT_TYPE => NONE,
        CONFORMANT | RENDERABLE_TYPE => OPENGL_BIT | OPENGL_ES_BIT | OPENGL_ES2_BIT | OPENGL_ES3_BIT,
        SURFACE_TYPE if session.compositor.is_some() => PBUFFER_BIT | WINDOW_BIT | SWAP_BEHAVIOR_PRESERVED_BIT,
        SURFACE_TYPE => {
            PBUFFER_BIT | config.visual.map_or(0, |_| WINDOW_BIT | PIXMAP_BIT | SWAP_BEHAVIOR_PRESERVED_BIT)
        }
        NATIVE_RENDERABLE => config.visual.is_some().into(),
        NATIVE_VISUAL_ID => config.visual.map_or(0, |visual| visual.id as i32),
        NATIVE_VISUAL_TYPE => config.visual.map_or(NONE, |visual| u8::from(visual.class).into()),
        MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => MAX_SIZE as i32,
        MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as i32,
        MAX_SWAP_INTERVAL => Pacing::MAX_INTERVAL as i32,
        MIN_SWAP_INTERVAL | LEVEL | LUMINANCE_SIZE | ALPHA_MASK_SIZE => 0,
        BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA => config.binds_to_texture(name == BIND_TO_TEXTURE_RGBA).into(),
        TRANSPARENT_RED_VALUE | TRANSPARENT_GREEN_VALUE | TRANSPARENT_BLUE_VALUE => 0,
        _ => return None,
    })
}

/// Whether an attribute can have the value that a program asks for.
fn is_in_range(&(name, value): &(i32, i32)) -> bool {
    value == ANY
        || match name {
            BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA | NATIVE_RENDERABLE => matches!(value, TRUE | FALSE),
            COLOR_BUFFER_TYPE => matches!(value, RGB_BUFFER | LUMINANCE_BUFFER),
            TRANSPARENT_TYPE => matches!(value, NONE | TRANSPARENT_RGB),
            _ => true,
        }
}

fn hand_out(configs: Vec<Handle<Config>>, out: Out<Handle<Config>>, room: i32, count: Out<i32>) -> Result {
    require(!count.is_null(), BAD_PARAMETER)?;
    let length = if out.is_null() { configs.len() } else { configs.len().min(room.max(0) as usize) };
    // SAFETY: the length is at most the size that the caller gave for its array.
    #[expect(unsafe_code)]
    unsafe {
        out.set_all(&configs[..length])
    };
    count.set(length as i32);
    Ok(())
}

exports!(
    fn eglGetConfigs(dpy: Dpy, out: Out<Handle<Config>>, room: i32, count: Out<i32>) -> Boolean {
        check(|| hand_out(session(dpy)?.configs.iter().map(Handle::of).collect(), out, room, count))
    }

    fn eglChooseConfig(
        dpy: Dpy,
        requested: AttributeList,
        out: Out<Handle<Config>>,
        room: i32,
        count: Out<i32>,
    ) -> Boolean {
        check(|| {
            let (session, requested) = (session(dpy)?, requested.pairs(NONE));
            require(knows_all(CRITERIA, &requested) && requested.iter().all(is_in_range), BAD_ATTRIBUTE)?;
            let criteria =
                if value_of(&requested, CONFIG_ID).is_some_and(|id| id != ANY) { &CRITERIA[..1] } else { CRITERIA };
            let suitable = session
                .configs
                .iter()
                .filter(|config| meets(criteria, &requested, |name| attribute(&session, config, name)));
            let suitable: Vec<_> = suitable.map(Handle::of).collect();
            if suitable.is_empty() {
                let is_met = |criterion: &Criterion| {
                    session
                        .configs
                        .iter()
                        .any(|it| meets(from_ref(criterion), &requested, |name| attribute(&session, it, name)))
                };
                note_no_match("eglChooseConfig", CRITERIA, &requested, is_met);
            }
            hand_out(suitable, out, room, count)
        })
    }

    fn eglGetConfigAttrib(dpy: Dpy, config: Handle<Config>, name: i32, value: Out<i32>) -> Boolean {
        check(|| {
            let session = session(dpy)?;
            attribute(&session, &*find(&session, config)?, name).map(|answer| value.set(answer)).ok_or(BAD_ATTRIBUTE)
        })
    }
);
