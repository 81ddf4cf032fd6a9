//! `run --pack`.

use serde_json::Value;

use crate::support::{BRIEF_SILENCE, Project, WHILECHECK, habits, script};

/// Each run without what may differ between two jobs, and how many were packed.
fn runs(report: Value) -> (Vec<Value>, usize) {
    let (mut runs, mut packed) = (report["runs"].as_array().unwrap().clone(), 0);
    for run in runs.iter_mut().map(|run| run.as_object_mut().unwrap()) {
        packed += usize::from(run.remove("packed").is_some());
        run.retain(|key, _| !["seconds", "evidence"].contains(&&**key));
    }
    (runs, packed)
}

#[test]
fn packs_give_the_same_results_with_fewer_starts_through_any_dialect() {
    let adapters = [
        "command: [sh, -c, 'echo >> starts; exec \"$0\" lama \"$1\"', HABITS]\nignore: ['>', 'Done after {number} bytes.']\n\
         semantics: {bits: 128}\ndialect: {extends: lama, or: '||'}",
        "command: [sh, -c, 'echo >> starts; exec \"$0\" imp minus-adds', HABITS]\nprogram-on-stdin: true\n\
         state-entry: '{name} -> {value}'\nignore: ['{', '}', ',']\nsemantics: {division: floor, bits: 128}\n\
         dialect: {extends: imp, one-line: true, if-then: none}",
    ];
    for (adapter, is_correct) in adapters.into_iter().zip([true, false]) {
        let project = Project::new();
        project.write("a.yaml", adapter.replace("HABITS", &format!("'{}'", habits())));
        let job = |flag| {
            let chosen = if is_correct {
                "--filter io/ --filter statements/"
            } else {
                "--filter expressions/"
            };
            let outcome = project.write("starts", "").whilecheck(&format!(
                "run --adapter a.yaml {chosen} {flag} {BRIEF_SILENCE} --report json=-"
            ));
            (runs(outcome.exits(i32::from(!is_correct)).json()), project.read("starts").len())
        };
        let (((alone, none), starts), ((together, packed), fewer)) = (job(""), job("--pack"));
        assert_eq!((none, &alone), (0, &together));
        assert!(
            !is_correct || (packed > alone.len() / 2 && fewer < starts * 2 / 3),
            "{packed} {fewer}"
        );
    }
}

#[test]
fn a_fault_at_the_start_of_a_program_is_not_hidden_and_a_long_pack_is_not_a_failure() {
    let cases = (0..30).map(|n| format!("{{name: c{n}, program: 'x := {}; output x'}}", n + 1));
    let project = Project::new();
    project.write("s.yaml", format!("cases: [{}]", cases.collect::<Vec<_>>().join(", ")));
    let drops_the_first =
        format!("sed -i '1s/:= [0-9]*/:= 0/' \"$0\"; exec '{WHILECHECK}' interpret \"$0\"");
    project.run("s.yaml --pack", &script(&drops_the_first)).exits(1);
    let refuses_long =
        format!("[ $(wc -l < \"$0\") -lt 9 ] && exec '{WHILECHECK}' interpret \"$0\"");
    assert_eq!(runs(project.run("s.yaml --pack", &script(&refuses_long)).exits(0).json()).1, 0);
}

#[test]
fn a_run_that_is_about_names_keeps_them_in_a_pack() {
    let plain = (0..8).map(|n| format!("{{name: c{n}, program: 'x := {n}; output x'}}"));
    // These are what `x` would be called in a pack.
    let named =
        "{name: named, tests: names, program: 'xp0 := xp0 + 7; xp1 := xp1 + 8; output xp0'}";
    let project = Project::new();
    project.write("s.yaml", format!("cases: [{}, {named}]", plain.collect::<Vec<_>>().join(", ")));
    let report = project.run("s.yaml --pack -j1", &[WHILECHECK, "interpret"]).exits(0).json();
    assert_eq!(runs(report).1, 8);
    let refuses_it = format!("! grep -qw xp1 \"$0\" && exec '{WHILECHECK}' interpret \"$0\"");
    assert_ne!(
        project.run("s.yaml --pack -j1", &script(&refuses_it)).exits(1).verdicts()[8],
        "pass"
    );
}
