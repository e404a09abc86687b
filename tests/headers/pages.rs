//! The pages of the manual that follow from declarations.

use std::collections::BTreeMap;

use tilegl_settings::DECLARATIONS;

const NOTICE: &str = "<!-- Generated: UPDATE_HEADERS=1 cargo test --release --test headers -->";

pub fn settings() -> String {
    let row = |setting: &tilegl_settings::Declaration| {
        let flag = setting.flag.map(|flag| format!("`--{flag}`")).unwrap_or_default();
        format!("| `{}` | {flag} | {} |{} |\n", setting.name, setting.expected, setting.effect)
    };
    format!(
        "{NOTICE}\n# Settings\n\n\
         The library reads these variables once, at its first use. A bad value gets one line on stderr, and the default.\n\
         A setuid program ignores those that write a file or end it. [Tools](tools.md) shows the flags in use.\n\n\
         | variable | flag of `tilegl run` | value | effect |\n|---|---|---|---|\n{}",
        DECLARATIONS.iter().map(row).collect::<String>()
    )
}

/// Each API is a heading and the names of its extensions.
pub fn extensions(apis: &[(&str, Vec<String>)]) -> String {
    let mut page = format!("{NOTICE}\n# Versions and extensions\n");
    for (heading, names) in apis {
        let mut groups: BTreeMap<&str, Vec<String>> = BTreeMap::new();
        for name in names {
            let (prefix, rest) = name.split_at(name.match_indices('_').nth(1).unwrap().0 + 1);
            groups.entry(prefix).or_default().push(format!("`{rest}`"));
        }
        page += &format!("\n## {heading}\n\n| prefix | extensions |\n|---|---|\n");
        for (prefix, mut names) in groups {
            names.sort();
            page += &format!("| `{prefix}` | {} |\n", names.join(", "));
        }
    }
    page
}
