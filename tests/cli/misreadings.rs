//! `probe`, on interpreters for which a wrong adapter passes the first experiments.

use crate::evidence::{TO_TRANSLATE, filtered, learns, showing_its_state, speaking, wrapped};
use crate::support::{Project, WHILECHECK, habits};

#[test]
fn a_word_for_not_equal_is_not_taken_for_less_nor_two_names_for_one() {
    let lacking = "less: none\nless-or-equal: none\ngreater: none\ngreater-or-equal: none";
    let project = speaking(&format!("not-equal: isnt\n{lacking}"), "");
    // Only the first letter of such a name counts.
    filtered(&project, r#"sed -i -E 's/\bz[a-z]+/z/g' "$1""#);
    project.write("a.txt", "n := 3;\nwhile n isnt 0 do n := n - 1\n");
    learns(&project, "", "output if while not-equal");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("not-equal: isnt") && !adapter.contains("less: isnt"), "{adapter}");
}

#[test]
fn outputs_among_other_numbers_are_read_by_a_cue() {
    let project = speaking("", "");
    // Each assignment to a variable shows its value too.
    filtered(
        &project,
        r#"sed -i -E 's/(\w+) := ([0-9]+( \+ [0-9]+)?) ?;/\1 := \2; output \1;/g' "$1""#,
    );
    learns(&project, "", "output if while plus less");
    assert!(project.read("a.yaml").contains("output-cue: 918273645"));
}

#[test]
fn a_constant_in_a_sample_is_not_how_a_variable_is_declared() {
    let project = speaking("extends: c", "");
    // Its `var` also assigns, and a second declaration is passed over.
    let lax = r#"sed -i -E 's/(const )?var (\w+ = )/\2/g' "$1""#;
    filtered(&project, lax);
    project.write("a.txt", "const var k = 5;\nvar n = 3;\nvar m = 4;\nprint(n);\n");
    learns(&project, "", "output while");
    assert!(!project.read("a.yaml").contains("const"), "{}", project.read("a.yaml"));
}

#[test]
fn an_adapter_that_works_on_no_new_program_is_not_given_out_as_finished() {
    let project = speaking("input: none", "");
    // It goes wrong after the last experiment, which is an endless loop.
    let flag = project.path(".broken").display().to_string();
    let script =
        format!(r#"[ -f '{flag}' ] && echo 77; grep -q 'while true' "$1" && touch '{flag}'"#);
    filtered(&project, &script);
    let outcome = project.whilecheck("probe --out a.yaml -- sh run.sh").exits(2);
    outcome.says("the adapter that it found fails on").says("translate-me.txt");
    assert!(project.read("a.yaml").starts_with("# Unfinished"));
}

#[test]
fn the_translated_program_for_counting_gives_an_adapter_whatever_its_words() {
    let dialect = "extends: counter\nseparator: ''\nwhile: tantque {guard} faire {body} fin\n\
        successor: monte {name}\npredecessor: baisse {name}\nnames: '[A-Z]+'\nresult: none\n\
        output: VOIR {value}";
    let project = speaking(dialect, "");
    // It shows only Y, and takes no folder in a path.
    filtered(&project, r#"case $1 in */*) exit 1;; esac; echo 'VOIR Y' >> "$1""#);
    let translated = "monte A\nmonte A\nmonte A\nmonte Y\ntantque A faire\n  baisse A\n  monte Y\nfin\nmonte Y\n";
    learns(project.write("mine.txt", translated), "--like mine.txt", "while successor result");
    assert!(project.read("a.yaml").contains("result: Y"));
}

#[test]
fn one_that_looks_for_its_program_in_the_current_folder_is_run_there() {
    let project = speaking("", "");
    filtered(&project, r#"set -- "${1##*/}""#);
    learns(&project, "", "output while");
    project
        .whilecheck("run --adapter a.yaml --only statements/if --report json=-")
        .gives(&["pass"]);
}

#[test]
fn a_prompt_that_cannot_run_a_sample_does_not_hide_the_file_that_can() {
    let project = speaking("extends: c\ninput: none", "");
    // Outputs run together, and only a variable or a character can be printed.
    let script = r#"case $1 in
        *.inf) grep -Eq 'print ?\(? ?[0-9"]' "$1" && exit 1
            sed "s/'|'/7777/" "$1" > p; sh real.sh p | sed 's/^7777$/|/' | tr -d '\n';;
        '') while printf '> '; read -r line; do
            case $line in *[{}?]*) echo "error at $line";; *) echo "$line";; esac; done; exit 1;;
        *) echo 'no'; exit 1;;
    esac"#;
    wrapped(&project, script);
    project.write("a.inf", "n = 3;\nwhile (n > 0) {\n  n = n - 1;\n}\nprint(n);\n");
    learns(&project, "", "output while");
    assert!(project.read("a.yaml").contains("file-name: program.inf"));
}

#[test]
fn a_counting_loop_that_turns_at_zero_is_named_as_the_cause() {
    let command = format!("probe --out a.yaml -- '{}' counter {{program}} body-first", habits());
    Project::new().whilecheck(&command).exits(2).says("its loop runs its body once");
}

#[test]
fn a_body_may_be_marked_by_nothing_but_its_indentation() {
    let dialect = "extends: indented\nwhile: while {guard} {body}\n\
        if: if {guard} {then} else {else}\nif-then: if {guard} {then}";
    let project = speaking(dialect, "");
    project.write("a.txt", "n = 1\nif n < 2\n    n = 3\n");
    // The sample shows that nothing closes a body, so no closing word is worth a try.
    let outcome = learns(&project, "--verbose", "output if while");
    assert!(!outcome.stderr.contains("| od"), "{}", outcome.stderr);
}

#[test]
fn an_expression_whose_value_shows_in_a_trace_is_not_an_output_statement() {
    let project = speaking("output: println {value}\ninput: none", "");
    // It traces the value of each sum that is assigned, and of an expression such as `! x`.
    let script = r#"sed -E 's/(\w+) := ([0-9]+ \+ [0-9]+) ?;/\1 := \2; ! \1;/g
        s/! ([^;]+)/println 7777; println \1/g' "$1" > "$1.traced"
        sh real.sh "$1.traced" > "$1.out" || exit 1
        sed '/^7777$/{N;s/.*\n\(.*\)/stack [ \1 ]/;}' "$1.out""#;
    wrapped(&project, script);
    project.write("lexer.c", "case '!': return BANG;\nkeyword(\"println\");\n");
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("println {value}"), "{}", project.read("a.yaml"));
}

#[test]
fn the_mark_that_prints_and_the_one_for_equal_are_not_together_a_faulty_not_equal() {
    let project = speaking("output: '! {value}'\ninput: none\nnot-equal: none", "");
    // In a guard, that mark is passed over.
    filtered(&project, r#"sed -i -E 's/! ?=/=/g' "$1""#);
    learns(&project, "", "output if while equal");
    assert!(project.read("a.yaml").contains("not-equal: none"), "{}", project.read("a.yaml"));
}

#[test]
fn a_warning_about_some_programs_does_not_make_them_fail() {
    let project = speaking("", "");
    filtered(
        &project,
        r#"grep -qE 'if [0-9]+ [<>=]+ [0-9]+' "$1" && echo 'Warning: a constant guard'"#,
    );
    learns(&project, "", "output if if-then while less greater equal and")
        .says("delete `ignore-other-lines`");
}

#[test]
fn an_output_that_only_sets_a_part_of_the_state_is_done_without() {
    let project = speaking("", "");
    let names = r#"names=$(grep -oE '\w+ :=' "$1" | cut -d' ' -f1 | sort -u)"#;
    let script = format!(
        r#"sed -i 's/output/last :=/g' "$1"; {names}
        for name in $names; do echo "; output $name"; done >> "$1"
        values=$(sh real.sh "$1" </dev/null) || exit 1
        printf '(State(variables='; set -- $values
        for name in $names; do printf '%s' "$name = $1, "; shift; done; echo '))'"#
    );
    wrapped(&project, &script);
    learns(&project, "", "if while plus less");
    assert!(project.read("a.yaml").contains("state-entry: \"{name} = {value}\""));
}

#[test]
fn a_translation_does_not_hide_the_extension_of_the_samples() {
    let project = speaking("", "");
    filtered(&project, "case $1 in *.imp) ;; *) exit 1;; esac");
    project
        .write("mine.txt", TO_TRANSLATE)
        .write("count.imp", "n := 3;\nwhile 0 < n do n := n - 1\n");
    learns(&project, "--like mine.txt", "output if while plus less");
}

#[test]
fn parentheses_that_crash_are_named_among_what_it_does_without() {
    let project = speaking("{block: '{ {body} }'}", "");
    filtered(&project, r#"grep -q '(' "$1" && kill -SEGV $$"#);
    let stderr = learns(&project, "", "output if while plus times").stderr;
    let lacks = stderr.lines().find(|line| line.starts_with("note: it does without: "));
    assert!(lacks.is_some_and(|it| it.ends_with("parentheses")), "{stderr}");
}

#[test]
fn a_comparison_of_texts_in_a_sample_is_not_taken_for_one_of_numbers() {
    let project = speaking("", "");
    // Two texts differ unless they are the same.
    let by_text = r#"s/"(\w+)" != "\1"/0 != 0/g; s/"\w+" != "\w+"/0 != 1/g"#;
    filtered(&project, &format!("sed -i -E '{by_text}' \"$1\""));
    let sample = "a := 1;\nb := 2;\nif \"a\" != \"b\" then output a else output b;\n\
        while a < 3 do a := a + 1\n";
    learns(project.write("a.txt", sample), "", "output if while not-equal");
    assert!(!project.read("a.yaml").contains(r#"\"{a}"#), "{}", project.read("a.yaml"));
}

#[test]
fn an_input_that_declares_its_variable_in_a_body_is_not_held_against_it() {
    let project = speaking("", "");
    // The end of a body gives the variable its former value back.
    let local = r"s/\(\s*input (\w+) ?;([^()]*)\)/(kept := \1; input \1;\2; \1 := kept)/g";
    filtered(
        &project,
        &format!("tr '\\n' ' ' < \"$1\" | sed -E '{local}' > \"$1.new\"; mv \"$1.new\" \"$1\""),
    );
    learns(&project, "", "output if while").says("what it reads in a loop is gone after that");
    assert!(project.read("a.yaml").contains("input: none"), "{}", project.read("a.yaml"));
}

#[test]
fn a_numbered_prompt_for_each_line_of_a_body_is_passed_over_however_long_that_is() {
    let project = speaking("input: none", "");
    let numbers =
        r#"grep -oE 'while|if|;' "$1" | awk '/while|if/ { n = 1 } n { printf "%d > ", n++ }'"#;
    filtered(&project, &format!("echo 'ok>'; {numbers}; printf 'ok> ok> '"));
    learns(&project, "", "output if while plus less equal");
    assert!(project.read("a.yaml").contains(r#""{number} >""#), "{}", project.read("a.yaml"));
}

#[test]
fn a_branch_with_a_foreign_word_is_not_taken_for_a_loop_that_turns_once() {
    let project = speaking(
        "{extends: c, if: none, if-then: 'als ({guard}) {then}', while: 'zq {guard} {body}'}",
        "",
    );
    project.write("a.txt", "n = 3;\nals (n < 5) {\n  n = n + 1;\n  m = n;\n}\nprint(n);\n");
    project.whilecheck("probe --out a.yaml -- sh run.sh").exits(2).says("only you can tell");
}

#[test]
fn a_word_at_which_the_parser_stops_is_no_output_although_the_state_is_then_printed() {
    let project = speaking("input: none\noutput: none", "");
    // Like many a parser of combinators, it runs as much as it could read.
    let script = format!(
        r#"sed -E -i -z 's/ ?;\s*(output|write|print|!).*//' "$1"
        '{WHILECHECK}' trace --dialect '{}' "$1""#,
        project.path(".d.yaml").display()
    );
    project.write("run.sh", script).write("a.txt", "n := 3;\nwhile n > 0 do n := n - 1\n");
    learns(&project, "", "if while plus less").says("does without: input, output");
}

#[test]
fn a_statement_that_shows_a_value_and_ends_the_program_shows_its_result() {
    let project = speaking("input: none\noutput: return {value}", "");
    wrapped(&project, r#"shown=$(sh real.sh "$1") || exit; echo "$shown" | head -n 1"#);
    project.write("a.txt", "n := 3;\nwhile n > 0 do n := n - 1;\nreturn n\n");
    learns(&project, "", "if while plus less result");
    assert!(project.read("a.yaml").contains("return z"), "{}", project.read("a.yaml"));
}

#[test]
fn an_output_on_the_line_that_ends_a_sample_is_no_part_of_the_frame() {
    let project = speaking("extends: c\nprogram: '{body} .'", "");
    project.write("a.txt", "n = 3;\nwhile (n > 0) {\n  n = n - 1;\n}\nprint(7); .\n");
    learns(&project, "", "output while");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("program: \"{body} .\"") && !adapter.contains("cue"), "{adapter}");
}

#[test]
fn a_keyword_declares_where_its_second_use_leaves_the_first_value() {
    let project = speaking("extends: c", "");
    // A variable must be declared, and a second declaration goes to one that nothing reads.
    let once = r#"tr '\n' ' ' < "$1" | sed -E 's/^ *[a-z]+ =/?/
        :a; s/(nova (\w+) =.*)nova \2 =/\1unread =/; ta; s/nova //g' > p; set -- p"#;
    filtered(&project, once);
    learns(project.write("a.txt", "nova n = 3;\nprint(n);\n"), "", "output while");
    assert!(project.read("a.yaml").contains("nova {name} = 0;"), "{}", project.read("a.yaml"));
}

#[test]
fn a_bracket_too_many_is_not_adopted_where_the_parser_passes_over_it() {
    let project = speaking("extends: lisp\nprogram: '{body}'\nassign: '(set {name} {value})'", "");
    let lax = r#"fold -w 1 "$1" | awk '{ depth += ($0 == "(") - ($0 == ")") }
        depth < 0 { depth = 0; next } { printf "%s", $0 == "" ? " " : $0 }' > p; set -- p"#;
    filtered(&project, lax);
    let sample = "(set n 3)\n(set m 1)\n(while (> n 0)\n  (set n (- n m)))\n(print n)\n";
    learns(project.write("a.txt", sample), "", "output while");
}

#[test]
fn a_store_after_each_output_may_have_any_length() {
    let project = speaking("input: none", "");
    let store = r#"store=$(grep -o ':=' "$1" | sed -n '=' | sed 's/$/ |-> 0/' | paste -sd';')
        sh real.sh "$1" > out || exit 1
        sed "s/.*/<&, {$store}>/" out"#;
    wrapped(&project, store);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("<{value}, {any}"));
}

#[test]
fn a_limit_on_the_length_of_a_program_is_named() {
    let project = speaking("", "");
    filtered(&project, r#"[ "$(grep -o ':=' "$1" | wc -l)" -le 9 ] || exit 1"#);
    let outcome = project.whilecheck("probe --out a.yaml -- sh run.sh").exits(0);
    outcome.says("`zq := zq + 1` 8 times in a row, but not 9 times");
}

#[test]
fn a_listing_is_passed_over_even_if_patterns_explain_it_for_sums() {
    let project = showing_its_state("");
    filtered(&project, r#"grep -o '[-+*<]' "$1" | sed 's/.*/operator &/' | grep -n ."#);
    learns(&project, "", "if while plus minus times less equal");
}

/// Its parser puts in the `do` and the brackets of an output where it misses them, and says so.
#[test]
fn what_a_parser_only_recovers_from_is_not_its_syntax() {
    let dialect = "extends: c\noutput: 'print({value});'\nwhile: while {guard} do {body}\n\
        if: if {guard} then {then} else {else}\nif-then: if {guard} then {then}";
    let project = speaking(dialect, "");
    let recovers = r#"sed -E 's/print ([^(;][^;]*);/print(\1);/g' "$1" > p
        cmp -s p "$1" || echo "line 1:2 missing '(' at 'x'" >&2
        sed -E 's/(while[^{;]*[^o ]) *\{/\1 do {/g' p > q
        cmp -s p q || echo "line 1:2 missing 'do' at '{'" >&2; set -- q"#;
    filtered(&project, recovers);
    learns(&project, "", "output while");
    let adapter = project.read("a.yaml");
    assert!(!adapter.contains("print {value}") && adapter.contains(" do "), "{adapter}");
}

#[test]
fn a_syntax_error_in_every_program_is_remarked_on() {
    let project = speaking("", "");
    filtered(&project, r#"echo "line 9:0 extraneous input '<EOF>'" >&2"#);
    learns(&project, "", "output while").says("only guessed");
}

#[test]
fn a_sum_with_an_unknown_word_is_not_taken_for_the_way_to_assign() {
    let project = speaking("assign: tufali {name} = {value}\nplus: luge", "");
    let sample = "tufali n = 3;\ntufali steps = 0;\nwhile 0 < n do (\n  tufali n = n - 1;\n  \
        tufali steps = steps luge 1\n);\noutput steps\n";
    project.write("a.txt", sample);
    learns(&project, "", "output while plus");
    assert!(!project.read("a.yaml").contains("steps"), "{}", project.read("a.yaml"));
}

#[test]
fn the_last_statement_of_a_body_is_ended_where_the_samples_end_it() {
    let project = speaking("extends: c", "");
    // It seems to do without the last `;`, but then leaves out an output.
    let lax = r#"sed -E '/^ +print\(.*\)$/s/.*/zz = 0;/; s/([0-9a-z)]) *$/\1;/; s/\} *;/}/' "$1" > p; set -- p"#;
    filtered(&project, &format!(r#"sed -i 's/\[i\]//' "$1"; {lax}"#));
    project
        .write("a.txt", "i = 0;\nwhile (i < 3) {\n  x = i * z[i];\n  print(i);\n  i = i + 1;\n}\n");
    learns(&project, "", "output while");
    assert!(!project.read("a.yaml").contains("separator"), "{}", project.read("a.yaml"));
}

#[test]
fn a_name_in_capitals_that_does_what_any_name_does_is_no_faulty_operator() {
    let project = speaking("divide: none\nremainder: none\nnames: '[A-Z]+[0-9]*'", "");
    // Its parser takes any name between two numbers for a minus.
    filtered(&project, r#"sed -E 's/([0-9]) [A-Z]+ ([0-9])/\1 - \2/g' "$1" > p; set -- p"#);
    project.write("tokens.h", r#"const char *names[] = {"while", "do", "DIV", "MOD"};"#);
    let outcome = learns(&project, "", "output while minus");
    assert!(!outcome.stderr.contains("not adopted"), "{}", outcome.stderr);
}

#[test]
fn the_lexer_gives_the_word_that_assigns_and_those_that_end_a_loop() {
    let dialect = "separator: ''\nblock: none\nassign: '{name} is {value}'\nif: none\nif-then: none\n\
        while: while {guard} {body} end while";
    let project = speaking(dialect, "");
    // Only an assignment may follow another statement on its line.
    filtered(&project, r#"grep -q '[^ ] output' "$1" && exit 1"#);
    let lexer = "WORDS = {\n'is': Token(ASSIGN),\n'while': Token(WHILE),\n'end': Token(END),\n'output': Token(OUTPUT)}";
    learns(project.write("lexer.py", lexer), "", "output while");
}

#[test]
fn an_operator_that_is_only_seen_round_another_operation_is_read() {
    let project = speaking("extends: lisp\nequal: '(gadane {a} {b})'", "");
    filtered(&project, "exec 2>/dev/null");
    project.write(".p", "n := 9; while 1 < n do if n % 2 = 0 then n := n / 2 else n := n + 1");
    let sample = project.whilecheck("convert .p --to .d.yaml").exits(0).stdout;
    learns(project.write("a.txt", sample), "", "while if remainder equal");
}

#[test]
fn a_program_may_be_one_statement_and_be_run_twice() {
    let project = speaking("extends: c\ninput: none", "");
    let script = r#"tr -d ' \n' < "$1" | grep -Eqx '\{.*\}|[^;]*;' || { echo 'syntax error'; exit 1; }
        tr '\n' ' ' < "$1" | sed -E 's/^\{(.*)\} $/\1/' > p
        sh real.sh p | head -n 500 | tee said; echo 'Now as bytecode:'; cat said"#;
    wrapped(&project, script);
    learns(&project, "", "output if while");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("state-after: \"Now as bytecode:\""), "{adapter}");
}

#[test]
fn a_loop_whose_body_is_found_by_its_tabs_is_not_taken_for_a_faulty_one() {
    let project = speaking("extends: c\ninput: none", "");
    // A body with no tab before it ends after its first statement.
    let by_tabs = r#"grep -q "$(printf '\t')" "$1" || { tr '\n' ' ' < "$1" | sed -E 's/\{([^;{}]*;)([^{}]*)\}/{\1}\2/g' > p; set -- p; }"#;
    filtered(&project, by_tabs);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("indent: \"\\t\""), "{}", project.read("a.yaml"));
}

#[test]
fn outputs_are_read_after_a_listing_that_has_bare_numbers() {
    let project = speaking("", "");
    filtered(&project, r#"tr -cs 0-9 '\n' < "$1"; echo; echo 'Running now'"#);
    learns(&project, "", "input output if while");
    assert!(
        project.read("a.yaml").contains("outputs-after: \"Running now\""),
        "{}",
        project.read("a.yaml")
    );
}
