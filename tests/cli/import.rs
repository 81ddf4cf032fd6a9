//! `import`, and reading programs as their courses write them.

use crate::support::{Project, WHILECHECK};
use crate::transcript::Transcript;

#[test]
fn tests_that_the_reference_confirms_become_a_suite_and_the_others_are_listed() {
    let (project, transcript) = (Project::new(), Transcript::default());
    for (name, text) in [
        ("sum.expr", "x := read(); y := read(); write(x + y)"),
        ("sum.input", "2\r\n3\r\n"),
        ("orig/sum.log", "> > 5\n"),
        ("state.expr", "x1 := 4; output := 0 - 2"),
        ("state.out", "{x1 → 4, output → -2}"),
        ("floor.expr", "write((0 - 7) / 2)"),
        ("floor.out", "-4"),
        ("short.expr", "write(1); write(2)"),
        ("short.out", "1"),
        ("hungry.expr", "x := read()"),
        ("hungry.out", ""),
        ("for.expr", "for i := 0 do skip od"),
        ("true.expr", "while i < 600000 do i := i + 1 od"),
        ("lost.out", "1"),
        ("Makefile", "all:"),
    ] {
        project.write(&format!("old/{name}"), text);
    }
    project.whilecheck("import old --out s.yaml --dialect lama").exits(1).record(&transcript);
    transcript.file(&project, "s.yaml");
    project.run("s.yaml", &[WHILECHECK, "interpret"]).gives(&["pass"; 3]);

    project.whilecheck("import old --out s.yaml --dialect lama").exits(2).record(&transcript);
    project.whilecheck("import old/orig --out t.yaml").exits(2).record(&transcript);
    project
        .whilecheck("import old --out - --dialect lama --division floor")
        .exits(1)
        .says("semantics: {division: floor}")
        .says("name: \"floor\"");
}

#[test]
fn a_preset_reads_what_people_write_and_not_only_what_it_prints() {
    let trace = |dialect, program| {
        Project::new().with_stdin(&format!("trace - --dialect {dialect}"), program).exits(0).stdout
    };
    assert_eq!(trace("ucsc", "while ¬ true do x := 1"), "ret\n");
    assert_eq!(trace("ucsc", "if ¬ false ∧ false then x := 1 else x := 2"), "ret x=2\n");
    assert_eq!(trace("core", "output ¬ 0 ∧ (0 ∨ 1)"), "out 1\nret\n");
}
