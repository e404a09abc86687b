//! Types, qualifiers and the declarations of variables (GLSL 1.20, chapter 4).

use std::sync::Arc;

use super::{Parser, Symbol};
use crate::glsl::diagnostic::{Position, Result};
use crate::glsl::features::Feature;
use crate::glsl::preprocess::{Class, Token};
use crate::glsl::tree::{Block, Expression, Kind, Operator, Statement, Storage, Variable, VariableId};
use crate::glsl::types::{Scalar, Struct, Type};
use crate::{Stage, TextureKind, limits};

const STORAGE_WORDS: [(&str, Storage); 4] = [
    ("const", Storage::Const),
    ("attribute", Storage::Attribute),
    ("uniform", Storage::Uniform),
    ("varying", Storage::Varying),
];

/// Words from later versions and from GLSL ES, which qualify what follows unless they are used as names.
const SOFT_QUALIFIERS: [&str; 6] = ["invariant", "centroid", "precision", "lowp", "mediump", "highp"];

#[derive(Clone, Copy, Default)]
struct Qualifiers {
    storage: Option<Storage>,
    invariant: bool,
    centroid: bool,
}

impl Parser<'_> {
    fn has_soft_qualifier(&self) -> bool {
        SOFT_QUALIFIERS.contains(&&*self.peek().text) && self.peek_ahead(1).class == Class::Name
    }

    fn accept_soft(&mut self, word: &str) -> bool {
        self.has_soft_qualifier() && self.accept(word)
    }

    fn accept_precision(&mut self) -> bool {
        ["lowp", "mediump", "highp"].iter().any(|word| self.accept_soft(word))
    }

    /// The type that the next token names.
    pub(super) fn peek_type(&mut self) -> Option<Type> {
        let name = Some(self.peek()).filter(|token| token.class == Class::Name)?.text.clone();
        self.keyword_type(&name).or_else(|| if let Symbol::Type(ty) = self.look_up(&name)? { Some(ty) } else { None })
    }

    /// Tells a declaration from an expression, which may start with a constructor such as `float[2](`.
    pub(super) fn starts_declaration(&mut self) -> bool {
        if self.peek().is("struct") || STORAGE_WORDS.iter().any(|it| self.peek().is(it.0)) || self.has_soft_qualifier()
        {
            return true;
        }
        let (mut ahead, mut open) = (1, 0);
        while self.peek_type().is_some() && !self.peek_ahead(ahead).is("") {
            match &*self.peek_ahead(ahead).text {
                "[" => open += 1,
                "]" => open -= 1,
                text if open == 0 => return text != "(",
                _ => {}
            }
            ahead += 1;
        }
        false
    }

    fn qualifiers(&mut self) -> Result<Qualifiers> {
        let at = self.at();
        let (invariant, centroid) = (self.accept_soft("invariant"), self.accept_soft("centroid"));
        let storage = STORAGE_WORDS.iter().find(|it| self.accept(it.0)).map(|it| it.1);
        if (invariant || centroid) && storage != Some(Storage::Varying) {
            return at.error("only a varying can be invariant or centroid");
        }
        if !self.is_global() && storage.is_some_and(|storage| storage != Storage::Const) {
            return at.error("attributes, uniforms and varyings must be global");
        }
        Ok(Qualifiers { storage, invariant, centroid })
    }

    pub(super) fn type_specifier(&mut self) -> Result<Type> {
        if self.accept_precision() {
            self.require(Feature::PrecisionQualifiers, "a precision qualifier", self.at());
        }
        let ty = if self.accept("struct") {
            self.nested(Self::structure)?
        } else {
            let Some(ty) = self.peek_type() else { return self.unexpected("a type") };
            let name = self.take();
            if matches!(ty, Type::Sampler(sampler) if sampler.target == TextureKind::Rectangle) {
                self.require(Feature::RectangleSamplers, format_args!("`{}`", name.text), name.at);
            }
            ty
        };
        self.array_suffix(ty)
    }

    pub(super) fn array_suffix(&mut self, element: Type) -> Result<Type> {
        let at = self.at();
        if !self.accept("[") {
            return Ok(element);
        }
        if matches!(element, Type::Void | Type::Array(..)) {
            return at.error(format_args!("there are no arrays of {element}"));
        }
        let mut length = 0;
        if !self.accept("]") {
            let size = self.conditional()?;
            if size.contains(&|kind| matches!(kind, Kind::Chain(it) if it.iter().any(|it| it.0 == Operator::Sequence)))
            {
                self.log.forgivable(at, "an array's size cannot use the comma operator");
            }
            match self.fold(&size)?.filter(|_| size.ty == Type::INT).map(|words| words[0] as i32) {
                Some(value @ 1..) => length = value as usize,
                _ => return at.error("an array's size must be a constant integer above 0"),
            }
            self.expect("]")?;
        }
        check_size(Type::Array(Arc::new(element), length), at)
    }

    fn structure(&mut self) -> Result<Type> {
        let at = self.at();
        let name = if self.peek().is("{") { None } else { Some(self.name()?) };
        self.expect("{")?;
        let mut fields = Vec::new();
        while fields.is_empty() || !self.accept("}") {
            self.fields(&mut fields)?;
        }
        let structure = Struct::new(name.as_ref().map_or("struct", |name| &name.text).into(), fields);
        self.note_depth(structure.depth);
        if structure.depth > limits::NESTING {
            return at.fatal(format_args!("structures nest more than {} deep", limits::NESTING));
        }
        let ty = check_size(Type::Struct(Arc::new(structure)), at)?;
        name.map_or(Ok(()), |name| self.declare(&name, Symbol::Type(ty.clone()))).map(|()| ty)
    }

    fn fields(&mut self, fields: &mut Vec<(String, Type)>) -> Result {
        if self.peek().is("struct") {
            self.require(Feature::EmbeddedStructures, "a structure that is defined inside another", self.at());
        }
        let base = self.type_specifier()?;
        loop {
            let (name, ty) = (self.name()?, self.array_suffix(base.clone())?);
            if ty.size() == 0 || fields.iter().any(|(other, _)| name.is(other)) {
                return name.at.error(format_args!("field `{}` must have a size, and a name of its own", name.text));
            }
            name.at.check_length(fields.len(), "fields")?;
            fields.push((name.text.to_string(), ty));
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    /// Parses a declaration of any kind, and appends what it does at run time.
    pub(super) fn declaration(&mut self, block: &mut Block) -> Result {
        if self.accept_soft("precision") {
            self.require(Feature::PrecisionStatements, "a precision statement", self.at());
            if !self.accept_precision() {
                return self.unexpected("lowp, mediump or highp");
            }
            return self.type_specifier().and_then(|_| self.expect(";"));
        }
        if self.peek().is("invariant") && matches!(&*self.peek_ahead(2).text, "," | ";") {
            return self.invariant_list();
        }
        let (qualifiers, base) = (self.qualifiers()?, self.type_specifier()?);
        if self.accept(";") {
            return Ok(());
        }
        let mut name = self.name()?;
        if qualifiers.storage.is_none() && self.accept("(") {
            return self.function_declaration(base, &name);
        }
        loop {
            self.declarator(qualifiers, base.clone(), &name, block)?;
            if !self.accept(",") {
                return self.expect(";");
            }
            name = self.name()?;
        }
    }

    fn invariant_list(&mut self) -> Result {
        while self.accept("invariant") || self.accept(",") {
            let name = self.name()?;
            let Some(Symbol::Variable(id)) = self.look_up(&name.text).filter(|_| self.is_global()) else {
                return name.at.error(format_args!("`{}` is not a global variable", name.text));
            };
            let variable = self.variable(id);
            if variable.storage != Storage::Varying && !variable.is_builtin() {
                return name.at.error("only a varying or a built-in variable can be invariant");
            }
            variable.invariant = true;
            if variable.whole_uses + variable.used_length > 0 {
                self.log.forgivable(name.at, format_args!("`{}` is made invariant after its use", name.text));
            }
        }
        self.expect(";")
    }

    /// A variable that a loop's condition declares, as in `while (bool more = next())`.
    pub(super) fn condition_variable(&mut self, block: &mut Block) -> Result<Expression> {
        let (ty, name) = (self.type_specifier()?, self.name()?);
        if !self.peek().is("=") {
            return self.unexpected("`=`");
        }
        self.declarator(Qualifiers::default(), ty, &name, block)?;
        self.named_value(&name)
    }

    /// Parses an initializer, which gives its size to an array that has none.
    fn initializer(&mut self, ty: &mut Type, storage: Storage, at: Position) -> Result<Expression> {
        let value = self.assignment()?;
        if ty.is_unsized() && matches!(&value.ty, Type::Array(element, _) if **element == *ty.innermost()) {
            *ty = value.ty.clone();
        }
        self.check_whole_use(ty, at);
        match storage {
            Storage::Uniform => self.require(Feature::UniformInitializers, "an initializer of a uniform", at),
            Storage::Const if !value.is_constant => self.log.forgivable(at, "the initializer is not constant"),
            Storage::Const if value.contains(&|kind| matches!(kind, Kind::Builtin(_))) => {
                self.require(Feature::FunctionsInConstants, "a function in a constant", at)
            }
            _ => {}
        }
        self.convert(value, ty, at)
    }

    fn declarator(&mut self, qualifiers: Qualifiers, base: Type, name: &Token, block: &mut Block) -> Result {
        let mut ty = self.array_suffix(base)?;
        let plain = if self.is_global() { Storage::Global } else { Storage::Local };
        let storage = qualifiers.storage.unwrap_or(plain);
        let initializer = self.accept("=").then(|| self.initializer(&mut ty, storage, name.at)).transpose();
        // The variable is declared even so, in order that the statements which use it are checked.
        if initializer.is_err() && storage != Storage::Const && ty.size() > 0 {
            let id = self.add_variable(Variable::new(&name.text, ty.clone(), storage));
            _ = self.declare(name, Symbol::Variable(id));
        }
        let initializer = initializer?;
        let mut variable = Variable::new(&name.text, ty, storage);
        (variable.invariant, variable.centroid) = (qualifiers.invariant, qualifiers.centroid);
        variable.has_initializer = initializer.is_some();
        self.count_scalars(variable.ty.size())?;
        if let Some(value) = initializer.as_ref().filter(|_| storage != Storage::Local) {
            variable.value = self.fold(value)?;
        }
        variable.read_only = matches!(storage, Storage::Const | Storage::Attribute | Storage::Uniform)
            || (storage == Storage::Varying && self.unit.stage == Stage::Fragment);
        if storage == Storage::Const && variable.value.is_none() && initializer.is_some() {
            variable.storage = plain;
        }
        if self.prelude.is_some() {
            name.at.check(self.check_variable(&variable).map_err(|problem| format!("`{}`: {problem}", name.text)))?;
        }
        let (storage, initializer) = (variable.storage, initializer.filter(|_| variable.value.is_none()));
        if let Some(id) = self.resize_array(name, &variable)? {
            block.extend(initializer.map(|value| assignment(id, value)));
            return Ok(());
        }
        let id = self.add_variable(variable);
        if storage == Storage::Const && self.is_global() {
            self.unit.constants.push(id);
        }
        // Only a local needs a statement that declares it. The others exist from the start of the stage.
        block.extend(match storage {
            Storage::Local => Some(Statement::Declare(id, initializer)),
            _ => initializer.map(|value| assignment(id, value)),
        });
        self.declare(name, Symbol::Variable(id))
    }

    fn check_variable(&self, variable: &Variable) -> std::result::Result<(), &'static str> {
        let Variable { ty, storage, has_initializer, value, .. } = variable;
        let is_float = |ty: &Type| ty.scalar() == Some(Scalar::Float);
        Err(match storage {
            _ if *ty == Type::Void => "a variable cannot be void",
            Storage::Uniform if *has_initializer && value.is_none() => "a uniform's initializer must be constant",
            Storage::Uniform => return Ok(()),
            _ if ty.has_sampler() => "a sampler must be a uniform or a parameter",
            Storage::Const if !has_initializer => "a constant needs an initializer",
            Storage::Attribute | Storage::Varying if *has_initializer => "it cannot have an initializer",
            Storage::Attribute if self.unit.stage != Stage::Vertex => "only a vertex shader has attributes",
            Storage::Attribute if !is_float(ty) => "an attribute must be a float, a vector of floats or a matrix",
            Storage::Varying if !is_float(ty.innermost()) => "a varying must be made of floats, and not be a structure",
            _ => return Ok(()),
        })
    }

    /// Gives a size to an array that was declared without one, if that is what the declaration does.
    fn resize_array(&mut self, name: &Token, new: &Variable) -> Result<Option<VariableId>> {
        let Type::Array(element, length) = &new.ty else { return Ok(None) };
        let symbol = if self.is_global() {
            self.look_up(&name.text)
        } else {
            self.scopes.last().and_then(|it| it.get(&name.text)).cloned()
        };
        let Some(Symbol::Variable(id)) = symbol else { return Ok(None) };
        let is_tex_coord = name.is("gl_TexCoord");
        self.has_sized_tex_coords |= is_tex_coord && *length > 0;
        let old = self.variable(id);
        if old.ty.innermost() != &**element || old.storage != new.storage || !(old.ty.is_unsized() || is_tex_coord) {
            return Ok(None);
        }
        if (1..old.used_length).contains(length) || (is_tex_coord && *length > tilegl_pipeline::TEXTURE_UNITS) {
            return name.at.error(format_args!("`{}` cannot have {length} elements", name.text));
        }
        old.centroid |= new.centroid;
        // Code that has used the whole of gl_TexCoord was typed with its old size, which must then stay.
        if *length > 0 && !(old.whole_uses > 0 && new.ty.size() < old.ty.size()) {
            (old.ty, old.value, old.has_initializer) = (new.ty.clone(), new.value.clone(), new.has_initializer);
        }
        Ok(Some(id))
    }
}

fn assignment(id: VariableId, value: Expression) -> Statement {
    let target = Expression::new(Kind::Variable(id), value.ty.clone(), Vec::new());
    let assign = Kind::Assign { operator: None, gives_old_value: false };
    Statement::Evaluate(Expression::new(assign, value.ty.clone(), vec![target, value]))
}

fn check_size(ty: Type, at: Position) -> Result<Type> {
    if ty.size() > limits::VARIABLE_SIZE {
        return at.error(format_args!("{ty} has more than {} components", limits::VARIABLE_SIZE));
    }
    Ok(ty)
}
