//! Writes, for the tests, the declaration of each built function as a program sees it, and lists what each
//! version and extension requires.

use crate::registry::{Part, Registry};
use crate::table::Row;

fn c_type(ty: &str) -> String {
    let ty = ty.replace("RawIn<", "*const ").replace("RawOut<", "*mut ").replace('>', "");
    ty.replace("Boolean", "u8").replace("Fixed", "i32").replace("Callback", "usize")
}

pub fn generate(registry: &Registry, rows: &[Row]) -> String {
    let (mut functions, mut signatures) = (String::new(), String::new());
    for (name, command) in
        registry.commands.iter().filter(|(name, _)| rows.iter().any(|row| row.matches(name).is_some()))
    {
        let params: Vec<String> =
            command.params.iter().map(|param| format!("{}: {}", param.name, c_type(&param.ty))).collect();
        let result = if command.result == "()" { String::new() } else { format!(" -> {}", command.result) };
        functions += &format!("fn gl{name}({}){result};\n", params.join(", "));
        signatures += &format!("(\"gl{name}\", &{params:?}),\n");
    }
    let row = |(name, part): (_, &Part)| format!("({name:?}, &{:?}),\n", Vec::from_iter(part.commands()));
    let parts: String = registry.parts.iter().map(row).collect();
    format!(
        "crate::c_functions! {{\n{functions}}}\n\
         /// Each built function, and its parameters as `name: type`.\n\
         pub static SIGNATURES: &[(&str, &[&str])] = &[\n{signatures}];\n\
         /// Each version and extension, and its commands without the `gl` prefix.\n\
         pub static PARTS: &[(&str, &[&str])] = &[\n{parts}];\n"
    )
}
