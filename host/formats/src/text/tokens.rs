//! The tokenizer that all text formats share.

use crate::error::{Parsed, Remark, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// Unsigned, perhaps with a point and an exponent.
    Number,
    /// An identifier, or Magma's name for a generator, such as `K.1`.
    Word,
    /// A string; the token's text is what stands between the quotes.
    Quoted,
    /// Any other character.
    Symbol,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) class: Class,
    pub(crate) text: &'a str,
    pub(crate) line: usize,
    /// White space stands before it.
    pub(crate) is_spaced: bool,
}

impl Token<'_> {
    /// The symbol's first byte, or 0 for any other token.
    #[inline]
    pub(crate) fn symbol(&self) -> u8 {
        if self.class == Class::Symbol { self.text.as_bytes()[0] } else { 0 }
    }

    /// Whether it is this word, in any case.
    pub(crate) fn is_word(&self, word: &str) -> bool {
        self.class == Class::Word && self.text.eq_ignore_ascii_case(word)
    }

    /// The value of a number that is exactly an integer, such as `1.0e+00`. It saturates.
    pub(crate) fn integer(&self) -> Option<u64> {
        let append = |value: u64, digit: u8| {
            value.saturating_mul(10).saturating_add(u64::from(digit - b'0'))
        };
        if self.class != Class::Number {
            return None;
        }
        if self.text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Some(self.text.bytes().fold(0, append));
        }
        let (mantissa, exponent) = self.text.split_once(['e', 'E']).unwrap_or((self.text, "0"));
        let point = mantissa.find('.').unwrap_or(mantissa.len()) as i64;
        let whole = usize::try_from(point + i64::from(exponent.parse::<i16>().ok()?)).unwrap_or(0);
        let digits = mantissa.bytes().filter(|&byte| byte != b'.');
        let is_whole = digits.clone().skip(whole).all(|digit| digit == b'0');
        // More zeros than these saturate any value.
        let padded = digits.chain([b'0'; 20]);
        is_whole.then(|| padded.take(whole).fold(0, append))
    }

    /// The error for finding this token in place of `wanted`.
    pub(crate) fn unexpected(&self, wanted: &str) -> Remark {
        let found = if self.class == Class::End { "nothing".into() } else { quoted(self.text) };
        Remark::new(self.line, format_args!("expected {wanted}, found {found}"))
    }
}

/// A place in a text. Copy it to look further ahead.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tokens<'a> {
    text: &'a str,
    start: usize,
    end: usize,
    next: Token<'a>,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, line: usize) -> Self {
        let next = Token { class: Class::End, text: "", line, is_spaced: false };
        let mut tokens = Self { text, start: 0, end: 0, next };
        tokens.take();
        tokens
    }

    #[inline]
    pub(crate) fn peek(&self) -> &Token<'a> {
        &self.next
    }

    /// The token after the next.
    pub(crate) fn second(&self) -> Token<'a> {
        let mut ahead = *self;
        ahead.take();
        ahead.next
    }

    /// Whether a separator follows the next token at once. It spares most entries a full parse.
    #[inline]
    pub(crate) fn is_last_of_entry(&self) -> bool {
        matches!(self.text.as_bytes()[self.end..], [b',' | b']', ..] | [b' ', b'0'..=b'9', ..])
    }

    #[inline]
    pub(crate) fn line(&self) -> usize {
        self.next.line
    }

    #[inline]
    pub(crate) fn is_done(&self) -> bool {
        self.next.class == Class::End
    }

    /// The text from the next token on.
    pub(crate) fn rest(&self) -> &'a str {
        &self.text[self.start..]
    }

    #[inline]
    pub(crate) fn take(&mut self) -> Token<'a> {
        let (bytes, taken) = (self.text.as_bytes(), self.next);
        let (mut start, mut line) = (self.end, taken.line);
        while let Some(&byte @ (b' ' | b'\t' | b'\n')) = bytes.get(start) {
            line += usize::from(byte == b'\n');
            start += 1;
        }
        let (class, length) = measure(&self.text[start..]);
        let quote = usize::from(class == Class::Quoted);
        let text = &self.text[start + quote..start + length - quote];
        self.next = Token { class, text, line, is_spaced: start > self.end };
        (self.start, self.end) = (start, start + length);
        taken
    }

    /// Takes the next token if it is this symbol.
    #[inline]
    pub(crate) fn eat(&mut self, symbol: u8) -> bool {
        let found = self.next.symbol() == symbol;
        if found {
            self.take();
        }
        found
    }

    /// Takes these words, in any case, if all of them come next.
    pub(crate) fn eat_words(&mut self, words: &str) -> bool {
        let mut ahead = *self;
        let found =
            words.split(' ').all(|word| ahead.next.is_word(word) && ahead.take().is_word(word));
        if found {
            *self = ahead;
        }
        found
    }

    /// Takes `^`, or Python's `**`.
    #[inline]
    pub(crate) fn eat_power(&mut self) -> bool {
        self.eat(b'^') || self.rest().starts_with("**") && self.eat(b'*') && self.eat(b'*')
    }

    /// Takes the next token if it is an integer.
    pub(crate) fn eat_integer(&mut self) -> Option<u64> {
        self.next.integer().inspect(|_| {
            self.take();
        })
    }

    pub(crate) fn expect(&mut self, symbol: u8) -> Parsed<()> {
        if self.eat(symbol) {
            return Ok(());
        }
        Err(self.next.unexpected(&format!("`{}`", char::from(symbol))))
    }

    pub(crate) fn expect_integer(&mut self, what: &str) -> Parsed<u64> {
        self.eat_integer().ok_or_else(|| self.next.unexpected(what))
    }

    pub(crate) fn expect_end(&self) -> Parsed<()> {
        if self.is_done() { Ok(()) } else { Err(self.next.unexpected("the end of the line")) }
    }
}

/// The class and the length of the token that starts the text.
#[inline]
fn measure(text: &str) -> (Class, usize) {
    let bytes = text.as_bytes();
    let digits_end = |from: usize| {
        from + bytes.iter().skip(from).take_while(|byte| byte.is_ascii_digit()).count()
    };
    match bytes.first() {
        None => (Class::End, 0),
        Some(b'0'..=b'9') => {
            let mut end = digits_end(1);
            if bytes.get(end) == Some(&b'.') {
                end = digits_end(end + 1);
            }
            if let Some(b'e' | b'E') = bytes.get(end) {
                let digits = end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
                end = Some(digits_end(digits)).filter(|&after| after > digits).unwrap_or(end);
            }
            (Class::Number, end)
        }
        Some(b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'$') => {
            let is_inner = |byte: &&u8| byte.is_ascii_alphanumeric() || **byte == b'_';
            let end = 1 + bytes[1..].iter().take_while(is_inner).count();
            let is_generator = matches!(bytes[end..], [b'.', b'0'..=b'9', ..]);
            (Class::Word, if is_generator { digits_end(end + 1) } else { end })
        }
        Some(&quote @ (b'"' | b'\'')) => match memchr::memchr2(quote, b'\n', &bytes[1..]) {
            Some(at) if bytes[at + 1] == quote => (Class::Quoted, at + 2),
            _ => (Class::Symbol, 1),
        },
        Some(_) => (Class::Symbol, text.chars().next().map_or(1, char::len_utf8)),
    }
}
