//! Texture sampling (OpenGL 2.1, section 3.8), for every stage.
//!
//! It has two halves: [`Sampler::aim`] finds the face and the level of detail, and [`Sampler::fetch`] reads and
//! filters. Each level is an image of its own, so `fetch` goes round once for each that the lanes chose. Mostly they
//! agree. Fragments take the quicker way of `staged` where they can.

mod address;
mod describe;
mod detail;
mod filter;
mod footprint;
mod staged;

use std::array::from_fn;
use std::cell::OnceCell;

use tilegl_format::Base;
use tilegl_ir::{Access, F32, I32, Mask, Scalar, Var, cutting_freely, for_each_distinct, is_splat, repeat, when};

use self::filter::Site;
pub use self::footprint::gather_words;
pub use self::staged::{Representative, sample_blocks};
use super::abi::{Descriptor, Level, field};
use super::color::{Color, both_halves};
use super::key::ShaderKey;
use super::uniforms::{Inputs, Source, Uniforms};
use crate::shader::{Binding, Detail, Lookup};
use crate::state::Compare;
use crate::{Channel, Filter, Format, State, Texture, TextureKind, Wrap};

/// Levels of detail and texel coordinates have this many bits of fraction.
const FRACTION: u8 = 8;
const WHOLE: i32 = 1 << FRACTION;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerKey {
    pub kind: TextureKind,
    pub format: Format,
    /// What the texture environment treats the result as.
    pub components: Base,
    /// Where each channel of the result is stored.
    pub channels: [Channel; 4],
    pub border: bool,
    pub srgb: bool,
    pub magnify: Filter,
    pub minify: Filter,
    pub mipmap: Option<Filter>,
    /// Whether magnification reaches up to a level of detail of a half.
    pub late_minification: bool,
    pub wrap: [Wrap; 3],
    pub compare: Option<Compare>,
    pub anisotropic: bool,
}

impl SamplerKey {
    /// The axes of one image.
    fn axes(&self) -> usize {
        match self.kind {
            TextureKind::D1 => 1,
            TextureKind::D2 | TextureKind::Cube | TextureKind::Rectangle => 2,
            TextureKind::D3 => 3,
        }
    }

    /// The texture coordinates that a lookup reads, but for q.
    pub fn coordinates(&self) -> usize {
        if self.kind == TextureKind::Cube || self.compare.is_some() { 3 } else { self.axes() }
    }

    pub fn has_detail(&self) -> bool {
        self.mipmap.is_some() || self.magnify != self.minify
    }

    fn faces(&self) -> usize {
        if self.kind == TextureKind::Cube { 6 } else { 1 }
    }

    fn is_packed(&self) -> bool {
        self.format == Format::Bgra8 && !self.srgb && !self.border
    }

    fn is_ever_linear(&self) -> bool {
        [self.magnify, self.minify].contains(&Filter::Linear)
    }

    /// Whether one load fetches a texel and the one to its right.
    fn reads_pairs(&self) -> bool {
        self.format != Format::Rgba32F && !self.border && self.is_ever_linear()
    }

    /// Whether it reads the first texel of a row from after the last: see [`Image::mend_seam`](crate::Image).
    pub fn needs_seam(&self) -> bool {
        self.reads_pairs() && self.wrap[0] == Wrap::Repeat
    }
}

/// Where the lanes sample.
pub struct Aim {
    coordinates: [F32; 3],
    reference: F32,
    face: I32,
    lod: I32,
    /// For an anisotropic filter: how many samples, and the step between them.
    count: F32,
    step: [F32; 2],
}

/// A colour that branches and loops can assign.
pub struct ColorVar(Vec<Var<I32>>);

impl ColorVar {
    fn new(color: Color) -> ColorVar {
        ColorVar(color.words().into_iter().map(Var::new).collect())
    }

    fn black(packed: bool) -> ColorVar {
        ColorVar::new(Color::from_words(&vec![I32::from(0); if packed { 2 } else { 4 }]))
    }

    fn get(&self) -> Color {
        Color::from_words(&self.0.iter().map(|word| word.get()).collect::<Vec<_>>())
    }

    fn set(&self, color: Color) {
        self.0.iter().zip(color.words()).for_each(|(word, value)| word.set(value));
    }
}

#[derive(Clone, Copy)]
pub struct Sampler {
    key: SamplerKey,
    /// Offsets into the uniforms.
    descriptor: usize,
    bias: usize,
    /// Whether lanes are neighbouring pixels.
    has_neighbours: bool,
}

/// Finds a texture and its unit's bias in the state.
pub trait Finder: Copy + Send + Sync + 'static {
    fn find(self, state: &State) -> Option<(&Texture, f32)>;
}

/// A unit of the fixed-function stage.
#[derive(Clone, Copy)]
pub struct Unit(pub usize);

impl Finder for Unit {
    fn find(self, state: &State) -> Option<(&Texture, f32)> {
        Some((state.textures[self.0].as_deref()?, state.lod_bias[self.0]))
    }
}

impl Sampler {
    pub fn new(key: SamplerKey, finder: impl Finder, has_neighbours: bool, uniforms: &Uniforms) -> Sampler {
        fn with<T>(finder: impl Finder, get: fn(&Texture, f32) -> T) -> impl Source<T> + 'static
        where
            T: 'static,
        {
            move |inputs: &Inputs| {
                let (texture, bias) = finder.find(inputs.state).expect("the key has a sampler only for a texture");
                get(texture, bias)
            }
        }
        let descriptor = uniforms.declare_pointer(with(finder, |texture, _| texture.descriptor_address()));
        let bias = uniforms.declare(with(finder, |texture, bias| [(bias + texture.view().sampler.lod_bias).to_bits()]));
        Sampler { key, descriptor, bias, has_neighbours }
    }

    fn descriptor(&self) -> Scalar {
        Uniforms::pointer_at(self.descriptor)
    }

    pub fn fetch(&self, aim: &Aim, active: Mask) -> Color {
        let stored = if self.key.anisotropic {
            self.fetch_along_line(aim, active)
        } else {
            self.fetch_at(aim, aim.coordinates, active)
        };
        stored.swizzle(self.key.channels)
    }

    fn fetch_along_line(&self, aim: &Aim, active: Mask) -> Color {
        let (sum, taken) = (ColorVar::black(false), Var::new(F32::from(0.0)));
        let weight = F32::from(1.0) / aim.count;
        repeat(|this| {
            let index = taken.get();
            let wanted = active & index.less(aim.count);
            this.go_on_if(wanted.bits());
            let place = (aim.count - 1.0).mul_add(-0.5, index);
            let coordinates = from_fn(|axis| {
                aim.step.get(axis).map_or(aim.coordinates[axis], |step| step.mul_add(place, aim.coordinates[axis]))
            });
            let more = sum.get() + self.fetch_at(aim, coordinates, wanted) * Color::Float([weight; 4]);
            sum.set(Color::select(wanted, more, sum.get()));
            taken.set(index + 1.0);
        });
        if self.key.is_packed() { Color::Packed(sum.get().clamped().halves()) } else { sum.get() }
    }

    /// The level, the share of the next in 256ths, and the lanes that are minified.
    fn choose(&self, lod: I32) -> (I32, I32, Mask) {
        let key = &self.key;
        let minified = lod.greater(if key.late_minification { WHOLE / 2 } else { 0 });
        let last = I32::uniform(field!(self.descriptor(), Descriptor, last_level));
        let lod = if key.late_minification { minified.select(lod, 0.into()) } else { lod }.clamp(0, last);
        match key.mipmap {
            None => (0.into(), 0.into(), minified),
            Some(Filter::Nearest) => ((lod + (WHOLE / 2 - 1)) >> FRACTION, 0.into(), minified),
            Some(Filter::Linear) => (lod >> FRACTION, lod & (WHOLE - 1), minified),
        }
    }

    fn nearest(&self, minified: Mask) -> Mask {
        match (self.key.magnify, self.key.minify) {
            (Filter::Linear, Filter::Nearest) => minified,
            (Filter::Nearest, Filter::Linear) => !minified,
            (both, _) => Mask::from(both == Filter::Nearest),
        }
    }

    fn levels(&self) -> Scalar {
        Scalar::fixed(Access::U64, field!(self.descriptor(), Descriptor, levels))
    }

    fn fetch_at(&self, aim: &Aim, coordinates: [F32; 3], active: Mask) -> Color {
        let (key, levels, (level, between, minified)) = (&self.key, self.levels(), self.choose(aim.lod));
        let nearest = self.nearest(minified);
        let filter = |level: Scalar, active: Mask| {
            Site { key, descriptor: self.descriptor(), level, coordinates, reference: aim.reference, nearest, active }
                .filter()
        };
        if key.mipmap.is_none() && key.faces() == 1 {
            return filter(levels, active);
        }
        let result = ColorVar::black(key.is_packed());
        for_each_distinct(level * key.faces() as i32 + aim.face, active, |image, lanes| {
            let finer = levels + image * size_of::<Level>();
            let color = ColorVar::new(filter(finer, lanes));
            let blended = lanes & between.greater(0);
            when(blended.bits(), || {
                let coarser = filter(finer + key.faces() * size_of::<Level>(), blended);
                color.set(color.get().lerp(coarser, weight(coarser, between)));
            });
            result.set(Color::select(lanes, color.get(), result.get()));
        });
        result.get()
    }
}

/// A number of 256ths below 1, in the kind of `like`.
fn weight(like: Color, fraction: I32) -> Color {
    match like {
        Color::Packed(_) => Color::Packed([both_halves(fraction) << (15 - FRACTION); 2]),
        Color::Float(_) => Color::Float([fraction.to_float() * (1.0 / WHOLE as f32); 4]),
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Vertex,
    Fragment,
}

impl Side {
    fn stage(self, state: &State) -> Option<(&crate::Buffer, &[Option<Binding>])> {
        match self {
            Side::Vertex => state.vertex_stage.as_ref().map(|stage| (&*stage.uniforms, &stage.textures[..])),
            Side::Fragment => state.fragment_stage.as_ref().map(|stage| (&*stage.uniforms, &stage.textures[..])),
        }
    }
}

impl Finder for (Side, usize) {
    fn find(self, state: &State) -> Option<(&Texture, f32)> {
        self.0.stage(state)?.1[self.1].as_ref().map(|binding| (&*binding.texture, binding.lod_bias))
    }
}

/// The uniforms and textures of a shader.
pub struct ShaderResources<'a> {
    side: Side,
    key: &'a ShaderKey,
    uniforms: &'a Uniforms,
    buffer: usize,
    samplers: Vec<OnceCell<Sampler>>,
}

impl<'a> ShaderResources<'a> {
    pub fn new(side: Side, key: &'a ShaderKey, uniforms: &'a Uniforms) -> ShaderResources<'a> {
        let buffer = uniforms.declare_pointer(move |inputs| {
            side.stage(inputs.state).map_or(0, |(buffer, _)| buffer.bytes().as_ptr().expose_provenance())
        });
        ShaderResources {
            side,
            key,
            uniforms,
            buffer,
            samplers: key.samplers.iter().map(|_| OnceCell::new()).collect(),
        }
    }

    pub fn uniforms(&self) -> Scalar {
        Uniforms::pointer_at(self.buffer)
    }

    /// `is_even` says that the coordinates change smoothly over a block.
    pub fn sample(&self, texture: usize, lookup: Lookup, is_even: bool) -> Color {
        let Some(&Some(key)) = self.key.samplers.get(texture) else {
            return Color::Float([0.0, 0.0, 0.0, 1.0].map(F32::from));
        };
        let sampler = self.samplers[texture]
            .get_or_init(|| Sampler::new(key, (self.side, texture), self.side == Side::Fragment, self.uniforms));
        let aim = sampler.aim(lookup.coordinates, lookup.reference, lookup.detail);
        let is_smooth =
            matches!(lookup.detail, Detail::Implicit(bias) if is_even && is_splat(bias)) || !key.has_detail();
        cutting_freely(false, || match self.side == Side::Fragment && is_smooth {
            true => sample_blocks(&[(*sampler, aim)], lookup.active, Representative::FirstActive, true)[0],
            false => sampler.fetch(&aim, lookup.active),
        })
    }
}
