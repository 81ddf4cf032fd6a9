//! Hosted autograders: what they are given, and what they are answered.

mod package;
mod results;

use std::time::Duration;

pub use package::Package;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Platform {
    Gradescope,
    #[value(name = "prairielearn")]
    PrairieLearn,
}

impl Platform {
    /// Gradescope's default, and what the question that we write asks of PrairieLearn.
    fn time_limit(self) -> Duration {
        Duration::from_secs(if self == Platform::Gradescope { 600 } else { 300 })
    }

    /// When to stop, so as to have results written before the platform stops us.
    pub fn usual_deadline(self) -> Duration {
        self.time_limit() * 9 / 10
    }
}
