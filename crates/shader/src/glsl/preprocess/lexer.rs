//! Splits source text into lines of tokens, without its comments.

use std::rc::Rc;

use crate::glsl::diagnostic::{Position, Result};
use crate::limits::{TOKEN_BYTES, TOKENS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Name,
    Number,
    Symbol,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub class: Class,
    pub text: Rc<str>,
    pub at: Position,
    pub follows_space: bool,
    /// Set on a macro's name inside its own expansion, where it is never replaced.
    pub is_final: bool,
}

impl Token {
    pub fn new(class: Class, text: &str, at: Position) -> Self {
        Self { class, text: text.into(), at, follows_space: true, is_final: false }
    }

    pub fn is(&self, text: &str) -> bool {
        *self.text == *text
    }
}

pub fn integer_value(text: &str) -> Option<u64> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    u64::from_str_radix(digits, radix).ok()
}

/// The source with each line that ends in a backslash joined to the next, if it has any. Empty lines are added after
/// each joined one, so that later lines keep their numbers.
pub fn splice_lines(mut source: &[u8]) -> Option<Vec<u8>> {
    if !source.contains(&b'\\') {
        return None;
    }
    let (mut spliced, mut removed, mut has_changed) = (Vec::new(), 0, false);
    while let [first, rest @ ..] = source {
        source = match (line_end(source), line_end(rest).filter(|_| *first == b'\\')) {
            (Some(length), _) => {
                spliced.extend(std::iter::repeat_n(b'\n', 1 + std::mem::take(&mut removed)));
                &source[length..]
            }
            (_, Some(length)) => {
                (removed, has_changed) = (removed + 1, true);
                &rest[length..]
            }
            _ => {
                spliced.push(*first);
                rest
            }
        };
    }
    has_changed.then_some(spliced)
}

const LONG_SYMBOLS: [&str; 22] = [
    "<<=", ">>=", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=", "%=", "&=",
    "|=", "^=", "##",
];

/// The class and length of the token at the start of `text`.
pub fn measure(text: &[u8]) -> (Class, usize) {
    let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    match text {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let is_hex = matches!(text, [b'0', b'x' | b'X', ..]);
            // A second point starts a swizzle, as in `1.0.xxx`.
            let mut has_point = text[0] == b'.';
            let goes_on = |pair: &&[u8]| match pair {
                [_, b'.'] => !is_hex && !std::mem::replace(&mut has_point, true),
                [b'e' | b'E', b'+' | b'-'] => !is_hex,
                _ => is_word(pair[1]),
            };
            (Class::Number, 1 + text.windows(2).take_while(goes_on).count())
        }
        [first, ..] if is_word(*first) => (Class::Name, text.iter().take_while(|&&byte| is_word(byte)).count()),
        _ => (Class::Symbol, LONG_SYMBOLS.iter().find(|it| text.starts_with(it.as_bytes())).map_or(1, |it| it.len())),
    }
}

/// The length of the line end at the start of `text`, if there is one.
fn line_end(text: &[u8]) -> Option<usize> {
    match text {
        [b'\r', b'\n', ..] => Some(2),
        [b'\r' | b'\n', ..] => Some(1),
        _ => None,
    }
}

pub struct Lexer<'a> {
    rest: &'a [u8],
    /// Where `rest` starts.
    pub at: Position,
    tokens_read: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        let rest = source.strip_prefix("\u{feff}".as_bytes()).unwrap_or(source);
        // Programs often count the terminating zero into the length.
        let rest = &rest[..rest.iter().position(|&byte| byte == 0).unwrap_or(rest.len())];
        Self { rest, at: Position { file: 0, line: 1, column: 1 }, tokens_read: 0 }
    }

    fn advance(&mut self, bytes: usize) {
        self.rest = &self.rest[bytes..];
        self.at.column += bytes as u32;
    }

    /// Passes the line end that comes after `skip` bytes, if there is one.
    fn pass_line_end(&mut self, skip: usize) -> bool {
        let Some(length) = line_end(&self.rest[skip..]) else { return false };
        self.advance(skip + length);
        (self.at.line, self.at.column) = (self.at.line.wrapping_add(1), 1);
        true
    }

    fn pass_block_comment(&mut self) -> Result {
        let start = self.at;
        self.advance(2);
        while !self.rest.starts_with(b"*/") {
            if self.rest.is_empty() {
                return start.error("the comment does not end");
            }
            if !self.pass_line_end(0) {
                self.advance(1);
            }
        }
        self.advance(2);
        Ok(())
    }

    /// The tokens of the next line, or `None` at the end of the source.
    pub fn line(&mut self) -> Result<Option<Vec<Token>>> {
        if self.rest.is_empty() {
            return Ok(None);
        }
        let (mut tokens, mut follows_space) = (Vec::new(), true);
        while !self.rest.is_empty() && !self.pass_line_end(0) {
            let had_space = std::mem::replace(&mut follows_space, true);
            match self.rest {
                [b' ' | b'\t' | 0x0b | 0x0c, ..] => self.advance(1),
                [b'/', b'/', ..] => self.advance(self.rest.iter().take_while(|it| !b"\r\n".contains(it)).count()),
                [b'/', b'*', ..] => self.pass_block_comment()?,
                // Continued lines are not part of these versions, but every desktop driver takes them.
                [b'\\', b'\r' | b'\n', ..] => _ = self.pass_line_end(1),
                _ => {
                    let (class, length) = measure(self.rest);
                    self.tokens_read += 1;
                    if length > TOKEN_BYTES || self.tokens_read > TOKENS {
                        return self
                            .at
                            .fatal(format_args!("a source may have {TOKENS} tokens, of {TOKEN_BYTES} bytes each"));
                    }
                    let token = Token::new(class, &String::from_utf8_lossy(&self.rest[..length]), self.at);
                    tokens.push(Token { follows_space: had_space, ..token });
                    self.advance(length);
                    follows_space = false;
                }
            }
        }
        Ok(Some(tokens))
    }
}
