//! Reading a long list a part at a time. A whole document takes twenty times its size to read.
//!
//! The cuts are made by looking only at how lines start. A cut in the wrong place, or an alias that
//! reaches across one, leaves some part that cannot be read. The caller then reads the whole
//! document, and so gets the right value or the right error.

use std::ops::Range;

use serde::de::{Deserialize, DeserializeOwned};

use super::node::{self, Kind, Node};
use crate::files::Source;

/// A part ends with the first item that makes it this long.
const PART_BYTES: usize = 8 << 10;

/// If `source` ends with a long list in block style under `key`: the document with that list empty,
/// and where the parts of the list are.
pub fn split<T: DeserializeOwned>(source: &Source, key: &str) -> Option<(T, Vec<Range<usize>>)> {
    let text = source.text();
    let mut lines = source.line_starts().iter().copied().zip(text.split('\n'));
    let (start, heading) =
        lines.find(|(_, line)| line.trim_end().strip_suffix(':') == Some(key))?;
    let mut lines =
        lines.filter(|(_, line)| !line.trim().is_empty() && !line.trim().starts_with('#'));
    let (first, item) = lines.next()?;
    let bullet =
        format!("{}- ", item.split_once("- ").filter(|(indent, _)| indent.trim().is_empty())?.0);
    let mut cuts = vec![first];
    for (at, line) in lines {
        if line.starts_with(&bullet) && at - cuts[cuts.len() - 1] >= PART_BYTES {
            cuts.push(at);
        } else if !line.starts_with([' ', '-']) || line.starts_with("--") {
            return None;
        }
    }
    cuts.push(text.len());
    let parts: Vec<_> = cuts.windows(2).map(|pair| pair[0]..pair[1]).collect();
    let rest = format!("{} []", &text[..start + heading.len()]);
    Some((T::deserialize(&node::parse(&rest).ok()?).ok()?, parts))
        .filter(|(_, parts)| parts.len() > 1)
}

/// The items in one of those parts.
pub fn read<T: DeserializeOwned>(source: &Source, part: Range<usize>) -> Option<Vec<T>> {
    let mut list = node::parse(&source.text()[part.clone()]).ok()?;
    shift(&mut list, part.start);
    Vec::deserialize(&list).ok()
}

fn shift(node: &mut Node, offset: usize) {
    node.at += offset;
    match &mut node.kind {
        Kind::List(items) => items.iter_mut().for_each(|item| shift(item, offset)),
        Kind::Map(entries) => entries
            .iter_mut()
            .flat_map(|(key, value)| [key, value])
            .for_each(|it| shift(it, offset)),
        Kind::Void | Kind::Scalar { .. } => {}
    }
}
