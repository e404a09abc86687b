//! The state that decides a fragment's colour, and whether and how it is written.

use crate::COLOR_TARGETS;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum EnvMode {
    Replace,
    #[default]
    Modulate,
    Decal,
    Blend,
    Add,
    /// The combiner of red, green and blue, then that of alpha.
    Combine([Combiner; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Combiner {
    pub function: CombineFunction,
    pub arguments: [Argument; 4],
    /// The result is doubled this many times: 0, 1 or 2.
    pub shift: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CombineFunction {
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,
    Dot3Rgb,
    Dot3Rgba,
    /// `a0 * a2 + a1`
    ModulateAdd,
    /// `a0 * a2 + a1 - 0.5`
    ModulateSignedAdd,
    /// `a0 * a2 - a1`
    ModulateSubtract,
    /// `a0 * a1 + a2 * a3`
    AddProducts,
    /// `a0 * a1 + a2 * a3 - 0.5`
    AddProductsSigned,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Argument {
    pub source: CombineSource,
    /// Whether alpha stands in for every channel.
    pub alpha: bool,
    /// Whether the value is taken from 1.
    pub complement: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CombineSource {
    /// The texture of this unit.
    Texture,
    /// The texture of the given unit. If that has none, this unit changes nothing.
    Unit(u8),
    Constant,
    Primary,
    Previous,
    Zero,
    One,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Environment {
    pub mode: EnvMode,
    pub color: [f32; 4],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FogMode {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum FogDistance {
    /// The fog coordinate attribute.
    Coordinate,
    EyePlane,
    #[default]
    EyePlaneAbsolute,
    Radial,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    pub mode: FogMode,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub color: [f32; 4],
    pub index: f32,
}

/// How a new value must stand to a stored one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Compare {
    Never,
    Less,
    Equal,
    LessEqual,
    Greater,
    NotEqual,
    GreaterEqual,
    Always,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StencilOp {
    Keep,
    Zero,
    Replace,
    Increment,
    Decrement,
    Invert,
    IncrementWrap,
    DecrementWrap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StencilTest {
    pub compare: Compare,
    pub reference: u8,
    pub mask: u8,
    pub fail: StencilOp,
    pub depth_fail: StencilOp,
    pub pass: StencilOp,
}

/// The tests that are on. One whose buffer is missing always passes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tests {
    /// The comparison and its reference.
    pub alpha: Option<(Compare, f32)>,
    /// For front faces, then for back faces.
    pub stencil: Option<[StencilTest; 2]>,
    pub depth: Option<Compare>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BlendFactor {
    Zero,
    One,
    SrcColor,
    OneMinusSrcColor,
    DstColor,
    OneMinusDstColor,
    SrcAlpha,
    OneMinusSrcAlpha,
    DstAlpha,
    OneMinusDstAlpha,
    ConstantColor,
    OneMinusConstantColor,
    ConstantAlpha,
    OneMinusConstantAlpha,
    SrcAlphaSaturate,
    Src1Color,
    OneMinusSrc1Color,
    Src1Alpha,
    OneMinusSrc1Alpha,
}

impl BlendFactor {
    /// Whether it takes the fragment shader's second colour.
    pub fn is_dual_source(self) -> bool {
        matches!(self, Self::Src1Color | Self::OneMinusSrc1Color | Self::Src1Alpha | Self::OneMinusSrc1Alpha)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BlendEquation {
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
    // The advanced equations, which take no factors.
    Multiply,
    Screen,
    Overlay,
    Darken,
    Lighten,
    ColorDodge,
    ColorBurn,
    HardLight,
    SoftLight,
    Difference,
    Exclusion,
    Hue,
    Saturation,
    Color,
    Luminosity,
}

impl BlendEquation {
    /// Its number among the advanced equations, if it is one.
    pub fn advanced(self) -> Option<u8> {
        (self as u8).checked_sub(BlendEquation::Multiply as u8)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Blend {
    pub equation: BlendEquation,
    pub source: BlendFactor,
    pub destination: BlendFactor,
}

/// A truth table. From bit 0 up: the result for source and destination both 1, for source alone,
/// for destination alone, and for neither.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LogicOp(pub u8);

/// Which channels of each draw buffer are written: four bits for each buffer, from red up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ColorMasks(u32);

impl ColorMasks {
    pub const ALL: ColorMasks = ColorMasks(u32::MAX);

    /// The same mask for every buffer.
    #[inline]
    pub fn uniform(mask: [bool; 4]) -> ColorMasks {
        ColorMasks(mask.iter().rev().fold(0, |bits, &is_written| bits << 1 | u32::from(is_written)) * 0x1111_1111)
    }

    #[inline]
    pub fn of(self, buffer: usize) -> [bool; 4] {
        std::array::from_fn(|channel| self.0 >> (4 * buffer + channel) & 1 != 0)
    }

    /// These masks, with another for one buffer.
    #[inline]
    pub fn with(self, buffer: usize, mask: [bool; 4]) -> ColorMasks {
        let own = 0xF << (4 * buffer);
        ColorMasks(self.0 & !own | ColorMasks::uniform(mask).0 & own)
    }

    #[inline]
    pub fn writes_any(self) -> bool {
        self.0 != 0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Output {
    /// For each draw buffer that is blended: how red, green and blue are, and then how alpha is.
    pub blends: [Option<[Blend; 2]>; COLOR_TARGETS],
    pub blend_color: [f32; 4],
    /// It takes the place of blending.
    pub logic_op: Option<LogicOp>,
    pub color_masks: ColorMasks,
    pub index_mask: u8,
    pub depth_mask: bool,
    /// For front faces, then for back faces.
    pub stencil_mask: [u8; 2],
}

impl Default for Output {
    fn default() -> Self {
        Output {
            blends: [None; _],
            blend_color: [0.0; 4],
            logic_op: None,
            color_masks: ColorMasks::ALL,
            index_mask: 0xFF,
            depth_mask: true,
            stencil_mask: [0xFF; 2],
        }
    }
}
