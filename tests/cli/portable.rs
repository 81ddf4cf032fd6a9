//! What systems without `/proc` get. Run with `cargo test --features portable portable::`.

use crate::support::{Project, WHILECHECK, script};

#[test]
fn the_built_in_suite_passes_with_upfront_feeding_and_says_so() {
    let outcome = Project::new().run("", &[WHILECHECK, "interpret"]).exits(0);
    assert_eq!(outcome.says("each script is sent upfront").first()["observed"]["order"], false);
}

#[test]
fn the_wall_clock_ends_a_hang() {
    let project = Project::with_case("program: output 1");
    project
        .run("s.yaml --timeout 0.5", &script("sleep 120"))
        .gives(&["timeout"])
        .says("wall-clock");
}
