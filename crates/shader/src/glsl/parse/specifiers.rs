//! How a declaration names a type: its precision, structures and arrays (GLSL 4.60, sections 4.1 and 4.7).

use std::sync::Arc;

use super::words::type_features;
use super::{Parser, Symbol};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::Class;
use crate::glsl::tree::{Expression, Kind, Operator};
use crate::glsl::types::{Precision, Scalar, Struct, Type};
use crate::{Stage, TextureKind, limits};

const PRECISIONS: [(&str, Precision); 3] =
    [("lowp", Precision::Low), ("mediump", Precision::Medium), ("highp", Precision::High)];

/// A type as a declaration gives it.
#[derive(Clone)]
pub struct FullType {
    pub ty: Type,
    /// Only GLSL ES has one.
    pub precision: Option<Precision>,
}

/// The type whose default precision applies to a type, if that can have a precision.
fn precision_class(ty: &Type) -> Option<Type> {
    match ty.innermost() {
        Type::Basic { scalar: Scalar::Float, .. } => Some(Type::FLOAT),
        Type::Basic { scalar: Scalar::Int | Scalar::Uint, .. } => Some(Type::INT),
        opaque @ (Type::Sampler(_) | Type::Image(_) | Type::AtomicCounter) => Some(opaque.clone()),
        _ => None,
    }
}

/// The key of a default precision in a scope.
fn precision_key(class: &Type) -> String {
    format!("precision {class}")
}

pub fn has_comma(expression: &Expression) -> bool {
    expression.contains(&|kind| matches!(kind, Kind::Chain(it) if it.iter().any(|it| it.0 == Operator::Sequence)))
}

fn check_size(ty: Type, limit: usize, at: Position) -> Result<Type> {
    if ty.size() > limit {
        return at.error(format_args!("{ty} has more than {limit} components"));
    }
    Ok(ty)
}

/// Whether it is an array that is too large for a variable, of elements that have few enough fields to be walked.
pub fn is_unstorable_array(ty: &Type) -> bool {
    ty.is_array() && ty.size() > limits::VARIABLE_SIZE && ty.leaves() <= limits::VARIABLE_SIZE
}

/// Refuses a type that is too large for a variable, a parameter or a result.
pub fn check_variable_size(ty: Type, at: Position) -> Result<Type> {
    // An array without a size has at least one element in the end.
    if ty.is_unsized() {
        check_size(ty.stripped(1).clone(), limits::VARIABLE_SIZE, at)?;
    }
    check_size(ty, limits::VARIABLE_SIZE, at)
}

impl Parser<'_> {
    /// In the first versions these words can also be names, which no other name follows.
    pub(super) fn peek_precision(&self) -> Option<Precision> {
        PRECISIONS.iter().find(|it| self.peek().is(it.0) && self.peek_ahead(1).class == Class::Name).map(|it| it.1)
    }

    pub(super) fn starts_precision_statement(&self) -> bool {
        self.peek().is("precision") && self.peek_ahead(1).class == Class::Name
    }

    pub(super) fn precision_statement(&mut self) -> Result {
        let at = self.take().at;
        self.require(Feature::PrecisionStatements, "a precision statement", at);
        let Some(precision) = self.peek_precision() else { return self.unexpected("lowp, mediump or highp") };
        self.take();
        let ty = self.type_specifier()?;
        if precision_class(&ty).as_ref() != Some(&ty) && self.language.has(Feature::PrecisionStatements) {
            return at.error("only float, int and opaque types have a default precision");
        }
        if ty == Type::AtomicCounter && precision != Precision::High && self.language.has(Feature::RestrictedImages) {
            return at.error("an atomic counter must be highp");
        }
        self.scopes.last_mut().map(|scope| scope.insert(precision_key(&ty).into(), Symbol::Precision(precision)));
        self.expect(";")
    }

    /// GLSL ES 3.00, section 4.5.4.
    fn default_precision(&self, class: &Type) -> Option<Precision> {
        let key = precision_key(class);
        if let Some(&Symbol::Precision(precision)) = self.scopes.iter().rev().find_map(|scope| scope.get(&*key)) {
            return Some(precision);
        }
        match *class {
            Type::Sampler(it) => {
                let is_basic = matches!(it.target, TextureKind::D2 | TextureKind::Cube | TextureKind::External);
                (is_basic && !it.shadow && it.texel == Scalar::Float).then_some(Precision::Low)
            }
            Type::Image(_) => None,
            Type::AtomicCounter => Some(Precision::High),
            _ if self.stage() != Stage::Fragment => Some(Precision::High),
            _ => (*class == Type::INT).then_some(Precision::Medium),
        }
    }

    /// A type with its precision qualifier, if it has one. `earlier` is one that stood among the other qualifiers.
    pub(super) fn full_type(&mut self, earlier: Option<Precision>) -> Result<FullType> {
        let (at, given) = (self.at(), earlier.or_else(|| self.peek_precision()));
        if given.is_some() {
            self.next += usize::from(earlier.is_none());
            self.require(Feature::PrecisionQualifiers, "a precision qualifier", at);
        }
        let ty = self.type_specifier()?;
        let class = precision_class(&ty);
        if given.is_some() && class.is_none() {
            self.log.forgivable(at, format_args!("{ty} cannot have a precision"));
        }
        let Some(class) = class.filter(|_| self.language.has(Feature::RequiredPrecision)) else {
            return Ok(FullType { ty, precision: None });
        };
        let precision = given.or_else(|| self.default_precision(&class));
        if precision.is_none() {
            self.log.forgivable(at, format_args!("there is no precision qualifier, and {class} has no default"));
        }
        Ok(FullType { ty, precision })
    }

    /// The type that the next tokens name, and how many they are.
    pub(super) fn peek_type(&mut self) -> Option<(Type, usize)> {
        let name = Some(self.peek()).filter(|token| token.class == Class::Name)?.text.clone();
        if *name == *"unsigned" && self.peek_ahead(1).is("int") && self.language.has(Feature::Shader4Syntax) {
            return Some((Type::vector(Scalar::Uint, 1), 2));
        }
        let structure = |this: &mut Self| if let Symbol::Type(ty) = this.look_up(&name)? { Some(ty) } else { None };
        self.keyword_type(&name).or_else(|| structure(self)).map(|ty| (ty, 1))
    }

    pub(super) fn type_specifier(&mut self) -> Result<Type> {
        let ty = if self.accept("struct") {
            self.nested(Self::structure)?
        } else {
            let Some((ty, length)) = self.peek_type() else { return self.unexpected("a type") };
            let name = self.peek().clone();
            self.next += length;
            if matches!(ty, Type::Sampler(_)) {
                self.require(type_features(&ty, &name.text)[0], format_args!("`{}`", name.text), name.at);
            }
            ty
        };
        self.array_suffix(ty)
    }

    fn array_size(&mut self) -> Result<usize> {
        let (at, size) = (self.at(), self.conditional()?);
        if has_comma(&size) {
            self.require(Feature::CommaInSizes, "the comma operator in an array's size", at);
        }
        match self.fold_integer(&size)? {
            Some(value @ 1..) => Ok(value as usize),
            _ => at.error("an array's size must be a constant integer above 0"),
        }
    }

    /// The sizes in the brackets that follow. That of empty ones is 0.
    pub(super) fn array_lengths(&mut self) -> Result<Vec<usize>> {
        let (at, mut lengths) = (self.at(), Vec::new());
        while self.accept("[") {
            lengths.push(if self.peek().is("]") { 0 } else { self.array_size()? });
            self.expect("]")?;
            self.check_type_depth(lengths.len(), at)?;
        }
        if lengths.len() > 1 && !self.language.has(Feature::NestedArrays) {
            return at.error("there are no arrays of arrays in this version");
        }
        Ok(lengths)
    }

    fn check_type_depth(&mut self, depth: usize, at: Position) -> Result {
        self.note_depth(depth);
        if depth > limits::NESTING {
            return at.fatal(format_args!("arrays and structures nest more than {} deep", limits::NESTING));
        }
        Ok(())
    }

    pub(super) fn array_suffix(&mut self, element: Type) -> Result<Type> {
        let (at, lengths) = (self.at(), self.array_lengths()?);
        if lengths.is_empty() {
            return Ok(element);
        }
        if element == Type::Void || element.is_array() && !self.language.has(Feature::NestedArrays) {
            return at.error(format_args!("there are no arrays of {element}"));
        }
        self.check_type_depth(element.depth() + lengths.len(), at)?;
        lengths.iter().try_rfold(element, |element, &length| check_size(element.array(length), limits::TYPE_SIZE, at))
    }

    fn structure(&mut self) -> Result<Type> {
        let at = self.at();
        let name = if self.peek().is("{") { None } else { Some(self.name()?) };
        self.expect("{")?;
        let (mut fields, mut precisions) = (Vec::new(), Vec::new());
        while fields.is_empty() || !self.accept("}") {
            let precision = self.fields(&mut fields)?;
            precisions.resize(fields.len(), precision);
        }
        let structure = Struct::new(name.as_ref().map_or("struct", |name| &name.text).into(), fields, precisions);
        let ty = Type::Struct(Arc::new(structure));
        self.check_type_depth(ty.depth(), at)?;
        let ty = check_size(ty, limits::TYPE_SIZE, at)?;
        let Some(name) = name else { return Ok(ty) };
        match self.look_up_local(&name.text) {
            // Engines that paste their headers together repeat structures. A huge one would be slow to compare.
            Some(Symbol::Type(earlier)) if earlier.leaves() <= limits::LIST_LENGTH && earlier == ty => {
                self.require(Feature::RepeatedNames, format_args!("a second definition of `{}`", name.text), name.at);
                Ok(earlier)
            }
            _ => self.declare(&name, Symbol::Type(ty.clone())).map(|()| ty),
        }
    }

    /// Parses one declaration of fields, and gives their precision.
    fn fields(&mut self, fields: &mut Vec<(String, Type)>) -> Result<Option<Precision>> {
        if self.peek().is("struct") {
            self.require(Feature::EmbeddedStructures, "a structure that is defined inside another", self.at());
        }
        if self.language.has(Feature::Precise) && self.accept("precise") {
            self.require(Feature::PreciseFields, "a precise field", self.at());
            self.unit.declared.is_precise = true;
        }
        let base = self.full_type(None)?;
        if matches!(base.ty.innermost(), Type::AtomicCounter | Type::Subroutine(_)) {
            return self.at().error(format_args!("a field cannot be {}", base.ty));
        }
        loop {
            let (name, ty) = (self.name()?, self.array_suffix(base.ty.clone())?);
            if ty.size() == 0 || fields.iter().any(|(other, _)| name.is(other)) {
                return name.at.error(format_args!("field `{}` must have a size, and a name of its own", name.text));
            }
            name.at.check_length(fields.len(), "fields")?;
            fields.push((name.text.to_string(), ty));
            if !self.accept(",") {
                return self.expect(";").map(|()| base.precision);
            }
        }
    }
}
