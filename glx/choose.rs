//! Listing configs and choosing among them (GLX 1.4, sections 3.3.3 and 3.4.2).

use std::ffi::c_int;
use std::slice::from_ref;
use std::sync::Arc;

use super::Dpy;
use super::config::{attribute, hand_out_visual};
use super::display::GlxDisplay;
use super::enums::*;
use crate::window::abi::{AttributeList, Out, exports, malloc_copy, value_of};
use crate::window::config::{Criterion, criteria, knows_all, meets, note_no_match};
use crate::window::x11::xlib::VisualInfo;
use crate::window::{Config, Handle};

const CRITERIA: &[Criterion] = criteria![
    "GLX_";
    (FBCONFIG_ID, Exact, DONT_CARE),
    (BUFFER_SIZE, AtLeast, 0),
    (LEVEL, Exact, 0),
    (DOUBLEBUFFER, Exact, DONT_CARE),
    (STEREO, Exact, 0),
    (AUX_BUFFERS, AtLeast, 0),
    (RED_SIZE, AtLeast, 0),
    (GREEN_SIZE, AtLeast, 0),
    (BLUE_SIZE, AtLeast, 0),
    (ALPHA_SIZE, AtLeast, 0),
    (DEPTH_SIZE, AtLeast, 0),
    (STENCIL_SIZE, AtLeast, 0),
    (ACCUM_RED_SIZE, AtLeast, 0),
    (ACCUM_GREEN_SIZE, AtLeast, 0),
    (ACCUM_BLUE_SIZE, AtLeast, 0),
    (ACCUM_ALPHA_SIZE, AtLeast, 0),
    (SAMPLE_BUFFERS, AtLeast, 0),
    (SAMPLES, AtLeast, 0),
    (RENDER_TYPE, Mask, RGBA_BIT),
    (DRAWABLE_TYPE, Mask, WINDOW_BIT),
    (X_RENDERABLE, Exact, DONT_CARE),
    (X_VISUAL_TYPE, Exact, DONT_CARE),
    (CONFIG_CAVEAT, Exact, DONT_CARE),
    (TRANSPARENT_TYPE, Exact, NONE),
    (FRAMEBUFFER_SRGB_CAPABLE_ARB, AtLeast, 0),
    (BIND_TO_TEXTURE_RGB_EXT, Exact, DONT_CARE),
    (BIND_TO_TEXTURE_RGBA_EXT, Exact, DONT_CARE),
    (BIND_TO_MIPMAP_TEXTURE_EXT, Exact, DONT_CARE),
    (BIND_TO_TEXTURE_TARGETS_EXT, Mask, DONT_CARE),
    (Y_INVERTED_EXT, Exact, DONT_CARE),
    (TRANSPARENT_INDEX_VALUE, Ignored, 0),
    (TRANSPARENT_RED_VALUE, Ignored, 0),
    (TRANSPARENT_GREEN_VALUE, Ignored, 0),
    (TRANSPARENT_BLUE_VALUE, Ignored, 0),
    (TRANSPARENT_ALPHA_VALUE, Ignored, 0),
    (MAX_PBUFFER_WIDTH, Ignored, 0),
    (MAX_PBUFFER_HEIGHT, Ignored, 0),
    (MAX_PBUFFER_PIXELS, Ignored, 0),
    (VISUAL_ID, Ignored, 0),
    (USE_GL, Ignored, 0),
    (RGBA, Ignored, 0),
];

/// The configs that have the requested attributes, best first.
fn choose(function: &str, display: &GlxDisplay, screen: c_int, requested: &[(i32, i32)]) -> Vec<Arc<Config>> {
    let by_id = value_of(requested, FBCONFIG_ID).is_some_and(|id| id != DONT_CARE);
    let criteria = if by_id { &CRITERIA[..1] } else { CRITERIA };
    let suits = |config: &&Arc<Config>| {
        knows_all(CRITERIA, requested) && meets(criteria, requested, |name| attribute(config, name))
    };
    let mut configs: Vec<_> = display.configs.on_screen(screen).filter(suits).cloned().collect();
    if configs.is_empty() {
        let is_met = |criterion: &Criterion| {
            display
                .configs
                .on_screen(screen)
                .any(|it| meets(from_ref(criterion), requested, |name| attribute(it, name)))
        };
        note_no_match(function, CRITERIA, requested, is_met);
    }
    // The specification's order comes down to: nothing that was not asked for. It would put the deepest depth buffer
    // first, but 32 bits are slower than 24, and programs that ask for 16 expect 24.
    configs.sort_by_key(|config| {
        let it = config.buffers;
        let translucent = config.visual.is_some_and(|visual| visual.alpha_mask() != 0);
        [
            it.depth_bits > 24,
            it.indexed,
            it.alpha,
            translucent,
            it.double_buffered,
            it.multisampled,
            it.depth_bits > 0,
            it.stencil,
            it.srgb_capable,
            it.accum,
        ]
    });
    configs
}

fn hand_out(configs: &[Arc<Config>], count: Out<c_int>) -> *mut Handle<Config> {
    count.set(configs.len() as c_int);
    malloc_copy(&configs.iter().map(Handle::of).collect::<Vec<_>>())
}

exports!(
    fn glXGetFBConfigs(dpy: Dpy, screen: c_int, count: Out<c_int>) -> *mut Handle<Config> {
        let all = GlxDisplay::get(dpy).map(|display| display.configs.on_screen(screen).cloned().collect::<Vec<_>>());
        hand_out(&all.unwrap_or_default(), count)
    }

    fn glXChooseFBConfig(dpy: Dpy, screen: c_int, requested: AttributeList, count: Out<c_int>) -> *mut Handle<Config> {
        if requested.is_null() {
            return glXGetFBConfigs(dpy, screen, count);
        }
        let chosen =
            GlxDisplay::get(dpy).map(|display| choose("glXChooseFBConfig", &display, screen, &requested.pairs(0)));
        hand_out(&chosen.unwrap_or_default(), count)
    }

    fn glXChooseFBConfigSGIX(
        dpy: Dpy,
        screen: c_int,
        requested: AttributeList,
        count: Out<c_int>,
    ) -> *mut Handle<Config> {
        glXChooseFBConfig(dpy, screen, requested, count)
    }

    fn glXChooseVisual(dpy: Dpy, screen: c_int, list: AttributeList) -> *mut VisualInfo {
        let given = list.pairs_and_flags(0, &[USE_GL, RGBA, DOUBLEBUFFER, STEREO]);
        let is_rgba = value_of(&given, RGBA).is_some();
        let mut requested = vec![(DOUBLEBUFFER, 0), (RENDER_TYPE, if is_rgba { RGBA_BIT } else { COLOR_INDEX_BIT })];
        // The buffer size counts for colour indices only, and the channels' sizes for RGBA only.
        let ignored = if is_rgba { BUFFER_SIZE..=BUFFER_SIZE } else { RED_SIZE..=ALPHA_SIZE };
        requested.extend(given.iter().filter(|(name, _)| !ignored.contains(name)));
        let best = |display: Arc<GlxDisplay>| {
            hand_out_visual(&display, choose("glXChooseVisual", &display, screen, &requested).first()?)
        };
        GlxDisplay::get(dpy).and_then(best).unwrap_or_default()
    }
);
