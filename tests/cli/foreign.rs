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
    write_samples(&project, &SAMPLES);
    project
}

/// Puts `samples` beside the interpreter, in its dialect, and keeps it from saying what it expected.
fn write_samples(project: &Project, samples: &[&str]) {
    for (index, sample) in samples.iter().enumerate() {
        let converted = project.write(".p", sample).whilecheck("convert .p --to .d.yaml").exits(0);
        project.write(&format!("{index}.txt"), converted.stdout);
    }
    filtered(project, "exec 2>/dev/null");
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

/// An interpreter of `dialect` with one `sample`, and with nothing to say about an error.
fn mute_with_sample(dialect: &str, sample: &str) -> Project {
    let project = speaking(dialect, "");
    filtered(&project, "exec 2>/dev/null");
    project.write("a.lng", sample);
    project
}

#[test]
fn a_keyword_may_be_a_phrase() {
    let dialect = "extends: c\nwhile: 'tiel longe kiel ({guard}) {body}'";
    let sample = "n = 3;\ntiel longe kiel (n > 0) {\n  print(n);\n  n = n - 1;\n}\n";
    learns(&mute_with_sample(dialect, sample), "", "output while");
}

#[test]
fn a_branch_whose_samples_have_single_statements_gets_the_block_of_the_loop() {
    let dialect = "block: 'ek {body} fino'\nwhile: 'dum {guard} faru {body}'\n\
        if: 'se {guard} tiam {then} alie {else}'\nif-then: none\ninput: legu {name}";
    // The variable that is only read in must not be taken for a word of the branch.
    let sample = "n := 3;\nlegu limo;\ndum n > 0 faru\nek\n  output n;\n  n := n - 1\nfino;\n\
        se n < limo tiam\n  output 1\nalie\n  output 2\n";
    learns(&mute_with_sample(dialect, sample), "", "output if while");
}

#[test]
fn what_only_looks_like_a_program_does_not_keep_a_sample_from_being_tried() {
    let dialect = "extends: c\nassign: 'metu {name} <- {value};'\nwhile: 'dum ({guard}) {body}'\n\
        output: 'diru {value};'";
    let sample = "metu n <- 3;\ndum (n > 0) {\n  diru n;\n  metu n <- n - 1;\n}\n";
    let project = mute_with_sample(dialect, sample);
    for index in 0..14 {
        let script = format!("left = {index}\nright = 2\nwhile left:\n  left = right\n");
        project
            .write(&format!("{index}.spec"), &script)
            .write(&format!("tests/{index}.py"), script);
    }
    learns(&project, "", "output while");
}

#[test]
fn a_line_that_looks_like_a_comment_may_end_the_program() {
    let dialect = "extends: c\nprogram: \"komenco\\n{body}\\n#fino\"\ncomment: none";
    let sample = "komenco\nn = 3;\nwhile (n > 0) {\n  print(n);\n  n = n - 1;\n}\n#fino\n";
    learns(&mute_with_sample(dialect, sample), "", "output while");
}

#[test]
fn the_guard_of_a_loop_may_be_the_first_line_of_its_body() {
    let dialect = "separator: ''\nblock: none\nwhile: faru kontrolu {guard} {body} uraf\n\
        if: se {guard} {then} alie {else} es\nif-then: none";
    let sample = "n := 3\nfaru\n    kontrolu n > 0\n    output n\n    n := n - 1\nuraf\n";
    learns(&mute_with_sample(dialect, sample), "", "output while");
}

/// Only the branch has a comparison that is known, and so its word seems the likelier. And as a
/// guard, the word for a quotient does what `>=` does.
#[test]
fn a_branch_does_not_crowd_out_the_loop_nor_a_quotient_pass_for_a_comparison() {
    let dialect = "separator: ','\nassign: '{name} <- {value}'\nblock: Ek {body} Fin\n\
        always-block: true\ninput: Legu {name}\noutput: Skribu {value}\nless: Sub\nequal: '=='\n\
        times: Oble\ndivide: One\nwhile: Dum {guard} {body}\nif: Kaze {guard} {then} Alie {else}\n\
        if-then: none\ngreater: none";
    let project = speaking(dialect, "");
    let samples = [
        "n := 27; steps := 0; while 1 < n do \
         (if n % 2 = 0 then n := n / 2 else n := 3 * n + 1; steps := steps + 1); output steps",
        "input x; input y; if x < y then big := y else big := x; output big; count := 2",
        "a := 0; b := 1; i := 0; while i < 10 do (t := a + b; a := b; b := t; i := i + 1); output a",
    ];
    write_samples(&project, &samples);
    learns(&project, "", "output if while divide");
}
