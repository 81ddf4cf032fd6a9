//! What people read: a student's feedback, and the instructor's page. Neither has any script.

pub mod feedback;
pub mod overview;

use crate::text::{abbreviate, join, visible};

/// `text` as HTML that is only text, on one line.
fn text(text: &str) -> String {
    quick_xml::escape::escape(&*visible(&abbreviate(&text.replace('\t', "    "), 600))).into_owned()
}

/// [`text`], with what is in backticks set as code.
fn prose(sentence: &str) -> String {
    let pieces = text(sentence).split('`').map(str::to_owned).collect::<Vec<_>>();
    let is_balanced = pieces.len() % 2 == 1;
    let piece = |(index, piece): (usize, &String)| {
        if index % 2 == 1 { format!("<code>{piece}</code>") } else { piece.clone() }
    };
    if is_balanced { pieces.iter().enumerate().map(piece).collect() } else { pieces.join("`") }
}

fn block(lines: &str) -> String {
    format!("<pre>{}</pre>\n", join(lines.trim_matches('\n').lines().map(text), "\n"))
}

/// A bar that is filled to `share`.
fn bar(share: f64) -> String {
    format!("<span class=\"bar\"><span style=\"width:{:.1}%\"></span></span>", share * 100.0)
}

fn page(title: &str, body: &str) -> String {
    include_str!("page.html").replace("/* style */", include_str!("style.css")).replacen(
        "{title}",
        &text(title),
        1,
    ) + body
        + "</body>\n</html>\n"
}
