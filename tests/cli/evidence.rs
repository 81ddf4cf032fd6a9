//! `probe`, on languages that it can learn only from what comes with them.

use crate::support::{Outcome, Project, WHILECHECK, habits, repository};

pub const TO_TRANSLATE: &str = include_str!("../../src/probe/to_translate.while");

/// A project whose `run.sh` is an interpreter of `dialect`, which the probe has no way to read.
pub fn speaking(dialect: &str, flags: &str) -> Project {
    let project = Project::new();
    let script = format!(
        "exec '{WHILECHECK}' interpret {flags} --dialect '{}' \"$1\"",
        project.path(".d.yaml").display()
    );
    project.write(".d.yaml", dialect).write("run.sh", script);
    project
}

/// As [`speaking`], for an interpreter with no input and no output, which prints its final state.
pub fn showing_its_state(dialect: &str) -> Project {
    let project = speaking(&format!("input: none\noutput: none\n{dialect}"), "");
    project.write("run.sh", project.read("run.sh").replace("' interpret ", "' trace "));
    project
}

/// Makes the interpreter of `project` run `filter` first, which may change or refuse the file `$1`.
pub fn filtered(project: &Project, filter: &str) {
    project.write("run.sh", format!("{filter}\n{}", project.read("run.sh")));
}

/// Puts `script` in the place of the interpreter, which it can start as `sh real.sh`.
pub fn wrapped(project: &Project, script: &str) {
    let script = script.replace("real.sh", &format!("'{}'", project.path("real.sh").display()));
    project.write("real.sh", project.read("run.sh")).write("run.sh", script);
}

/// Probes it, and checks that the adapter has each of `constructs` and passes on new programs.
pub fn learns(project: &Project, flags: &str, constructs: &str) -> Outcome {
    let outcome = project.whilecheck(&format!("probe --out a.yaml {flags} -- sh run.sh")).exits(0);
    let line = |start| outcome.stderr.lines().find_map(|line| line.strip_prefix(start)).unwrap();
    let has: Vec<_> = line("note: it has: ").split(", ").collect();
    assert!(constructs.split(' ').all(|it| has.contains(&it)), "{}", outcome.stderr);
    let (starts, rest) = line("note: after ").split_once(' ').unwrap();
    assert!(
        starts.parse::<u32>().unwrap() <= 400 && rest.contains(" 0 failed"),
        "{}",
        outcome.stderr
    );
    outcome
}

const SPANISH: &str = "
separator: ''
block: none
assign: SEA {name} = {value}
input: LEE {name}
output: ESCRIBE {value}
if: SI {guard} ENTONCES {then} SINO {else} FIN
if-then: none
while: MIENTRAS {guard} HAZ {body} FIN
";

#[test]
fn keywords_that_no_list_has_are_learned_from_complaints() {
    learns(&speaking(SPANISH, ""), "", "input output while plus less");
}

#[test]
fn an_output_that_takes_only_text_is_given_the_number_as_text() {
    let project = speaking("output: print(str({value}))", "");
    project.write("lexer.py", "KEYWORDS = ['print', 'str', 'while', 'do', 'if', 'then', 'else']");
    learns(&project, "", "output if while plus less");
    assert!(project.read("a.yaml").contains("print(str({value}))"));
}

#[test]
fn a_sample_beside_the_command_is_found_and_named() {
    let project = speaking(SPANISH, "");
    let sample = "LEE n\nSEA s = 0\nSEA i = 1\nMIENTRAS i < n HAZ\n  SI i = 3 ENTONCES\n    SEA s = s + i\n  \
        SINO\n    SEA s = s * 2\n  FIN\n  SEA i = i + 1\nFIN\nESCRIBE s\n";
    project.write("examples/suma.es", sample);
    learns(&project, "", "input output if while plus times less equal")
        .says("1 sample (examples/suma.es)");
    assert_eq!(project.read("examples/suma.es"), sample);
}

#[test]
fn a_language_that_only_counts_is_found_and_its_faults_fail() {
    let project = Project::new();
    let outcome = project.whilecheck(&format!("probe --out a.yaml -- '{}' counter", habits()));
    outcome.exits(0).says(" 0 failed").says("successor, predecessor, result");
    project.write(
        "s.yaml",
        "cases: [{name: a, program: 'input n; output n * n - n / 2', input: [7]}]",
    );
    let run = |fault| {
        project.whilecheck(&format!(
            "run s.yaml --adapter a.yaml --timeout 1 --report json=- -- '{}' counter {fault}",
            habits()
        ))
    };
    assert_eq!(run("").gives(&["pass"]).first()["expected"][0], "out 46");
    run("{program} body-first").gives(&["timeout"]);
}

#[test]
fn a_file_in_its_own_folder_and_an_odd_status_are_found() {
    let project = Project::new();
    let script =
        format!("cd \"$(dirname \"$0\")\"; '{WHILECHECK}' interpret main.while && exit 3; exit 1");
    let sample = "x := 1;\ny := 2;\nwhile x < 3 do x := x + 1";
    project.write("run.sh", script).write("main.while", sample);
    learns(&project, "", "input output if while");
    let adapter = project.read("a.yaml");
    assert!(
        adapter.contains("in-copy: true") && adapter.contains("success-status: 3"),
        "{adapter}"
    );
    assert_eq!(project.read("main.while"), sample);
}

#[test]
fn a_menu_is_answered_and_a_language_with_no_comparison_gets_loops_for_them() {
    let comparisons =
        ["equal", "not-equal", "less", "less-or-equal", "greater", "greater-or-equal"];
    let project = speaking(&comparisons.map(|key| format!("{key}: none\n")).concat(), "");
    let menu = "echo '1) Quit'; echo '2) Run a file'; read -r choice && [ \"$choice\" = 2 ] || exit 1\n\
        read -r path; set -- \"$path\"";
    filtered(&project, menu);
    learns(&project, "", "input output if while plus minus");
    assert!(project.read("a.yaml").contains("answers: [2, \"{program}\"]"));
    project.whilecheck("run --adapter a.yaml --filter algorithms/gcd").exits(0).says(" 0 skipped");
}

#[test]
fn only_samples_that_the_interpreter_runs_show_how_a_program_starts() {
    let project = speaking(SPANISH, "");
    project.write("z.es", "SEA i = 0\nMIENTRAS i < 3 HAZ\n  ESCRIBE i\n  SEA i = i + 1\nFIN\n");
    // There are more of these, and each has more variables.
    for keyword in ["PON", "DEJA", "FIJA", "METE"] {
        let lines = ["a", "b", "c"].map(|name| format!("{keyword} {name} = 1\n"));
        project.write(&format!("{keyword}.es"), lines.concat());
    }
    let outcome = project.whilecheck("probe --verbose -- sh run.sh").exits(0).says(" 0 failed");
    let (trial, search) = outcome.stderr.split_once("probing a first program").unwrap();
    assert!(trial.contains("FIJA a = 1") && !search.contains("FIJA"), "{search}");
}

#[test]
fn one_keyword_may_declare_and_another_assign() {
    let dialect = "program: '{declarations} {body}'\ndeclaration: 'var {name} = 0;'\nseparator: ''\n\
        assign: 'set {name} = {value};'\noutput: 'print {value};'\nblock: '{ {body} }'\n\
        while: 'while {guard} {body}'\nalways-block: true";
    let project = speaking(dialect, "");
    project.write("a.txt", "var i = 0;\nwhile i < 3 { print i; set i = i + 1; }\n");
    learns(&project, "", "output while plus less");
}

#[test]
fn a_variable_that_the_interpreter_names_is_tried_for_its_result() {
    let project = speaking("output: none\ninput: none", "");
    let script = format!(
        "{{ echo 'res := 77777;'; cat \"$1\"; echo '; output res'; }} > p\n\
         said=$('{WHILECHECK}' interpret p) || exit 1\n\
         echo \"$said\" | tail -1 | sed 's/^77777$/nothing/; s/^/res is /'"
    );
    learns(project.write("run.sh", script), "", "while plus less result");
}

/// An interpreter that neither copies a variable nor adds a literal, and refuses to read a variable
/// that is not set. Its final state goes through the command `shown`.
fn adding_only_variables(shown: &str) -> Project {
    let project = speaking("while: 'while {guard} do {body} od'\nblock: none", "");
    let strict = r#"grep -Eq ':= *x[0-9]+ *(;|$)|[-+] *[0-9]|[a-wA-Z]+[0-9]* *:=' "$1" && exit 1"#;
    let unassigned = format!(
        "'{WHILECHECK}' trace --unassigned undefined --dialect '{}' \"$1\"",
        project.path(".d.yaml").display()
    );
    let script = format!(
        "{strict}\nsaid=$({unassigned}) || exit 1\n\
         case $said in ret*) echo \"$said\" | {shown};; diverges) while :; do :; done;; \
         *) echo 'unassigned variable'; exit 1;; esac"
    );
    let sample = "x0 := 5;\nx1 := 1;\nwhile x0 do\n  x0 := x0 - x1\nod\n";
    project.write("run.sh", script).write("a.while", sample);
    project
}

#[test]
fn a_language_that_only_adds_variables_keeps_its_arithmetic() {
    learns(&adding_only_variables("cat"), "", "while plus minus times less");
}

#[test]
fn a_language_that_only_adds_variables_and_shows_one_has_them_set_to_zero_first() {
    let project = adding_only_variables("grep -o 'x0=[0-9]*' | cut -c4-");
    learns(&project, "", "while successor predecessor result");
    assert!(project.read("a.yaml").contains("declaration: \"{name} := 0"));
}

#[test]
fn a_complaint_that_names_a_variable_leads_to_a_declaration() {
    let project = speaking("program: '{declarations} {body}'\ndeclaration: 'int {name} := 0;'", "");
    let strict = r#"read -r first rest < "$1"; case $first$rest in [a-z][a-z]:=*) echo "Was ist $first?"; exit;; esac"#;
    filtered(&project, strict);
    learns(&project, "", "input output while plus less");
    assert!(project.read("a.yaml").contains("int {name} := 0"));
}

#[test]
fn a_lexers_table_gives_the_keywords_of_an_interpreter_that_never_complains() {
    let project = speaking(SPANISH, "");
    filtered(&project, "exec 2>/dev/null");
    let words = ["SEA", "LEE", "ESCRIBE", "SI", "ENTONCES", "SINO", "FIN", "MIENTRAS", "HAZ"];
    let names = ["LET", "READ", "WRITE", "IF", "THEN", "ELSE", "END", "WHILE", "DO"];
    let entry = |(word, name)| format!("\"{word}\" {{ return T_{name}; }}\n");
    project.write("lexer.l", String::from_iter(words.iter().zip(names).map(entry)));
    learns(&project, "", "input output if while plus less");
}

#[test]
fn a_main_function_with_streams_is_found_and_a_stray_word_is_left_out() {
    let dialect = "extends: c\nprogram: 'int main() { {declarations} {body} return 0; }'\n\
        declaration: 'int {name};'\ninput: 'cin >> {name};'\noutput: 'cout << {value} << endl;'";
    let project = speaking(dialect, "");
    // Like any expression, `endl` is a statement.
    filtered(&project, r#"sed -E 's/(^|[;}]) *endl;/\1/g' "$1" > p; set -- p"#);
    let sample = "int main() {\nint i;\ni = 0;\nwhile (i < 3) { i = i + 1; endl; }\n\
        cin >> i;\ncout << i << endl;\nreturn 0;\n}\n";
    learns(project.write("a.txt", sample), "", "input output if while plus less");
    assert_eq!(project.read("a.yaml").matches("endl").count(), 1);
}

#[test]
fn a_mark_before_each_read_and_connectives_with_no_parentheses_are_found() {
    let dialect = "variable: '@{name}'\nparentheses: none\nblock: '{ {body} }'";
    let project = speaking(dialect, "");
    project.write("a.txt", "i := 0;\nwhile @i < 3 do { output @i; i := @i + 1 }\n");
    learns(&project, "", "output if while plus less and or not");
    assert!(project.read("a.yaml").contains("flat-connectives: true"));
}

#[test]
fn a_name_is_not_taken_for_skip_nor_a_faulty_comparison_for_another() {
    let lacks = ["less", "greater", "greater-or-equal", "not-equal"];
    let project = speaking(&lacks.map(|key| format!("{key}: none\n")).concat(), "");
    let program = repository("src/probe/to_translate.while");
    let translated = std::fs::read_to_string(program).unwrap().replace(" < ", " <= ");
    // Any name does nothing, and `<=` is strict.
    filtered(&project, r#"sed -E 's/(^|;) *[a-z]+ *;/\1/g; s/<=/+ 1 <=/g' "$1" > p; set -- p"#);
    project.write("mine.txt", translated);
    let outcome = project.whilecheck("probe --like mine.txt -- sh run.sh").exits(0);
    outcome.says("`less-or-equal` is taken, but").says("it does without: skip,");
}

#[test]
fn a_loop_that_may_not_be_inside_another_is_remarked_on() {
    let project = speaking("", "");
    filtered(&project, r#"tr '\n' ' ' < "$1" | grep -q 'while[^)]*while' && exit 1"#);
    project.whilecheck("probe -- sh run.sh").exits(0).says("`while` is taken, but not inside");
}

#[test]
fn a_source_file_among_the_tests_shows_the_frame_and_how_to_declare() {
    let dialect = "extends: c\nprogram: \"tarefa() {\\n{declarations} {body} }\"\n\
        declaration: 'inteiro {name} = 0;'";
    let project = speaking(dialect, "");
    // Most of its declarations are of constants, which are of no use.
    filtered(&project, "grep -q 'fixo.*= 0' \"$1\" && exit 1; sed /fixo/d \"$1\" > p; set -- p");
    let sample = "tarefa() {\nfixo inteiro a = 1;\nfixo inteiro b = 2;\ninteiro i = 0;\n\
        while (i < 3) { i = i + 1; }\n}\n";
    learns(project.write("tests/loop.c", sample), "", "input output if while plus less");
    assert!(project.read("a.yaml").contains("declaration: \"inteiro {name} = 0;\""));
}

#[test]
fn an_input_that_is_text_is_converted() {
    let project = speaking("input: '{name} := tonumber(read())'", "");
    // What `read()` gives can be printed and added to, but it is never less than a number.
    let lax = r#"grep -q ':= read()' "$1" && grep -q 'while\|if' "$1" && exit 1
        sed 's/:= read()/:= tonumber(read())/g' "$1" > p; set -- p"#;
    filtered(&project, lax);
    learns(&project, "", "input output if while");
    assert!(project.read("a.yaml").contains("tonumber(read())"));
}

#[test]
fn a_default_file_is_not_needed_where_an_argument_works() {
    let project = speaking("", "");
    filtered(&project, "[ -f \"$1\" ] || { echo 'main.imp: file not found'; exit 1; }");
    learns(&project, "", "input output if while");
    assert!(!project.read("a.yaml").contains("main.imp"));
}

#[test]
fn a_closing_may_name_what_it_closes() {
    let dialect = "separator: ''\nblock: none\nif-then: none\nassign: '{name} = {value}'\n\
        while: enquanto {guard} {body} fim enquanto\nif: se {guard} {then} senao {else} fim se";
    let project = speaking(dialect, "");
    let sample = "i = 0\nenquanto i < 3\n  se i < 2\n    output i\n  senao\n    i = i + 1\n  fim se\n  \
        i = i + 1\nfim enquanto\n";
    learns(project.write("a.txt", sample), "", "output if while plus less");
}

#[test]
fn a_keyword_that_no_template_shows_is_not_used_as_a_name() {
    let project = speaking("", "");
    filtered(&project, "grep -qw -e \"for\" -e \"var\" \"$1\" && exit 1");
    learns(&project, "", "input output if while");
    assert!(project.read("a.yaml").contains("reserved: \"for var\""));
    project.write("s.yaml", "cases: [{name: a, program: 'var := 2; for := var + 1; output for'}]");
    let run = |flags| project.whilecheck(&format!("run s.yaml --report json=- {flags}"));
    run("--adapter a.yaml").gives(&["pass"]);
    run("-- sh run.sh").gives(&["crash"]);
}

#[test]
fn a_prompt_for_each_line_is_not_taken_for_part_of_an_output() {
    let project = speaking("separator: ''\none-line: false", "");
    // It refuses a line with two assignments, and prompts once for each line.
    let prompts = r#"grep -q ':=.*:=' "$1" && exit 1; sed 's/.*/w> /' "$1" | tr -d '\n'"#;
    filtered(&project, prompts);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("ignore: [\"w>\"]"));
}

#[test]
fn a_listing_of_the_program_is_passed_over_whatever_constructs_it_has() {
    let project = speaking("", "");
    filtered(&project, r#"grep -oE ':=|while|if' "$1" | sed 's/:=/assign/; s/.*/[&]/'"#);
    learns(&project, "", "input output if while");
    assert!(project.read("a.yaml").contains("ignore-other-lines: true"));
}

#[test]
fn a_parser_that_commits_to_a_keyword_on_its_first_letter_gets_other_names() {
    let project = speaking("", "");
    filtered(&project, r#"grep -Eq '(^|[^A-Za-z0-9_])[irv][a-z]* *:=' "$1" && exit 1"#);
    learns(&project, "", "input output if while plus less");
    assert!(project.read("a.yaml").contains("names: \"[yz][a-z]+\""));
}

#[test]
fn a_language_that_cannot_add_subtracts_twice() {
    let project = speaking("plus: none", "");
    learns(&project, "", "output if while minus less");
    assert!(project.read("a.yaml").contains("plus: none"));
}

#[test]
fn a_construct_is_not_blamed_for_a_literal_that_is_misread() {
    let project = speaking("", "");
    filtered(&project, r#"sed 's/\b100\b/10/g' "$1" > p; set -- p"#);
    let outcome = project.whilecheck("probe -- sh run.sh").exits(0);
    assert!(outcome.stderr.contains(" and, or, "), "{}", outcome.stderr);
    assert!(!outcome.stderr.contains("is taken, but"), "{}", outcome.stderr);
}

#[test]
fn where_the_only_comparison_is_faulty_the_loop_is_not_blamed() {
    let project = speaking("", "");
    let only_less =
        r#"grep -Eq '[>!]|[^:]=|[a-z] ?- ?[a-z]' "$1" && exit 1; sed -i 's/</<=/g' "$1""#;
    filtered(&project, only_less);
    project.write("a.txt", "n := 0;\nwhile n < 3 do n := n + 1;\noutput n");
    let outcome = project.whilecheck("probe -- sh run.sh").exits(0).says("`less` is taken, but");
    assert!(!outcome.stderr.contains("`while` is taken"), "{}", outcome.stderr);
}

#[test]
fn a_language_with_only_differences_tests_those() {
    let lacks = "plus less less-or-equal greater greater-or-equal equal not-equal".split(' ');
    let project = speaking(&String::from_iter(lacks.map(|key| format!("{key}: none\n"))), "");
    learns(&project, "", "output if while minus");
    // In a translation, such a guard stands where `<` did.
    project.write("mine.txt", TO_TRANSLATE.replace(" < ", " - "));
    learns(&project, "--like mine.txt", "output if while minus");
    assert!(project.read("a.yaml").contains("less: none"));
}

#[test]
fn where_a_body_has_variables_of_its_own_each_is_set_before_it() {
    let project = speaking("", "");
    // This stands in for a scope: a variable must first be named outside all parentheses.
    let scoped = r#"depth=0 outer=' '
        for token in $(grep -oE '[()]|:=|[A-Za-z_][A-Za-z0-9_]*' "$1"); do
            case $token in
                '(') depth=$((depth + 1)) ;;
                ')') depth=$((depth - 1)) ;;
                :=) case $outer in *" $last "*) ;; *) echo "$last is out of scope"; exit 1 ;; esac ;;
                *) last=$token; [ $depth -gt 0 ] || outer="$outer$token " ;;
            esac
        done"#;
    filtered(&project, scoped);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("unassigned: false"));
}

const WITH_CLOSING_WORDS: &str = "block: none\nwhile: while {guard} do {body} od\n\
    if: if {guard} then {then} else {else} fi\nif-then: none";

#[test]
fn parentheses_that_the_lexer_drops_are_not_relied_on() {
    let project = speaking(WITH_CLOSING_WORDS, "");
    filtered(&project, r#"tr -d '()' < "$1" > p; set -- p"#);
    learns(&project, "", "output if while plus minus times");
}

#[test]
fn lines_that_are_joined_with_nothing_between_are_written_as_one() {
    let project = speaking(WITH_CLOSING_WORDS, "");
    // A number still ends where a word begins.
    filtered(&project, r"tr -d '\n' | sed 's/\([0-9]\)\([a-z]\)/\1 \2/g' > p; set -- p");
    project.write("a.txt", "n := 3;\nwhile n > 0 do \n  n := n - 1 \nod;\noutput n\n");
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("one-line: true"));
}

#[test]
fn a_comparison_that_does_what_any_unknown_mark_does_is_not_taken_for_a_faulty_one() {
    let project = speaking("greater: none\ngreater-or-equal: none", "");
    // Its lexer drops the mark, and its parser takes two operands alone for an equation.
    filtered(&project, r#"sed -E 's/ (>|`|≥|§) / = /g' "$1" > p; set -- p"#);
    learns(&project, "", "output if while less equal").says("greater-or-equal, greater");
}

#[test]
fn a_stuck_probe_says_how_far_it_got_and_names_a_signal() {
    let project = speaking("", "");
    filtered(&project, r#"grep -qE '[-+]|plus|add' "$1" && kill -SEGV $$"#);
    let outcome = project.whilecheck("probe --out a.yaml -- sh run.sh").exits(2);
    outcome.says("no spelling of a sum worked").says("was killed by SIGSEGV");
}

#[test]
fn a_declaration_is_known_by_being_the_first_line_to_name_a_variable() {
    let frame = "program: '{declarations} {body}'\ndeclaration: Soit {name} un nombre";
    let project = speaking(&format!("{frame}\nseparator: ''"), "");
    filtered(&project, r#"grep -q '^Soit' "$1" || ! grep -q := "$1" || exit 1"#);
    project.write("a.txt", "Soit n un nombre\nwhile n < 3 do\n  n := n + 1\noutput n\n");
    learns(&project, "", "output if while plus less");
}

#[test]
fn the_name_of_a_token_is_not_said_to_be_a_keyword_that_it_rejects() {
    let project = speaking("{skip: none, remainder: none}", "");
    project.write("lexer.py", "TOKENS = [('SKIP', ' +'), ('MOD', '%'), ('WHILE', 'while')]");
    let stderr = learns(&project, "", "output if while").stderr;
    assert!(stderr.contains("but it rejects: remainder (`%`)\n"), "{stderr}");
}
