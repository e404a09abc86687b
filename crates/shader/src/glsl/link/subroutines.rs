//! Gives the subroutines of a stage their indices, and defines the function that chooses among those of each type
//! (OpenGL 4.6, section 7.10).

use std::collections::BTreeMap;
use std::sync::Arc;

use super::uniforms::{DefaultBlock, trim};
use super::{LinkedStage, Location, Result, StageSet, Subroutine, Subroutines, UniformLocation};
use crate::glsl::tree::{
    Definition, Expression, Function, FunctionId, Kind, Operator, Parameter, Statement, Storage, Unit, Variable,
    VariableId,
};
use crate::glsl::types::Type;
use crate::{SubroutineUse, limits};

/// The subroutines by index. Those whose source gives none take the lowest that are free.
pub fn number(units: &[Arc<Unit>]) -> Result<Vec<Option<&Function>>> {
    let defined = || units.iter().flat_map(|unit| &unit.functions).filter(|it| it.definition.is_some());
    let mut functions: Vec<_> = defined().filter(|it| !it.subroutine_types.is_empty()).collect();
    if functions.len() > limits::SUBROUTINES {
        return Err(format!("a stage has more than {} subroutines", limits::SUBROUTINES));
    }
    functions.sort_by_key(|it| it.subroutine_index.is_none());
    let mut numbered = Vec::new();
    for function in functions {
        let free = || numbered.iter().position(Option::is_none).unwrap_or(numbered.len());
        let index = function.subroutine_index.unwrap_or_else(free);
        numbered.resize(numbered.len().max(index + 1), None);
        if numbered[index].replace(function).is_some() || defined().filter(|it| it.name == function.name).count() > 1 {
            return Err(format!("subroutine `{}` shares its index or its name with another function", function.name));
        }
    }
    Ok(numbered)
}

pub fn describe(function: &Function) -> Subroutine {
    Subroutine { name: function.name.clone(), types: function.subroutine_types.clone() }
}

/// A unit that defines the dispatcher of each type that has subroutines.
pub fn dispatchers(units: &[Arc<Unit>], subroutines: &[Option<&Function>]) -> Result<Unit> {
    let (mut unit, mut types, mut size) = (Unit::new(units[0].language), BTreeMap::<_, Vec<_>>::new(), 0);
    unit.is_deep = units.iter().any(|it| it.is_deep);
    for (index, function) in (0..).zip(subroutines).filter_map(|(index, it)| Some((index, (*it)?))) {
        function.subroutine_types.iter().for_each(|ty| types.entry(ty).or_default().push((index, function)));
        size += function.subroutine_types.len() * (1 + function.parameters.len());
    }
    if size > limits::CODE_SIZE {
        return Err(format!("choosing among a stage's subroutines takes more than {} operations", limits::CODE_SIZE));
    }
    types.into_iter().for_each(|(ty, members)| add_dispatcher(&mut unit, ty, &members));
    Ok(unit)
}

/// The dispatcher is a row of statements such as `if (index == 3) result = third(parameters);`.
fn add_dispatcher(unit: &mut Unit, ty: &str, members: &[(u32, &Function)]) {
    let model = members[0].1;
    let mut parameters = model.parameters.clone();
    parameters.insert(0, Parameter::input(Type::UINT));
    let mut local = |ty: &Type, storage| {
        unit.add_variable(Variable { is_assigned: true, ..Variable::new("", ty.clone(), storage) })
    };
    let variables: Vec<VariableId> = parameters.iter().map(|it| local(&it.ty, Storage::Local)).collect();
    let (result, returned) = (local(&model.result, Storage::Local), local(&Type::BOOL, Storage::JumpFlag));
    let read = |number: usize| Expression::variable(variables[number], parameters[number].ty.clone());
    let mut body = Vec::new();
    // Units that disagree on a type's signature can only call the subroutines of the first.
    for &(index, function) in
        members.iter().filter(|it| (&it.1.result, &it.1.parameters) == (&model.result, &model.parameters))
    {
        let callee = Kind::Call(FunctionId(unit.functions.len()));
        unit.functions.push(Function::prototype(function.name.clone(), model.parameters.clone(), model.result.clone()));
        let call = Expression::new(callee, model.result.clone(), (1..parameters.len()).map(read).collect());
        let is_chosen = read(0).chained(Operator::Equal, Expression::constant(Type::UINT, [index]), Type::BOOL);
        body.push(Statement::If(is_chosen, [vec![Statement::assignment(result, call)], Vec::new()]));
    }
    let definition = Some(Definition { parameters: variables, result, returned, body });
    unit.functions.push(Function {
        definition,
        ..Function::prototype(Function::dispatcher_name(ty), parameters, model.result.clone())
    });
}

/// Gives each subroutine uniform its words and its locations. All are active, whether or not they are called.
pub fn lay_out(code: &mut LinkedStage, buffer: &mut DefaultBlock) -> Result<Subroutines> {
    let mut all = Subroutines { functions: std::mem::take(&mut code.subroutines), ..Default::default() };
    let stages = StageSet::of(code.stage());
    for symbol in code.symbols.iter_mut().filter(|it| it.variable.is_subroutine()) {
        let variable = &mut symbol.variable;
        trim(variable);
        if let Some(first) = variable.decorations.location {
            all.uniforms.reserve(&variable.name, first, variable.ty.size())?;
        }
        symbol.location = Location::Uniform(buffer.add(variable, stages, &mut all.uniforms)?);
    }
    all.uniforms.assign_locations(|_| true);
    if all.uniforms.locations.len() > limits::SUBROUTINE_LOCATIONS {
        return Err(format!("the subroutine uniforms take more than {} locations", limits::SUBROUTINE_LOCATIONS));
    }
    for &location in &all.uniforms.locations {
        let UniformLocation::Element(index, element) = location else {
            code.subroutine_uses.push(None);
            continue;
        };
        let uniform = &all.uniforms.all[index];
        let default = all
            .compatible(&uniform.ty)
            .next()
            .ok_or_else(|| format!("no subroutine has the type of `{}`", uniform.name))?;
        code.subroutine_uses.push(Some(SubroutineUse { offset: uniform.offset + element, default: default as u32 }));
    }
    Ok(all)
}
