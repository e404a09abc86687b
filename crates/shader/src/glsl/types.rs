//! Types. A value of any type is a flat row of scalars: matrices by columns, then elements and fields in order.

use std::fmt;
use std::sync::Arc;

use crate::{SamplerType, TextureKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Float,
    Int,
    Bool,
    Uint,
}

impl Scalar {
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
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
    /// How deep structures nest in it.
    pub depth: usize,
    has_sampler: bool,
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
        let depth = |ty: &Type| if let Type::Struct(inner) = ty.innermost() { inner.depth } else { 0 };
        let (size, has_sampler) = (types().map(Type::size).sum(), types().any(Type::has_sampler));
        let has_array = types().any(Type::has_array);
        Self {
            name,
            size,
            has_array,
            depth: types().map(depth).max().unwrap_or(0) + 1,
            has_sampler,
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
pub const TARGETS: [(&str, TextureKind); 11] = [
    ("1DArray", TextureKind::D1Array),
    ("1D", TextureKind::D1),
    ("2DArray", TextureKind::D2Array),
    ("2DMSArray", TextureKind::D2MultisampleArray),
    ("2DMS", TextureKind::D2Multisample),
    ("2DRect", TextureKind::Rectangle),
    ("2D", TextureKind::D2),
    ("3D", TextureKind::D3),
    ("Cube", TextureKind::Cube),
    ("Buffer", TextureKind::Buffer),
    ("ExternalOES", TextureKind::External),
];

const SAMPLER_PREFIXES: [(&str, Scalar); 3] =
    [("sampler", Scalar::Float), ("isampler", Scalar::Int), ("usampler", Scalar::Uint)];

const SCALARS: [(Scalar, &str, &str); 4] = [
    (Scalar::Float, "float", "vec"),
    (Scalar::Int, "int", "ivec"),
    (Scalar::Bool, "bool", "bvec"),
    (Scalar::Uint, "uint", "uvec"),
];

/// The meaning of the first of the choices that the text starts with, and the text after it.
pub fn strip_choice<'a, T: Copy>(text: &'a str, choices: &[(&str, T)]) -> Option<(T, &'a str)> {
    choices.iter().find_map(|&(prefix, meaning)| Some((meaning, text.strip_prefix(prefix)?)))
}

fn sampler_named(name: &str) -> Option<SamplerType> {
    use TextureKind::*;
    let (texel, rest) = strip_choice(name, &SAMPLER_PREFIXES)?;
    let (target, rest) = strip_choice(rest, &TARGETS)?;
    let exists = match rest {
        "" => target != External || texel == Scalar::Float,
        "Shadow" => texel == Scalar::Float && matches!(target, D1 | D2 | Cube | Rectangle | D1Array | D2Array),
        _ => false,
    };
    exists.then_some(SamplerType { target, shadow: !rest.is_empty(), texel })
}

impl Type {
    pub const FLOAT: Self = Self::vector(Scalar::Float, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);

    pub const fn vector(scalar: Scalar, rows: usize) -> Self {
        Self::Basic { scalar, rows, columns: 1 }
    }

    pub const fn matrix(columns: usize, rows: usize) -> Self {
        Self::Basic { scalar: Scalar::Float, rows, columns }
    }

    /// The type that a keyword names.
    pub fn named(name: &str) -> Option<Self> {
        let side = |digit: &u8| matches!(digit, b'2'..=b'4').then(|| usize::from(digit - b'0'));
        match name.as_bytes() {
            b"void" => Some(Self::Void),
            [b'm', b'a', b't', size] => Some(Self::matrix(side(size)?, side(size)?)),
            [b'm', b'a', b't', columns, b'x', rows] => Some(Self::matrix(side(columns)?, side(rows)?)),
            [b's', ..] | [b'i' | b'u', b's', ..] => sampler_named(name).map(Self::Sampler),
            _ => SCALARS.iter().find_map(|&(scalar, single, prefix)| {
                match name.strip_prefix(prefix).map(str::as_bytes) {
                    Some([size]) => Some(Self::vector(scalar, side(size)?)),
                    _ => (name == single).then_some(Self::vector(scalar, 1)),
                }
            }),
        }
    }

    /// The number of scalars. A sampler counts as one.
    pub fn size(&self) -> usize {
        match self {
            Self::Void => 0,
            Self::Basic { rows, columns, .. } => rows * columns,
            Self::Sampler(_) => 1,
            Self::Array(element, length) => element.size() * length,
            Self::Struct(structure) => structure.size,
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
    pub(super) fn with_scalar(&self, scalar: Scalar) -> Self {
        self.basic().map_or_else(|| self.clone(), |(_, rows, columns)| Self::Basic { scalar, rows, columns })
    }

    pub fn is_matrix(&self) -> bool {
        matches!(self, Self::Basic { columns: 2.., .. })
    }

    pub(super) fn is_unsized(&self) -> bool {
        matches!(self, Self::Array(_, 0))
    }

    pub(super) fn is_array(&self) -> bool {
        matches!(self, Self::Array(..))
    }

    /// The type itself, or its element if it is an array. The member of an array of blocks can be an array of arrays.
    pub fn innermost(&self) -> &Self {
        if let Self::Array(element, _) = self { element.innermost() } else { self }
    }

    /// Whether it is an integer or a vector of them, signed or not.
    pub(super) fn is_integer(&self) -> bool {
        self.scalar().is_some_and(Scalar::is_integer)
    }

    /// Whether it, or an element or field at any depth, is such a type.
    pub(super) fn contains(&self, is_wanted: &dyn Fn(&Self) -> bool) -> bool {
        is_wanted(self)
            || match self {
                Self::Array(element, _) => element.contains(is_wanted),
                Self::Struct(structure) => structure.fields.iter().any(|(_, field)| field.contains(is_wanted)),
                _ => false,
            }
    }

    /// Whether the fields of two equal types have the same precisions.
    pub(super) fn has_precisions_of(&self, other: &Self) -> bool {
        let (Self::Struct(a), Self::Struct(b)) = (self.innermost(), other.innermost()) else { return true };
        a.precisions == b.precisions && a.fields.iter().zip(&b.fields).all(|(a, b)| a.1.has_precisions_of(&b.1))
    }

    pub(super) fn has_sampler(&self) -> bool {
        match self.innermost() {
            Self::Struct(structure) => structure.has_sampler,
            other => matches!(other, Self::Sampler(_)),
        }
    }

    pub(super) fn has_array(&self) -> bool {
        if let Self::Struct(structure) = self { structure.has_array } else { self.is_array() }
    }

    /// What indexing gives, and how many of them there are.
    pub(super) fn element(&self) -> Option<(Self, usize)> {
        match *self {
            Self::Array(ref element, length) => Some(((**element).clone(), length)),
            Self::Basic { rows, columns: columns @ 2.., scalar } => Some((Self::vector(scalar, rows), columns)),
            Self::Basic { rows: rows @ 2.., scalar, .. } => Some((Self::vector(scalar, 1), rows)),
            _ => None,
        }
    }

    /// The basic types and samplers that it is made of, in order.
    pub(super) fn for_each_leaf(&self, visit: &mut dyn FnMut(&Self)) {
        match self {
            Self::Void => {}
            Self::Array(element, length) => (0..*length).for_each(|_| element.for_each_leaf(visit)),
            Self::Struct(structure) => structure.fields.iter().for_each(|(_, field)| field.for_each_leaf(visit)),
            leaf => visit(leaf),
        }
    }

    /// What each scalar is. A sampler has none.
    pub(super) fn scalars(&self) -> Vec<Option<Scalar>> {
        let mut scalars = Vec::with_capacity(self.size());
        self.for_each_leaf(&mut |leaf| scalars.extend(std::iter::repeat_n(leaf.scalar(), leaf.size())));
        scalars
    }

    /// Whether a value may stand where `wanted` is: as it is, or by turning integers into floats.
    pub(super) fn converts_to(&self, wanted: &Self) -> bool {
        self == wanted || (self.is_integer() && self.with_scalar(Scalar::Float) == *wanted)
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Void => f.write_str("void"),
            Self::Basic { scalar, rows: 1, .. } => f.write_str(SCALARS[scalar as usize].1),
            Self::Basic { scalar, rows, columns: 1 } => write!(f, "{}{rows}", SCALARS[scalar as usize].2),
            Self::Basic { rows, columns, .. } if rows == columns => write!(f, "mat{rows}"),
            Self::Basic { rows, columns, .. } => write!(f, "mat{columns}x{rows}"),
            Self::Sampler(SamplerType { target, shadow, texel }) => {
                let prefix = SAMPLER_PREFIXES.iter().find(|it| it.1 == texel).map_or("", |it| it.0);
                let target = TARGETS.iter().find(|it| it.1 == target).map_or("", |it| it.0);
                write!(f, "{prefix}{target}{}", if shadow { "Shadow" } else { "" })
            }
            Self::Array(ref element, 0) => write!(f, "{element}[]"),
            Self::Array(ref element, length) => write!(f, "{element}[{length}]"),
            Self::Struct(ref structure) => f.write_str(&structure.name),
        }
    }
}
