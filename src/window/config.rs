//! Framebuffer configurations: which there are, and how a program's attribute list selects among them.

use super::abi::value_of;
use super::x11::Visual;
use crate::gl::drawable::{Precision, Visual as Buffers};

/// Both GLX and EGL spell "any value" like this.
const DONT_CARE: i32 = -1;

#[derive(Clone, Copy, Debug)]
pub struct Config {
    /// It counts from 1, and is unique on its screen.
    pub id: i32,
    pub buffers: Buffers,
    pub screen: usize,
    /// The visual of its windows, where there is an X server.
    pub visual: Option<Visual>,
}

impl Config {
    /// The size of red, of green and of blue.
    pub fn color_bits(&self) -> i32 {
        if self.buffers.indexed { 0 } else { 8 }
    }

    pub fn alpha_bits(&self) -> i32 {
        8 * i32::from(self.buffers.alpha)
    }

    pub fn buffer_bits(&self) -> i32 {
        if self.buffers.indexed { 8 } else { 3 * self.color_bits() + self.alpha_bits() }
    }

    pub fn depth_bits(&self) -> i32 {
        self.buffers.depth_bits.into()
    }

    pub fn stencil_bits(&self) -> i32 {
        8 * i32::from(self.buffers.stencil)
    }

    /// Whether its colour buffer can be the image of an RGB texture, or of an RGBA one.
    pub fn binds_to_texture(&self, with_alpha: bool) -> bool {
        !self.buffers.indexed && !self.buffers.multisampled && (self.buffers.alpha || !with_alpha)
    }

    pub fn samples(&self) -> i32 {
        tilegl_render::SAMPLES as i32 * i32::from(self.buffers.multisampled)
    }
}

/// The sets of buffers on offer for windows of `visual`. The first is the default: it is double-buffered, with
/// alpha, depth and stencil.
/// Those with 32 bits of depth come last.
pub fn buffer_sets(visual: Option<&Visual>) -> impl Iterator<Item = Buffers> + use<> {
    let indexed = visual.is_some_and(|visual| !visual.is_rgb());
    let translucent = visual.is_some_and(|visual| visual.alpha_mask() != 0);
    let combination = move |number: u32| {
        let [a, b, c, d, e, multisampled, srgb_capable, is_deep] = std::array::from_fn(|bit| number >> bit & 1 == 1);
        let (accum, alpha, stencil, depth, double_buffered) = (!a, !b, !c, !d, !e);
        let (depth_bits, precision) = (if is_deep { 32 } else { 24 } * u8::from(depth), Precision::Bytes);
        let set = Buffers {
            indexed,
            alpha,
            double_buffered,
            precision,
            depth_bits,
            stencil,
            accum,
            multisampled,
            srgb_capable,
        };
        (depth || !is_deep).then_some(set)
    };
    (0..1 << 8).filter_map(combination).filter(move |set| {
        let rgba_only = set.alpha || set.accum || set.multisampled || set.srgb_capable;
        let modern = set.double_buffered && set.stencil && !set.accum;
        let unwanted = [
            set.stencil && set.depth_bits == 0,
            indexed && rgba_only,
            translucent && !set.alpha,
            set.srgb_capable && !modern,
        ];
        !unwanted.contains(&true)
    })
}

/// How a config's value must relate to the wanted one.
#[derive(Clone, Copy)]
pub enum Matching {
    Exact,
    AtLeast,
    Mask,
    Ignored,
}

/// An attribute by which configs are selected, as in the specifications' tables of match criteria.
pub struct Criterion {
    pub name: i32,
    pub spelling: &'static str,
    pub matching: Matching,
    /// The value that is wanted if the program does not name the attribute.
    pub default: i32,
}

/// A table of [`Criterion`]s.
macro_rules! criteria {
    ($prefix:literal; $(($name:ident, $matching:ident, $default:expr),)*) => {
        &[$(Criterion {
            name: $name,
            spelling: concat!($prefix, stringify!($name)),
            matching: $crate::window::config::Matching::$matching,
            default: $default,
        },)*]
    };
}
pub(crate) use criteria;

/// Whether a config, whose attributes `attribute` gives, meets every criterion.
pub fn meets(criteria: &[Criterion], requested: &[(i32, i32)], attribute: impl Fn(i32) -> Option<i32>) -> bool {
    criteria.iter().all(|&Criterion { name, matching, default, .. }| {
        let (wanted, actual) = (value_of(requested, name).unwrap_or(default), attribute(name).unwrap_or(0));
        wanted == DONT_CARE
            || match matching {
                Matching::Exact => actual == wanted,
                Matching::AtLeast => actual >= wanted,
                Matching::Mask => actual & wanted == wanted,
                Matching::Ignored => true,
            }
    })
}

/// Under `TILEGL_DEBUG`, names the requested attributes that no config has, since programs ask for many things at once.
#[cold]
pub fn note_no_match(
    function: &str,
    criteria: &[Criterion],
    requested: &[(i32, i32)],
    is_met: impl Fn(&Criterion) -> bool,
) {
    let unmet = criteria.iter().filter(|criterion| !is_met(criterion));
    let unmet = unmet.map(|criterion| {
        format!("{} = {}", criterion.spelling, value_of(requested, criterion.name).unwrap_or(criterion.default))
    });
    let unknown = requested.iter().filter(|&&request| !knows_all(criteria, &[request]));
    let list =
        unmet.chain(unknown.map(|request| format!("the attribute {:#x}", request.0))).collect::<Vec<_>>().join(" or ");
    let lack = if list.is_empty() { "all that was asked for at once" } else { &list };
    crate::notes::note(function, "", format_args!("no config has {lack}; many programs then ask for less"));
}

pub fn knows_all(criteria: &[Criterion], requested: &[(i32, i32)]) -> bool {
    requested.iter().all(|request| criteria.iter().any(|criterion| criterion.name == request.0))
}
