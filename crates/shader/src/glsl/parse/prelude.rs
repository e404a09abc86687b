//! The built-in variables of each stage, parsed once for the process from their declarations in `builtins`.

use once_cell::race::OnceBox;

use super::Parser;
use crate::Stage;
use crate::glsl::builtins;
use crate::glsl::diagnostic::{Log, Result};
use crate::glsl::extensions::Support;
use crate::glsl::features::{Feature, Language};
use crate::glsl::preprocess;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::Type;

pub struct Prelude(Vec<(Feature, Variable)>);

impl Prelude {
    pub fn of(stage: Stage) -> &'static Self {
        // Unlike a lock, this cannot be left held by a thread that a fork leaves behind.
        static PRELUDES: [OnceBox<Prelude>; Stage::ALL.len()] = [const { OnceBox::new() }; _];
        PRELUDES[stage as usize]
            .get_or_init(|| Box::new(Self::parse(stage).expect("the built-in declarations are valid")))
    }

    fn parse(stage: Stage) -> Result<Self> {
        let mut groups = builtins::declarations();
        groups.retain(|(feature, _)| feature.is_in(stage));
        // Each group is a source string of its own number, by which its declarations find their feature.
        let mut text = String::from("#version 460 compatibility");
        text.extend(groups.iter().enumerate().map(|(number, (_, text))| format!("\n#line 0 {number}\n{text}")));
        let (mut log, mut features, mut last_group) = (Log::default(), Vec::new(), None);
        let mut parser =
            Parser::new(preprocess::run(stage, Support::all(), text.as_bytes(), &mut log)?, &mut log, None);
        while !parser.peek().is("") {
            let group = parser.at().file as usize;
            // Several features can bring one name.
            if last_group.replace(group) != Some(group) {
                parser.scopes[0].clear();
            }
            parser.declaration(&mut Vec::new())?;
            features.resize(parser.unit.variables.len(), groups[group].0);
        }
        let exists =
            |it: &Variable| it.storage != Storage::Const && (it.storage, stage) != (Storage::Output, Stage::Compute);
        Ok(Self(features.into_iter().zip(parser.unit.variables.drain(..)).filter(|it| exists(&it.1)).collect()))
    }

    pub fn variable(&self, name: &str, language: Language) -> Option<&(Feature, Variable)> {
        self.0.iter().find(|(feature, variable)| variable.name == name && language.can_name(*feature))
    }

    pub fn variables(&self, language: Language) -> impl Iterator<Item = &Variable> {
        self.0.iter().filter(move |(feature, _)| language.has(*feature)).map(|(_, variable)| variable)
    }

    pub fn structure(&self, name: &str, language: Language) -> Option<&Type> {
        let mut types = self.0.iter().filter(|it| language.can_name(it.0)).map(|it| it.1.ty.innermost());
        types.find(|ty| matches!(ty, Type::Struct(it) if it.name == name))
    }
}
