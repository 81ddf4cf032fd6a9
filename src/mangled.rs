//! Every parser of ours, on good input that has been mangled. Each must answer, and never panic.

use proptest::prelude::*;
use proptest::sample::select;

use crate::adapter::{Adapter, Decoder};
use crate::dialect::{Dialect, PRESETS, Rewriter};
use crate::files::{Loader, Source};
use crate::lang::{Listing, generate, parse};
use crate::trace::Line;
use crate::{golden, suite};

const PROGRAM: &str = "input x; # a note\nwhile not x <= -1 and true do (if x % 2 = 0 then output x * (3 + y) else skip; x := x - 1)";
const TRACE: &str = "ret x=-1 y_1=100000000000000000000";
const ADAPTER: &str = "command: [a, '{program}']\noutput: '<< {value}'\nstate-entry: '{name} → {value}'\nignore: ['{', '{any}!']\nerror: Oops\ndialect: {extends: pl0, names: '[a-z]+', while: 'do {body} {guard}'}";
const OUTPUT: &str = "\x1b[33m<< -12\x1b[0m {a → 6.0 b → null done!";
const GOLDEN: &str = include_str!("../golden/io.trace");
const SUITE: &str = include_str!("cli/starter/starter.yaml");
const PIECES: &[&str] = &[
    "",
    " ",
    "\n",
    "\r",
    "\t",
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    ":",
    ";",
    "-",
    "−",
    "é",
    "𝟘",
    "\u{feff}",
    "\u{85}",
    "\u{2028}",
    "\x1b[",
    "=",
    "'",
    "\"",
    "\\",
    "#",
    "|",
    "*a",
    "&a ",
    "<<: ",
    "0",
    "99999999999999999999999",
    "if",
    "none",
    "{value}",
    "{body}",
];

/// `text` with a few of its stretches replaced, by a piece or by another stretch.
fn mangled(text: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    let edit =
        (any::<usize>(), 0..6_usize, select(PIECES), prop::option::weighted(0.2, any::<usize>()));
    (text, prop::collection::vec(edit, 1..4)).prop_map(|(mut text, edits)| {
        for (at, length, piece, from) in edits {
            let stretch = |text: &str, at: usize, length| {
                let start = text.floor_char_boundary(at % (text.len() + 1));
                start..text.floor_char_boundary(start + length)
            };
            let new =
                from.map_or(piece.to_owned(), |from| text[stretch(&text, from, 30)].to_owned());
            text.replace_range(stretch(&text, at, length), &new);
        }
        text
    })
}

fn from(text: &'static str) -> impl Strategy<Value = String> {
    mangled(Just(text.to_owned()))
}

fn in_a_dialect() -> impl Strategy<Value = (Dialect, String)> {
    let printed = |(name, _): &(&str, &str)| {
        let (dialect, program) = (
            Dialect::named(name, &Loader::default()).unwrap(),
            parse("while x < 3 do if x = 1 then x := (x + 1) * 2 else x := 3").unwrap(),
        );
        let text = Rewriter::new(&dialect, &program).express(program).unwrap().1.text().to_owned();
        (dialect, text)
    };
    select(PRESETS.iter().map(printed).collect::<Vec<_>>())
        .prop_flat_map(|(dialect, text)| (Just(dialect), mangled(Just(text))))
}

proptest! {
    #![proptest_config(generate::config(150))]

    #[test]
    fn programs(text in from(PROGRAM)) {
        match parse(&text) {
            Ok(program) => prop_assert_eq!(parse(Listing::of(&program).text()), Ok(program)),
            Err(error) => prop_assert!(text.get(error.span).is_some()),
        }
    }

    #[test]
    fn programs_in_dialects((dialect, text) in in_a_dialect()) {
        prop_assert!(dialect.parse(&text).err().is_none_or(|error| text.get(error.span).is_some()));
    }

    #[test]
    fn trace_lines(text in from(TRACE)) {
        if let Ok(line) = text.parse::<Line>() {
            prop_assert_eq!(line.to_string().parse(), Ok(line));
        }
    }

    #[test]
    fn golden_files(text in from(GOLDEN)) {
        prop_assert!(golden::GoldenFile::parse(&Source::new("stored.trace", &text)).err().is_none_or(|error| error.render().contains("stored.trace")));
    }

    #[test]
    fn suites(text in from(SUITE)) {
        let source = Source::new("src/cli/starter/starter.yaml", &text);
        prop_assert!(suite::parse(&source).err().is_none_or(|error| error.render().contains("starter")));
    }

    #[test]
    fn adapters_their_dialects_and_output(text in from(ADAPTER), line in from(OUTPUT)) {
        let adapter = Adapter::read(&Source::new("a.yaml", &text)).or_else(|error| {
            assert!(error.render().contains("a.yaml"));
            Adapter::read(&Source::new("a.yaml", ADAPTER))
        }).unwrap();
        prop_assert!(!Decoder::new(&adapter).decode(line.as_bytes()).is_empty());
        if let Some(dialect) = &adapter.dialect && let program = parse(PROGRAM).unwrap() && let Ok((_, listing)) = Rewriter::new(dialect, &program).express(program) {
            prop_assert!(dialect.parse(listing.text()).err().is_none_or(|error| listing.text().get(error.span).is_some()));
        }
    }
}
