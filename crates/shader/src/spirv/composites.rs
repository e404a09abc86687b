//! The instructions that build vectors, matrices, arrays and structures, or take them apart.

use spirv::Op;

use super::binary::unsupported;
use super::values::{filled, uint, with_sign};
use super::{Id, Result, Translator};
use crate::glsl::tree::{Expression, Kind, Statement};
use crate::glsl::types::{Scalar, Type};
use crate::limits;

/// The word at which a part of a constant starts.
fn offset(part: &Expression) -> usize {
    match (&part.kind, &part.operands[..]) {
        (Kind::Field(_, at), [base]) => offset(base) + at,
        (Kind::Index, [base, Expression { kind: Kind::Constant(index), .. }]) => {
            offset(base) + index[0] as usize * part.ty.size()
        }
        _ => 0,
    }
}

impl Translator<'_, '_> {
    pub(super) fn composite(&mut self, op: Op, ty: &Type, operands: &[u32]) -> Result<Expression> {
        match (op, operands) {
            (Op::CompositeConstruct, _) => {
                self.operands(operands).and_then(|parts| self.builder.construct(ty.clone(), parts))
            }
            (Op::CompositeExtract, &[whole, ref path @ ..]) => self.operand(whole).and_then(|it| self.follow(it, path)),
            (Op::CompositeInsert, &[part, whole, ref path @ ..]) => self.insert(part, whole, path),
            (Op::VectorExtractDynamic, &[vector, index]) => {
                let (vector, index) = (self.operand(vector)?, self.operand(index)?);
                self.part(vector, index)
            }
            (Op::VectorInsertDynamic, &[vector, component, index]) => {
                let copy = self.operand(vector).and_then(|it| self.temporary(it))?;
                let (whole, index, component) = (self.named(copy), self.operand(index)?, self.operand(component)?);
                self.part(whole, index).and_then(|place| self.assign(place, component)).map(|()| self.named(copy))
            }
            (Op::VectorShuffle, &[a, b, ref picks @ ..]) if picks.len() == ty.components() => {
                self.shuffle(ty, [a, b], picks)
            }
            _ => unsupported(),
        }
    }

    fn follow(&mut self, whole: Expression, path: &[u32]) -> Result<Expression> {
        if path.len() > limits::MODULE_TYPE_DEPTH + 2 {
            return unsupported();
        }
        path.iter().try_fold(whole, |base, &index| self.part(base, uint(index)))
    }

    fn insert(&mut self, part: Id, whole: Id, path: &[u32]) -> Result<Expression> {
        let (part, whole) = (self.operand(part)?, self.operand(whole)?);
        if let (Kind::Constant(new), Kind::Constant(old)) = (&part.kind, &whole.kind) {
            let (mut words, ty) = (old.to_vec(), whole.ty.clone());
            self.builder.count(words.len())?;
            let place = self.follow(whole, path)?;
            if place.ty != part.ty {
                return unsupported();
            }
            words[offset(&place)..][..new.len()].copy_from_slice(new);
            return Ok(Expression::constant(ty, words));
        }
        let copy = self.temporary(whole)?;
        let whole = self.named(copy);
        self.follow(whole, path).and_then(|place| self.assign(place, part)).map(|()| self.named(copy))
    }

    pub(super) fn swizzle(&mut self, vector: Expression, picks: Vec<usize>) -> Result<Expression> {
        match vector.ty.basic() {
            Some((scalar, rows, 1)) if (1..=4).contains(&picks.len()) && picks.iter().all(|&pick| pick < rows) => {
                let ty = Type::vector(scalar, picks.len());
                Ok(Expression::new(Kind::Swizzle(picks), ty, vec![vector]))
            }
            _ => Err(format!("{} does not have these components", vector.ty)),
        }
    }

    /// A pick of all ones leaves its component undefined.
    fn shuffle(&mut self, ty: &Type, vectors: [Id; 2], picks: &[u32]) -> Result<Expression> {
        let vectors = [self.value(vectors[0])?, self.value(vectors[1])?];
        let (first, picks) =
            (self.read(&vectors[0])?, picks.iter().map(|&it| if it == u32::MAX { 0 } else { it as usize }));
        let count = first.ty.components();
        if picks.clone().all(|pick| pick < count) {
            return self.swizzle(first, picks.collect());
        }
        let component = |pick: usize| {
            let (vector, pick) = pick.checked_sub(count).map_or((&vectors[0], pick), |pick| (&vectors[1], pick));
            self.read(vector).and_then(|it| self.swizzle(it, vec![pick]))
        };
        let components = picks.map(component).collect::<Result<_>>()?;
        self.builder.construct(ty.clone(), components)
    }

    /// Calls a built-in function that has two results. Gives the one that it returns and the one that it stores, or the
    /// low and the high word of a product. `types` has theirs, in which integers then get the `sign`.
    pub(super) fn two_results(
        &mut self,
        name: &str,
        inputs: &[Id],
        types: [&Type; 2],
        sign: Scalar,
    ) -> Result<[Expression; 2]> {
        let mut arguments = self.signed_operands(inputs, sign)?;
        let [first, second] = types.map(|ty| self.temporary(with_sign(filled(ty, 0), sign)));
        let (first, second, is_product) = (first?, second?, name.ends_with("Extended"));
        arguments.push(self.named(second));
        arguments.extend(is_product.then(|| self.named(first)));
        let (call, target) = (self.builder.call_builtin(name, arguments)?, self.named(first));
        if is_product { self.emit(Statement::Evaluate(call)) } else { self.assign(target, call) }?;
        let [first, second] = [first, second].map(|id| self.named(id));
        Ok([self.fit(first, types[0])?, self.fit(second, types[1])?])
    }

    /// The same, with both results in a structure.
    pub(super) fn pair(&mut self, ty: &Type, name: &str, inputs: &[Id], sign: Scalar) -> Result<Expression> {
        let Type::Struct(structure) = ty else { return unsupported() };
        let [(_, first), (_, second)] = &structure.fields[..] else { return unsupported() };
        let results = self.two_results(name, inputs, [first, second], sign)?;
        self.builder.construct(ty.clone(), results.into())
    }
}
