//! The preprocessor (GLSL 1.20, section 3.3): it follows the directives, and expands macros in the other lines.

mod condition;
mod lexer;
mod macros;

use self::condition::Evaluator;
use self::lexer::Lexer;
pub use self::lexer::{Class, Token};
use self::macros::Macros;
use super::diagnostic::{Log, Position, Result};
use crate::limits;

/// The extensions that add to the language.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extension {
    DrawBuffers,
    DrawInstanced,
    TextureLod,
    TextureRectangle,
}

impl Extension {
    const NAMES: [&str; 4] =
        ["GL_ARB_draw_buffers", "GL_ARB_draw_instanced", "GL_ARB_shader_texture_lod", "GL_ARB_texture_rectangle"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }
}

#[derive(Default)]
pub struct Source {
    /// The last one is empty, and marks the end.
    pub tokens: Vec<Token>,
    pub version: u32,
    /// By [`Extension`], whether it is enabled anywhere.
    pub extensions: [bool; 4],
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

pub fn run(source: &[u8], log: &mut Log) -> Result<Source> {
    if source.len() > limits::SOURCE_BYTES {
        return Position::default().error(format_args!("the source is longer than {} bytes", limits::SOURCE_BYTES));
    }
    let mut output = Source { version: 110, ..Source::default() };
    // These two are older than the `#extension` directive.
    [Extension::DrawBuffers, Extension::TextureRectangle]
        .into_iter()
        .for_each(|it| output.extensions[it as usize] = true);
    let (lexer, (macros, groups, has_version, open_braces, has_directives)) = (Lexer::new(source), Default::default());
    let mut this = Preprocessor { lexer, log, macros, groups, output, has_version, open_braces, has_directives };
    this.macros.define_number("__VERSION__", 110);
    Extension::NAMES.iter().for_each(|name| this.macros.define_number(name, 1));
    // A macro's arguments may span lines, so the text between two directives is expanded as one.
    let mut text = Vec::new();
    while let Some(mut line) = this.lexer.line()? {
        match &line[..] {
            [hash, name, rest @ ..] if hash.is("#") => {
                this.append(std::mem::take(&mut text))?;
                this.directive(name, rest)?;
                this.has_directives = true;
            }
            [hash] if hash.is("#") => {}
            _ if this.is_active() => text.append(&mut line),
            _ => {}
        }
    }
    if let Some(group) = this.groups.last() {
        return group.at.error("this #if has no #endif");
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
                let is_active = self.is_active() && self.condition(name, rest)?;
                self.groups.push(Group { at, is_active, is_settled: is_active || !self.is_active(), has_else: false });
            }
            ("elif" | "else", _) => {
                let Some(group) = self.groups.pop().filter(|group| !group.has_else) else {
                    return at.error(format_args!("this #{} belongs to no #if", name.text));
                };
                let has_else = name.is("else");
                let is_active = !group.is_settled && (has_else || self.condition(name, rest)?);
                self.groups.push(Group { is_active, is_settled: group.is_settled || is_active, has_else, ..group });
            }
            ("endif", _) if self.groups.pop().is_some() => {}
            _ if !self.is_active() => {}
            ("define", [macro_name, rest @ ..]) => {
                if self.macros.define(macro_name, rest)? {
                    self.log.forgivable(at, format_args!("macro `{}` is redefined", macro_name.text))?;
                }
                if let Some(hash) = rest.iter().find(|token| token.is("#")) {
                    self.log.forgivable(hash.at, "a macro cannot contain `#`")?;
                }
            }
            ("undef", [macro_name]) => self.macros.undefine(macro_name)?,
            ("error", _) => return at.error(rest.iter().fold("#error".to_owned(), |text, it| text + " " + &it.text)),
            ("pragma", [word, ..]) if self.open_braces > 0 && (word.is("debug") || word.is("optimize")) => {
                self.log.forgivable(at, format_args!("#pragma {} must stand outside functions", word.text))?;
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
        let Some(version @ (110 | 120)) = number.integer() else {
            return number
                .at
                .error(format_args!("GLSL {} is not supported: the versions are 110 and 120", number.text));
        };
        if self.has_directives || !self.output.tokens.is_empty() {
            self.log.forgivable(number.at, "#version must come before anything else")?;
        }
        (self.output.version, self.has_version) = (version as u32, true);
        self.macros.define_number("__VERSION__", version as u32);
        Ok(())
    }

    fn extension(&mut self, name: &Token, behavior: &Token) -> Result {
        let known = Extension::NAMES.iter().position(|it| name.is(it));
        let is_known = known.is_some();
        // Code before a `disable` may have used the extension.
        if let Some(index) = known.filter(|_| !behavior.is("disable") || self.output.tokens.is_empty()) {
            self.output.extensions[index] = !behavior.is("disable");
        } else if name.is("all") && behavior.is("warn") {
            self.output.extensions.fill(true);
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

    fn condition(&mut self, directive: &Token, mut rest: &[Token]) -> Result<bool> {
        if directive.text.ends_with("def") {
            let Some(name) = rest.first().filter(|name| name.class == Class::Name) else {
                return directive.at.error("a macro's name must follow");
            };
            return Ok(self.macros.is_defined(&name.text) == directive.is("ifdef"));
        }
        let mut tokens = Vec::new();
        while let [first, tail @ ..] = rest {
            let (name, tail) = match tail {
                [open, name, close, tail @ ..] if first.is("defined") && open.is("(") && close.is(")") => {
                    (Some(name), tail)
                }
                [name, tail @ ..] if first.is("defined") && name.class == Class::Name => (Some(name), tail),
                _ => (None, tail),
            };
            let answer = |name: &Token| {
                Token::new(Class::Number, ["0", "1"][usize::from(self.macros.is_defined(&name.text))], name.at)
            };
            tokens.push(name.map_or_else(|| first.clone(), answer));
            rest = tail;
        }
        let tokens = self.macros.expand(tokens)?;
        let mut evaluator = Evaluator { rest: &tokens, at: directive.at };
        let value = evaluator.expression()?;
        evaluator
            .rest
            .first()
            .map_or(Ok(value != 0), |extra| extra.at.error(format_args!("unexpected `{}`", extra.text)))
    }
}
