//! The preprocessor (GLSL 3.30, section 3.3): it follows the directives, and expands macros in the other lines.

mod condition;
mod lexer;
mod macros;

use self::condition::Evaluator;
use self::lexer::Lexer;
pub use self::lexer::{Class, Token, integer_value, splice_lines};
use self::macros::Macros;
use super::diagnostic::{Log, Position, Result};
use super::extensions::Support;
use super::features::{Feature, Language, Profile};
use crate::{Stage, limits};

pub struct Source {
    /// The last one is empty, and marks the end.
    pub tokens: Vec<Token>,
    /// An extension counts as enabled if it is enabled anywhere.
    pub language: Language,
    pub is_all_invariant: bool,
}

/// An `#if` that has not ended.
struct Group {
    at: Position,
    is_active: bool,
    /// Whether a branch has been taken, or none may be.
    is_settled: bool,
    has_else: bool,
}

struct Preprocessor<'a> {
    lexer: Lexer<'a>,
    support: Support,
    log: &'a mut Log,
    macros: Macros,
    groups: Vec<Group>,
    /// What has been expanded so far.
    output: Source,
    has_version: bool,
    open_braces: isize,
    has_directives: bool,
}

pub fn run(stage: Stage, support: Support, source: &[u8], log: &mut Log) -> Result<Source> {
    if source.len() > limits::SOURCE_BYTES {
        return Position::default().fatal(format_args!("the source is longer than {} bytes", limits::SOURCE_BYTES));
    }
    let output = Source { tokens: Vec::new(), language: Language::plain(stage, support), is_all_invariant: false };
    let (lexer, (macros, groups, has_version, open_braces, has_directives)) = (Lexer::new(source), Default::default());
    let mut this =
        Preprocessor { lexer, support, log, macros, groups, output, has_version, open_braces, has_directives };
    this.predefine();
    // A macro's arguments may span lines, so the text between two directives is expanded as one.
    let mut text = Vec::new();
    while let Some(mut line) = this.lexer.line()? {
        match &line[..] {
            [hash, name, rest @ ..] if hash.is("#") => {
                this.append(std::mem::take(&mut text))?;
                let outcome = this.directive(name, rest);
                this.log.recover(outcome)?;
                this.has_directives = true;
            }
            [hash] if hash.is("#") => {}
            _ if this.is_active() => text.append(&mut line),
            _ => {}
        }
    }
    if let Some(group) = this.groups.last() {
        return group.at.fatal("this #if has no #endif");
    }
    this.append(text)?;
    this.output.tokens.push(Token::new(Class::Symbol, "", this.lexer.at));
    Ok(this.output)
}

impl Preprocessor<'_> {
    fn is_active(&self) -> bool {
        self.groups.last().is_none_or(|group| group.is_active)
    }

    /// Defines the macros that tell a source about its language, in place of those of an earlier language.
    fn predefine(&mut self) {
        let language = self.output.language;
        self.macros.forget_predefined();
        self.macros.define_number("__VERSION__", language.version);
        let flags = [
            ("GL_ES", language.is_es()),
            ("GL_FRAGMENT_PRECISION_HIGH", language.has(Feature::PrecisionQualifiers)),
            ("GL_core_profile", language.has(Feature::Profiles) && language.profile == Profile::Core),
            ("GL_compatibility_profile", language.has(Feature::Profiles) && language.profile != Profile::Core),
        ];
        let flags = flags.into_iter().filter_map(|(name, is_defined)| is_defined.then_some(name));
        flags.chain(language.offered.iter().map(|it| it.name())).for_each(|name| self.macros.define_number(name, 1));
    }

    fn is_loose(&self) -> bool {
        self.output.language.has(Feature::LooseDirectives)
    }

    /// Checks that nothing is left of a directive's line.
    fn check_end(&mut self, rest: &[Token]) {
        if let Some(extra) = rest.first().filter(|_| !self.output.language.has(Feature::UntidyDirectives)) {
            self.log.forgivable(extra.at, format_args!("unexpected `{}`", extra.text));
        }
    }

    fn append(&mut self, text: Vec<Token>) -> Result {
        let mut tokens = self.macros.expand(text)?;
        self.open_braces += tokens.iter().map(|it| isize::from(it.is("{")) - isize::from(it.is("}"))).sum::<isize>();
        self.output.tokens.append(&mut tokens);
        Ok(())
    }

    fn directive(&mut self, name: &Token, rest: &[Token]) -> Result {
        let at = name.at;
        match (&*name.text, rest) {
            ("if" | "ifdef" | "ifndef", _) => {
                let is_active = self.is_active() && self.holds(name, rest)?;
                self.groups.push(Group { at, is_active, is_settled: is_active || !self.is_active(), has_else: false });
            }
            ("elif" | "else", _) => {
                let Some(group) = self.groups.pop_if(|group| !group.has_else) else {
                    return at.error(format_args!("this #{} belongs to no #if", name.text));
                };
                let has_else = name.is("else");
                self.check_end(if has_else && self.is_active() { rest } else { &[] });
                let is_active = !group.is_settled && (has_else || self.holds(name, rest)?);
                self.groups.push(Group { is_active, is_settled: group.is_settled || is_active, has_else, ..group });
            }
            ("endif", _) if self.groups.pop().is_some() => self.check_end(if self.is_active() { rest } else { &[] }),
            _ if !self.is_active() => {}
            ("define", [macro_name, rest @ ..]) => {
                if self.macros.define(macro_name, rest, !self.output.language.has(Feature::UntidyDirectives))? {
                    self.log.forgivable(at, format_args!("macro `{}` is redefined", macro_name.text));
                }
                if let Some(hash) = rest.iter().find(|token| token.is("#")) {
                    self.log.forgivable(hash.at, "a macro cannot contain `#`");
                }
            }
            ("undef", [macro_name]) if self.is_loose() && macro_name.is("__VERSION__") => {
                self.log.warning(at, "`__VERSION__` is built in");
                self.macros.forget(&macro_name.text);
            }
            ("undef", [macro_name]) if self.is_loose() && matches!(&*macro_name.text, "__LINE__" | "__FILE__") => {
                self.log.warning(at, format_args!("`{}` is built in, and stays defined", macro_name.text));
            }
            ("undef", [macro_name]) => self.macros.undefine(macro_name)?,
            ("error", _) => return at.error(rest.iter().fold("#error".to_owned(), |text, it| text + " " + &it.text)),
            ("pragma", [word, ..])
                if !self.output.language.is_es()
                    && self.open_braces > 0
                    && (word.is("debug") || word.is("optimize")) =>
            {
                self.log.forgivable(at, format_args!("#pragma {} must stand outside functions", word.text));
            }
            ("pragma", _) if rest.iter().map(|it| &*it.text).eq(["STDGL", "invariant", "(", "all", ")"]) => {
                self.output.is_all_invariant = true;
                if self.output.language.stage == Stage::Fragment {
                    self.output.language.require(Feature::InvariantInputs, "this #pragma", at, self.log);
                }
            }
            ("pragma", _) => {}
            ("version", [number] | [number, _]) if !self.has_version => self.set_version(number, rest.get(1))?,
            ("extension", [extension, colon, behavior]) if colon.is(":") => self.extension(extension, behavior)?,
            ("line", _) => self.set_line(at, rest)?,
            (text, _) => return at.error(format_args!("#{text} is unknown, malformed or out of place")),
        }
        Ok(())
    }

    fn set_version(&mut self, number: &Token, profile: Option<&Token>) -> Result {
        let Some(version) = number.text.parse().ok().filter(|_| !number.text.starts_with('0')) else {
            return number.at.fatal(format_args!("`{}` is not a version of GLSL", number.text));
        };
        let language = Language::named(self.output.language.stage, version, profile.map(|it| &*it.text), self.support);
        (self.output.language, self.has_version) = (language.or_else(|problem| number.at.fatal(problem))?, true);
        if self.has_directives || !self.output.tokens.is_empty() {
            self.log.forgivable(number.at, "#version must come before anything else");
        }
        self.predefine();
        Ok(())
    }

    fn extension(&mut self, name: &Token, behavior: &Token) -> Result {
        if !self.is_loose() && !self.output.tokens.is_empty() {
            self.log.forgivable(name.at, "#extension must come before all code");
        }
        let language = &mut self.output.language;
        let known = language.offered.iter().find(|it| name.is(it.name()));
        let is_known = known.is_some();
        // The parser sees only the final state, so a `disable` that follows code is ignored.
        if let Some(extension) = known.filter(|_| !behavior.is("disable") || self.output.tokens.is_empty()) {
            extension
                .implied()
                .iter()
                .chain([&extension])
                .for_each(|&it| language.enabled.set(it, !behavior.is("disable")));
        } else if name.is("all") && behavior.is("warn") {
            language.enabled = language.offered;
        }
        match &*behavior.text {
            "require" | "enable" if name.is("all") => name.at.error("`all` can only be disabled or warned of"),
            "require" if !is_known => name.at.error(format_args!("extension `{}` is not supported", name.text)),
            "require" | "enable" | "warn" | "disable" => {
                if !is_known && !name.is("all") {
                    self.log.warning(name.at, format_args!("extension `{}` is not supported", name.text));
                }
                Ok(())
            }
            text => behavior.at.error(format_args!("`{text}` is not require, enable, warn or disable")),
        }
    }

    fn set_line(&mut self, at: Position, rest: &[Token]) -> Result {
        let tokens = self.macros.expand(rest.to_vec())?;
        let mut evaluator = Evaluator { rest: &tokens, at, names_are_zero: self.is_loose() };
        let step = u32::from(!self.output.language.has(Feature::LineNamesNext));
        self.lexer.at.line = (evaluator.expression()? as u32).wrapping_add(step);
        if !evaluator.rest.is_empty() {
            self.lexer.at.file = evaluator.expression()? as u32;
        }
        self.check_end(evaluator.rest);
        Ok(())
    }

    /// A condition that has an error is logged, and does not hold.
    fn holds(&mut self, directive: &Token, rest: &[Token]) -> Result<bool> {
        let outcome = self.condition(directive, rest);
        Ok(self.log.recover(outcome)?.unwrap_or(false))
    }

    fn condition(&mut self, directive: &Token, rest: &[Token]) -> Result<bool> {
        if directive.text.ends_with("def") {
            let Some(name) = rest.first().filter(|name| name.class == Class::Name) else {
                return directive.at.error("a macro's name must follow");
            };
            self.check_end(&rest[1..]);
            return Ok(self.macros.is_defined(&name.text) == directive.is("ifdef"));
        }
        let tokens = self.macros.expand_condition(rest.to_vec())?;
        let mut evaluator = Evaluator { rest: &tokens, at: directive.at, names_are_zero: self.is_loose() };
        let value = evaluator.expression()?;
        evaluator
            .rest
            .first()
            .map_or(Ok(value != 0), |extra| extra.at.error(format_args!("unexpected `{}`", extra.text)))
    }
}
