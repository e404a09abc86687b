//! Types. A value of any type is a flat row of 32-bit words: matrices by columns, then elements and fields in order.
//! A double is two words, of which the low one comes first.

use std::fmt;
use std::sync::Arc;

use crate::{SamplerType, TextureKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Float,
    Int,
    Bool,
    Uint,
    Double,
}

impl Scalar {
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }

    pub fn words(self) -> usize {
        if self == Self::Double { 2 } else { 1 }
    }
}

/// Everything is computed as `highp`. A precision only takes part in the checks of GLSL ES.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Low,
    Medium,
    High,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Void,
    /// A scalar, a vector or a matrix.
    Basic {
        scalar: Scalar,
        rows: usize,
        columns: usize,
    },
    Sampler(SamplerType),
    Image(SamplerType),
    AtomicCounter,
    /// The type of a subroutine uniform, by its name.
    Subroutine(Arc<str>),
    /// A length of 0 means that none was declared.
    Array(Arc<Type>, usize),
    Struct(Arc<Struct>),
}

/// Being `Eq`, two uses of one structure compare by address.
#[derive(Debug, Eq)]
pub struct Struct {
    pub name: String,
    pub fields: Vec<(String, Type)>,
    /// That of each field. They do not make two structures differ.
    precisions: Vec<Option<Precision>>,
    size: usize,
    depth: usize,
    leaves: usize,
    has_opaque: bool,
    has_array: bool,
}

impl PartialEq for Struct {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.fields == other.fields
    }
}

impl Struct {
    pub fn new(name: String, fields: Vec<(String, Type)>, precisions: Vec<Option<Precision>>) -> Self {
        let types = || fields.iter().map(|(_, ty)| ty);
        let (size, has_opaque) =
            (types().map(Type::size).fold(0, usize::saturating_add), types().any(Type::has_opaque));
        let has_array = types().any(Type::has_array);
        Self {
            name,
            size,
            has_array,
            leaves: types().map(Type::leaves).fold(0, usize::saturating_add),
            depth: types().map(Type::depth).max().unwrap_or(0) + 1,
            has_opaque,
            fields,
            precisions,
        }
    }

    /// Each field, with the offset of its first scalar.
    pub fn layout(&self) -> impl Iterator<Item = (&str, &Type, usize)> {
        let mut end = 0;
        self.fields.iter().map(move |(name, ty)| {
            end += ty.size();
            (name.as_str(), ty, end - ty.size())
        })
    }
}

/// What the names of samplers and of lookups call each kind of texture. No name comes after one that it starts with.
pub const TARGETS: [(&str, TextureKind); 12] = [
    ("1DArray", TextureKind::D1Array),
    ("1D", TextureKind::D1),
    ("2DArray", TextureKind::D2Array),
    ("2DMSArray", TextureKind::D2MultisampleArray),
    ("2DMS", TextureKind::D2Multisample),
    ("2DRect", TextureKind::Rectangle),
    ("2D", TextureKind::D2),
    ("3D", TextureKind::D3),
    ("CubeArray", TextureKind::CubeArray),
    ("Cube", TextureKind::Cube),
    ("Buffer", TextureKind::Buffer),
    ("ExternalOES", TextureKind::External),
];

/// What the name of a sampler or an image starts with, for each kind of texel.
const TEXEL_PREFIXES: [(&str, Scalar); 3] = [("i", Scalar::Int), ("u", Scalar::Uint), ("", Scalar::Float)];

const SCALARS: [(Scalar, &str, &str); 5] = [
    (Scalar::Float, "float", "vec"),
    (Scalar::Int, "int", "ivec"),
    (Scalar::Bool, "bool", "bvec"),
    (Scalar::Uint, "uint", "uvec"),
    (Scalar::Double, "double", "dvec"),
];

/// The meaning of the first of the choices that the text starts with, and the text after it.
pub fn strip_choice<'a, T: Copy>(text: &'a str, choices: &[(&str, T)]) -> Option<(T, &'a str)> {
    choices.iter().find_map(|&(prefix, meaning)| Some((meaning, text.strip_prefix(prefix)?)))
}

/// `noun` is `sampler` or `image`.
fn texture_named(name: &str, noun: &str) -> Option<SamplerType> {
    let after = |&(prefix, texel): &(&str, Scalar)| Some((texel, name.strip_prefix(prefix)?.strip_prefix(noun)?));
    let (texel, rest) = TEXEL_PREFIXES.iter().find_map(after)?;
    let (target, rest) = strip_choice(rest, &TARGETS)?;
    let (ty, is_sampler) = (SamplerType { target, shadow: !rest.is_empty(), texel }, noun == "sampler");
    let exists = match rest {
        "" => target != TextureKind::External || is_sampler && texel == Scalar::Float,
        "Shadow" => is_sampler && ty.can_compare(),
        _ => false,
    };
    exists.then_some(ty)
}

impl Type {
    pub const FLOAT: Self = Self::vector(Scalar::Float, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const UINT: Self = Self::vector(Scalar::Uint, 1);
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);

    pub const fn vector(scalar: Scalar, rows: usize) -> Self {
        Self::Basic { scalar, rows, columns: 1 }
    }

    pub const fn matrix(columns: usize, rows: usize) -> Self {
        Self::Basic { scalar: Scalar::Float, rows, columns }
    }

    pub fn array(self, length: usize) -> Self {
        Self::Array(Arc::new(self), length)
    }

    /// An array of arrays with these lengths, of which the outermost comes first.
    pub(crate) fn arrays(self, lengths: &[usize]) -> Self {
        lengths.iter().rfold(self, |element, &length| element.array(length))
    }

    /// The type that a keyword names.
    pub fn named(name: &str) -> Option<Self> {
        let side = |digit: &u8| matches!(digit, b'2'..=b'4').then(|| usize::from(digit - b'0'));
        match name.as_bytes() {
            b"void" => Some(Self::Void),
            [b'm', b'a', b't', size] => Some(Self::matrix(side(size)?, side(size)?)),
            [b'm', b'a', b't', columns, b'x', rows] => Some(Self::matrix(side(columns)?, side(rows)?)),
            [b'd', b'm', b'a', b't', ..] => Self::named(&name[1..]).map(|it| it.with_scalar(Scalar::Double)),
            b"atomic_uint" => Some(Self::AtomicCounter),
            [b's', ..] | [b'i' | b'u', b's', ..] => texture_named(name, "sampler").map(Self::Sampler),
            [b'i', b'm', ..] | [b'i' | b'u', b'i', b'm', ..] => texture_named(name, "image").map(Self::Image),
            _ => SCALARS.iter().find_map(|&(scalar, single, prefix)| {
                match name.strip_prefix(prefix).map(str::as_bytes) {
                    Some([size]) => Some(Self::vector(scalar, side(size)?)),
                    _ => (name == single).then_some(Self::vector(scalar, 1)),
                }
            }),
        }
    }

    /// The number of words. An opaque type counts as one.
    pub fn size(&self) -> usize {
        match self {
            Self::Void => 0,
            Self::Basic { scalar, rows, columns } => rows * columns * scalar.words(),
            Self::Sampler(_) | Self::Image(_) | Self::AtomicCounter | Self::Subroutine(_) => 1,
            Self::Array(element, length) => element.size().saturating_mul(*length),
            Self::Struct(structure) => structure.size,
        }
    }

    /// The number of scalars in a basic type, or else 0.
    pub fn components(&self) -> usize {
        self.basic().map_or(0, |(_, rows, columns)| rows * columns)
    }

    pub(crate) fn is_scalar(&self) -> bool {
        self.components() == 1
    }

    /// How deep arrays and structures nest in it.
    pub(crate) fn depth(&self) -> usize {
        match self {
            Self::Array(element, _) => element.depth() + 1,
            Self::Struct(structure) => structure.depth,
            _ => 0,
        }
    }

    /// How many fields of basic and opaque types it has at any depth, where an array counts as one element.
    pub(crate) fn leaves(&self) -> usize {
        if let Self::Struct(structure) = self.innermost() { structure.leaves } else { 1 }
    }

    /// How many locations it takes as a uniform: one for each basic or opaque value.
    pub(crate) fn uniform_locations(&self) -> usize {
        match self {
            Self::Array(element, length) => element.uniform_locations() * length.max(&1),
            Self::Struct(structure) => structure.fields.iter().map(|(_, field)| field.uniform_locations()).sum(),
            _ => 1,
        }
    }

    /// The length of an array.
    pub fn length(&self) -> Option<usize> {
        if let Self::Array(_, length) = *self { Some(length) } else { None }
    }

    /// The type without its outermost `dimensions`.
    pub(crate) fn stripped(&self, dimensions: usize) -> &Self {
        match self {
            Self::Array(element, _) if dimensions > 0 => element.stripped(dimensions - 1),
            ty => ty,
        }
    }

    /// The words of a scalar, a vector or one column of a matrix.
    pub(crate) fn column_words(&self) -> usize {
        self.innermost().basic().map_or(1, |(scalar, rows, _)| rows * scalar.words())
    }

    /// How many locations it takes as a varying. A column of more than four words takes two.
    pub fn locations(&self) -> usize {
        match self {
            Self::Basic { columns, .. } => columns * self.column_words().div_ceil(4),
            Self::Array(element, length) => element.locations() * length.max(&1),
            Self::Struct(structure) => structure.fields.iter().map(|(_, field)| field.locations()).sum(),
            _ => 1,
        }
    }

    /// The scalar, rows and columns of a basic type.
    pub fn basic(&self) -> Option<(Scalar, usize, usize)> {
        if let Self::Basic { scalar, rows, columns } = *self { Some((scalar, rows, columns)) } else { None }
    }

    pub fn scalar(&self) -> Option<Scalar> {
        self.basic().map(|(scalar, ..)| scalar)
    }

    /// The same shape of another scalar.
    pub(crate) fn with_scalar(&self, scalar: Scalar) -> Self {
        self.basic().map_or_else(|| self.clone(), |(_, rows, columns)| Self::Basic { scalar, rows, columns })
    }

    pub fn is_matrix(&self) -> bool {
        matches!(self, Self::Basic { columns: 2.., .. })
    }

    pub(crate) fn is_unsized(&self) -> bool {
        matches!(self, Self::Array(_, 0))
    }

    /// Whether any of its dimensions has no size.
    pub(crate) fn has_unsized(&self) -> bool {
        matches!(self, Self::Array(element, length) if *length == 0 || element.has_unsized())
    }

    /// Whether it is `other`, but for the dimensions that it leaves without a size.
    pub(crate) fn can_be_sized_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Array(element, length), Self::Array(other, given)) => {
                [0, *given].contains(length) && element.can_be_sized_as(other)
            }
            _ => self == other,
        }
    }

    pub(crate) fn is_array(&self) -> bool {
        matches!(self, Self::Array(..))
    }

    /// The type without any of its dimensions.
    pub fn innermost(&self) -> &Self {
        if let Self::Array(element, _) = self { element.innermost() } else { self }
    }

    /// Whether it is an integer or a vector of them, signed or not.
    pub(crate) fn is_integer(&self) -> bool {
        self.scalar().is_some_and(Scalar::is_integer)
    }

    /// Whether it, or an element or field at any depth, is such a type.
    pub(crate) fn contains(&self, is_wanted: &dyn Fn(&Self) -> bool) -> bool {
        is_wanted(self)
            || match self {
                Self::Array(element, _) => element.contains(is_wanted),
                Self::Struct(structure) => structure.fields.iter().any(|(_, field)| field.contains(is_wanted)),
                _ => false,
            }
    }

    /// Whether it is `other`, but for the names of structures.
    pub(super) fn has_shape_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Array(a, length), Self::Array(b, other)) => length == other && a.has_shape_of(b),
            (Self::Struct(a), Self::Struct(b)) => {
                a.fields.len() == b.fields.len()
                    && a.fields.iter().zip(&b.fields).all(|(a, b)| a.0 == b.0 && a.1.has_shape_of(&b.1))
            }
            _ => self == other,
        }
    }

    /// The precisions of its fields, at any depth.
    pub(super) fn field_precisions(&self) -> Vec<Option<Precision>> {
        let Self::Struct(structure) = self.innermost() else { return Vec::new() };
        let inner = structure.fields.iter().flat_map(|(_, field)| field.field_precisions());
        structure.precisions.iter().copied().chain(inner).collect()
    }

    pub(crate) fn has_opaque(&self) -> bool {
        match self.innermost() {
            Self::Struct(structure) => structure.has_opaque,
            other => !matches!(other, Self::Void | Self::Basic { .. }),
        }
    }

    pub(crate) fn has_doubles(&self) -> bool {
        self.contains(&|ty| ty.scalar() == Some(Scalar::Double))
    }

    pub(crate) fn has_array(&self) -> bool {
        if let Self::Struct(structure) = self { structure.has_array } else { self.is_array() }
    }

    /// What indexing gives, and how many of them there are.
    pub(crate) fn element(&self) -> Option<(Self, usize)> {
        match *self {
            Self::Array(ref element, length) => Some(((**element).clone(), length)),
            Self::Basic { rows, columns: columns @ 2.., scalar } => Some((Self::vector(scalar, rows), columns)),
            Self::Basic { rows: rows @ 2.., scalar, .. } => Some((Self::vector(scalar, 1), rows)),
            _ => None,
        }
    }

    /// The basic and opaque types that it is made of, in order.
    pub(crate) fn for_each_leaf(&self, visit: &mut dyn FnMut(&Self)) {
        match self {
            Self::Void => {}
            Self::Array(element, length) => (0..*length).for_each(|_| element.for_each_leaf(visit)),
            Self::Struct(structure) => structure.fields.iter().for_each(|(_, field)| field.for_each_leaf(visit)),
            leaf => visit(leaf),
        }
    }

    /// What each word is a part of. That of an opaque type has no scalar.
    pub(crate) fn scalars(&self) -> Vec<Option<Scalar>> {
        let mut scalars = Vec::with_capacity(self.size());
        self.for_each_leaf(&mut |leaf| scalars.extend(std::iter::repeat_n(leaf.scalar(), leaf.size())));
        scalars
    }

    /// Whether a value may stand where `wanted` is, as it is or by an implicit conversion.
    pub(crate) fn converts_to(&self, wanted: &Self, int_to_uint: bool) -> bool {
        use Scalar::*;
        let (Some((from, ..)), Some(to)) = (self.basic(), wanted.scalar()) else { return self == wanted };
        let converts = matches!((from, to), (Int | Uint, Float | Double) | (Float, Double));
        (from == to || converts || int_to_uint && (from, to) == (Int, Uint)) && self.with_scalar(to) == *wanted
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Void => f.write_str("void"),
            Self::Basic { scalar, rows: 1, .. } => f.write_str(SCALARS[scalar as usize].1),
            Self::Basic { scalar, rows, columns: 1 } => write!(f, "{}{rows}", SCALARS[scalar as usize].2),
            Self::Basic { scalar: Scalar::Double, .. } => write!(f, "d{}", self.with_scalar(Scalar::Float)),
            Self::Basic { rows, columns, .. } if rows == columns => write!(f, "mat{rows}"),
            Self::Basic { rows, columns, .. } => write!(f, "mat{columns}x{rows}"),
            Self::Sampler(SamplerType { target, shadow, texel })
            | Self::Image(SamplerType { target, shadow, texel }) => {
                let prefix = TEXEL_PREFIXES.iter().find(|it| it.1 == texel).map_or("", |it| it.0);
                let noun = if matches!(self, Self::Image(_)) { "image" } else { "sampler" };
                let target = TARGETS.iter().find(|it| it.1 == target).map_or("", |it| it.0);
                write!(f, "{prefix}{noun}{target}{}", if shadow { "Shadow" } else { "" })
            }
            Self::AtomicCounter => f.write_str("atomic_uint"),
            Self::Subroutine(ref name) => f.write_str(name),
            Self::Array(..) => {
                self.innermost().fmt(f)?;
                let mut lengths = (0..).map_while(|dimension| self.stripped(dimension).length());
                lengths.try_for_each(|length| if length == 0 { f.write_str("[]") } else { write!(f, "[{length}]") })
            }
            Self::Struct(ref structure) => f.write_str(&structure.name),
        }
    }
}
