//! Writes one exported function per GL name: an entry for each row of the table, a jump for each alias of an
//! entry, and a stub for the rest.

use crate::registry::{Command, Param, Registry};
use crate::table::{Row, Suffix};
use std::collections::{BTreeMap, BTreeSet};

/// Vendors whose commands mean the same as the core command of that name and signature.
const PROMOTED: [&str; 4] = ["ARB", "EXT", "OES", "KHR"];

/// Returns the code, and a number for each name that is built. An alias has the number of its entry.
pub fn generate<'a>(registry: &'a Registry, rows: &[Row]) -> (String, BTreeMap<&'a str, usize>) {
    for row in rows {
        assert!(registry.commands.keys().any(|name| row.matches(name).is_some()), "no gl{}", row.pattern());
    }
    let mut text = String::new();
    let mut built = BTreeMap::new();
    for (name, command) in &registry.commands {
        if let Some((row, suffix)) = rows.iter().find_map(|row| Some((row, row.matches(name)?))) {
            text += &entry(name, built.len(), command, row, suffix);
            built.insert(name.as_str(), built.len());
        }
    }
    let unregistered = include_str!("unregistered.txt").lines().filter_map(|line| line.strip_prefix("gl"));
    let names: BTreeSet<&str> = registry.commands.keys().map(String::as_str).chain(unregistered).collect();
    let (mut addresses, mut numbers) = (String::new(), built.clone());
    for &name in &names {
        match [Some(name), alias_target(registry, name)].into_iter().flatten().find(|it| built.contains_key(it)) {
            None => text += &format!("stub!(gl{name});\n"),
            Some(target) if target != name => {
                text += &format!("alias!(gl{name}, gl{target});\n");
                numbers.insert(name, built[target]);
            }
            Some(_) => {}
        }
        addresses += &format!("Export {{ name: \"gl{name}\", address: gl{name} as _ }},\n");
    }
    text += &crate::fortran::generate(registry);
    (text + &format!("pub static EXPORTS: [Export; {}] = [\n{addresses}];\n", names.len()), numbers)
}

fn alias_target<'a>(registry: &'a Registry, name: &'a str) -> Option<&'a str> {
    let command = registry.commands.get(name)?;
    let types = |command: &'a Command| command.params.iter().map(|param| param.ty.replace("i32", "u32"));
    let promoted = PROMOTED.iter().find_map(|vendor| name.strip_suffix(vendor));
    let promoted = promoted.filter(|core| registry.commands.get(*core).is_some_and(|c| types(c).eq(types(command))));
    command.alias.as_deref().or(promoted)
}

fn entry(name: &str, number: usize, command: &Command, row: &Row, suffix: Suffix) -> String {
    let mut args = arguments(command, row, suffix);
    let names: Vec<String> = (0..args.len()).map(|index| format!("a{index}")).collect();
    let converted = join(names.iter().map(|name| format!("{name}.convert()?")));
    let mut pattern = join(names.into_iter());
    let quick = if row.mode == "vertex" {
        format!("|gl, ({pattern})| gl.try_{}({pattern}), ", row.handler)
    } else {
        String::new()
    };
    let mut call = format!("gl.{}({converted}).outcome()", row.handler);
    let last = command.params.last().filter(|_| row.writes_result).map(|param| param.name.clone());
    if let Some(destination) = last.or(row.destination.clone()) {
        args.push(destination);
        pattern += "out, ";
        call += ".and_then(|reply| unsafe { reply.write_to(gl, out) })";
    }
    let signature = join(command.params.iter().map(|param| format!("{}: {}", param.name, param.ty)));
    let (result, mode, args) = (command.result, &row.mode, join(args.into_iter()));
    let args = args.replace("$count", &format!("{}u8", suffix.count.unwrap_or(1)));
    // The per-vertex commands cannot spare even a test. `entry::vertex` tries the quick way only in a context that has
    // them all, and their enums are the same in every version.
    let (prologue, call) = if mode == "vertex" {
        (String::new(), format!("{{ gl.require_command({number})?; {call} }}"))
    } else {
        (prologue(name, number, command), call)
    };
    // These modes make code for each command. A handler that stayed a call would get its arguments through memory.
    let inline = if mode.ends_with("_inline") || mode.ends_with("_in_any_mode") { "#[inline(always)] " } else { "" };
    format!(
        "c_entry! {{ #[unsafe(no_mangle)] pub unsafe extern \"C\" fn gl{name}({signature}) -> {result} {{ {prologue}\n    \
         entry::{mode}(&\"gl{name}\", unsafe {{ ({args}) }}, {quick}{inline}|gl, ({pattern})| {call})\n}} }}\n"
    )
}

/// Keeps the arguments for `TILEGL_DEBUG`, and holds the command and its enums to the context's features.
fn prologue(name: &str, number: usize, command: &Command) -> String {
    let shown = join(command.params.iter().map(shown_argument));
    // The texture units count up from `GL_TEXTURE0`, beyond those that have a name.
    let gated = command.params.iter().filter(|param| param.is_enum() && param.name != "texture");
    let gate = |Param { name, ty, .. }: &Param| format!("let {name} = features.gate({name} as u32) as {ty}; ");
    format!(
        "let Some(features) = current::features_unless_traced().filter(|features| features.has_command({number})) \
         .or_else(|| trace::call(&\"gl{name}\", {number}, &[{shown}])) \
         else {{ return refuse(&\"gl{name}\") }};\n    {}",
        gated.map(gate).collect::<String>()
    )
}

/// A parameter as a `gl::Argument`.
fn shown_argument(param: &Param) -> String {
    let Param { name, ty, c_type, .. } = param;
    match &**ty {
        _ if param.is_pointer() || ty == "Callback" => format!("Argument::Address({name}.address())"),
        _ if param.is_enum() => format!("Argument::Enum({name} as u32)"),
        _ if c_type == "GLbitfield" => format!("Argument::Mask({name})"),
        "f32" => format!("Argument::Float({name})"),
        "f64" => format!("Argument::Double({name})"),
        "Fixed" | "Boolean" => format!("Argument::Integer({name}.0.into())"),
        _ => format!("Argument::Integer({name} as i64)"),
    }
}

fn join(items: impl Iterator<Item = String>) -> String {
    items.map(|item| item + ", ").collect()
}

/// The row's arguments as Rust expressions, with `..`, `[]` and the `$` words expanded.
fn arguments(command: &Command, row: &Row, suffix: Suffix) -> Vec<String> {
    let mut params = &command.params[..command.params.len() - usize::from(row.writes_result)];
    let mut args = row.args.clone();
    for arg in &mut args {
        if arg == "$part" {
            *arg = "Some([[xoffset, yoffset, zoffset], [width, height, depth]])".into();
        } else if arg == "$whole" {
            *arg = "None::<[[i32; 3]; 2]>".into();
        } else if arg == "$object" {
            *arg = format!("{}({})", if params[0].is_enum() { "Bound" } else { "ByName" }, params[0].name);
            params = &params[1..];
        }
        if let Some((expression, taken)) = trailing_values(arg, params, suffix) {
            *arg = expression;
            params = &params[..params.len() - taken];
        }
    }
    let expand = |arg: String| match &*arg {
        ".." => params.iter().map(with_length).collect(),
        _ => vec![params.iter().fold(arg, |arg, param| arg.replace(&format!("{}[]", param.name), &with_length(param)))],
    };
    args.into_iter().flat_map(expand).collect()
}

/// A parameter, with the length that the registry gives it if it is a pointer that has one.
fn with_length(Param { name, len, .. }: &Param) -> String {
    let Some(len) = len else { return name.clone() };
    let factors: Vec<_> = len.split('*').map(|factor| format!("{factor} as i64")).collect();
    format!("{name}.counted({})", factors.join(" * "))
}

/// Expands a word that gathers the last parameters, and tells how many of them it takes.
fn trailing_values(word: &str, params: &[Param], suffix: Suffix) -> Option<(String, usize)> {
    let last = params.last()?;
    let count = suffix.count.unwrap_or(1);
    let gathered = |function: &str| {
        if last.is_pointer() {
            return (format!("{function}({}.array::<{count}>())", last.name), 1);
        }
        let names = params[params.len() - count..].iter().map(|param| param.name.clone());
        (format!("{function}([{}])", join(names)), count)
    };
    Some(match word {
        "$params" if last.is_pointer() => (format!("Params::vector(pname, {}).gated_by(features)", last.name), 1),
        "$params" => (format!("Params::scalar({}).gated_by(features)", last.name), 1),
        "$word" if last.is_pointer() => (format!("{}.array::<1>()[0]", last.name), 1),
        "$word" => (last.name.clone(), 1),
        "$doubles" => gathered("doubles"),
        "$integers" => gathered("integers"),
        "$values" if !suffix.normalized => gathered("values"),
        "$values" | "$normalized" => gathered("normalized"),
        _ => return None,
    })
}
