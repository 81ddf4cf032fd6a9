//! `probe`, on languages whose programs need a frame, such as a heading or a main function.

use crate::evidence::{filtered, learns, showing_its_state, speaking, wrapped};
use crate::samples::WITHOUT_THE_REST;
use crate::support::WHILECHECK;

#[test]
fn a_sample_is_cut_down_to_its_frame_whatever_is_said_of_good_programs() {
    let dialect = "extends: c\nprogram: 'programa p; datos {declarations} principal() { {body} }'\n\
        declaration: 'entero {names};'\noutput: 'escribe((texto){value});'\n\
        while: 'mientras ({guard}) hacer {body}'";
    let project = speaking(dialect, "");
    let verdict =
        " 2>/dev/null && echo 'sin errores de sintaxis' || echo 'con errores de sintaxis'";
    project.write("run.sh", project.read("run.sh").replace("exec ", "") + verdict);
    filtered(&project, WITHOUT_THE_REST);
    let sample = "programa p;\ndatos\n  entero n, suma;\nfuncion doble(k) {\n  j = 2;\n}\n\
        principal() {\n  n = 3;\n  escribe(\"la suma es\");\n  mientras (n > 0) hacer {\n    \
        suma = suma + n;\n    n = n - 1;\n  }\n  escribe((texto)suma);\n}\n";
    learns(project.write("a.txt", sample), "", "output while plus minus");
    let adapter = project.read("a.yaml");
    assert!(!adapter.contains("doble") && !adapter.contains("con errores"), "{adapter}");
}

#[test]
fn a_frame_may_indent_its_declarations_and_its_body() {
    let dialect = "extends: indented\nprogram: \"use io\\nmain:\\n    {declarations}\\n    {body}\"\n\
        declaration: '{name} is int'";
    let project = speaking(dialect, "");
    filtered(&project, r#"sed 1,2d "$1" | grep -q '^[a-z]' && exit 1"#);
    let sample = "use io\nmain:\n    n is int\n    n = 3\n    while n > 0:\n        print(n)\n        n = n - 1\n";
    learns(project.write("a.txt", sample), "", "output if while plus minus");
}

#[test]
fn a_greeting_shows_the_frame_and_the_output_where_the_programs_are_fragments() {
    let dialect = "extends: c\nprogram: 'tarea uno :: () { {body} }'\noutput: 'muestra({value});'";
    let project = speaking(dialect, "");
    filtered(&project, WITHOUT_THE_REST);
    project.write("loop.es", "n = 3;\nwhile (n > 0) { n = n - 1; }\n");
    project.write("hola.es", "tarea uno :: () {\n  muestra(\"hola, mundo\");\n  muestra(1);\n}\n");
    learns(&project, "", "output while plus");
}

#[test]
fn a_frame_is_found_among_comments_and_with_declarations_that_are_only_separated() {
    let dialect = "program: 'tarea con {declarations} begin {body} fin'\n\
        declaration: 'entero {name};'\noutput: 'muestra({value})'";
    let project = speaking(dialect, "");
    let strict = r#"tr '\n' ' ' < "$1" | sed 's/{[^}]*}//g' > q; grep -q '; *begin' q && exit 1
        sed 's/ begin/; begin/' q > p; set -- p"#;
    filtered(&project, strict);
    let sample = "{ n\n  halved }\ntarea con\n  entero n { n > 0 }\nbegin\n    n := 3;\n\tmuestra(-n);\n    \
        muestra(-n);\n\twhile n > 0 do\n      n := n - 1;\n    muestra(n)\nfin\n";
    learns(project.write("a.txt", sample), "", "output while minus");
    assert!(project.read("a.yaml").contains("{declarations} entero n"));
}

#[test]
fn a_frame_may_end_by_returning_and_an_output_may_be_named_after_its_type() {
    let dialect = "extends: c\nprogram: 'tarea uno() { {declarations} {body} devuelve 0; }'\n\
        declaration: 'entero {name} = 0;'\noutput: 'printEntero({value});'";
    let project = speaking(dialect, "");
    let lenient = r#"sed '/"/d; s/devuelve [a-z]*;/devuelve 0;/; s/entero n = [0-9]*;/entero n = 0;/' "$1" > p"#;
    filtered(&project, &format!("{lenient}; set -- p"));
    let sample = "tarea uno() {\n  entero n = 0;\n  n = 3;\n  printTexto(\"uno mas\");\n  \
        while (n > 0) {\n    n = n - 1;\n  }\n  printEntero(n);\n  devuelve n;\n}\n";
    learns(project.write("a.txt", sample), "", "output while");
}

#[test]
fn a_function_of_a_sample_is_not_kept_as_the_frame_if_programs_do_without() {
    let dialect = "extends: c\nprogram: '{declarations} {body}'\ndeclaration: 'var {name} = 0'\n\
        assign: '{name} = {value}'\noutput: 'print {value}'\ninput: none";
    let project = speaking(dialect, "");
    // The value of the call is printed too, and would pass for an output of the program.
    let inline =
        r#"tr '\n' ' ' < "$1" | sed 's/fun f() {//; s/} *show f()/print 0/' > p; set -- p"#;
    filtered(&project, inline);
    // The sample's variable stands for whatever keeps it from being cut down any further.
    filtered(&project, r#"grep -q 'n = ' "$1" && ! grep -q 'show f' "$1" && exit 1"#);
    let sample = "fun f() {\n  var n = 0\n  n = 3\n  while (n > 0) {\n    print n\n    \
        n = n - 1\n  }\n}\nshow f()\n";
    let outcome = learns(project.write("a.txt", sample), "", "output while");
    assert_eq!(outcome.stderr.matches("how results are printed").count(), 2, "{}", outcome.stderr);
    assert!(!project.read("a.yaml").contains("fun f"));
}

#[test]
fn with_no_output_and_no_loop_in_its_sample_a_frame_and_a_loop_are_still_found() {
    let dialect = "program: \"def main()\\n{body}\\nenddef\"\nseparator: ''\nblock: none\n\
        while: while {guard} then {body} endwhile\n\
        if: if {guard} then {then} else {else} endif\nif-then: if {guard} then {then} endif";
    let project = showing_its_state(dialect);
    let script = r#"grep -q '?' "$1" && { echo 'Ne bone'; exit; }
        grep -q main "$1" || { echo 'Mankas la ĉefo'; exit; }
        sed '/^def other/,/^enddef/d' "$1" > p; sh real.sh p 2>/dev/null || echo 'Ne bone'"#;
    wrapped(&project, script);
    let sample = "def other()\n  ret 1\nenddef\ndef main()\n  n := 5\n  m := n\n  if n <= 7 then\n    n := 0\n  endif\nenddef\n";
    project.write("lexer.py", "WORDS = ['if', 'then', 'endif', 'while', 'endwhile']");
    learns(project.write("a.txt", sample), "", "if while plus");
}

#[test]
fn a_sample_whose_literals_are_all_in_declarations_still_shows_its_frame() {
    let dialect = "program: \"{declarations}\\nSTART\\n{body}\\nSTOP\"\ndeclaration: VAR {name}=0 AS INT\n\
        separator: ''\nassign: '{name} = {value}'\noutput: 'OUTPUT: {value}'\n\
        block: START {body} STOP\nalways-block: true\nwhile: WHILE ({guard}) {body}";
    let project = speaking(dialect, "");
    let declares =
        r#"sed -E 's/^VAR ([a-z]+)=[0-9]+, /VAR \1=0 AS INT\nVAR /; s/=[0-9]+ AS/=0 AS/' "$1" > p"#;
    filtered(&project, &format!("exec 2>/dev/null; {declares}; set -- p"));
    let sample =
        "VAR a=0, b=0 AS INT\nSTART\nWHILE (a<4)\nSTART\nOUTPUT: a\na = a + 1\nSTOP\nSTOP\n";
    learns(project.write("a.txt", sample), "", "output while plus less");
}

#[test]
fn a_branch_that_was_not_seen_to_run_is_no_part_of_the_frame() {
    let dialect =
        "extends: c\nprogram: 'program { {declarations} {body} }'\ndeclaration: int {names};";
    let project = speaking(dialect, "");
    filtered(&project, r#"sed -E 's/c = a =/c =/' "$1" > p; set -- p"#);
    // The one literal that is assigned is in the branch that is not taken.
    let sample = "program\n{\n  int a, c;\n  if (a < 1) {\n    print(a);\n  } else {\n    \
        c = a = 21;\n  }\n}\n";
    project
        .write("a.txt", sample)
        .write("b.txt", "program {\n  int x;\n  x = x + x;\n  print(x);\n}\n");
    learns(&project, "", "output while plus");
    assert!(!project.read("a.yaml").contains("else {\\n"), "{}", project.read("a.yaml"));
}

#[test]
fn the_sample_above_a_folder_of_builds_shows_an_indented_frame_and_an_output_of_strings() {
    let dialect = r#"
extends: indented
program: "task go():\n    {declarations}\n    {body}\n    return 3"
declaration: "int {name} = 0"
output: 'print("" + {value})'
"#;
    let project = speaking(dialect, "");
    let script = project.read("run.sh").replace("exec ", "") + " && exit 3; exit 1";
    let sample = "task go():\n    int n = 0\n    n = 2\n    while n > 0:\n        \
        print(\"\" + n)\n        n = n - 1\n    return 3\n";
    project.write("build/go.sh", script).write("a.txt", sample);
    let probe = format!("cd build && '{WHILECHECK}' probe --out a.yaml -- sh go.sh");
    project.shell(&probe).exits(0).says("1 sample (../a.txt)").says(" 0 failed");
}

#[test]
fn an_output_on_the_last_line_of_a_list_is_no_part_of_the_frame() {
    let dialect = "extends: nielson\nprogram: '(BLOCK {body})'\nseparator: ''\nblock: none\n\
        assign: '(SET {name} {value})'\noutput: '(PRINT {value})'\nplus: '(ADD {a} {b})'\n\
        less: '(LT {a} {b})'\nwhile: '(WHILE {guard} (BLOCK {body}))'";
    // The sample's last output then keeps the assignment that it needs.
    let project = speaking(dialect, "--unassigned undefined");
    let sample = "(BLOCK\n  (SET a 3)\n  (SET total 1)\n  (WHILE (LT a 9)\n    (BLOCK\n      \
        (SET total (ADD total a))\n      (SET a (ADD a 1))))\n  (PRINT total))\n";
    learns(project.write("a.txt", sample), "", "output while plus");
    let adapter = project.read("a.yaml");
    assert!(!adapter.contains("total") && !adapter.contains("output-cue"), "{adapter}");
}
