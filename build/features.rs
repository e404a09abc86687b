//! Writes the API table: for each API, the commands and enums that each of its versions and extensions brings.
//!
//! The registry says what a version or an extension requires, and `src/gl/extensions.txt` which extensions we offer.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use crate::registry::{Block, Part, Registry};

/// An API as `gl::Api` has it.
#[derive(Clone, Copy, PartialEq)]
struct Api {
    variant: &'static str,
    /// Its word in the headings of `extensions.txt`. For desktop OpenGL that is also the registry's profile.
    word: &'static str,
    /// The registry's `api`.
    family: &'static str,
}

const APIS: [Api; 4] = [
    Api { variant: "Compatibility", word: "compatibility", family: "gl" },
    Api { variant: "Core", word: "core", family: "gl" },
    Api { variant: "Es1", word: "es1", family: "gles1" },
    Api { variant: "Es2", word: "es2", family: "gles2" },
];

/// Larger enums are masks and special values, and are not gated.
const ENUM_LIMIT: u32 = 1 << 16;

impl Api {
    fn has(self, block: &Block) -> bool {
        let has_profile = |profile: &String| self.family != "gl" || profile == self.word;
        block.api.as_ref().is_none_or(|api| api == self.family) && block.profile.as_ref().is_none_or(has_profile)
    }
}

/// A version, an extension, or a single token or command, as one API offers it.
struct Offer<'a> {
    api: Api,
    name: &'a str,
    since: (u8, u8),
    /// A variant of `gl::features::Kind`.
    kind: &'static str,
    /// Commands and enums, by their full names.
    items: Vec<&'a str>,
    year: u16,
    is_alias: bool,
}

/// What an extension brings to an API. `GL_KHR_debug` is for ES 1 too, but the registry spells out only ES 2's names.
fn extension_items(part: &Part, api: Api) -> Vec<&str> {
    let is_empty = items(&part.required, api).next().is_none();
    let api = if is_empty && api.family == "gles1" { Api { family: "gles2", ..api } } else { api };
    items(&part.required, api).collect()
}

fn items(blocks: &[Block], api: Api) -> impl Iterator<Item = &str> {
    blocks.iter().filter(move |block| api.has(block)).flat_map(|block| &block.items).map(String::as_str)
}

fn version_number(text: &str) -> Option<(u8, u8)> {
    text.split_once('.').and_then(|(major, minor)| major.parse().ok().zip(minor.parse().ok()))
}

/// What a later version removes from a profile is left out of the earlier ones, since the profile starts only there.
fn versions<'a>(registry: &'a Registry, api: Api) -> Vec<Offer<'a>> {
    let number = |part: &Part| version_number(&part.version.as_ref().filter(|it| it.0 == api.family)?.1);
    let parts: Vec<_> = registry.parts.iter().filter_map(|(name, part)| Some((name, part, number(part)?))).collect();
    let offer = |&(name, part, since): &(&'a String, &'a Part, _)| {
        let later = parts.iter().filter(|(.., number)| *number > since);
        let removed: HashSet<_> = later.flat_map(|(_, part, _)| items(&part.removed, api)).collect();
        let items = items(&part.required, api).filter(|item| !removed.contains(item)).collect();
        Offer { api, name, since, kind: "Version", items, year: 0, is_alias: false }
    };
    parts.iter().map(offer).collect()
}

/// The rows of `extensions.txt`. A few old extensions are not in the registry: they bring no name of their own.
fn extensions<'a>(registry: &'a Registry, text: &'a str) -> Vec<Offer<'a>> {
    let (mut offers, mut heading, mut years) = (Vec::new(), Vec::new(), HashMap::new());
    for name in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if let Some(words) = name.strip_prefix('[') {
            heading = words.trim_end_matches(']').split(' ').collect();
            let is_known = |word: &&str| APIS.iter().any(|api| api.word == *word) || *word == "unlisted";
            assert!(heading.iter().all(|word| is_known(word) || version_number(word).is_some()), "{name}");
            continue;
        }
        let since = heading.iter().find_map(|word| version_number(word)).unwrap_or_default();
        let kind = if heading.contains(&"unlisted") { "Unlisted" } else { "Extension" };
        let words: Vec<_> = name.split(' ').collect();
        let (name, is_alias) = (words[0], words.contains(&"alias"));
        let given = || words.get(1).map(|year| year.parse::<u16>().expect("a year follows the name"));
        let year = match kind {
            "Extension" => {
                *years.entry(name).or_insert_with(|| given().unwrap_or_else(|| panic!("{name} has no year")))
            }
            _ => 0,
        };
        for api in APIS.into_iter().filter(|api| heading.contains(&api.word)) {
            let items = registry.parts.get(name).map_or(vec![name], |part| extension_items(part, api));
            offers.push(Offer { api, name, since, kind, items, year, is_alias });
        }
    }
    offers
}

fn variant(name: &str) -> &str {
    name.strip_prefix("GL_").unwrap_or(name)
}

/// `command_numbers` has the number of each command that is built. An alias has that of the command it stands for.
pub fn generate(registry: &Registry, extension_list: &str, command_numbers: &BTreeMap<&str, usize>) -> String {
    let mut offers: Vec<_> = APIS.into_iter().flat_map(|api| versions(registry, api)).collect();
    offers.extend(extensions(registry, extension_list));
    let values: HashMap<_, _> = registry.enums.iter().map(|(name, value)| (name.as_str(), *value)).collect();
    // A bit of a mask is no enum, though it may have the value of one that the API lacks.
    let is_bit = |name: &&str| name.split('_').any(|word| word == "BIT");
    let value = |item: &&str| values.get(item.strip_prefix("GL_").filter(|name| !is_bit(name))?).copied();
    let mut rows = String::new();
    for Offer { api, name, since, kind, items, year, is_alias } in &offers {
        let commands: BTreeSet<_> = items.iter().filter_map(|it| command_numbers.get(it.strip_prefix("gl")?)).collect();
        let enums: BTreeSet<_> = items.iter().filter_map(value).filter(|&value| value < ENUM_LIMIT).collect();
        let (api, feature, commands, enums) =
            (api.variant, variant(name), Vec::from_iter(commands), Vec::from_iter(enums));
        rows += &format!(
            "Part {{ api: Api::{api}, since: {since:?}, kind: Kind::{kind}, feature: Feature::{feature}, \
             name: {name:?}, year: {year}, is_alias: {is_alias}, commands: &{commands:?}, enums: &{enums:?} }},\n"
        );
    }
    let features = Vec::from_iter(offers.iter().map(|offer| variant(offer.name)).collect::<BTreeSet<_>>());
    format!(
        "/// A version or an extension, by the registry's name for it without `GL_`.\n\
         #[derive(Clone, Copy)]\n#[allow(non_camel_case_types, clippy::upper_case_acronyms)]\n\
         pub enum Feature {{ {} }}\n\
         const FEATURE_COUNT: usize = {};\nconst COMMAND_COUNT: usize = {};\nconst ENUM_LIMIT: usize = {ENUM_LIMIT};\n\
         static PARTS: &[Part] = &[\n{rows}];\n",
        features.join(", "),
        features.len(),
        command_numbers.values().max().map_or(0, |last| last + 1),
    )
}
