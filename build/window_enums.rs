//! Generates the constants of GLX and EGL from their registries.

use std::collections::BTreeMap;

/// One `i32` constant for each numeric enum, named without `prefix`.
pub fn generate(registry: &[u8], prefix: &str) -> String {
    let text = std::str::from_utf8(registry).expect("the registry is UTF-8");
    let document = roxmltree::Document::parse(text).expect("the registry is XML");
    let constant = |node: roxmltree::Node| {
        let name = node.attribute("name")?.strip_prefix(prefix).filter(|name| name.starts_with(char::is_alphabetic))?;
        let value = node.attribute("value")?;
        let value = value.strip_prefix("0x").map_or(value.parse(), |digits| i64::from_str_radix(digits, 16)).ok()?;
        Some((name.to_uppercase(), value as i32))
    };
    let constants: BTreeMap<_, _> = document.descendants().filter_map(constant).collect();
    constants.iter().map(|(name, value)| format!("pub const {name}: i32 = {value};\n")).collect()
}
