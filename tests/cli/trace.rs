//! `trace` and `interpret`.

use crate::support::{Project, WHILECHECK};
use crate::transcript::Transcript;

#[track_caller]
fn trace(program: &str, flags: &str) -> String {
    let outcome = Project::new().with_stdin(&format!("trace - {flags}"), program).exits(0);
    outcome.stdout.trim_end().replace('\n', ", ")
}

#[test]
fn every_ending_is_printed_with_status_zero() {
    assert_eq!(trace("input y; x := x + y", "--input -2,9 --state x=3"), "in -2, ret x=1 y=-2");
    assert_eq!(trace("while true do skip", "--delays"), "diverges");
    assert_eq!(
        trace("x := 1; x := 2; x := 3", "--fuel 2 --delays"),
        "delay, delay, diverged-after-fuel"
    );
    assert_eq!(trace("input x", "--input="), "awaits-input");
    assert_eq!(trace("while true do output 7", "--max-events 2"), "out 7, out 7, continues");
    assert_eq!(trace("output 1 % 0", ""), "undefined division by zero");
    assert_eq!(trace("output 16 * 16", "--max-bits 8"), "too-large");
}

#[test]
fn flags_settle_the_semantics() {
    assert_eq!(trace("output -7 / 2; output 7 % -2", "--division floor"), "out -4, out -1, ret");
    assert_eq!(trace("output 2147483647 + 1", "--bits 32 --overflow wrap"), "out -2147483648, ret");
}

#[test]
fn bad_input_names_its_place() {
    let transcript = Transcript::default();
    let project = Project::new();
    project
        .write("p.while", "x := 1;\nwhile x < 3\n  x := x + 1\n")
        .write("latin.while", b"skip # \xc3\xa9\n# caf\xe9");
    project.whilecheck("trace p.while").exits(2).record(&transcript);
    project.whilecheck("trace latin.while").exits(2).record(&transcript);
    project.whilecheck("trace gone.while").exits(2).record(&transcript);
    project.whilecheck("trace p.while --input 1,a").exits(2).record(&transcript);
    project.whilecheck("trace p.while --state x").exits(2).record(&transcript);
}

#[test]
fn long_and_deep_programs_run_or_are_refused_without_overflowing_the_stack() {
    let shapes: [fn(usize) -> String; 5] = [
        |n| format!("output {}1{}", "(".repeat(n), ")".repeat(n)),
        |n| format!("output 1{}", " * 1".repeat(n)),
        |n| format!("output {}1", "- - ".repeat(n / 2)),
        |n| format!("{}output 1", "if 0 then skip else ".repeat(n)),
        |n| format!("{}(output 1; x := 1)", "while x = 0 do ".repeat(n)),
    ];
    for shape in shapes {
        let project = Project::with_case("file: p.while");
        project
            .write("p.while", shape(9_990))
            .run("s.yaml", &[WHILECHECK, "interpret"])
            .gives(&["pass"]);
        project
            .write("p.while", shape(100_000))
            .whilecheck("trace p.while")
            .exits(2)
            .says("levels deep");
    }
    assert_eq!(trace(&"x := x + 1;".repeat(100_000), ""), "ret x=100000");
}

#[test]
fn a_closed_pipe_ends_a_trace_quietly() {
    let project = Project::new();
    project.write("p.while", "while true do output 1");
    let outcome = project.shell(r#""$0" trace p.while --max-events 200000 | head -1"#);
    assert_eq!((outcome.stdout.as_str(), outcome.stderr.as_str()), ("out 1\n", ""));
}

#[test]
fn interpret_is_an_ordinary_interpreter_with_no_fuel() {
    let transcript = Transcript::default();
    let project = Project::new();
    project.write("p.while", "input n; while i < n do i := i + 1; output 6000000 / i");
    assert_eq!(project.with_stdin("interpret p.while", "3000000\n").exits(0).stdout, "2\n");
    let events = project.with_stdin("interpret p.while --protocol events --delays", "1");
    assert_eq!(events.exits(0).stdout, "in\ndelay\ndelay\ndelay\nout 6000000\nret i=1 n=1\n");
    project.with_stdin("interpret p.while", "0").exits(2).record(&transcript);
    project.with_stdin("interpret p.while", "").exits(2).record(&transcript);
    project.with_stdin("interpret p.while", "\nx").exits(2).record(&transcript);
}

const ENGINES: [&str; 5] = ["vm", "big-step", "small-step", "delay-free", "classical"];

#[test]
fn every_engine_survives_a_long_run_and_a_deep_program() {
    let long = "while i < 200000 do i := i + 1; output i";
    let deep = format!(
        "{}(output 1; x := 1){}",
        "while x = 0 do ".repeat(2_000),
        "; skip".repeat(100_000)
    );
    for engine in ENGINES {
        assert_eq!(trace(long, &format!("--engine {engine}")), "out 200000, ret i=200000");
        assert_eq!(trace(&deep, &format!("--engine {engine}")), "out 1, ret x=1");
        let chatty =
            trace("while true do output 1", &format!("--engine {engine} --max-events 200000"));
        assert_eq!(chatty.matches("out 1").count(), 200_000);
    }
}

#[test]
fn only_the_delayful_engines_have_delays() {
    let traces =
        ENGINES.map(|engine| trace("x := 1; output x", &format!("--engine {engine} --delays")));
    assert_eq!(traces[..3], ["delay, out 1, ret x=1"; 3]);
    assert_eq!(traces[3..], ["out 1, ret x=1"; 2]);
}

#[test]
fn the_delay_free_engine_gives_no_resumption_to_what_is_not_responsive() {
    for engine in ENGINES {
        let ending = match engine {
            "delay-free" => {
                "undefined not responsive, so the delay-free semantics gives no resumption"
            }
            _ => "diverges",
        };
        let flags = format!("--engine {engine} --fuel 1000");
        assert_eq!(
            trace("output 1; x := -1; while x != 0 do x := x - 1", &flags),
            format!("out 1, {ending}")
        );
        assert_eq!(trace("while x < 1000000 do x := x + 1", &flags), "diverged-after-fuel");
    }
}

#[test]
fn explain_prints_the_loop_and_its_invariant() {
    let explained = trace("x := 1000000000001;\nwhile x != 0 do x := x - 2", "--explain");
    assert!(explained.starts_with(
        "diverges, # loop at line 2: while x != 0 do x := x - 2, #   invariant: (x - 1) % 2 = 0,"
    ));
    assert!(trace("x := 3; while x do skip", "--explain").contains("invariant: x = 3,"));
    assert_eq!(trace("output 1", "--explain"), "out 1, ret");
}
