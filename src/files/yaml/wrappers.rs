//! Types that ask the deserializer for what serde does not usually keep: position and order.
//! Each tells editors what it accepts, too.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};

/// The name by which the deserializer recognises [`Located`].
pub(super) const LOCATED: &str = "$located";

/// A value with the byte offset at which it was written.
#[derive(Debug)]
pub struct Located<T> {
    pub at: usize,
    pub value: T,
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Located<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entry<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for Entry<T> {
            type Value = Located<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a value with its position")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Located<T>, A::Error> {
                let (at, value) =
                    access.next_entry()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
                Ok(Located { at, value })
            }
        }

        deserializer.deserialize_newtype_struct(LOCATED, Entry(PhantomData))
    }
}

/// A mapping, in the order in which it was written.
#[derive(Debug)]
pub struct Entries<T>(pub Vec<(Located<String>, T)>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries(Vec::new()))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Entries<T> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a mapping")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut access: A) -> Result<Self, A::Error> {
        while let Some(entry) = access.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

/// A scalar, or a mapping.
#[derive(Debug)]
pub enum TextOrMap<T> {
    Text(String),
    Map(Entries<T>),
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for TextOrMap<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TextOrMap::Text(String::new()))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for TextOrMap<T> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text (several lines go under `|`) or a mapping")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self, E> {
        Ok(TextOrMap::Text(text.to_owned()))
    }

    fn visit_map<A: MapAccess<'de>>(self, access: A) -> Result<Self, A::Error> {
        Entries(Vec::new()).visit_map(access).map(TextOrMap::Map)
    }
}

/// A scalar taken as it is written, even if it looks like a number or a truth value.
#[derive(Clone, Debug, serde::Deserialize)]
#[serde(transparent)]
pub struct Text(pub String);

/// Gives a type the schema of its YAML form, in place and with no definition of its own.
macro_rules! inline_schema {
    ($type:ty $(where $parameter:ident)?, |$generator:pat_param| $schema:expr) => {
        impl<$($parameter: JsonSchema)?> JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                std::any::type_name::<Self>().into()
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    };
}

inline_schema!(Text, |_| json_schema!({"type": ["string", "number", "boolean"]}));
inline_schema!(Located<T> where T, |generator| generator.subschema_for::<T>());
inline_schema!(Entries<T> where T, |generator| generator.subschema_for::<BTreeMap<String, T>>());
inline_schema!(TextOrMap<T> where T, |generator| {
    json_schema!({"anyOf": [generator.subschema_for::<Text>(), generator.subschema_for::<Entries<T>>()]})
});
inline_schema!(OneOrMany<T> where T, |generator| {
    json_schema!({"anyOf": [generator.subschema_for::<Vec<T>>(), generator.subschema_for::<T>()]})
});

/// For `#[schemars(with)]`: every list may be written as its one item.
pub struct OneOrMany<T>(PhantomData<T>);
