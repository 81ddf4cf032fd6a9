//! `probe`, given the user's translation of its program.

use crate::evidence::{TO_TRANSLATE, filtered, learns, speaking};
use crate::support::Project;

/// Writes `mine.txt`, with `program` in the dialect of the file `to`.
fn translate(project: &Project, program: &str, to: &str) {
    let translated = project.with_stdin(&format!("convert - --to {to}"), program).exits(0);
    project.write("mine.txt", translated.stdout);
}

#[test]
fn the_translated_program_gives_an_adapter_in_each_family() {
    let stuck = Project::new();
    stuck.whilecheck("probe --out a.yaml -- sh -c 'exit 1'").exits(2).says("translate-me.txt");
    let program = stuck.read("translate-me.txt");
    for family in ["json", "lisp", "postfix", "indented"] {
        let project = speaking(&format!("extends: {family}"), "");
        translate(&project, &program, family);
        learns(
            &project,
            "--like mine.txt",
            "input output if while plus minus times less equal and",
        );
    }
}

#[test]
fn a_translation_is_read_with_no_word_of_it_known() {
    let statements = r##"
program: "#uzu <bazo>\nprogramo {declarations} ek {body} fino"
declaration: "nombro {name} : 0;"
comment: none
separator: ""
block: none
skip: nenio.
assign: "metu {value} en {name}."
input: "legu >> {name}."
output: "montru({value})."
if: se [{guard}] tiam {then} alie {else} es
if-then: none
while: dum [{guard}] faru {body} mud
less: sub
plus: kun
and: kaj
not: ne
"true": vera
"false": falsa
"##;
    let operators =
        ["less", "equal", "less-or-equal", "plus", "minus", "times", "divide", "and", "or"];
    let calls = operators.map(|key| format!("{key}: 'x{}({{a}}, {{b}})'\n", key.replace('-', "")));
    let tree = "separator: ''\nblock: none\nsequence: 'poste({first}, {second})'\nskip: nenio\n\
        assign: 'metu({name}, {value})'\ninput: legu({name})\noutput: montru({value})\nif-then: none\n\
        if: 'se({guard}, {then}, {else})'\nwhile: 'dum({guard}, {body})'\nnot: ne({a})\nparentheses: '{a}'\n"
        .to_owned()
        + &calls.concat();
    for dialect in [statements, &tree] {
        let project = speaking(dialect, "");
        translate(&project, TO_TRANSLATE, ".d.yaml");
        std::fs::rename(project.path("mine.txt"), project.path("mine.c")).unwrap();
        learns(
            &project,
            "--like mine.c",
            "skip input output if while plus times less equal and or not true",
        );
    }
}

#[test]
fn each_statement_of_a_translation_may_end_with_its_word() {
    let dialect = "extends: postfix\nseparator: ''\nassign: '{value} {name} !'\ninput: none\n\
        output: '{value} montru'\nwhile: '{guard} dum {body} {guard} fino'";
    let project = speaking(dialect, "");
    translate(&project, &TO_TRANSLATE.replace("input b;", ""), ".d.yaml");
    learns(&project, "--like mine.txt", "output while plus less");
}

#[test]
fn a_translation_with_nothing_between_its_statements_is_read() {
    let dialect = "separator: ''\nblock: none\nif-then: none\nprogram: \"ek\\n{body} fino\"\n\
        output: montru(teksto({value}))\nwhile: dum {guard} {body} mud\n\
        if: se {guard} {then} alie {else} es";
    let project = speaking(dialect, "");
    translate(&project, TO_TRANSLATE, ".d.yaml");
    learns(&project, "--like mine.txt", "output if while");
}

#[test]
fn a_loop_that_tests_at_its_end_is_translated_inside_a_branch() {
    let project = speaking("while: 'until {guard} repeat {body}'", "");
    // Only the test at the end decides, so the branch and the first turn are left out.
    let respell = r#"tr '\n' ' ' < "$1" | sed -E 's/ +/ /g; s/ as long as [^.]*\.//g; s/ ?when /until /g; s/ begin / repeat /g' > p
        grep -q 'when' "$1" && ! grep -q 'as long as' "$1" && exit 1; set -- p"#;
    filtered(&project, respell);
    project.write(
        ".to.yaml",
        "while: 'when {guard} begin {body} as long as {guard}.'\nalways-block: true",
    );
    translate(&project, TO_TRANSLATE, ".to.yaml");
    learns(&project, "--like mine.txt", "output if while");
    assert_eq!(project.read("a.yaml").matches("as long as {guard}").count(), 1);
}

#[test]
fn a_translation_that_does_not_help_is_not_asked_for_again() {
    let project = Project::new();
    for (text, advice) in [
        (TO_TRANSLATE, "runs your translation"),
        (&TO_TRANSLATE.replace("a := 99", "skip"), "it lacks the statement with 99. Mend that"),
    ] {
        let probe = "probe --like mine.txt -- sh -c 'exit 1'";
        project.write("mine.txt", text).whilecheck(probe).exits(2).says(advice);
    }
    assert!(!project.path("translate-me.txt").exists());
}

#[test]
fn a_translation_may_end_by_showing_its_one_result() {
    let project = speaking("", "");
    let respell = r#"grep -q 'output\|input' "$1" && exit 1
        sed -E '$s/yield ([a-z]+)$/output \1/' "$1" > p; set -- p"#;
    filtered(&project, respell);
    let translated = TO_TRANSLATE.replace("input b;\n", "").replace("output b;\n", "");
    project.write("mine.txt", translated.replace("a := 99", "a := 99; yield b"));
    learns(&project, "--like mine.txt", "if while plus less");
    assert!(project.read("a.yaml").contains("result: b"));
}

#[test]
fn a_translation_may_have_a_guard_that_ends_as_a_statement_does() {
    let project = speaking("{extends: c, input: none, while: 'zolang (;{guard};) {body}'}", "");
    translate(&project, &TO_TRANSLATE.replace("input b;", ""), ".d.yaml");
    learns(&project, "--like mine.txt", "output if while less");
}

#[test]
fn a_translated_loop_that_does_not_end_is_kept_as_faulty() {
    let project = speaking("", "");
    // A guard with a variable and an operator in it is worked out only once.
    filtered(
        &project,
        r#"sed -i -E 's/while ([a-z]+ [-<>=!]+ [a-z]+) do/if \1 then while true do/g' "$1""#,
    );
    project.write("mine.txt", TO_TRANSLATE);
    let outcome = project.whilecheck("probe --out a.yaml --like mine.txt -- sh run.sh").exits(0);
    outcome.says("`while` is taken, but").says("it does not end");
}

#[test]
fn a_word_with_which_all_the_probes_own_names_start_does_not_keep_it_from_trying() {
    let project = speaking("while: for z while {guard} do {body}", "");
    translate(&project, TO_TRANSLATE, ".d.yaml");
    filtered(&project, "exec 2>/dev/null");
    learns(&project, "--like mine.txt", "output if while");
}

#[test]
fn a_translated_loop_that_runs_its_body_once_more_is_kept_as_faulty() {
    let project = speaking("", "");
    let again =
        r#"tr '\n' ' ' < "$1" | sed -E 's/ do *([({][^(){}]*[)}])/ do \1; \1/g' > p; set -- p"#;
    filtered(&project, again);
    project.write("mine.txt", TO_TRANSLATE);
    let outcome = project.whilecheck("probe --out a.yaml --like mine.txt -- sh run.sh").exits(0);
    outcome.says("`while` is taken, but").says("should output 12, but it output 13");
}

#[test]
fn a_translation_shows_what_closes_each_declaration_and_what_parts_a_body() {
    let dialect = "program: '{declarations} {body} {ends}'\ndeclaration: 'new {name} in'\n\
        declaration-end: done\nseparator-in-body: ' also'\nblock: '[{body}]'\nalways-block: true";
    let project = speaking(dialect, "");
    translate(&project, TO_TRANSLATE, ".d.yaml");
    learns(&project, "--like mine.txt", "input output if while");
    assert!(project.read("a.yaml").contains("declaration-end: done"));
}
