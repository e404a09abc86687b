//! Where the words of a type lie in a buffer or in the varyings (OpenGL 4.6, section 7.6.2.2).
//!
//! Blocks that are declared `shared` or `packed` have the layout of `std140`. Offsets and sizes are counted in words.

use std::sync::Arc;

use super::types::{Scalar, Type};

/// The rules of a layout. A block can ask for the first four.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
    Std430,
    /// No padding at all, as in the default uniform block.
    Tight,
    /// That of transform feedback, where what has doubles is aligned to two words (GLSL 4.60, section 4.4.2.1).
    Captured,
    /// That of a varying with a location: each scalar, vector or column starts a group of four words.
    Locations,
}

impl Packing {
    fn vector_alignment(self, scalar: Scalar, count: usize) -> usize {
        match self {
            Self::Tight => 1,
            Self::Captured => scalar.words(),
            Self::Locations => 4,
            _ => count.next_power_of_two() * scalar.words(),
        }
    }

    /// The alignment of an array, a matrix or a structure. `std140` rounds it up to that of a `vec4`.
    fn aggregate_alignment(self, of_parts: usize) -> usize {
        if matches!(self, Self::Shared | Self::Packed | Self::Std140) { of_parts.max(4) } else { of_parts }
    }
}

/// Sizes stop growing here, far past every limit, so that no sum overflows.
const LARGEST: usize = 1 << 28;

#[derive(Debug)]
pub struct Layout {
    /// With the padding at the end of an array or a structure. An array that has no size counts as one element.
    pub size: usize,
    pub alignment: usize,
    /// The distance between the columns of a matrix, or between its rows if it is row-major. Other types have 0.
    pub matrix_stride: usize,
    parts: Parts,
}

#[derive(Debug)]
enum Parts {
    Scalar,
    /// The elements of an array, the columns of a matrix, or the components of a vector.
    Elements {
        element: Arc<Layout>,
        count: usize,
        stride: usize,
    },
    /// Each with its offset.
    Fields(Vec<(usize, Arc<Layout>)>),
}

impl Layout {
    /// `row_major` applies to all the matrices in the type.
    pub fn new(ty: &Type, packing: Packing, row_major: bool) -> Arc<Self> {
        match *ty {
            Type::Basic { scalar, rows, columns: 1 } => Self::vector(scalar, rows, scalar.words(), packing),
            Type::Basic { scalar, rows, columns } => {
                let length = if row_major { columns } else { rows };
                let alignment = packing.aggregate_alignment(packing.vector_alignment(scalar, length));
                let stride = (length * scalar.words()).next_multiple_of(alignment);
                Arc::new(Self { alignment, ..Self::matrix((scalar, rows, columns), stride, row_major, packing) })
            }
            Type::Array(ref element, count) => {
                let element = Self::new(element, packing, row_major);
                let alignment = packing.aggregate_alignment(element.alignment);
                let stride = element.size.next_multiple_of(alignment);
                Arc::new(Self { alignment, ..Self::array(element, count, stride) })
            }
            Type::Struct(ref it) => {
                let fields = it.fields.iter().map(|(_, field)| (None, Self::new(field, packing, row_major)));
                Self::structure(fields, packing)
            }
            _ => Self::vector(Scalar::Uint, 1, 1, packing),
        }
    }

    fn vector(scalar: Scalar, count: usize, stride: usize, packing: Packing) -> Arc<Self> {
        let (words, alignment) = (scalar.words(), packing.vector_alignment(scalar, count));
        let element = Arc::new(Self { size: words, alignment, matrix_stride: 0, parts: Parts::Scalar });
        if count == 1 { element } else { Arc::new(Self { size: count * words, ..Self::array(element, count, stride) }) }
    }

    /// A row-major matrix is stored as an array of its rows, so the components of a column lie apart.
    pub fn matrix(shape: (Scalar, usize, usize), stride: usize, row_major: bool, packing: Packing) -> Self {
        let (scalar, rows, columns) = shape;
        let (across, down) = if row_major { (scalar.words(), stride) } else { (stride, scalar.words()) };
        let (element, vectors) = (Self::vector(scalar, rows, down, packing), if row_major { rows } else { columns });
        let (size, alignment) = (stride.saturating_mul(vectors).min(LARGEST), element.alignment);
        Self {
            size,
            alignment,
            matrix_stride: stride,
            parts: Parts::Elements { element, count: columns, stride: across },
        }
    }

    pub fn is_row_major(&self) -> bool {
        self.matrix_stride > 0 && self.element().is_some_and(|(_, across)| across != self.matrix_stride)
    }

    pub fn array(element: Arc<Self>, count: usize, stride: usize) -> Self {
        let (size, alignment) = (stride.saturating_mul(count.max(1)).min(LARGEST), element.alignment);
        Self { size, alignment, matrix_stride: 0, parts: Parts::Elements { element, count, stride } }
    }

    /// A structure, or a block, of these members. One that comes with an offset lies there.
    pub fn structure(members: impl Iterator<Item = (Option<usize>, Arc<Self>)>, packing: Packing) -> Arc<Self> {
        let (mut end, mut alignment) = (0usize, packing.aggregate_alignment(1));
        let place = |(offset, member): (Option<usize>, Arc<Self>)| {
            let offset = offset.unwrap_or(end.next_multiple_of(member.alignment));
            (end, alignment) = ((offset + member.size).clamp(end, LARGEST), alignment.max(member.alignment));
            (offset, member)
        };
        let parts = Parts::Fields(members.map(place).collect());
        Arc::new(Self { size: end.next_multiple_of(alignment), alignment, matrix_stride: 0, parts })
    }

    /// The layout of an element, and the distance from one to the next.
    pub fn element(&self) -> Option<(&Arc<Self>, usize)> {
        if let Parts::Elements { element, stride, .. } = &self.parts { Some((element, *stride)) } else { None }
    }

    pub fn fields(&self) -> &[(usize, Arc<Self>)] {
        if let Parts::Fields(fields) = &self.parts { fields } else { &[] }
    }

    /// The offset of each word, in the order of the type's words.
    pub fn offsets(&self) -> Vec<usize> {
        let mut offsets = Vec::new();
        self.add_offsets(0, &mut offsets);
        offsets
    }

    fn add_offsets(&self, start: usize, offsets: &mut Vec<usize>) {
        match &self.parts {
            Parts::Scalar => offsets.extend(start..start + self.size),
            Parts::Elements { element, count, stride } => {
                (0..*count).for_each(|index| element.add_offsets(start + index * stride, offsets))
            }
            Parts::Fields(fields) => {
                fields.iter().for_each(|(offset, field)| field.add_offsets(start + offset, offsets))
            }
        }
    }
}
