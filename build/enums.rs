//! Writes the registry's constants, and a table from values back to names for messages.

use crate::registry::Registry;
use std::collections::BTreeMap;

/// Smaller values have many names each, and larger ones belong to no version that is offered.
const NAMED: std::ops::Range<u32> = 0x200..0x9300;

pub fn generate(registry: &Registry) -> String {
    let mut text = String::new();
    let mut names = BTreeMap::new();
    for (name, value) in &registry.enums {
        let prefix = if name.starts_with(|c: char| c.is_ascii_digit()) { "GL_" } else { "" };
        text += &format!("pub const {prefix}{name}: u32 = {value:#x};\n");
        if NAMED.contains(value) && !name.contains("_BIT") {
            names.entry(*value).or_insert(name);
        }
    }
    let lines: String = names.iter().map(|(value, name)| format!("{value:04X}{name} ")).collect();
    text + &format!("/// Four hexadecimal digits and a name for each value.\npub const ENUM_NAMES: &str = {lines:?};\n")
}
