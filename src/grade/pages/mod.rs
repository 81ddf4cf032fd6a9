//! What people read: a student's feedback, and the instructor's page. Neither has any script.
//!
//! The layout is in the templates beside this file. `askama.toml` has them escape every value with
//! [`Text`], so only what is marked `safe` there can be markup.

pub mod feedback;
pub mod overview;

use std::fmt;

use askama::filters::Escaper;

use crate::text::{abbreviate, visible};

/// Writes text from anyone as HTML that is only text, on one line.
#[derive(Clone, Copy)]
pub struct Text;

impl Escaper for Text {
    fn write_escaped_str<W: fmt::Write>(&self, mut out: W, text: &str) -> fmt::Result {
        out.write_str(&escape(text))
    }
}

fn escape(text: &str) -> String {
    quick_xml::escape::escape(&*visible(&abbreviate(&text.replace('\t', "    "), 600))).into_owned()
}

/// `sentence` as HTML, with what is in backticks set as code.
fn prose(sentence: impl AsRef<str>) -> String {
    let html = escape(sentence.as_ref());
    if html.matches('`').count() % 2 == 1 {
        return html;
    }
    let piece = |(index, piece)| {
        if index % 2 == 1 { format!("<code>{piece}</code>") } else { String::from(piece) }
    };
    html.split('`').enumerate().map(piece).collect()
}
