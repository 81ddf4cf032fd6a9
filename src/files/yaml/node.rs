//! A YAML document as a tree of raw text with positions.
//!
//! `serde_yaml` gives a scalar's text only to a caller who knows that a scalar comes next. So the
//! document is read twice: once for its shape, and once more, following that shape, for the text.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::Error;

/// What aliases may expand to, beyond the size of the file itself.
const MAX_EXPANSION: usize = 32 << 20;
/// What one node counts for against that, in bytes.
const NODE_COST: usize = 16;

#[derive(Debug, Default)]
pub struct Node {
    /// The byte offset of the node or, for a block or escaped scalar, of the key before it.
    pub at: usize,
    pub kind: Kind,
}

#[derive(Debug, Default)]
pub enum Kind {
    /// Nothing at all: an empty document.
    #[default]
    Void,
    Scalar {
        text: String,
        /// Empty, `~` or `null`, without quotes.
        null: bool,
    },
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Scalar { text, .. } => Some(text),
            _ => None,
        }
    }
}

/// Parses one document, with aliases and merge keys expanded and duplicate keys refused.
pub fn parse(source: &str) -> Result<Node, Error> {
    let deserializer = || serde_yaml::Deserializer::from_str(source);
    let budget = Cell::new(source.len() * NODE_COST + MAX_EXPANSION);
    let mut root = Shape { budget: &budget }.deserialize(deserializer()).map_err(malformed)?;
    let last = Cell::new(0);
    Text { node: &mut root, source, last: &last }.deserialize(deserializer()).map_err(malformed)?;
    resolve_keys(&mut root)?;
    Ok(root)
}

fn malformed(error: serde_yaml::Error) -> Error {
    let at = error.location().map(|location| location.index());
    let message = format!("invalid YAML: {error}");
    let help = if message.contains("mapping values are not allowed") {
        Some("check the indentation; text with `: ` in it goes in quotes, or under `|`")
    } else if message.contains("cannot start any token") || message.contains("tab character") {
        Some("indent with spaces, not tabs; text that starts with a symbol goes in quotes")
    } else {
        None
    };
    Error { at, message, help: help.map(str::to_owned) }
}

fn resolve_keys(node: &mut Node) -> Result<(), Error> {
    let entries = match &mut node.kind {
        Kind::Map(entries) => entries,
        Kind::List(items) => return items.iter_mut().try_for_each(resolve_keys),
        Kind::Void | Kind::Scalar { .. } => return Ok(()),
    };
    let mut seen = HashSet::new();
    for (key, value) in entries.iter_mut() {
        let text = key
            .text()
            .ok_or_else(|| Error::new("a key must be plain text".into()).or_at(key.at))?;
        if !seen.insert(text.to_owned()) {
            let help = Some("remove or rename one of the two".to_owned());
            return Err(Error {
                at: Some(key.at),
                message: format!("duplicate key `{text}`"),
                help,
            });
        }
        resolve_keys(value)?;
    }

    let Some(merge) = entries.iter().position(|(key, _)| key.text() == Some("<<")) else {
        return Ok(());
    };
    let (key, merged) = entries.remove(merge);
    let donors = match merged.kind {
        Kind::List(donors) => donors,
        _ => vec![merged],
    };
    for donor in donors {
        let Kind::Map(donated) = donor.kind else {
            return Err(Error::new("`<<` merges a mapping or a list of them".into()).or_at(key.at));
        };
        let is_new =
            |(key, _): &(Node, Node)| key.text().is_some_and(|key| seen.insert(key.to_owned()));
        entries.extend(donated.into_iter().filter(is_new));
    }
    Ok(())
}

/// The first reading: builds the tree, with no text or positions yet.
#[derive(Clone, Copy)]
struct Shape<'a> {
    budget: &'a Cell<usize>,
}

impl Shape<'_> {
    fn node<E: de::Error>(self, kind: Kind, bytes: usize) -> Result<Node, E> {
        let left = self.budget.get().checked_sub(NODE_COST + bytes);
        self.budget.set(left.ok_or_else(|| E::custom("its aliases expand too far"))?);
        Ok(Node { at: 0, kind })
    }

    fn scalar<E: de::Error>(self, null: bool, bytes: usize) -> Result<Node, E> {
        self.node(Kind::Scalar { text: String::new(), null }, bytes)
    }
}

impl<'de> DeserializeSeed<'de> for Shape<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident($type:ty))*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<Node, E> {
            self.scalar(false, 0)
        }
    )*};
}

impl<'de> Visitor<'de> for Shape<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value with no `!` tag (quote text that starts with `!`)")
    }

    visit_scalars! {
        visit_bool(bool) visit_i64(i64) visit_u64(u64) visit_i128(i128) visit_u128(u128)
        visit_f64(f64)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        self.scalar(false, text.len())
    }

    fn visit_unit<E: de::Error>(self) -> Result<Node, E> {
        self.scalar(true, 0)
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        Ok(Node::default())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = access.next_element_seed(self)? {
            items.push(item);
        }
        self.node(Kind::List(items), 0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        while let Some(entry) = access.next_entry_seed(self, self)? {
            entries.push(entry);
        }
        self.node(Kind::Map(entries), 0)
    }
}

/// The second reading: fills in one node's text and position.
struct Text<'a> {
    node: &'a mut Node,
    source: &'a str,
    /// The offset of the last scalar whose position was known.
    last: &'a Cell<usize>,
}

impl<'de> DeserializeSeed<'de> for Text<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.node.at = self.last.get();
        match self.node.kind {
            Kind::Void => Ok(()),
            Kind::Scalar { .. } => deserializer.deserialize_str(self),
            Kind::List(_) => deserializer.deserialize_seq(self),
            Kind::Map(_) => deserializer.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for Text<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("what the first reading found")
    }

    /// A scalar that needed no unescaping is a slice of the source, which tells where it is.
    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<(), E> {
        if !text.is_empty() && self.source.as_bytes().as_ptr_range().contains(&text.as_ptr()) {
            self.node.at = text.as_ptr().addr() - self.source.as_ptr().addr();
            self.last.set(self.node.at);
        }
        self.visit_str(text)
    }

    fn visit_str<E: de::Error>(self, written: &str) -> Result<(), E> {
        if let Kind::Scalar { text, .. } = &mut self.node.kind {
            written.clone_into(text);
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let Text { node, source, last } = self;
        if let Kind::List(items) = &mut node.kind {
            for node in items.iter_mut() {
                access.next_element_seed(Text { node, source, last })?;
            }
            node.at = items.first().map_or(node.at, |item| item.at);
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let Text { node, source, last } = self;
        if let Kind::Map(entries) = &mut node.kind {
            for (key, value) in entries.iter_mut() {
                access.next_key_seed(Text { node: key, source, last })?;
                access.next_value_seed(Text { node: value, source, last })?;
            }
            node.at = entries.first().map_or(node.at, |(key, _)| key.at);
        }
        Ok(())
    }
}
