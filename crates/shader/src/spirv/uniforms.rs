//! Global variables, and among them the uniforms that are in no block (OpenGL 4.6, sections 7.6 and 7.7).
//!
//! The linker joins what has one name, so a uniform is named after its location or its binding.

use spirv::{Decoration, StorageClass};
use tilegl_pipeline::{IMAGE_UNITS, SAMPLER_UNITS};

use super::binary::{first, unsupported};
use super::pointers::Root;
use super::values::{Value, check_storable};
use super::{Id, Result, Translator};
use crate::glsl::tree::{Storage, Variable, Words};
use crate::glsl::types::Type;
use crate::limits;

/// Checks that `count` numbers from the `first` on all lie below a limit.
pub fn run_within(what: &str, first: usize, count: usize, limit: usize) -> Result<usize> {
    if first.saturating_add(count) <= limit {
        Ok(first)
    } else {
        Err(format!("{what} {first} passes the limit of {limit}"))
    }
}

impl Translator<'_, '_> {
    /// Declares a global variable in the unit, and gives the pointer to it.
    pub(super) fn declare_global(&mut self, id: Id) -> Result<Value> {
        let it = self.undeclared.remove(&id).ok_or_else(|| format!("%{id} is not defined"))?;
        let (class, ty) = self.types.pointer(first::<1>(it.operands)?[0]).ok_or("a variable's type is no pointer")?;
        let initializer = it.rest(3).first().copied();
        let root = match class {
            StorageClass::Input => self.interface_variable(id, ty, Storage::Input)?,
            StorageClass::Output => self.interface_variable(id, ty, Storage::Output)?,
            StorageClass::Uniform | StorageClass::StorageBuffer => self.buffer_block(id, ty, class)?,
            _ => {
                let ty = self.types.pointee(class, ty)?;
                let value = initializer.map(|id| self.initial_words(id, &ty)).transpose()?;
                let variable = self.plain_global(id, class, ty)?;
                let value = value.filter(|_| class != StorageClass::Workgroup);
                Root::Variable(self.add_variable(Variable { has_initializer: value.is_some(), value, ..variable })?)
            }
        };
        let pointer = Value::Pointer(root.into());
        self.globals.insert(id, pointer.clone());
        Ok(pointer)
    }

    fn initial_words(&self, constant: Id, ty: &Type) -> Result<Words> {
        match self.globals.get(&constant) {
            Some(Value::Constant(own, words)) if own == ty => Ok(words.clone()),
            _ => Err(format!("initializer %{constant} is not a constant of type {ty}")),
        }
    }

    fn plain_global(&mut self, id: Id, class: StorageClass, ty: Type) -> Result<Variable> {
        let storage = match class {
            StorageClass::UniformConstant | StorageClass::AtomicCounter => return self.uniform(id, ty),
            StorageClass::Private => Storage::Global,
            StorageClass::Workgroup if self.stage == crate::Stage::Compute => Storage::Shared,
            _ => return unsupported(),
        };
        check_storable(&ty).map(|()| Variable::new(&format!("%{id}"), ty, storage))
    }

    fn uniform(&mut self, id: Id, ty: Type) -> Result<Variable> {
        if !(1..=limits::VARIABLE_SIZE).contains(&ty.size()) {
            return Err(format!("a uniform has no components, or more than {}", limits::VARIABLE_SIZE));
        }
        let number = |kind| self.annotations.get(id, kind).map(|it| it as usize);
        let (location, binding, count) =
            (number(Decoration::Location), number(Decoration::Binding), ty.uniform_locations());
        let mut variable = Variable { read_only: true, ..Variable::new("", ty.clone(), Storage::Uniform) };
        let own = &mut variable.decorations;
        if *ty.innermost() == Type::AtomicCounter {
            let binding = run_within("binding", binding.unwrap_or(0), 1, limits::COUNTER_BINDINGS)?;
            let offset = self.annotations.words(id, Decoration::Offset)?.unwrap_or(0);
            (own.binding, own.offset) =
                (Some(binding), Some(run_within("counter", offset, count, limits::COUNTER_BUFFER_WORDS)?));
            return Ok(Variable { name: format!("counter {offset} of binding {binding}"), ..variable });
        }
        let units = match ty.innermost() {
            Type::Sampler(_) => Some(SAMPLER_UNITS),
            Type::Image(_) => Some(IMAGE_UNITS),
            _ => None,
        };
        own.binding =
            binding.zip(units).map(|(first, units)| run_within("binding", first, count, units)).transpose()?;
        own.location =
            location.map(|first| run_within("location", first, count, limits::UNIFORM_LOCATIONS)).transpose()?;
        variable.name = match (location, own.binding) {
            (Some(location), _) => format!("uniform at location {location}"),
            (None, Some(unit)) => format!("{ty} of binding {unit}"),
            (None, None) => format!("%{id} of the {:?} stage", self.stage),
        };
        Ok(variable)
    }
}
