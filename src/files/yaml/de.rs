//! A serde deserializer over [`Node`]. The type asked for decides what a scalar means, so `no` and
//! `1.20` are fine names, and an integer keeps every digit.

use std::fmt::Display;
use std::slice;

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeSeed, IntoDeserializer, MapAccess, SeqAccess, Visitor};

use super::Error;
use super::node::{Kind, Node};
use super::wrappers::LOCATED;
use crate::text::{closest, join};

impl de::Error for Error {
    fn custom<T: Display>(message: T) -> Error {
        Error::new(message.to_string())
    }

    fn missing_field(key: &'static str) -> Error {
        Error::new(format!("the key `{key}` is missing"))
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Error {
        unknown("key", key, known)
    }

    fn unknown_variant(value: &str, known: &'static [&'static str]) -> Error {
        unknown("value", value, known)
    }
}

fn unknown(noun: &str, typed: &str, known: &[&str]) -> Error {
    let help = match closest(typed, known.iter().copied()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("the {noun}s here are `{}`", join(known, "`, `")),
    };
    Error { help: Some(help), ..Error::new(format!("unknown {noun} `{typed}`")) }
}

impl Node {
    fn mismatch(&self, wanted: &str) -> Error {
        let found = match &self.kind {
            Kind::Scalar { text, .. } if !text.is_empty() => format!("`{text}`"),
            Kind::Void | Kind::Scalar { .. } => "nothing".to_owned(),
            Kind::List(_) => "a list".to_owned(),
            Kind::Map(_) => "a mapping".to_owned(),
        };
        Error::new(format!("expected {wanted}, found {found}")).or_at(self.at)
    }

    fn parse<T>(&self, wanted: &str, parse: impl Fn(&str) -> Option<T>) -> Result<T, Error> {
        self.text().and_then(parse).ok_or_else(|| self.mismatch(wanted))
    }

    fn read<'de, S: DeserializeSeed<'de>>(&self, seed: S) -> Result<S::Value, Error> {
        seed.deserialize(self).map_err(|error| error.or_at(self.at))
    }
}

impl<'de> de::Deserializer<'de> for &Node {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match &self.kind {
            Kind::Void => visitor.visit_unit(),
            Kind::Scalar { text, .. } => visitor.visit_str(text),
            Kind::List(items) => visitor.visit_seq(Items(items.iter())),
            Kind::Map(entries) => visitor.visit_map(Pairs { rest: entries }),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.kind {
            Kind::Void | Kind::Scalar { null: true, .. } => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_bool(self.parse("`true` or `false`", |text| {
            match text.to_lowercase().as_str() {
                "true" | "yes" => Some(true),
                "false" | "no" => Some(false),
                _ => None,
            }
        })?)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let wanted = "a whole number, 0 or more";
        visitor.visit_u64(self.parse(wanted, |text| text.replace('_', "").parse().ok())?)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_f64(self.parse("a number", |text| text.parse().ok())?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let hint = matches!(self.kind, Kind::Map(_))
            .then(|| "text with `: ` or `{` in it goes in quotes, or under `|`".to_owned());
        visitor.visit_str(self.text().ok_or_else(|| Error { help: hint, ..self.mismatch("text") })?)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let wanted = || self.mismatch(&format!("one of `{}`", join(variants, "`, `")));
        visitor.visit_enum(StrDeserializer::new(self.text().ok_or_else(wanted)?))
    }

    /// A lone scalar is a list of one, and nothing is a list of none.
    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let items = match &self.kind {
            Kind::List(items) => items.as_slice(),
            Kind::Void | Kind::Scalar { null: true, .. } => &[],
            Kind::Scalar { .. } => slice::from_ref(self),
            Kind::Map(_) => return Err(self.mismatch("a list")),
        };
        visitor.visit_seq(Items(items.iter()))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match &self.kind {
            Kind::Map(entries) => visitor.visit_map(Pairs { rest: entries }),
            Kind::Void | Kind::Scalar { null: true, .. } => visitor.visit_map(Pairs { rest: &[] }),
            _ => Err(self.mismatch("a mapping of `key: value` pairs")),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.deserialize_map(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        if name == LOCATED {
            visitor.visit_map(Position(self))
        } else {
            visitor.visit_newtype_struct(self)
        }
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 f32 char str bytes byte_buf unit unit_struct tuple tuple_struct
        identifier ignored_any
    }
}

struct Items<'a>(slice::Iter<'a, Node>);

impl<'de> SeqAccess<'de> for Items<'_> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.0.next().map(|item| item.read(seed)).transpose()
    }
}

struct Pairs<'a> {
    rest: &'a [(Node, Node)],
}

impl<'de> MapAccess<'de> for Pairs<'_> {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.rest.first().map(|(key, _)| key.read(seed)).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        match self.rest.split_off_first() {
            Some((_, value)) => value.read(seed),
            None => Node::default().read(seed),
        }
    }
}

/// A node as one entry from its offset to itself, which is how `Located` learns both.
struct Position<'a>(&'a Node);

impl<'de> MapAccess<'de> for Position<'_> {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        seed.deserialize(self.0.at.into_deserializer()).map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        self.0.read(seed)
    }
}
