//! `probe`, on interpreters whose numbers and expressions are not quite those of While.

use crate::evidence::{filtered, learns, speaking};
use crate::support::Project;

/// An interpreter with floats, which puts `epilogue` after each program.
fn in_awk(epilogue: &str) -> Project {
    let project = Project::new();
    let script = format!(
        "{{ echo 'BEGIN {{ OFMT = CONVFMT = \"%.17g\"'; cat \"$1\"; {epilogue}; echo '}}'; }} > p; awk -f p"
    );
    let sample = "n = 6 / 2;\nm = 1;\nwhile (n > 0) {\n  n = n - 1;\n}\n";
    project.write("run.sh", script).write("a.txt", sample);
    project
}

#[test]
fn a_language_with_fractions_lacks_our_division_and_is_not_failed_on_it() {
    let project = in_awk("echo");
    // A variable for integers would hide the fraction.
    filtered(&project, r#"sed 's|= \(43 / 6\)|= int(\1)|' "$1" > q; set -- q"#);
    let outcome = learns(&project, "", "while").says("its numbers have fractions");
    assert!(!outcome.stderr.contains("rejects: divide"), "{}", outcome.stderr);
    assert!(project.read("a.yaml").contains("divide: none"));
}

#[test]
fn a_fraction_that_a_variable_refuses_is_not_taken_for_a_missing_division() {
    // Outputs that run together are kept apart by digits, which then follow the fraction.
    let project = in_awk("echo");
    let script = project.read("run.sh").replace("BEGIN {", r#"BEGIN { ORS = "";"#);
    filtered(project.write("run.sh", script), r#"grep -q -e printf -e '= 43 / 6' "$1" && exit 1"#);
    learns(&project, "", "while").says("its numbers have fractions");

    filtered(&project, r#"grep -q '[0-9][.]' "$1" && exit 1"#);
    // Fractions keep some loops of the final check from ending, and this test need not wait for them.
    let bounded = r#"sed 's/while (/while (++turns < 9999 \&\& /g' "$1" > q; set -- q"#;
    filtered(&project, bounded);
    let outcome = project.whilecheck("probe --out b.yaml -- sh run.sh").exits(0);
    outcome.says("`divide` is taken, but `45 / 6` gives 7.5");
}

#[test]
fn fractions_are_found_where_variables_are_declared_for_integers() {
    let project = in_awk("echo");
    // A variable starts with junk, so the probe's programs give each a first value.
    let typed = r#"
        grep -q '^ *int ' "$1" && ! grep -Eq '= [0-9]+[.]' "$1" || exit 1
        for name in $(grep -oE '[A-Za-z0-9_]+ = ' "$1" | tr -d =); do
            grep -Eq "(^| )int $name;" "$1" || { echo "error: $name is undeclared"; exit 1; }
        done
        sed -E 's/(^| )int ([A-Za-z0-9_]+);/\2 = 999;/g' "$1" > q; set -- q"#;
    filtered(&project, typed);
    project.write("a.txt", format!("int n;\nint m;\n{}print m;\n", project.read("a.txt")));
    learns(&project, "", "while").says("its numbers have fractions");
}

#[test]
fn floats_that_are_printed_with_an_exponent_narrow_the_width() {
    let project = in_awk("echo");
    let exponents = r#" | awk '{ printf "%g\n", $1 }'"#;
    project.write(
        "run.sh",
        project.read("run.sh").replace("awk -f p", "awk -f p > o || exit; cat o") + exponents,
    );
    // It has no literals with a fraction, so only what it prints shows its floats.
    filtered(&project, r#"grep -q '[0-9][.]' "$1" && exit 1"#);
    learns(&project, "", "while").says("does not print 1048577 whole");
    assert!(project.read("a.yaml").contains("bits: 20"));
}

#[test]
fn a_mark_that_prints_is_not_taken_for_a_faulty_not() {
    let project = speaking("output: '! {value}'\nnot: none", "");
    filtered(&project, r#"sed -E 's/(if|and|or) !/\1/g' "$1" > p; set -- p"#);
    assert!(!learns(&project, "", "output if and").stderr.contains("`not` is taken"));
}

#[test]
fn a_fraction_in_the_state_of_a_language_of_integers_is_a_bug() {
    let state = r#"grep -o '[A-Za-z_][A-Za-z0-9_]* = ' "$1" | sort -u | sed 's/\(.*\) = /;print "\1: " \1;/'"#;
    let project = in_awk(state);
    filtered(&project, r#"grep -q -e print -e '[.]' "$1" && exit 1"#);
    project.whilecheck("probe --out a.yaml -- sh run.sh").exits(0).says("`divide` is taken, but");
    project
        .whilecheck("run --adapter a.yaml --only expressions/division-negative --report json=-")
        .gives(&["bad-output"]);
}

#[test]
fn a_remainder_shows_the_rounding_where_there_is_no_quotient() {
    let project = speaking("divide: none", "--division floor");
    learns(&project, "", "remainder");
    assert!(project.read("a.yaml").contains("division: floor"));
}

#[test]
fn of_two_quotients_the_one_that_rounds_as_the_remainder_does_is_taken() {
    let project = speaking("divide: '//'", "--division floor");
    // This makes `/` a second quotient, which rounds towards zero on the probe's operands.
    let second = r#"sed -E 's|a / 2|-3|; s|7 / b|-3|; s| / | // |g' "$1" > p; set -- p"#;
    filtered(&project, second);
    learns(&project, "", "divide remainder");
    let adapter = project.read("a.yaml");
    assert!(
        adapter.contains("division: floor") && adapter.contains(r#"divide: "//""#),
        "{adapter}"
    );
}

#[test]
fn a_branch_is_not_blamed_for_a_comparison_that_takes_no_sum_on_its_right() {
    let project = speaking("extends: c\nif: none", "");
    let operand = r"([-A-Za-z0-9_]+|\([^()]*\))";
    filtered(&project, &format!(r#"grep -Eq '([<>]=?|[=!]=) {operand} [-+] ' "$1" && exit 1"#));
    learns(&project, "", "if-then and not").says("put `precedence: ");
}

#[test]
fn a_connective_that_binds_tightly_gets_brackets_however_late_it_is_tried() {
    let project = speaking("and: '^'", "");
    // Without brackets, it gives a wrong result. Neither its files nor its errors show the mark.
    project.write(".tight.sed", "s/[0-9] [<>] [0-9] \\^ [0-9] [<>] [0-9]/1 < 9/g");
    let script = project.path(".tight.sed").display().to_string();
    filtered(&project, &format!(r#"exec 2>/dev/null; sed -f '{script}' "$1" > p; set -- p"#));
    learns(&project, "", "and").says(r#"put `and: "^"`"#);
    assert!(project.read("a.yaml").contains("({a}) ^ ({b})"));
}

#[test]
fn an_ampersand_that_works_on_bits_is_given_only_truth_values() {
    let project = speaking("and: '&'", "");
    // The reference has no operation on bits, so this gives what one would for these operands.
    filtered(&project, r#"sed -E 's/[a-z0-9]+ & [24]( then|;|$)/0\1/g' "$1" > p; set -- p"#);
    learns(&project, "", "and").says("put `integer-guards: true`");
}

#[test]
fn a_faulty_comparison_does_not_make_its_numbers_seem_natural() {
    let project = speaking("", "");
    filtered(&project, r#"grep -q -e '<>' -e ≠ "$1" && exit 1; sed 's/!=/=/g' "$1" > p; set -- p"#);
    project.whilecheck("probe --out a.yaml -- sh run.sh").exits(0).says("`not-equal` is taken");
    assert!(!project.read("a.yaml").contains("negatives"));
}

#[test]
fn a_wrong_result_with_a_rare_spelling_of_its_samples_gets_a_remark() {
    let project = speaking("and: '&'\nor: '|'", "");
    filtered(&project, r#"tr '&' '|' < "$1" > p; set -- p"#);
    project.write("a.while", "x := 1;\nwhile x < 3 & x < 4 do x := x + 1\n");
    learns(&project, "", "or").says("If that is a bug, put `and: ");
    assert!(project.read("a.yaml").contains("and: none"));
}

#[test]
fn a_parser_that_refuses_a_blank_after_a_literal_gets_operators_with_none() {
    let project = speaking("extends: c", "");
    filtered(&project, r#"grep -Eq '[0-9] +[-+*/%<>=!&|]' "$1" && exit 1"#);
    learns(&project, "", "output if while plus minus times less equal and");
    assert!(project.read("a.yaml").contains(r#"less: "{a}<{b}""#), "{}", project.read("a.yaml"));
}

#[test]
fn a_width_that_is_not_usual_is_adopted_only_if_floats_explain_it() {
    learns(&speaking("", "--bits 25"), "", "while").says("floats of single precision");
    let outcome = speaking("", "--bits 21").whilecheck("probe --out a.yaml -- sh run.sh");
    outcome.exits(0).says("fails on a sum that gives 1048577, and no usual width ends there");
}
