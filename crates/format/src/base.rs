//! Base internal formats, and the channel selections that they stand for.

use crate::Rgba;

/// Where a channel's value comes from.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Hash)]
pub enum Channel {
    Red,
    Green,
    Blue,
    Alpha,
    Zero,
    One,
}

impl Channel {
    pub const IDENTITY: [Self; 4] = [Self::Red, Self::Green, Self::Blue, Self::Alpha];
}

/// The sources of red, green, blue and alpha.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Swizzle(pub [Channel; 4]);

impl Swizzle {
    pub const IDENTITY: Self = Self(Channel::IDENTITY);

    #[inline]
    pub fn apply(self, color: Rgba) -> Rgba {
        self.apply_with_one(color, 1.0)
    }

    /// `one` is what [`Channel::One`] gives.
    #[inline]
    pub fn apply_with_one(self, [r, g, b, a]: Rgba, one: f32) -> Rgba {
        self.0.map(|channel| [r, g, b, a, 0.0, one][channel as usize])
    }

    /// This selection followed by `next`.
    pub fn then(self, next: Self) -> Self {
        Self(next.0.map(|channel| self.0.get(channel as usize).copied().unwrap_or(channel)))
    }
}

/// Which components an image keeps. Luminance and intensity lie in red; the other channels may hold anything.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Hash)]
pub enum Base {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Red,
    Rg,
    Rgb,
    Rgba,
    Depth,
    Stencil,
    DepthStencil,
}

impl Base {
    pub fn is_color(self) -> bool {
        !self.has_depth() && !self.has_stencil()
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }

    pub fn has_alpha(self) -> bool {
        matches!(self, Self::Alpha | Self::LuminanceAlpha | Self::Intensity | Self::Rgba)
    }

    /// Whether it is one of those that the core profile has dropped.
    pub fn is_legacy(self) -> bool {
        matches!(self, Self::Alpha | Self::Luminance | Self::LuminanceAlpha | Self::Intensity)
    }

    /// From any colour to the colour that sampling an image of this format gives.
    pub fn stored(self) -> Swizzle {
        use Channel::*;
        Swizzle(match self {
            Self::Alpha => [Zero, Zero, Zero, Alpha],
            Self::Luminance => [Red, Red, Red, One],
            Self::LuminanceAlpha => [Red, Red, Red, Alpha],
            Self::Intensity => [Red, Red, Red, Red],
            Self::Red => [Red, Zero, Zero, One],
            Self::Rg => [Red, Green, Zero, One],
            Self::Rgb => [Red, Green, Blue, One],
            _ => [Red, Green, Blue, Alpha],
        })
    }

    /// From a stored colour to the one that queries return, with luminance and intensity in red alone.
    pub fn queried(self) -> Swizzle {
        match self {
            Self::Luminance | Self::Intensity => Self::Red.stored(),
            Self::LuminanceAlpha => Swizzle([Channel::Red, Channel::Zero, Channel::Zero, Channel::Alpha]),
            _ => self.stored(),
        }
    }

    /// Which of red, green, blue and alpha a colour table or filter of this format acts on.
    pub fn covers(self) -> [bool; 4] {
        self.stored().0.map(|channel| !matches!(channel, Channel::Zero | Channel::One))
    }
}
