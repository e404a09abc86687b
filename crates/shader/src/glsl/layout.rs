//! Where the scalars of a type lie in a buffer, by the rules of `std140` (OpenGL 3.3, section 2.11.4).
//!
//! Blocks that are declared `shared` or `packed` have that layout too. Offsets and sizes are counted in words.

use std::sync::Arc;

use super::types::Type;

/// `std140` rounds the alignment of arrays, matrices and structures up to that of a `vec4`.
const AGGREGATE_ALIGNMENT: usize = 4;

#[derive(Debug)]
pub struct Layout {
    /// With the padding at the end of an array or a structure.
    pub size: usize,
    alignment: usize,
    pub parts: Parts,
}

#[derive(Debug)]
pub enum Parts {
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
    /// The distance between the columns of a matrix, or between its rows if it is row-major.
    pub const MATRIX_STRIDE: usize = AGGREGATE_ALIGNMENT;

    /// `row_major` applies to all the matrices in the type.
    pub fn std140(ty: &Type, row_major: bool) -> Arc<Self> {
        match *ty {
            Type::Basic { rows, columns: columns @ 2.., .. } => {
                // A row-major matrix is stored as an array of its rows, so the components of a column lie apart.
                let (across, down, vectors) =
                    if row_major { (1, Self::MATRIX_STRIDE, rows) } else { (Self::MATRIX_STRIDE, 1, columns) };
                let parts = Parts::Elements { element: Self::vector(rows, down), count: columns, stride: across };
                Arc::new(Self { size: vectors * Self::MATRIX_STRIDE, alignment: AGGREGATE_ALIGNMENT, parts })
            }
            Type::Array(ref element, count) => {
                let element = Self::std140(element, row_major);
                let stride = element.size.next_multiple_of(AGGREGATE_ALIGNMENT);
                Self::array(element, count, stride)
            }
            Type::Struct(ref it) => Self::structure(it.fields.iter().map(|(_, field)| Self::std140(field, row_major))),
            _ => Self::vector(ty.size(), 1),
        }
    }

    fn vector(count: usize, stride: usize) -> Arc<Self> {
        let element = Arc::new(Self { size: 1, alignment: 1, parts: Parts::Scalar });
        if count == 1 {
            return element;
        }
        Arc::new(Self {
            size: count,
            alignment: count.next_power_of_two(),
            parts: Parts::Elements { element, count, stride },
        })
    }

    pub fn array(element: Arc<Self>, count: usize, stride: usize) -> Arc<Self> {
        let parts = Parts::Elements { element, count, stride };
        Arc::new(Self { size: count * stride, alignment: AGGREGATE_ALIGNMENT, parts })
    }

    /// A structure, or a block, of these members.
    pub fn structure(members: impl Iterator<Item = Arc<Self>>) -> Arc<Self> {
        let mut end = 0usize;
        let place = |member: Arc<Self>| {
            let offset = end.next_multiple_of(member.alignment);
            end = offset + member.size;
            (offset, member)
        };
        let parts = Parts::Fields(members.map(place).collect());
        Arc::new(Self { size: end.next_multiple_of(AGGREGATE_ALIGNMENT), alignment: AGGREGATE_ALIGNMENT, parts })
    }

    /// The layout of an element, and the distance from one to the next.
    pub fn element(&self) -> Option<(&Arc<Self>, usize)> {
        if let Parts::Elements { element, stride, .. } = &self.parts { Some((element, *stride)) } else { None }
    }

    pub fn fields(&self) -> &[(usize, Arc<Self>)] {
        if let Parts::Fields(fields) = &self.parts { fields } else { &[] }
    }

    /// The offset of each scalar, in the order of the type's scalars.
    pub fn offsets(&self) -> Vec<usize> {
        let mut offsets = Vec::new();
        self.add_offsets(0, &mut offsets);
        offsets
    }

    fn add_offsets(&self, start: usize, offsets: &mut Vec<usize>) {
        match &self.parts {
            Parts::Scalar => offsets.push(start),
            Parts::Elements { element, count, stride } => {
                (0..*count).for_each(|index| element.add_offsets(start + index * stride, offsets))
            }
            Parts::Fields(fields) => {
                fields.iter().for_each(|(offset, field)| field.add_offsets(start + offset, offsets))
            }
        }
    }
}
