//! Source text to tokens. Every alternative spelling is folded into the core one here.

use std::cell::RefCell;
use std::collections::HashSet;
use std::ops::Range;

use super::{BadValue, BinOp, Name};

/// Why a program does not parse, and where.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
pub struct SyntaxError {
    /// Bytes of the source.
    pub span: Range<usize>,
    pub message: String,
    pub help: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Digits,
    Name,
    Bool(bool),
    Skip,
    Input,
    Output,
    If,
    Then,
    Else,
    While,
    Do,
    Not,
    /// Also unary minus, as `BinOp::Sub`.
    Operator(BinOp),
    Assign,
    Semicolon,
    OpenParen,
    CloseParen,
    OpenBrace,
    CloseBrace,
    End,
}

/// A spelling comes before any that is a prefix of it.
const SYMBOLS: &[(&str, Token)] = &[
    (":=", Token::Assign),
    (";", Token::Semicolon),
    ("(", Token::OpenParen),
    (")", Token::CloseParen),
    ("{", Token::OpenBrace),
    ("}", Token::CloseBrace),
    ("==", Token::Operator(BinOp::Eq)),
    ("=", Token::Operator(BinOp::Eq)),
    ("!=", Token::Operator(BinOp::Ne)),
    ("<>", Token::Operator(BinOp::Ne)),
    ("≠", Token::Operator(BinOp::Ne)),
    ("<=", Token::Operator(BinOp::Le)),
    ("≤", Token::Operator(BinOp::Le)),
    ("<", Token::Operator(BinOp::Lt)),
    (">=", Token::Operator(BinOp::Ge)),
    ("≥", Token::Operator(BinOp::Ge)),
    (">", Token::Operator(BinOp::Gt)),
    ("&&", Token::Operator(BinOp::And)),
    ("∧", Token::Operator(BinOp::And)),
    ("||", Token::Operator(BinOp::Or)),
    ("∨", Token::Operator(BinOp::Or)),
    ("!", Token::Not),
    ("¬", Token::Not),
    ("+", Token::Operator(BinOp::Add)),
    ("-", Token::Operator(BinOp::Sub)),
    ("−", Token::Operator(BinOp::Sub)),
    ("–", Token::Operator(BinOp::Sub)),
    ("*", Token::Operator(BinOp::Mul)),
    ("×", Token::Operator(BinOp::Mul)),
    ("/", Token::Operator(BinOp::Div)),
    ("%", Token::Operator(BinOp::Rem)),
];

fn classify(word: &str) -> Token {
    match word {
        "skip" => Token::Skip,
        "input" => Token::Input,
        "output" => Token::Output,
        "if" => Token::If,
        "then" => Token::Then,
        "else" => Token::Else,
        "while" => Token::While,
        "do" => Token::Do,
        "true" => Token::Bool(true),
        "false" => Token::Bool(false),
        "not" => Token::Not,
        "and" => Token::Operator(BinOp::And),
        "or" => Token::Operator(BinOp::Or),
        _ => Token::Name,
    }
}

fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// Checks that `text` is a variable's name, for names that arrive outside a program.
pub fn parse_name(text: &str) -> Result<Name, BadValue> {
    let is_word =
        text.starts_with(|c: char| !c.is_ascii_digit()) && text.chars().all(is_word_character);
    if is_word && classify(text) == Token::Name {
        Ok(intern(text))
    } else {
        Err(BadValue::Name(text.to_owned()))
    }
}

/// The cases of a large suite use the same few names, which would otherwise be a third of its size.
pub fn intern(name: &str) -> Name {
    const MOST: usize = 4096;
    thread_local! {
        static NAMES: RefCell<HashSet<Name>> = RefCell::default();
    }
    NAMES.with_borrow_mut(|names| {
        let name = names.get(name).cloned().unwrap_or_else(|| name.into());
        names.extend((names.len() < MOST).then(|| name.clone()));
        name
    })
}

pub struct Lexer<'a> {
    source: &'a str,
    position: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a str) -> Self {
        Lexer { source, position: 0 }
    }

    /// The next token and its span. `Token::End` sits right after the last real token.
    pub fn next_token(&mut self) -> Result<(Token, Range<usize>), SyntaxError> {
        let previous_end = self.position;
        self.skip_blanks_and_comments();
        let start = self.position;
        let rest = &self.source[start..];
        let Some(first) = rest.chars().next() else {
            return Ok((Token::End, previous_end..previous_end));
        };
        let refuse =
            |length, message, help| SyntaxError { span: start..start + length, message, help };

        let (token, length) = if is_word_character(first) {
            let word = &rest[..rest.find(|c| !is_word_character(c)).unwrap_or(rest.len())];
            if !first.is_ascii_digit() {
                (classify(word), word.len())
            } else if word.bytes().all(|byte| byte.is_ascii_digit()) {
                (Token::Digits, word.len())
            } else {
                let message = format!("`{word}` is neither a number nor a name");
                return Err(refuse(word.len(), message, None));
            }
        } else if let Some((text, token)) = SYMBOLS.iter().find(|(text, _)| rest.starts_with(text))
        {
            (*token, text.len())
        } else {
            let message = format!("unexpected character `{first}` (U+{:04X})", u32::from(first));
            let help = match first {
                ':' => Some("assignment is written `:=`, with no space inside"),
                '.' => Some("the language has integers only"),
                '—' => Some("this is a dash; a minus sign is `-`"),
                _ if first.is_alphabetic() => Some("names use A to Z, a to z, digits and `_`"),
                _ => None,
            };
            return Err(refuse(first.len_utf8(), message, help));
        };
        self.position += length;
        Ok((token, start..self.position))
    }

    fn skip_blanks_and_comments(&mut self) {
        let mut rest = self.source[self.position..].trim_start();
        while rest.starts_with('#') || rest.starts_with("//") {
            rest = rest[rest.find(['\n', '\r']).unwrap_or(rest.len())..].trim_start();
        }
        self.position = self.source.len() - rest.len();
    }
}
