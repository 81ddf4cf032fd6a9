//! The suite format, through `list`.

use crate::support::{Project, WHILECHECK};
use crate::transcript::Transcript;

fn list(suite: &str, flags: &str) -> Vec<String> {
    let outcome =
        Project::new().write("s.yaml", suite).whilecheck(&format!("list s.yaml {flags}")).exits(0);
    outcome.stdout.lines().map(str::to_owned).collect()
}

#[track_caller]
fn assert_refused(suite: &str, transcript: &Transcript) {
    Project::new().write("s.yaml", suite).whilecheck("list s.yaml").exits(2).record(transcript);
}

#[test]
fn every_part_of_the_format_shapes_the_runs() {
    let project = Project::new();
    let suite = "
name: io
tags: [a]
points: 3
cases:
  - {name: no, program: skip, input: [3, 0]}
  - name: 1.20
    file: lib/adder.while
    inputs:
      small: +1 002
      huge: [100000000000000000000000000000000000000000, -1]
    tags: [b, a]
    points: 0.5
    hidden: true
";
    project.write("in here/s.yaml", suite).write("in here/lib/adder.while", "input x");
    assert_eq!(
        project.whilecheck("list --long 'in here/s.yaml'").stdout,
        "io/no\tin here/s.yaml:6\t3,0\ta\t3\tvisible\n\
         io/1.20/small\tin here/s.yaml:7\t1,2\ta,b\t0.5\thidden\n\
         io/1.20/huge\tin here/s.yaml:7\t100000000000000000000000000000000000000000,-1\ta,b\t0.5\thidden\n"
    );
}

#[test]
fn explore_follows_each_path_to_its_end_or_to_the_depth() {
    let suite = "
cases:
  - {name: echo, program: input x; while x != 0 do input x, explore: {values: [0, -1], depth: 3}}
  - {name: deaf, program: skip, input: [], explore: {values: [1], depth: 3}}
";
    let paths = ["0", "-1,0", "-1,-1,0", "-1,-1,-1"].map(|path| format!("s/echo/explore:{path}"));
    assert_eq!(list(suite, ""), [&paths[..], &["s/deaf".into(), "s/deaf/explore".into()]].concat());
}

#[test]
fn a_case_overrides_its_suite_key_by_key() {
    let suite = r#"
max-events: 1
semantics: {bits: 8, overflow: wrap}
cases:
  - &base {name: a, program: output 127 + 1; output -7 / 2, expect: "out -128\ncontinues"}
  - {<<: *base, name: b, max-events: 2, semantics: {division: floor}, expect: "out -128\nout -4\nret"}
  - {name: c, program: "x := 1; x := 2", fuel: 1, expect: diverged-after-fuel}
  - {name: d, program: output 1 / 0, expect: undefined}
  - {name: proved-since, program: while true do skip, expect: diverged-after-fuel}
"#;
    assert_eq!(list(suite, "").len(), 5);
}

#[test]
fn folders_are_walked_in_a_stable_order() {
    let transcript = Transcript::default();
    let project = Project::new();
    for file in ["t/z.yaml", "t/a/y.yml", "t/b.YAML", "t/.hidden/h.yaml", "t/notes.txt"] {
        project.write(file, "cases: [{name: c, program: skip}]");
    }
    std::os::unix::fs::symlink("nowhere", project.path("t/.#z.yaml")).unwrap();
    assert_eq!(project.whilecheck("list t t/z.yaml").stdout, "y/c\nb/c\nz/c\n");
    project.write("t/a/Z.yaml", "cases: []").whilecheck("list t").exits(2).record(&transcript);
}

#[test]
fn files_are_read_as_windows_saves_them() {
    let text = "\u{feff}cases:\r\n  - name: é\r\n    program: |\r\n      output 1 ≠ 2\r\n";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &utf16] {
        assert_eq!(Project::new().write("s.yaml", bytes).whilecheck("list s.yaml").stdout, "s/é\n");
    }
}

#[test]
fn filters_narrow_the_runs_and_a_mistyped_one_is_an_error() {
    let transcript = Transcript::default();
    let suite = "cases: [{name: echo, program: skip, tags: io}, {name: echo2, program: skip}, {name: sum, program: skip}]";
    assert_eq!(list(suite, "--filter echo"), ["s/echo", "s/echo2"]);
    assert_eq!(list(suite, "--filter 2 --filter sum"), ["s/echo2", "s/sum"]);
    assert_eq!(list(suite, "--filter echo --tag io"), ["s/echo"]);
    assert_eq!(list(suite, "--only s/echo"), ["s/echo"]);

    let project = Project::new();
    project.write("s.yaml", suite);
    project.run("s.yaml --filter sum --filter ecoh", &["true"]).exits(2).record(&transcript);
    project.run("s.yaml --only echo", &["true"]).exits(2).record(&transcript);
    project.run("s.yaml --only s/ecoh", &["true"]).exits(2).record(&transcript);
    project.run("s.yaml --tag oi", &["true"]).exits(2).record(&transcript);
    project.run("s.yaml --tag io --filter sum", &["true"]).exits(2).record(&transcript);
}

#[test]
fn a_bad_case_is_refused_with_its_place_and_cause() {
    let transcript = Transcript::default();
    for keys in [
        "progam: skip",
        "program: skip\n    program: skip",
        "program: skip\n  - {name: C, program: skip}",
        "program: skip\n    inputs: {a: [], A: []}",
        "fuel: 1",
        "program: skip\n    file: p",
        "file: gone.while",
        "program: skip\n    input: [1, 2.5]",
        "program: skip\n    input: []\n    inputs: {a: []}",
        "program: skip\n    state: {while: 1}",
        "program: skip\n    fuel: -1",
        "program: skip\n    points: -1",
        "program: skip\n    semantics: {division: flor}",
        "program: skip\n    semantics: {bits: 1}",
        "program: input x\n    explore: {values: [1, 1], depth: 1}",
        "program: skip\n    description: a: b",
        "program: skip\n    inputs: {a: [], b: []}\n    expect: ret",
        "program: skip\n    inputs: {abc: []}\n    expect: {abd: ret}",
        "program: skip\n    state: {1x: 1}",
        "program: skip\n    tests: [tims]",
        "program: skip\n  - {name: a/b, program: skip}",
        "program: input x\n    explore: {values: [], depth: 1}",
    ] {
        assert_refused(&format!("cases:\n  - name: c\n    {keys}\n"), &transcript);
    }
    assert_refused("", &transcript);
    assert_refused("- a", &transcript);
}

#[test]
fn an_error_inside_a_scalar_points_at_the_word() {
    let transcript = Transcript::default();
    for (program, place) in [
        ("skip; x = 1", "3:22"),
        ("'skip; x = 1'", "3:23"),
        ("|\n      skip;\n\n        x = 1", "6:11"),
        (">- # folded\n      skip;\n      x = 1", "5:9"),
        ("skip;\n      x = 1", "4:9"),
    ] {
        let suite = format!("cases:\n  - name: c\n    program: {program}\n");
        let outcome = Project::new().write("s.yaml", suite).whilecheck("list s.yaml").exits(2);
        assert!(outcome.record(&transcript).stderr.contains(&format!("s.yaml:{place}")));
    }
}

#[test]
fn an_expectation_that_the_reference_contradicts_is_refused() {
    let transcript = Transcript::default();
    let suite = |lines: &str| {
        format!("cases:\n  - name: c\n    program: x := 2; output x\n    expect: |\n{lines}")
    };
    assert_refused(&suite("      out 2\n      ret x=3\n"), &transcript);
    assert_refused(&suite("      out 2\n"), &transcript);
    assert_refused(&suite("      delay\n      delay\n      out 2\n"), &transcript);
    assert_refused(&suite("      output 2\n"), &transcript);
}

#[test]
fn what_would_grow_without_bound_is_refused() {
    let transcript = Transcript::default();
    let mut bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n".to_owned();
    for n in 1..12 {
        bomb += &format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(10));
    }
    assert_refused(&bomb, &transcript);
    let wide = "cases: [{name: c, program: while true do input x, explore: {values: [1, 2, 3], depth: 99}}]";
    assert_refused(wide, &transcript);
}

/// A suite that is long enough to be read in parts, and to keep its programs as text.
fn long_suite(first: &str, last: &str) -> String {
    let case =
        |n| format!("  - name: c{n}\n    program: |\n      output {n} # {}\n", "-".repeat(500));
    format!("fuel: 9\ncases:\n  - {first}\n{}  - {last}\n", String::from_iter((0..2_000).map(case)))
}

#[test]
fn a_long_suite_means_what_a_short_one_would() {
    let (project, plain) = (Project::new(), "{name: a, program: skip}");
    let last = |suite: String| {
        project.write("s.yaml", suite);
        project.run("s.yaml --only s/z", &[WHILECHECK, "interpret"])
    };
    let run = last(long_suite(plain, "{name: z, program: output 6 * 7}")).exits(0).first();
    assert_eq!((&run["line"], &run["actual"][0]), (&6004.into(), &"out 42".into()));
    let aliased = long_suite("{name: a, program: &p output 5}", "{name: z, program: *p}");
    assert_eq!(last(aliased).exits(0).first()["actual"][0], "out 5");
    last(long_suite(plain, "{name: C7, program: skip}")).exits(2).says("differ only by case");
    last(long_suite(plain, "{name: z, program: output +}")).exits(2).says("s.yaml:6004");
}
