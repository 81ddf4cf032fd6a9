//! The conformance suite that is embedded in the binary. A test holds this list against `suites/`.

use crate::files::Source;

macro_rules! embed {
    ($($name:literal),* $(,)?) => {
        [$((concat!("suites/", $name), include_str!(concat!("../../suites/", $name)))),*]
    };
}

pub fn sources() -> impl Iterator<Item = Source> {
    embed![
        "algorithms.yaml",
        "arithmetic.yaml",
        "comparisons.yaml",
        "control.yaml",
        "divergence.yaml",
        "expressions.yaml",
        "interaction.yaml",
        "io.yaml",
        "logic.yaml",
        "names.yaml",
        "optimizers.yaml",
        "output.yaml",
        "paper.yaml",
        "precedence.yaml",
        "state.yaml",
        "statements.yaml",
        "wide.yaml"
    ]
    .into_iter()
    .map(|(path, text)| Source::new(path, text))
}
