//! Parses the files of `src/api/commands`. The header of `general.txt` describes the notation.

const FILES: [&str; 5] = [
    include_str!("../src/api/commands/general.txt"),
    include_str!("../src/api/commands/images.txt"),
    include_str!("../src/api/commands/objects.txt"),
    include_str!("../src/api/commands/pipeline.txt"),
    include_str!("../src/api/commands/shaders.txt"),
];

pub struct Row {
    /// The function of `api::entry` that runs the command.
    pub mode: String,
    pattern: String,
    pub handler: String,
    pub args: Vec<String>,
    /// The handler's result goes to the command's last parameter.
    pub writes_result: bool,
    /// Where it goes otherwise, if the row says so.
    pub destination: Option<String>,
}

/// What a command's type suffix says about its values.
#[derive(Clone, Copy, Default)]
pub struct Suffix {
    pub count: Option<usize>,
    pub normalized: bool,
}

const TYPES: [&str; 12] = ["", "b", "s", "i", "f", "d", "x", "ub", "us", "ui", "i64", "ui64"];

impl Row {
    pub fn matches(&self, name: &str) -> Option<Suffix> {
        let Some((stem, vendor)) = self.pattern.split_once('#') else {
            return (name == self.pattern).then(Suffix::default);
        };
        let suffix = name.strip_prefix(stem)?.strip_suffix(vendor)?;
        let count = suffix.chars().next().and_then(|c| c.to_digit(5)).map(|digit| digit as usize);
        let suffix = &suffix[usize::from(count.is_some())..];
        let ty = suffix.trim_start_matches('N').trim_end_matches('v');
        let known = TYPES.contains(&ty) && !(ty.is_empty() && count.is_some());
        known.then_some(Suffix { count, normalized: suffix.starts_with('N') })
    }

    pub fn pattern(&self) -> &str {
        &self.pattern
    }
}

pub fn load() -> Vec<Row> {
    let (text, mut rows) = (FILES.concat(), Vec::new());
    let mut mode = "";
    for line in text.replace("\n    ", " ").lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if let Some(header) = line.strip_prefix('[') {
            mode = header.trim_end_matches(']');
            continue;
        }
        let (patterns, call) = line.split_once(" = ").unwrap_or((line, ""));
        rows.extend(patterns.split_whitespace().map(|pattern| row(mode, pattern, call)));
    }
    rows
}

fn row(mode: &str, pattern: &str, call: &str) -> Row {
    let writes_result = call.starts_with('*');
    let (call, destination) = call.split_once(" -> ").map_or((call, None), |(call, to)| (call, Some(to.to_owned())));
    let call = call.trim_start_matches('*').trim();
    let (handler, args) = call.strip_suffix(')').and_then(|call| call.split_once('(')).unwrap_or((call, ".."));
    let stem = pattern.split('#').next().unwrap_or(pattern);
    let handler = if handler.is_empty() { snake_case(stem) } else { handler.to_owned() };
    Row {
        mode: mode.to_owned(),
        pattern: pattern.to_owned(),
        handler,
        args: split_args(args),
        writes_result,
        destination,
    }
}

fn snake_case(name: &str) -> String {
    let word_start = |(index, c): (usize, char)| (index > 0 && c.is_uppercase()).then_some('_').into_iter().chain([c]);
    name.char_indices().flat_map(word_start).collect::<String>().to_lowercase()
}

/// Splits at the commas that no bracket encloses.
fn split_args(text: &str) -> Vec<String> {
    let mut depth = 0;
    let at_top_level = |c| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        c == ',' && depth == 0
    };
    text.split(at_top_level).map(|arg| arg.trim().to_owned()).filter(|arg| !arg.is_empty()).collect()
}
