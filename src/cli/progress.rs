//! Progress through runs. It is drawn on stderr, and only if that is a terminal.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

pub fn counting(things: &str, total: Option<u64>) -> ProgressBar {
    let (bar, start) = match total {
        Some(total) => (ProgressBar::new(total), "{bar:30.cyan/blue} {pos}/{len}"),
        None => (ProgressBar::no_length(), "{spinner} {pos}"),
    };
    let style = ProgressStyle::with_template(&format!("{start} {things}  {{msg}}  {{elapsed}}"));
    let bar = bar
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear);
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar
}
