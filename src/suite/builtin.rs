//! The conformance suite that is embedded in the binary. A test holds this list against `suites/`.

use crate::files::Source;

macro_rules! embed {
    ($($name:literal),* $(,)?) => {
        [$((concat!("suites/", $name), include_str!(concat!("../../suites/", $name)))),*]
    };
}

pub fn sources() -> impl Iterator<Item = Source> {
    embed!["divergence.yaml", "expressions.yaml", "io.yaml", "paper.yaml", "statements.yaml"]
        .into_iter()
        .map(|(path, text)| Source::new(path, text))
}
