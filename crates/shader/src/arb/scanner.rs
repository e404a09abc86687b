//! Reads the tokens of a program, one at a time.

use std::fmt::Display;

#[derive(Debug)]
pub struct Error {
    /// The byte at which the error was found.
    pub position: usize,
    pub message: String,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    source: &'a [u8],
    /// Where the next token starts.
    position: usize,
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$'
}

fn digits(text: &[u8]) -> usize {
    text.iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// The length of the number, or of the texture target such as `2D`, at the start of `text`.
fn number_length(text: &[u8]) -> usize {
    let mut length = digits(text);
    match text[length..] {
        [b'D', ..] => return length + 1,
        [b'.', b'.', ..] => return length,
        // In `1.x` the dot starts a swizzle.
        [b'.', b'x' | b'y' | b'z' | b'w' | b'r' | b'g' | b'b' | b'a', ..] => return length,
        [b'.', ..] => length += 1 + digits(&text[length + 1..]),
        _ => {}
    }
    match text[length..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
            length + 2 + digits(&text[length + 2..])
        }
        _ => length,
    }
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a [u8], header: &str) -> Result<Self> {
        let mut scanner = Self { source, position: 0 };
        if !source.starts_with(header.as_bytes()) {
            return scanner.error(format_args!("the program must start with {header}"));
        }
        scanner.advance(header.len());
        Ok(scanner)
    }

    fn advance(&mut self, bytes: usize) {
        self.position += bytes;
        loop {
            self.position += match &self.source[self.position..] {
                [b' ' | b'\t' | b'\r' | b'\n', ..] => 1,
                comment @ [b'#', ..] => comment.iter().take_while(|byte| !b"\r\n".contains(byte)).count(),
                _ => return,
            };
        }
    }

    /// The next token. It is empty at the end, and at a byte that is not ASCII.
    pub fn peek(&self) -> &'a str {
        let rest = &self.source[self.position..];
        let length = match rest {
            [] => 0,
            [b'.', b'.', ..] => 2,
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number_length(rest),
            _ => rest.iter().take_while(|&&byte| is_word(byte)).count().max(1),
        };
        std::str::from_utf8(&rest[..length]).unwrap_or("")
    }

    pub fn take(&mut self) -> &'a str {
        let token = self.peek();
        self.advance(token.len());
        token
    }

    pub fn accept(&mut self, token: &str) -> bool {
        self.peek() == token && !self.take().is_empty()
    }

    pub fn error<T>(&self, message: impl Display) -> Result<T> {
        let line = 1 + self.source[..self.position].iter().filter(|&&byte| byte == b'\n').count();
        Err(Error { position: self.position, message: format!("line {line}: error: {message}") })
    }

    pub fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        self.error(format_args!("expected {wanted}, but found `{}`", self.peek()))
    }

    pub fn expect(&mut self, token: &str) -> Result {
        if self.accept(token) { Ok(()) } else { self.unexpected(&format!("`{token}`")) }
    }

    /// Takes the next token if `understand` makes something of it.
    pub fn take_as<T>(&mut self, wanted: &str, understand: impl FnOnce(&'a str) -> Option<T>) -> Result<T> {
        understand(self.peek()).inspect(|_| _ = self.take()).map_or_else(|| self.unexpected(wanted), Ok)
    }

    /// Takes a dot and a word, if `understand` makes something of the word.
    pub fn member_as<T>(&mut self, understand: impl FnOnce(&'a str) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        ahead.accept(".").then(|| understand(ahead.take()))?.inspect(|_| *self = ahead)
    }

    /// Takes a dot and one of the words, and gives its number.
    pub fn member_of(&mut self, words: &[&str]) -> Option<usize> {
        self.member_as(|word| words.iter().position(|it| *it == word))
    }

    pub fn required_member(&mut self, words: &[&str]) -> Result<usize> {
        self.member_of(words).map_or_else(|| self.unexpected(&format!("one of .{}", words.join(" ."))), Ok)
    }

    pub fn integer_below(&mut self, limit: usize) -> Result<usize> {
        self.take_as(&format!("a whole number below {limit}"), |token| token.parse().ok().filter(|&it| it < limit))
    }

    /// `[n]`
    pub fn index(&mut self, limit: usize) -> Result<usize> {
        self.indices(limit, false).map(|range| *range.start())
    }

    /// `[n]`, or nothing for 0.
    pub fn optional_index(&mut self, limit: usize) -> Result<usize> {
        if self.peek() == "[" { self.index(limit) } else { Ok(0) }
    }

    /// `[n]`, or where a range is allowed, `[n..m]`.
    pub fn indices(&mut self, limit: usize, allows_range: bool) -> Result<std::ops::RangeInclusive<usize>> {
        self.expect("[")?;
        let first = self.integer_below(limit)?;
        let last = if allows_range && self.accept("..") { self.integer_below(limit)? } else { first };
        if last < first {
            return self.error("the range runs backwards");
        }
        self.expect("]").map(|()| first..=last)
    }

    /// Takes an optional sign, and tells whether it was a minus.
    pub fn is_negative(&mut self) -> bool {
        !self.accept("+") && self.accept("-")
    }

    pub fn has_number(&self) -> bool {
        matches!(self.peek().as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
    }

    pub fn number(&mut self) -> Result<f32> {
        let (sign, is_number) = (if self.is_negative() { -1.0 } else { 1.0 }, self.has_number());
        self.take_as("a number", |token| token.parse::<f32>().ok().filter(|_| is_number)).map(|value| sign * value)
    }
}
