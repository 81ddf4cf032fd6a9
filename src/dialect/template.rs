//! Text with holes in it, such as `while {guard} do {body} od`.

const OPENING: [char; 3] = ['(', '[', '{'];
const CLOSING: [char; 3] = [')', ']', '}'];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Text(String),
    Hole(&'static str),
}

/// Only the braces round a hole's name are special, so `{ {body} }` needs no escape.
#[derive(Clone, Debug)]
pub struct Template(pub Vec<Piece>);

impl Template {
    pub fn new(mut text: &str, holes: &[&'static str]) -> Template {
        let mut pieces = Vec::new();
        let find =
            |text: &str, hole: &'static str| Some((text.find(&format!("{{{hole}}}"))?, hole));
        while let Some((at, hole)) = holes.iter().filter_map(|hole| find(text, hole)).min() {
            pieces.extend((at > 0).then(|| Piece::Text(text[..at].to_owned())));
            pieces.push(Piece::Hole(hole));
            text = &text[at + hole.len() + 2..];
        }
        pieces.extend((!text.is_empty()).then(|| Piece::Text(text.to_owned())));
        Template(pieces)
    }

    pub fn has(&self, hole: &str) -> bool {
        self.0.iter().any(|piece| matches!(piece, Piece::Hole(name) if *name == hole))
    }

    /// Whether it brings its own brackets, so that no operator can reach into it.
    pub fn is_closed(&self) -> bool {
        matches!(self.0.as_slice(), [Piece::Text(_), .., Piece::Text(_)])
            && !self.brackets_only_its_operands()
    }

    /// Whether its one hole has brackets to itself, as in `!({a})` but not in `(-{a})`.
    pub fn brackets_its_hole(&self) -> bool {
        matches!(self.0.as_slice(), [Piece::Text(before), Piece::Hole(_), Piece::Text(_)]
            if before.trim_end().ends_with(OPENING))
    }

    /// Whether it is an infix operator with brackets round each operand and none round the whole,
    /// as in `({a}) and ({b})`.
    pub fn brackets_only_its_operands(&self) -> bool {
        let [Piece::Text(before), _, Piece::Text(between), _, Piece::Text(after)] = &self.0[..]
        else {
            return false;
        };
        let [before, between, after] = [before, between, after].map(|text| text.trim());
        before.strip_prefix(OPENING) == Some("")
            && between.starts_with(CLOSING)
            && between.ends_with(OPENING)
            && after.strip_prefix(CLOSING) == Some("")
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter_map(|piece| match piece {
            Piece::Text(text) => Some(text.as_str()),
            Piece::Hole(_) => None,
        })
    }
}

/// Cuts a template's text into words and symbols. A bracket or a mark of punctuation stands alone;
/// other neighbouring symbols are one, as in `:=`.
pub fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let class = |c: char| {
        if is_word(c) {
            0
        } else if "()[]{},;.\"".contains(c) {
            1
        } else {
            2
        }
    };
    text.split_whitespace().flat_map(move |mut rest| {
        std::iter::from_fn(move || {
            let first = rest.chars().next()?;
            let length = match class(first) {
                1 => first.len_utf8(),
                kind => rest.find(|c| class(c) != kind).unwrap_or(rest.len()),
            };
            let token;
            (token, rest) = rest.split_at(length);
            Some(token)
        })
    })
}

pub fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}
