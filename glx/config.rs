//! A display's framebuffer configs, their attributes, and which of them a visual stands for.
//!
//! Each config has a visual of its own where the server has enough alike. Elsewhere they share one, and since the
//! functions of GLX 1.2 see only the visual, we remember which config it was last handed out for.

use std::collections::HashMap;
use std::ffi::c_int;
use std::sync::Arc;

use parking_lot::Mutex;
use tilegl_render::MAX_SIZE;

use super::Dpy;
use super::display::GlxDisplay;
use super::enums::*;
use crate::window::abi::{Out, exports};
use crate::window::config::buffer_sets;
use crate::window::x11::xlib::VisualInfo;
use crate::window::x11::{Server, Visual};
use crate::window::{Config, Handle, Handles};

pub static CONFIGS: Handles<Config> = Handles::empty();

const SUCCESS: c_int = 0;

#[derive(PartialEq, Eq, Hash)]
enum Choice {
    /// The address of an `XVisualInfo` that we returned, and the visual in it.
    Pointer(usize, u32),
    Visual(u32),
}

pub struct Configs {
    all: Vec<Arc<Config>>,
    chosen: Mutex<HashMap<Choice, Arc<Config>>>,
}

impl Configs {
    pub fn new(server: &Server) -> Self {
        let mut all = Vec::new();
        for (screen, visuals) in server.screens.iter().enumerate() {
            let mut ids = 1..;
            for main in server.main_visuals(screen) {
                let sets: Vec<_> = buffer_sets(Some(&main)).collect();
                let alike: Vec<_> = visuals.iter().filter(|visual| visual.is_like(&main)).copied().collect();
                let visuals = if alike.len() >= sets.len() { alike } else { vec![main; sets.len()] };
                let config = |((buffers, visual), id)| Arc::new(Config { id, buffers, screen, visual: Some(visual) });
                all.extend(sets.into_iter().zip(visuals).zip(&mut ids).map(config));
            }
        }
        all.iter().for_each(|config| _ = CONFIGS.insert(config.clone()));
        Self { all, chosen: Mutex::default() }
    }

    pub fn on_screen(&self, screen: c_int) -> impl Iterator<Item = &Arc<Config>> {
        self.all.iter().filter(move |config| config.screen as c_int == screen)
    }

    /// The config that a visual has when nothing says otherwise.
    pub fn of_visual(&self, server: &Server, id: u32) -> Option<Arc<Config>> {
        let on_screen =
            |(screen, visuals): (usize, &Vec<Visual>)| Some((screen, *visuals.iter().find(|it| it.id == id)?));
        let (screen, visual) = server.screens.iter().enumerate().find_map(on_screen)?;
        let find = |suits: &dyn Fn(Visual) -> bool| {
            self.on_screen(screen as c_int).find(|config| config.visual.is_some_and(suits)).cloned()
        };
        let kind = |visual: Visual| (visual.is_rgb(), visual.is_color_index(), visual.alpha_mask() != 0);
        find(&|other| other == visual).or_else(|| find(&|other| kind(other) == kind(visual)))
    }

    pub fn of_visual_info(&self, server: &Server, info: Option<&VisualInfo>) -> Option<Arc<Config>> {
        let id = info?.visual_id as u32;
        let choices = [Choice::Pointer(std::ptr::from_ref(info?).addr(), id), Choice::Visual(id)];
        let chosen = choices.iter().find_map(|choice| self.chosen.lock().get(choice).cloned());
        chosen.or_else(|| self.of_visual(server, id))
    }
}

impl Drop for Configs {
    fn drop(&mut self) {
        self.all.iter().for_each(|config| _ = CONFIGS.remove(Handle::of(config)));
    }
}

/// The config's visual, for the program to `XFree`.
pub fn hand_out_visual(display: &GlxDisplay, config: &Arc<Config>) -> Option<*mut VisualInfo> {
    let id = config.visual?.id;
    let info = display.xlib.visual_info(id);
    let choices = [Choice::Pointer(info.addr(), id), Choice::Visual(id)];
    display.configs.chosen.lock().extend(choices.map(|choice| (choice, config.clone())));
    Some(info)
}

pub fn attribute(config: &Config, name: i32) -> Option<i32> {
    const VISUAL_TYPES: [i32; 6] = [STATIC_GRAY, GRAY_SCALE, STATIC_COLOR, PSEUDO_COLOR, TRUE_COLOR, DIRECT_COLOR];
    let (buffers, visual) = (config.buffers, config.visual?);
    Some(match name {
        FBCONFIG_ID => config.id,
        SCREEN => config.screen as i32,
        VISUAL_ID => visual.id as i32,
        X_VISUAL_TYPE => VISUAL_TYPES[usize::from(u8::from(visual.class))],
        USE_GL | X_RENDERABLE => 1,
        RGBA => (!buffers.indexed).into(),
        RENDER_TYPE => [RGBA_BIT, COLOR_INDEX_BIT][usize::from(buffers.indexed)],
        DRAWABLE_TYPE => WINDOW_BIT | PIXMAP_BIT | PBUFFER_BIT,
        DOUBLEBUFFER => buffers.double_buffered.into(),
        BUFFER_SIZE => config.buffer_bits(),
        RED_SIZE | GREEN_SIZE | BLUE_SIZE => config.color_bits(),
        ALPHA_SIZE => config.alpha_bits(),
        DEPTH_SIZE => config.depth_bits(),
        STENCIL_SIZE => config.stencil_bits(),
        ACCUM_RED_SIZE | ACCUM_GREEN_SIZE | ACCUM_BLUE_SIZE | ACCUM_ALPHA_SIZE => 16 * i32::from(buffers.accum),
        SAMPLE_BUFFERS => buffers.multisampled.into(),
        SAMPLES => config.samples(),
        FRAMEBUFFER_SRGB_CAPABLE_ARB => buffers.srgb_capable.into(),
        BIND_TO_TEXTURE_RGB_EXT | BIND_TO_TEXTURE_RGBA_EXT => {
            config.binds_to_texture(name == BIND_TO_TEXTURE_RGBA_EXT).into()
        }
        BIND_TO_TEXTURE_TARGETS_EXT => {
            (TEXTURE_2D_BIT_EXT | TEXTURE_RECTANGLE_BIT_EXT) * i32::from(config.binds_to_texture(false))
        }
        BIND_TO_MIPMAP_TEXTURE_EXT => 0,
        Y_INVERTED_EXT => 1,
        CONFIG_CAVEAT | TRANSPARENT_TYPE => NONE,
        MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => MAX_SIZE as i32,
        MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as i32,
        LEVEL | STEREO | AUX_BUFFERS | OPTIMAL_PBUFFER_WIDTH_SGIX | OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
        TRANSPARENT_INDEX_VALUE..=TRANSPARENT_ALPHA_VALUE => 0,
        _ => return None,
    })
}

/// Stores an attribute's value, and returns the status that says whether there is one.
pub fn answer(value: Option<i32>, out: Out<c_int>) -> c_int {
    value.map(|value| out.set(value)).map_or(BAD_ATTRIBUTE, |()| SUCCESS)
}

exports!(
    fn glXGetConfig(dpy: Dpy, info: Option<&VisualInfo>, name: c_int, value: Out<c_int>) -> c_int {
        let Some(display) = GlxDisplay::get(dpy) else { return NO_EXTENSION };
        match display.configs.of_visual_info(&display.server, info) {
            Some(config) => answer(attribute(&config, name), value),
            None if name == USE_GL => answer(Some(0), value),
            None => BAD_VISUAL,
        }
    }

    fn glXGetFBConfigAttrib(_dpy: Dpy, config: Handle<Config>, name: c_int, value: Out<c_int>) -> c_int {
        answer(CONFIGS.get(config).and_then(|config| attribute(&config, name)), value)
    }

    fn glXGetFBConfigAttribSGIX(dpy: Dpy, config: Handle<Config>, name: c_int, value: Out<c_int>) -> c_int {
        glXGetFBConfigAttrib(dpy, config, name, value)
    }

    fn glXGetVisualFromFBConfig(dpy: Dpy, config: Handle<Config>) -> *mut VisualInfo {
        let both = GlxDisplay::get(dpy).zip(CONFIGS.get(config));
        both.and_then(|(display, config)| hand_out_visual(&display, &config)).unwrap_or_default()
    }

    fn glXGetVisualFromFBConfigSGIX(dpy: Dpy, config: Handle<Config>) -> *mut VisualInfo {
        glXGetVisualFromFBConfig(dpy, config)
    }

    fn glXGetFBConfigFromVisualSGIX(dpy: Dpy, info: Option<&VisualInfo>) -> Handle<Config> {
        let config = GlxDisplay::get(dpy).and_then(|display| display.configs.of_visual_info(&display.server, info));
        config.as_ref().map(Handle::of).unwrap_or_default()
    }
);
