//! `probe`, on languages that share no word with its lists, and that only samples describe.

use crate::evidence::{TO_TRANSLATE, filtered, learns, speaking};
use crate::support::Project;

const SAMPLES: [&str; 2] = [
    "sum := 0; i := 1; while i <= 100 do (sum := sum + i; i := i + 1); output sum",
    "n := 6; k := 0; while 2 <= n do (if n = 3 then output n * n else k := k + 1; n := n - 1)",
];

/// An interpreter of `dialect` that never says what it expected, with [`SAMPLES`] beside it.
fn with_samples(dialect: &str) -> Project {
    let project = speaking(&format!("if-then: none\nless: none\ngreater: none\n{dialect}"), "");
    for (index, sample) in SAMPLES.iter().enumerate() {
        let converted = project.write(".p", sample).whilecheck("convert .p --to .d.yaml").exits(0);
        project.write(&format!("{index}.txt"), converted.stdout);
    }
    filtered(&project, "exec 2>/dev/null");
    project
}

#[test]
fn a_value_may_come_before_its_variable_and_a_word_may_mean_any_comparison() {
    let project = with_samples(
        "separator: ''\nblock: none\nassign: metu {value} en {name}.\noutput: montru({value}).\n\
        if: se {guard} tiam {then} alie {else} es\nwhile: dum {guard} faru {body} mud\n\
        less-or-equal: ghis\nequal: estas\nplus: kun\nminus: sen\ntimes: foje",
    );
    learns(&project, "", "output if while plus minus times less-or-equal equal");
    assert!(project.read("a.yaml").contains("less-or-equal: ghis"));
}

#[test]
fn the_nodes_of_a_tree_may_be_lists_or_calls() {
    let lists = "extends: lisp\nprogram: (tuta {body})\nblock: (tuta {body})\n\
        assign: (metu {name} {value})\noutput: (montru {value})\nwhile: (dum {guard} {body})\n\
        if: (se {guard} {then} {else})";
    let calls = "separator: ''\nblock: none\nsequence: 'poste({first}, {second})'\n\
        assign: 'metu({name}, {value})'\noutput: montru({value})\nwhile: 'dum({guard}, {body})'\n\
        if: 'se({guard}, {then}, {else})'\nparentheses: '{a}'\nplus: 'kun({a}, {b})'\n\
        minus: 'sen({a}, {b})'\ntimes: 'foje({a}, {b})'\nequal: 'estas({a}, {b})'\n\
        less-or-equal: 'ghis({a}, {b})'";
    for dialect in [lists, calls] {
        learns(&with_samples(dialect), "", "output if while plus times less-or-equal");
    }
}

#[test]
fn the_only_loop_may_be_in_a_sample_that_was_not_needed_to_find_five_that_run() {
    let project = speaking("extends: c\nwhile: dum ({guard}) {body}", "");
    for n in 1..=5 {
        project.write(&format!("{n}.ek"), format!("n = {n};\nif (n < 3) {{\n  print(n);\n}}\n"));
    }
    project.write("6.ek", "n = 0;\ndum (n < 3) {\n  n = n + 1;\n}\n");
    // An earlier probe has left this, and it is no sample.
    project.write("translate-me.txt", TO_TRANSLATE);
    filtered(&project, "exec 2>/dev/null");
    let outcome = learns(&project, "", "output if while");
    assert!(!outcome.stderr.contains("translate-me.txt"), "{}", outcome.stderr);
}

#[test]
fn a_sample_may_have_the_extension_of_a_real_language_and_be_in_any_folder() {
    let project = speaking("program: ek {body} fino\noutput: montru {value}", "");
    project.write("lexer.py", "").write("parser.py", "");
    project.write(
        "sources/count.pas",
        "ek\n  n := 0;\n  while n < 3 do n := n + 1;\n  montru n\nfino",
    );
    filtered(&project, "exec 2>/dev/null");
    learns(&project, "", "output while");
}
