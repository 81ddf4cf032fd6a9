//! The tokens of a program whose syntax is not known yet.

/// Only the beginning of a long sample is read.
const MOST_TOKENS: usize = 3_000;
const OPENING: &str = "([{";
const CLOSING: &str = ")]}";
/// The marks that a language may put before each variable.
pub const SIGILS: &str = "$@%!&#?";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Word,
    Symbol,
    /// A bracket, a quote, or a mark of punctuation.
    Mark,
    /// A string with blanks in it, which no template should have.
    Prose,
    Number,
    Name,
    /// One or more statements.
    Body,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub text: String,
    pub kind: Kind,
    pub follows_a_blank: bool,
    pub starts_a_line: bool,
    /// How far it is indented, if it starts a line.
    pub margin: usize,
}

impl Token {
    pub fn is_operand(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Name)
    }

    pub fn opens(&self) -> bool {
        self.kind == Kind::Mark && OPENING.contains(&self.text)
    }

    pub fn closes(&self) -> bool {
        self.kind == Kind::Mark && CLOSING.contains(&self.text)
    }
}

/// Cuts text into tokens. A template's hole is one, of the kind that it stands for.
pub fn tokenize(text: &str) -> Vec<Token> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let is_mark = |c: char| "()[]{},;.\"".contains(c);
    let holes = [("{name}", Kind::Name), ("{value}", Kind::Number), ("{a}", Kind::Name)];
    let holes = holes.into_iter().chain([("{first}", Kind::Body), ("{second}", Kind::Body)]);
    let (mut tokens, mut rest, mut is_quoted) = (Vec::<Token>::new(), text, false);
    while let Some(first) = rest.trim_start().chars().next().filter(|_| tokens.len() < MOST_TOKENS)
    {
        let blanks;
        (blanks, rest) = rest.split_at(rest.len() - rest.trim_start().len());
        let run = |is_in: &dyn Fn(char) -> bool| rest.find(|c| !is_in(c)).unwrap_or(rest.len());
        let string =
            rest.strip_prefix('"').filter(|_| !is_quoted).and_then(|it| it.split_once('"'));
        let (length, kind) = match (holes.clone().find(|(hole, _)| rest.starts_with(hole)), string)
        {
            (Some((hole, kind)), _) => (hole.len(), kind),
            (_, Some((inside, _))) if inside.contains(' ') => (inside.len() + 2, Kind::Prose),
            _ if let Some(length) = in_single_quotes(rest) => (length, Kind::Prose),
            _ if first.is_ascii_digit() => (run(&|c| c.is_ascii_digit()), Kind::Number),
            _ if is_word(first) => (run(&is_word), Kind::Word),
            _ if is_mark(first) => (1, Kind::Mark),
            _ => {
                let length = run(&|c| !is_word(c) && !is_mark(c) && !c.is_whitespace());
                (without_a_sigil(rest, length), Kind::Symbol)
            }
        };
        is_quoted ^= first == '"' && kind == Kind::Mark;
        tokens.push(Token {
            text: rest[..length].to_owned(),
            kind,
            follows_a_blank: !blanks.is_empty(),
            starts_a_line: tokens.is_empty() || blanks.contains('\n'),
            margin: blanks.rsplit('\n').next().map_or(0, indentation),
        });
        rest = &rest[length..];
    }
    tokens
}

/// How many of the `length` bytes of symbols that start `text` are one token. In `a:=!b`, the last
/// goes with the name after it, unless it is half of a symbol such as `&&`.
fn without_a_sigil(text: &str, length: usize) -> usize {
    let (symbols, rest) = text.split_at(length);
    match symbols.char_indices().next_back() {
        Some((at @ 1.., last)) if SIGILS.contains(last) && !symbols[..at].ends_with(last) => {
            if rest.starts_with(char::is_alphabetic) { at } else { length }
        }
        _ => length,
    }
}

/// How far `line` is indented. Some samples mix tabs and blanks.
pub fn indentation(line: &str) -> usize {
    let blanks = line.chars().take_while(|c| c.is_whitespace());
    blanks.map(|c| if c == '\t' { 4 } else { 1 }).sum()
}

/// The length of the string with blanks in it that starts `text`, if it is in single quotes.
fn in_single_quotes(text: &str) -> Option<usize> {
    let (inside, _) = text.strip_prefix('\'')?.split_once('\'')?;
    (inside.contains(' ') && !inside.contains('\n')).then_some(inside.len() + 2)
}

#[cfg(test)]
mod tests {
    use super::tokenize;

    #[test]
    fn the_mark_of_a_variable_is_a_token_of_its_own() {
        for (text, tokens) in [("a:=!b<=$c", "a := ! b <= $ c"), ("a&&b!=c", "a && b != c")] {
            assert_eq!(crate::text::join(tokenize(text).iter().map(|it| &it.text), " "), tokens);
        }
    }
}
