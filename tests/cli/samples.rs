//! `probe`, on interpreters whose samples have much in them that While does not.

use crate::evidence::{TO_TRANSLATE, filtered, learns, speaking, wrapped};
use crate::support::{Project, WHILECHECK, habits};

/// Leaves out what only the samples have: the definitions of functions, and lines with a string.
pub const WITHOUT_THE_REST: &str = r#"sed '/^funcion/,/^}/d; /"/d' "$1" > p; set -- p"#;

#[test]
fn whatever_is_new_in_a_response_is_a_complaint() {
    let project = speaking("extends: c", "");
    let twice = r#"grep -o 'nova [A-Za-z0-9_]*' "$1" | sort | uniq -d | grep -q . && { echo 'Jam ekzistas'; exit; }
        grep -q nova "$1" || { echo 'Ne ekzistas'; exit; }"#;
    // The keyword may come with any value, and anywhere.
    filtered(&project, &format!("{twice}\nsed 's/nova //g' \"$1\" > p; set -- p"));
    let outcome = learns(project.write("a.txt", "nova n = 0;\nprint(n);\n"), "--verbose", "while");
    // No output statement is sought for a program that has drawn it.
    assert!(outcome.stderr.matches("Jam ekzistas").count() <= 3, "{}", outcome.stderr);
}

#[test]
fn indentation_shows_what_closes_a_body_whose_statements_are_unknown() {
    let dialect = "extends: c\nblock: none\nwhile: 'dum [{guard}] faru {body} fin_dum'\n\
        if: 'se [{guard}] tiam {then} alie {else} fin_se'\nif-then: none";
    let project = speaking(dialect, "");
    filtered(&project, WITHOUT_THE_REST);
    let sample = "n = 3;\ndum [n > 0] faru\n  diru \"unu pli\";\n  se [n > 1] tiam\n    \
        print(n);\n    diru \"kaj pli\";\n  alie\n    diru \"la fino\";\n    n = n;\n  fin_se\n  \
        n = n - 1;\n  diru \"unu malpli\";\nfin_dum\n";
    learns(project.write("a.txt", sample), "", "output if while");
}

#[test]
fn the_value_of_the_last_statement_will_do_for_a_result() {
    let script = r#"grep -q put "$1" && exit 1
        tr '\n' ' ' < "$1" | sed -E 's/; *([a-z]+) *$/; output \1/; t; s/([a-z0-9]+) := [^;]*$/&; output \1/' > p
        value=$(sh real.sh p) && "#;
    // Shown twice, it looks like a state with two variables.
    for showing in ["echo $value", r#"printf 'Int(%s)\nresult: %s\n' $value $value"#] {
        let project = speaking("", "");
        wrapped(&project, &format!("{script}{showing}"));
        learns(&project, "", "if while plus result");
    }
}

#[test]
fn a_question_that_only_a_sample_asks_gets_no_answer() {
    let project = speaking("assign: '{name} <- {value}'", "");
    filtered(&project, r#"grep -q menu "$1" && { echo '1) Start'; read -r _ || exit 1; exit; }"#);
    learns(project.write("a.txt", "menu <- 1;\nwhile menu < 2 do menu <- 2"), "", "input while");
    assert!(!project.read("a.yaml").contains("answers"));
}

#[test]
fn a_block_of_the_manual_that_assigns_nothing_shows_a_statement() {
    let dialect = "extends: c\nif: 'daca ({guard}) {then} altfel {else}'\nif-then: none\n\
        input: '{name} = citeste(\"\") ca numar;'";
    let project = speaking(dialect, "");
    filtered(&project, r#"exec 2>/dev/null; sed 's/var \([a-z]* = cit\)/\1/g' "$1" > p; set -- p"#);
    let manual = "# Usage\n```\ndaca (a < b) {\n  print(a);\n} altfel {\n  print(b);\n}\n```\n\
        To read:\n```\nvar n = citeste(\"Un numar: \") ca numar;\n```\n";
    learns(project.write("README.md", manual), "", "input if while");
    assert!(!project.read("a.yaml").contains("var {name}"), "each input declares its variable");
}

#[test]
fn a_line_that_each_loop_prints_is_ignored() {
    let project = speaking("", "");
    filtered(&project, r#"grep -q while "$1" && echo 'Entering a loop'"#);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("ignore: [\"Entering a loop\"]"));
}

#[test]
fn what_it_needs_before_it_reads_a_program_is_found_in_whatever_words_it_asks() {
    for needs in [
        "[ -f mots.dat ] || { echo 'Ouverture impossible'; exit; }",
        "case $1 in *.prg) ;; *) echo 'Donnez un .prg'; exit;; esac",
    ] {
        let project = speaking("", "");
        filtered(&project, needs);
        learns(project.write("mots.dat", "si\n"), "", "output while");
    }
}

#[test]
fn samples_are_sought_in_the_current_folder_if_none_is_beside_the_command() {
    let project = Project::new();
    project.write("code/run.sh", "exit 1").write("examples/a.txt", "n := 3");
    project.whilecheck("probe -- sh code/run.sh").exits(2).says("1 sample (examples/a.txt)");
}

#[test]
fn a_file_that_looks_like_prose_is_a_sample_if_it_runs() {
    let project = speaking("program: 'tarea uno {body} fin'\ncomment: rem", "");
    let sample = "rem counts down until nothing remains\ntarea uno\n  n := 3;\n  output n\nfin\n";
    learns(project.write("a.txt", sample), "", "output while");
}

#[test]
fn samples_with_loops_and_no_comparison_suggest_a_difference_first() {
    let project = speaking("", "");
    // In `3 --1`, the second sign is the literal's.
    filtered(
        &project,
        r#"grep -Eq '[<>#]|[^:]=| or ' "$1" && exit 1; sed 's/--/+/g' "$1" > p; set -- p"#,
    );
    project.write("a.txt", "n := 3 --1;\nwhile n do (m := n + 1; n := n - 1)");
    let log = learns(&project, "--verbose", "while minus").stderr;
    assert!(!project.read("a.yaml").contains("--"), "a sum is taken for `or`");
    let (_, loops) = log.split_once("probing loops").unwrap();
    assert!(loops.split("tried").take(4).any(|it| it.contains("it works")), "{loops}");
}

#[test]
fn a_sample_that_runs_counts_for_more_than_other_languages_in_the_manual() {
    let project = speaking("extends: c\noutput: 'konzolo.skribu({value});'", "");
    let block = |name| format!("```c\n!{name}(a);\n!{name}(a);\nprint {name}(a);\n```\nAlso:\n");
    project.write("README.md", ["una", "du", "tri", "kvar", "kvin"].map(block).concat());
    project.write("a.txt", "n = 3;\nwhile (n > 0) {\n  konzolo.skribu(n);\n  n = n - 1;\n}\n");
    let log = learns(&project, "--verbose", "output while").stderr;
    assert!(!log.split("probing loops").next().unwrap().contains("una("), "{log}");
}

#[test]
fn a_loop_keeps_the_line_breaks_that_it_needs() {
    let dialect = "extends: c\nblock: none\nwhile: 'dum {guard}: EK {body} FIN'\n\
        if: \"se {guard}: EK {then} FIN alie: EK {else} FIN\"\nif-then: none";
    let project = speaking(dialect, "");
    filtered(&project, r#"grep -q ': *EK' "$1" && exit 1"#);
    project.write("a.txt", "n = 3;\ndum n > 0:\nEK\n  print(n);\n  n = n - 1;\nFIN\n");
    learns(&project, "", "output while");

    project.write(".p.while", TO_TRANSLATE);
    let translated = project.whilecheck("convert .p.while --to .d.yaml").exits(0).stdout;
    project.write("mine.txt", translated.replace(": EK", ":\nEK"));
    learns(&project, "--like mine.txt", "output if while");
}

#[test]
fn a_loop_that_turns_wrongly_is_not_taken_for_a_bug_where_samples_have_loops() {
    let project = speaking("", "");
    filtered(&project, r#"sed 's/while/if/; s/ do / then /' "$1" > p; set -- p"#);
    project.write("a.txt", "n := 3;\nwhile n > 0 do n := n - 1;\noutput n");
    let outcome = project.whilecheck("probe --out a.yaml -- sh run.sh").exits(2);
    outcome.says("only you can tell whether that is a bug").says("translate-me.txt");
}

#[test]
fn a_loop_that_crashes_when_a_statement_follows_it_is_kept_as_a_bug() {
    let project = Project::new();
    let script = format!(
        r#"'{WHILECHECK}' trace "$1" > out || exit 1
        tr '\n' ' ' < "$1" | grep -q 'while.*) *;' && exit 3
        grep ret out || sleep 20"#
    );
    project.write("run.sh", format!("grep -Eq 'put|[{{[]|end|od' \"$1\" && exit 1\n{script}"));
    let outcome = project.whilecheck("probe -- sh run.sh").exits(0);
    outcome.says("`while` is taken, but not with a statement after it").says("statements/while");
}

#[test]
fn an_if_with_no_else_is_given_up_if_it_is_parsed_and_then_breaks_down() {
    let project = speaking("skip: none\ninput: none", "");
    // It copes with a few, as in the search, and never looks at those in a loop that does not turn.
    let counting = r#"short=$(($(grep -ow if "$1" | wc -l) - $(grep -ow else "$1" | wc -l)))
        [ $short -gt 2 ] && ! grep -q 'zq := 4' "$1" && exit 1"#;
    filtered(&project, counting);
    learns(&project, "", "if while").says("unless each `if` has an `else`");
}

#[test]
fn generated_documentation_is_not_evidence() {
    let project = Project::new();
    project.write("run.sh", "exit 1").write("a.txt", "n := 3");
    project.write("docs/index.html", "").write("docs/b.txt", "n := 3");
    project.whilecheck("probe -- sh run.sh").exits(2).says("1 sample (a.txt)");
}

#[test]
fn keywords_may_have_one_letter_and_a_string_that_came_out_shows_the_output() {
    let dialect = "separator: ''\nblock: none\nif: none\nif-then: none\ninput: none\n\
        assign: '{name} = {value}'\noutput: p({value})\nwhile: \"w {guard}\\n{body} ed\"";
    let project = speaking(dialect, "");
    // It has strings, and a keyword that no sample shows.
    filtered(
        &project,
        r#"grep -qw r "$1" && exit 1; grep -o 'all done' "$1"; sed '/"/d' "$1" > q; set -- q"#,
    );
    project.write("a.txt", "a = 0\nw a < 3\n  a = a + 1\ned\np(a * \" all done\")\n");
    learns(&project, "", "output while plus less");
}

#[test]
fn brackets_round_a_guard_are_the_loops_and_so_go_round_any_guard() {
    let dialect = "extends: c\nwhile: 'while({guard}){body}'\ntrue: true\nfalse: false";
    let project = speaking(dialect, "");
    project
        .write("a.txt", "i = 0;\nwhile(i<3){ print(i); i = i + 1; }\nwhile(i<5){ i = i + 1; }\n");
    learns(&project, "", "output if while less true");
    assert!(!project.read("a.yaml").contains("{b})"));
}

/// A project whose interpreter counts with words, with a sample.
fn counting_with_words() -> Project {
    let script = format!(
        r#"grep -q '[=+(]' "$1" && exit 1; echo 'took 39 ms'
        sed -E 's/clear ([^ ;]+)/\1 := 0/g; s/incr ([^ ;]+)/\1 := \1 + 1/g; s/decr ([^ ;]+)/\1 := \1 - 1/g
            s/ not 0 do;/ != 0 do (/g; s/end;/skip);/g' "$1" > p; echo skip >> p
        '{WHILECHECK}' trace p | grep ret || true"#
    );
    let sample = "clear X;\nincr X;\nwhile X not 0 do;\n  decr X;\n  incr Y;\nend;\n";
    let project = Project::new();
    project.write("run.sh", script).write("a.txt", sample);
    project
}

#[test]
fn a_language_may_count_with_words_and_a_time_is_not_taken_for_a_result() {
    learns(&counting_with_words(), "", "while successor predecessor");
}

#[test]
fn a_variable_is_cleared_first_where_only_a_loop_refuses_an_unset_one() {
    let project = counting_with_words();
    let unset =
        r#"tr ';' '\n' < "$1" | awk '$1 == "while" && !seen[$2] { exit 1 } { seen[$2] = 1 }'"#;
    filtered(&project, &format!("{unset} || exit 1"));
    learns(&project, "", "while successor predecessor");
    assert!(project.read("a.yaml").contains("declaration: \"clear {name};\""));
}

#[test]
fn many_tests_of_errors_do_not_hide_the_sample_that_runs() {
    let project = speaking("extends: c\nprogram: 'farendo cefa() { {body} }'", "");
    let other = r#"grep -q '^farendo helpo' "$1" && { echo 'Kie estas la komenco?'; exit; }"#;
    filtered(&project, other);
    let program = |name, n| {
        format!("farendo {name}() {{\n  n = {n};\n  while (n > 0) {{\n    n = n - 1;\n  }}\n")
    };
    for n in 0..320 {
        project.write(&format!("tests/a/{n}.txt"), program("helpo", n) + "}\n");
    }
    project.write("tests/b/bona.txt", program("cefa", 3) + "  print(n);\n}\n");
    learns(&project, "", "output if while");
}

#[test]
fn files_of_a_kind_that_never_runs_are_no_evidence() {
    let dialect = "separator: ''\nblock: none\noutput: 'saida({value})'\nif: none\n\
        if-then: 'se {guard} entao {then} fim'\nwhile: 'enquanto {guard} repetir {body} fim'";
    let project = speaking(dialect, "");
    let sample =
        "n := 3\nenquanto n > 0 repetir\n  n := n - 1\n  se n > 1 entao saida(n) fim\nfim\n";
    let page = "n := 1\nif (n > 0) {\n  n := 2\n}\n";
    let lexer = "KEYWORDS = ['enquanto', 'repetir', 'se', 'entao', 'fim']";
    project.write("a.txt", sample).write("page.vue", page).write("lexer.py", lexer);
    let outcome = learns(&project, "", "output while if-then");
    assert!(!outcome.stderr.contains("rejects: if"), "{}", outcome.stderr);
}

#[test]
fn a_branch_is_built_as_the_loop_is_and_quotes_are_part_of_a_value() {
    let dialect = "extends: lisp\nprogram: '{body}'\nblock: none\nassign: '(= {name} {value})'\n\
        output: '(zeig {value})'\nwhile: '(while {guard} (alle {body}))'\n\
        if: '(if {guard} (alle {then}) (alle {else}))'\nif-then: none";
    let project = speaking(dialect, "");
    filtered(&project, r#"sed "s/'[a-z]*'/0/g" "$1" > p; set -- p"#);
    let sample = "(= n 3)\n(zeig 'n')\n(while (> n 0) (alle\n  (= n (- n 1))\n))\n";
    learns(project.write("a.txt", sample), "", "output while if");
}

#[test]
fn the_lines_of_a_sample_may_end_in_carriage_returns() {
    let project = speaking("separator: ''\nassign: 'pon {name} = {value}'", "");
    project.write("a.txt", "pon n = 3\rwhile n > 0 do (\r  pon n = n - 1\r)\routput n\r");
    learns(&project, "", "output while").says("1 sample (a.txt)");
}

#[test]
fn the_digits_of_a_time_do_not_show_that_a_loop_works() {
    let project = Project::new();
    project.write("run.sh", format!("exec '{}' counter \"$1\"", habits()));
    filtered(&project, r#"grep -qi while "$1" && { echo 'Parsed in 0.3948s'; exit; }"#);
    project.whilecheck("probe --out a.yaml -- sh run.sh").exits(2).says("translate-me.txt");
}

#[test]
fn an_else_that_goes_wrong_is_not_given_up_in_silence() {
    let project = speaking("extends: c\nif: none", "");
    filtered(&project, r#"sed 's/ else / if (1 < 2) /g' "$1" > p; set -- p"#);
    learns(&project, "", "if-then").says("put `if: ");
}

#[test]
fn a_branch_that_is_parsed_and_then_crashes_is_not_said_to_be_rejected() {
    let project = speaking("extends: c", "");
    filtered(&project, r#"sed 's/if (/if (1 \/ 0 || /g' "$1" > p; set -- p"#);
    let outcome = learns(project.write("lexer.py", "WORDS = ['if', 'while']"), "", "while");
    let outcome = outcome.says("it fails, although it takes that").says("put `if: ");
    assert!(!outcome.stderr.contains("but it rejects"), "{}", outcome.stderr);
}

#[test]
fn a_node_may_declare_and_another_assign() {
    let dialect = "extends: lisp\nprogram: '{declarations} {body}'\ndeclaration: '(mut {name} 0)'\n\
        assign: '(setq {name} {value})'";
    let project = speaking(dialect, "");
    let twice = r#"grep -oE '(mut|setq) [A-Za-z0-9_]*' "$1" |
        awk '$1 == "mut" ? declared[$2]++ : !declared[$2] { exit 1 }' || exit 1
        sed 's/(mut /(setq /g' "$1" > p; set -- p"#;
    filtered(&project, twice);
    let sample = "(mut n 3)\n(mut m 1)\n(while (> n 0)\n  (setq n (- n m)))\n(print n)\n";
    learns(project.write("a.txt", sample), "", "output while");
}

#[test]
fn misread_and_respaced_outputs_do_not_crowd_out_the_one_for_numbers() {
    let project = speaking("extends: c\noutput: 'print(itos({value}));'", "");
    let strings = r#"sed -E '/"/d; /print ?\( ?s ?\)/d' "$1" > p; set -- p"#;
    filtered(&project, strings);
    let sample = "s = 1;\nn = 3;\nprint(s);\nprint( s);\nprint (s);\nprint ( s );\nprint(s );\n\
        print(\"\\n\");\nprint(\"]\\n\");\nprint(\"a\\n\");\nwhile (n > 0) {\n  n = n - 1;\n}\nprint(itos(n));\n";
    let outcome = learns(project.write("a.txt", sample), "--verbose", "output while");
    let (before, _) = outcome.stderr.split_once("probing a first program").unwrap();
    assert!(before.contains("print(itos(s));"), "{before}");
}

#[test]
fn an_else_that_cannot_be_followed_by_an_if_is_not_failed_on_that() {
    let project = speaking("extends: imp\ninput: input {name}\noutput: output {value}", "");
    filtered(&project, r#"tr '\n' ' ' < "$1" | grep -q 'else  *if' && exit 1"#);
    learns(&project, "", "if-then").says("put `if: ");
}

#[test]
fn a_comparison_may_be_a_phrase() {
    let others = "less-or-equal: none\ngreater: none\ngreater-or-equal: none\nnot-equal: none";
    let project = speaking(&format!("less: '{{a}} is less than {{b}}'\nequal: none\n{others}"), "");
    project.write("a.txt", "n := 0;\nwhile n is less than 3 do n := n + 1;\noutput n\n");
    learns(&project, "", "output if while less");
}

#[test]
fn an_output_with_a_format_is_given_one_for_a_number_and_keeps_its_library() {
    let project = speaking("{extends: c, input: none}", "");
    let unformatted = r#"sed -i -E '/^#include/s/^[^>]*>//; s/show\("%d[^,]*, /print(/g' "$1""#;
    filtered(
        &project,
        &format!(r#"grep -q '#include' "$1" && ! grep -q print "$1" || exit 1; {unformatted}"#),
    );
    project.write("a.txt", "#include <io>\nn = 3;\nshow(\"%d apples\", n);\n");
    learns(&project, "", "output if while less");
}

#[test]
fn a_terminator_keeps_the_blank_that_the_samples_put_before_it() {
    let project = speaking("{extends: c, input: none}", "");
    filtered(&project, r#"grep -q '[^ ];' "$1" && exit 1"#);
    project.write("a.txt", "n = 3 ;\nm = 0 ;\nwhile (n < 5) {\n  n = n + 1 ;\n}\nprint(n) ;\n");
    learns(&project, "", "output if while plus less");
}

#[test]
fn one_statement_alone_tells_a_wrong_separator_from_a_wrong_assignment() {
    let project = speaking("extends: indented", "");
    filtered(&project, r#"grep -q ';' "$1" && { echo 'syntax error'; exit 1; }"#);
    let outcome = learns(project.write("a.txt", "i += 1\n"), "--verbose", "output while");
    let (_, search) = outcome.stderr.split_once("probing a first program").unwrap();
    assert!(search.matches("zq = 173").count() <= 10, "{search}");
}

#[test]
fn a_mark_that_a_complaint_asks_for_brings_forward_the_loops_that_have_it() {
    let project = speaking("extends: indented", "");
    filtered(&project, r#"grep -q ';' "$1" && { echo 'syntax error'; exit 1; }"#);
    let outcome = learns(&project, "--verbose", "output while if");
    let (_, search) = outcome.stderr.split_once("probing loops").unwrap();
    let (search, _) = search.split_once("probing branches").unwrap();
    assert!(search.matches("tried\n").count() <= 30, "{search}");
}

#[test]
fn an_output_has_blanks_round_its_brackets_where_a_greeting_has() {
    let project = speaking("output: say ( {value} )", "");
    let refuses = r#"grep -q 'say.*[^ ])' "$1" && exit 1; sed 's/"[^"]*"/0/' "$1" > p; set -- p"#;
    filtered(&project, &format!("exec 2>/dev/null; {refuses}"));
    learns(project.write("a.txt", "n := 1 ;\nsay ( \"good day\" )\n"), "", "output while");
}

#[test]
fn a_command_that_runs_its_sample_is_not_called_into_doubt() {
    let project = speaking("", "");
    project.write("a.txt", "n := 3;\nwhile 0 < n do n := n - 1;\noutput n");
    project.write("run.sh", r#"grep -q 'n := 3' "$1" && echo Done"#);
    let outcome = project.whilecheck("probe --out a.yaml -- sh run.sh").exits(2);
    let outcome = outcome.says(r#"given a.txt, the interpreter said "Done""#);
    assert!(!outcome.stderr.contains("Check the command"), "{}", outcome.stderr);
}

#[test]
fn a_sample_may_assign_only_inside_a_branch_and_quote_its_comparisons() {
    let dialect = "extends: c\nprogram: 'tarea {body} fin'\nless: ':lt:'\ngreater: ':gt:'\n\
        less-or-equal: none\ngreater-or-equal: none\nequal: ':eq:'\nnot-equal: none";
    let project = speaking(dialect, "");
    let sample = "tarea\n  n = read();\n  if (n :gt: 0) {\n    m = 1;\n    while (m :lt: n) {\n      \
        m = m + 1;\n    }\n    print(m);\n  }\nfin\n";
    learns(project.write("a.txt", sample), "", "output if while less greater equal");
}

#[test]
fn a_log_of_its_variables_is_not_read_where_it_has_an_output() {
    let project = speaking("", "");
    let logging = format!(r#"grep -q output "$1" || '{WHILECHECK}' trace "$1" > log.txt"#);
    filtered(&project, &logging);
    learns(&project, "", "output while");
    assert!(!project.read("a.yaml").contains("log.txt"));
}

#[test]
fn a_missing_declaration_may_be_named_after_a_trace_and_need_a_type() {
    let dialect =
        "extends: c\nprogram: '{declarations} {body}'\ndeclaration: 'local {name} number;'";
    let project = speaking(dialect, "");
    let tracing = r#"grep -q local "$1" || {
        name=$(sed -n '1s/^\(z[a-z]\) = [0-9]*;.*/\1/p' "$1")
        printf 'Traceback:\n  in parser.py\nException: %s\n' "${name:+nekonata $name}"; exit 1; }
        sh real.sh "$1" 2>/dev/null"#;
    wrapped(&project, tracing);
    project.write("lexer.py", "WORDS = ['local', 'number', 'print', 'while', 'if', 'else']");
    learns(&project, "", "output while");
}
