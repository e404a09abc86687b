//! The GL state that shaders can read. Both languages name the same things, each of which is four floats.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Matrix {
    ModelView,
    Projection,
    ModelViewProjection,
    Texture(usize),
    Program(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Color {
    Ambient,
    Diffuse,
    Specular,
}

impl Color {
    pub(crate) fn named(name: &str) -> Option<Self> {
        match name {
            "ambient" => Some(Self::Ambient),
            "diffuse" => Some(Self::Diffuse),
            "specular" => Some(Self::Specular),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Light {
    Color(Color),
    Position,
    HalfVector,
    /// The constant, linear and quadratic factors, and the spot exponent.
    Attenuation,
    /// The direction, and the cosine of the cutoff.
    SpotDirection,
    /// The cutoff in degrees.
    SpotCutoff,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Material {
    Color(Color),
    Emission,
    Shininess,
}

impl Material {
    pub(crate) fn named(name: &str) -> Option<Self> {
        match name {
            "emission" => Some(Self::Emission),
            "shininess" => Some(Self::Shininess),
            _ => Color::named(name).map(Self::Color),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    MatrixRow {
        matrix: Matrix,
        inverse: bool,
        transpose: bool,
        row: usize,
    },
    NormalScale,
    Light(usize, Light),
    Material {
        back: bool,
        property: Material,
    },
    LightModelAmbient,
    SceneColor {
        back: bool,
    },
    LightProduct {
        light: usize,
        back: bool,
        color: Color,
    },
    TexGenPlane {
        unit: usize,
        eye: bool,
        coordinate: usize,
    },
    TexEnvColor(usize),
    FogColor,
    /// The density, the start, the end, and 1 / (end - start).
    FogParameters,
    ClipPlane(usize),
    /// The size, its minimum and maximum, and the fade threshold.
    PointSize,
    PointAttenuation,
    /// Near, far, their difference, and 1.
    DepthRange,
    /// A parameter that all ARB programs of a stage share.
    Env(usize),
    /// A parameter of one ARB program.
    Local(usize),
}

/// Some components of an item, and the word of the uniform buffer at which a shader reads them.
#[derive(Clone, Debug)]
pub struct Binding {
    pub item: Item,
    pub components: std::ops::Range<usize>,
    pub offset: usize,
}
