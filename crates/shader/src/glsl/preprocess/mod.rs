//! The preprocessor (GLSL 1.20, section 3.3): it follows the directives, and expands macros in the other lines.

mod condition;
mod lexer;
mod macros;

use self::condition::Evaluator;
use self::lexer::Lexer;
pub use self::lexer::{Class, Token, splice_lines};
use self::macros::Macros;
use super::diagnostic::{Log, Position, Result};
use super::features::{Extension, Language, VERSIONS};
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
    log: &'a mut Log,
    macros: Macros,
    groups: Vec<Group>,
    /// What has been expanded so far.
    output: Source,
    has_version: bool,
    open_braces: isize,
    has_directives: bool,
}

pub fn run(stage: Stage, source: &[u8], log: &mut Log) -> Result<Source> {
    if source.len() > limits::SOURCE_BYTES {
        return Position::default().fatal(format_args!("the source is longer than {} bytes", limits::SOURCE_BYTES));
    }
    let output = Source { tokens: Vec::new(), language: Language::new(stage), is_all_invariant: false };
    let (lexer, (macros, groups, has_version, open_braces, has_directives)) = (Lexer::new(source), Default::default());
    let mut this = Preprocessor { lexer, log, macros, groups, output, has_version, open_braces, has_directives };
    this.macros.define_number("__VERSION__", this.output.language.version);
    Extension::NAMES.iter().for_each(|(name, _)| this.macros.define_number(name, 1));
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
                let is_active = !group.is_settled && (has_else || self.holds(name, rest)?);
                self.groups.push(Group { is_active, is_settled: group.is_settled || is_active, has_else, ..group });
            }
            ("endif", _) if self.groups.pop().is_some() => {}
            _ if !self.is_active() => {}
            ("define", [macro_name, rest @ ..]) => {
                if self.macros.define(macro_name, rest)? {
                    self.log.forgivable(at, format_args!("macro `{}` is redefined", macro_name.text));
                }
                if let Some(hash) = rest.iter().find(|token| token.is("#")) {
                    self.log.forgivable(hash.at, "a macro cannot contain `#`");
                }
            }
            ("undef", [macro_name]) if matches!(&*macro_name.text, "__LINE__" | "__FILE__" | "__VERSION__") => {
                self.log.warning(at, format_args!("`{}` is built in, and stays defined", macro_name.text));
            }
            ("undef", [macro_name]) => self.macros.undefine(macro_name)?,
            ("error", _) => return at.error(rest.iter().fold("#error".to_owned(), |text, it| text + " " + &it.text)),
            ("pragma", [word, ..]) if self.open_braces > 0 && (word.is("debug") || word.is("optimize")) => {
                self.log.forgivable(at, format_args!("#pragma {} must stand outside functions", word.text));
            }
            ("pragma", _) => {
                self.output.is_all_invariant |=
                    rest.iter().map(|it| &*it.text).eq(["STDGL", "invariant", "(", "all", ")"]);
            }
            ("version", [number]) if !self.has_version => self.set_version(number)?,
            ("extension", [extension, colon, behavior]) if colon.is(":") => self.extension(extension, behavior)?,
            ("line", _) => self.set_line(at, rest)?,
            (text, _) => return at.error(format_args!("#{text} is unknown, malformed or out of place")),
        }
        Ok(())
    }

    fn set_version(&mut self, number: &Token) -> Result {
        let Some(version) = number.integer().map(|it| it as u32).filter(|it| VERSIONS.contains(it)) else {
            let [others @ .., last] = VERSIONS.map(|it| it.to_string());
            let supported = format!("the versions are {} and {last}", others.join(", "));
            return number.at.fatal(format_args!("GLSL {} is not supported: {supported}", number.text));
        };
        if self.has_directives || !self.output.tokens.is_empty() {
            self.log.forgivable(number.at, "#version must come before anything else");
        }
        (self.output.language.version, self.has_version) = (version, true);
        self.macros.define_number("__VERSION__", version);
        Ok(())
    }

    fn extension(&mut self, name: &Token, behavior: &Token) -> Result {
        let known = Extension::NAMES.iter().find(|it| name.is(it.0)).map(|it| it.1);
        let is_known = known.is_some();
        // The parser sees only the final state, so a `disable` that follows code is ignored.
        if let Some(extension) = known.filter(|_| !behavior.is("disable") || self.output.tokens.is_empty()) {
            self.output.language.enable(extension, !behavior.is("disable"));
        } else if name.is("all") && behavior.is("warn") {
            Extension::NAMES.iter().for_each(|it| self.output.language.enable(it.1, true));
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

    /// In these versions the line after `#line n` is number n + 1.
    fn set_line(&mut self, at: Position, rest: &[Token]) -> Result {
        let tokens = self.macros.expand(rest.to_vec())?;
        let mut evaluator = Evaluator { rest: &tokens, at };
        self.lexer.at.line = (evaluator.expression()? as u32).wrapping_add(1);
        if !evaluator.rest.is_empty() {
            self.lexer.at.file = evaluator.expression()? as u32;
        }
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
            return Ok(self.macros.is_defined(&name.text) == directive.is("ifdef"));
        }
        let tokens = self.macros.expand_condition(rest.to_vec())?;
        let mut evaluator = Evaluator { rest: &tokens, at: directive.at };
        let value = evaluator.expression()?;
        evaluator
            .rest
            .first()
            .map_or(Ok(value != 0), |extra| extra.at.error(format_args!("unexpected `{}`", extra.text)))
    }
}
