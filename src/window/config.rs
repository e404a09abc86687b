//! Framebuffer configurations: which there are, and how a program's wishes select among them.

use super::abi::value_of;
use super::x11::Visual;
use crate::gl::drawable::{Precision, Visual as Buffers};

/// Both GLX and EGL spell "any value" like this.
const DONT_CARE: i32 = -1;

#[derive(Clone, Copy, Debug)]
pub struct Config {
    /// From 1, unique on its screen.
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

    pub fn samples(&self) -> i32 {
        tilegl_render::SAMPLES as i32 * i32::from(self.buffers.multisampled)
    }
}

/// The sets of buffers on offer for windows of `visual`. The first suits most programs: it has every plain buffer.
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

/// An attribute that can be asked for.
pub struct Rule {
    pub name: i32,
    pub spelling: &'static str,
    pub matching: Matching,
    /// The value that is wanted unless another is.
    pub default: i32,
}

/// A table of [`Rule`]s.
macro_rules! rules {
    ($prefix:literal; $(($name:ident, $matching:ident, $default:expr),)*) => {
        &[$(Rule {
            name: $name,
            spelling: concat!($prefix, stringify!($name)),
            matching: $crate::window::config::Matching::$matching,
            default: $default,
        },)*]
    };
}
pub(crate) use rules;

/// Whether a config, whose attributes `attribute` gives, meets a wish under every rule.
pub fn meets(rules: &[Rule], wishes: &[(i32, i32)], attribute: impl Fn(i32) -> Option<i32>) -> bool {
    rules.iter().all(|&Rule { name, matching, default, .. }| {
        let (wanted, actual) = (value_of(wishes, name).unwrap_or(default), attribute(name).unwrap_or(0));
        wanted == DONT_CARE
            || match matching {
                Matching::Exact => actual == wanted,
                Matching::AtLeast => actual >= wanted,
                Matching::Mask => actual & wanted == wanted,
                Matching::Ignored => true,
            }
    })
}

/// Names the wishes that no config meets, since programs ask for many things at once.
#[cold]
pub fn note_no_match(function: &str, rules: &[Rule], wishes: &[(i32, i32)], is_met: impl Fn(&Rule) -> bool) {
    let unmet = rules.iter().filter(|rule| !is_met(rule));
    let unmet =
        unmet.map(|rule| format!("{} = {}", rule.spelling, value_of(wishes, rule.name).unwrap_or(rule.default)));
    let unknown = wishes.iter().filter(|&&wish| !knows_all(rules, &[wish]));
    let list = unmet.chain(unknown.map(|wish| format!("the attribute {:#x}", wish.0))).collect::<Vec<_>>().join(" or ");
    let lack = if list.is_empty() { "all that was asked for at once" } else { &list };
    crate::notes::note(function, "", format_args!("no config has {lack}; many programs then ask for less"));
}

pub fn knows_all(rules: &[Rule], wishes: &[(i32, i32)]) -> bool {
    wishes.iter().all(|wish| rules.iter().any(|rule| rule.name == wish.0))
}
