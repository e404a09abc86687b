//! The formats of attributes: which of them each array allows, and how the CPU reads one value.

use super::arrays::VERTEX;
use crate::gl::prelude::*;
use crate::gl::{Feature, Features};
use bytemuck::{Pod, pod_read_unaligned};
use glam::{Vec4, Vec4Swizzles};
use render::{Component, Conversion, VertexFormat};

gl_enum! {
    Component: I8 = BYTE, U8 = UNSIGNED_BYTE, I16 = SHORT, U16 = UNSIGNED_SHORT, I32 = INT, U32 = UNSIGNED_INT,
    F16 = HALF_FLOAT, F32 = FLOAT, F64 = DOUBLE, Fixed = FIXED, PackedSigned = INT_2_10_10_10_REV,
    PackedUnsigned = UNSIGNED_INT_2_10_10_10_REV, PackedFloats = UNSIGNED_INT_10F_11F_11F_REV,
}

const INTEGERS: [Component; 6] =
    [Component::I8, Component::U8, Component::I16, Component::U16, Component::I32, Component::U32];

/// OpenGL 3.3 spreads a signed type over all of [-1, 1]. OpenGL 4.2 and ES 3.0 keep 0, and so do we for packed types,
/// whose last component could otherwise not hold the sign of a tangent.
pub fn conversion(component: Component, normalized: bool, features: &Features) -> Conversion {
    match normalized {
        false => Conversion::Float,
        true if component.is_packed() || features.has_any(&[Feature::VERSION_4_2, Feature::ES_VERSION_3_0]) => {
            Conversion::NormalizedKeepingZero
        }
        true => Conversion::Normalized,
    }
}

/// Checks the size and the type of an array against what its attribute allows.
pub fn array_format(
    index: usize,
    size: i32,
    component: Component,
    normalized: bool,
    features: &Features,
) -> Result<VertexFormat> {
    use Component::*;
    let (is_color, is_generic) = (matches!(index, slot::COLOR | slot::SECONDARY_COLOR), index < slot::GENERIC_COUNT);
    let (sizes, integers): (_, &[Component]) = match index {
        VERTEX => (2..=4, &[I16, I32]),
        slot::NORMAL => (3..=3, &[I8, I16, I32]),
        slot::COLOR | slot::SECONDARY_COLOR => (3..=4, &INTEGERS),
        slot::FOG_COORD | slot::POINT_SIZE => (1..=1, &[]),
        slot::COLOR_INDEX | slot::EDGE_FLAG => (1..=1, &[U8, I16, I32]),
        slot::TEXCOORD.. => (1..=4, &[I16, I32]),
        _ => (1..=4, &INTEGERS),
    };
    let is_accepted = match component {
        F16 | F32 | F64 => true,
        PackedSigned | PackedUnsigned => *sizes.end() > 1,
        PackedFloats => is_generic && !features.is_es(),
        I8 | Fixed if features.has(Feature::VERSION_ES_CM_1_0) => true,
        Fixed => is_generic,
        _ => integers.contains(&component),
    };
    require!(is_accepted, INVALID_ENUM, "this array cannot be of type {}", Named(component.to_gl()));
    let bgra = size == BGRA as i32 && (is_color || is_generic) && !features.is_es();
    require!(bgra || sizes.contains(&size), INVALID_VALUE, "this array cannot have size {size}");
    require!(
        !bgra || matches!(component, U8 | PackedSigned | PackedUnsigned),
        INVALID_OPERATION,
        "GL_BGRA cannot have this type"
    );
    require!(!bgra || normalized, INVALID_OPERATION, "GL_BGRA must be normalized");
    let count = if bgra { 4 } else { size as u8 };
    let fills_word = count == if component == PackedFloats || index == slot::NORMAL { 3 } else { 4 };
    require!(fills_word || !component.is_packed(), INVALID_OPERATION, "a packed type cannot have {count} components");
    Ok(VertexFormat { component, count, conversion: conversion(component, normalized, features), bgra })
}

/// What a shader gets from a generic array.
#[derive(Clone, Copy)]
pub enum Interpretation {
    /// Floats, and whether integers are normalised.
    Floats(Boolean),
    Integers,
    Doubles,
}

pub fn generic_format(
    size: i32,
    kind: u32,
    interpretation: Interpretation,
    features: &Features,
) -> Result<VertexFormat> {
    // `GL_OES_vertex_half_float` has an enum of its own for the type.
    let component = if kind == HALF_FLOAT_OES { Component::F16 } else { kind.convert()? };
    let (conversion, accepted): (_, &[Component]) = match interpretation {
        Interpretation::Floats(normalized) => return array_format(0, size, component, normalized.convert()?, features),
        Interpretation::Integers => (Conversion::Integer, &INTEGERS),
        Interpretation::Doubles => (Conversion::Double, &[Component::F64]),
    };
    require!(accepted.contains(&component), INVALID_ENUM, "this array cannot be of type {}", Named(kind));
    require!((1..=4).contains(&size), INVALID_VALUE, "an array cannot have size {size}");
    Ok(VertexFormat { component, count: size as u8, conversion, bgra: false })
}

/// The bits of one to four doubles, completed from (0, 0, 0, 1). Each vector has two.
pub fn doubles<const N: usize>(given: [f64; N]) -> [Vec4; 2] {
    bytemuck::cast(std::array::from_fn::<_, 4, _>(|index| given.get(index).copied().unwrap_or(Vec4::W[index].into())))
}

/// The bits of one to four integers, completed from the integers (0, 0, 0, 1).
#[inline(always)]
pub fn integers<T: Scalar, const N: usize>(given: [T; N]) -> Vec4 {
    let at = |index: usize| given.get(index).map_or(u32::from(index == 3), |value| value.raw() as i64 as u32);
    Vec4::from_array(std::array::from_fn(|index| f32::from_bits(at(index))))
}

/// One element of an array, completed from (0, 0, 0, 1).
pub fn decode(format: VertexFormat, bytes: &[u8]) -> Vec4 {
    #[inline(always)]
    fn read<T: Pod>(bytes: &[u8], one: f32, convert: impl Fn(T) -> f32) -> Vec4 {
        let at = |index: usize| bytes.get(index * size_of::<T>()..(index + 1) * size_of::<T>());
        let component = |index, missing| at(index).map_or(missing, |bytes| convert(pod_read_unaligned(bytes)));
        Vec4::new(component(0, 0.0), component(1, 0.0), component(2, 0.0), component(3, one))
    }
    fn whole<T: Scalar + Pod>(bytes: &[u8], conversion: Conversion) -> Vec4 {
        match conversion {
            Conversion::Float => read(bytes, 1.0, T::real),
            Conversion::Normalized => read(bytes, 1.0, T::normalized),
            Conversion::NormalizedKeepingZero => read(bytes, 1.0, |value: T| (value.raw() / T::UNIT).max(-1.0) as f32),
            Conversion::Integer | Conversion::Double => read(bytes, f32::from_bits(1), |value: T| integers([value]).x),
        }
    }
    let value = match format.component {
        Component::I8 => whole::<i8>(bytes, format.conversion),
        Component::U8 => whole::<u8>(bytes, format.conversion),
        Component::I16 => whole::<i16>(bytes, format.conversion),
        Component::U16 => whole::<u16>(bytes, format.conversion),
        Component::I32 => whole::<i32>(bytes, format.conversion),
        Component::U32 => whole::<u32>(bytes, format.conversion),
        Component::F32 => read(bytes, 1.0, f32::real),
        Component::F64 => read(bytes, 1.0, f64::real),
        Component::F16 => read(bytes, 1.0, |bits| half::f16::from_bits(bits).to_f32()),
        Component::Fixed => read(bytes, 1.0, |bits| Fixed(bits).real()),
        Component::PackedSigned | Component::PackedUnsigned | Component::PackedFloats => {
            unpack(format, pod_read_unaligned(bytes))
        }
    };
    if format.bgra { value.zyxw() } else { value }
}

/// The value of a packed type.
pub fn unpack(format: VertexFormat, word: u32) -> Vec4 {
    let is_signed = format.component == Component::PackedSigned;
    let component = |index: usize| {
        let (start, bits) = format.component.bits(index);
        let at_top = word << (32 - start - bits);
        if format.component == Component::PackedFloats {
            return half::f16::from_bits((at_top >> (32 - bits) << (15 - bits)) as u16).to_f32();
        }
        let value = if is_signed { (at_top as i32 >> (32 - bits)) as f32 } else { (at_top >> (32 - bits)) as f32 };
        let largest = ((1 << (bits - usize::from(is_signed))) - 1) as f32;
        if format.is_normalized() { (value / largest).max(-1.0) } else { value }
    };
    Vec4::from_array(std::array::from_fn(|i| if i < format.count.into() { component(i) } else { Vec4::W[i] }))
}
