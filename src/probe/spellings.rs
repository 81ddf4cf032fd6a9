//! The ways in which interpreters spell each construct, commonest first.

use crate::dialect::{Key, NONE};

/// A whole program, and its declarations.
pub const FRAMES: &[(&str, &str)] = &[
    ("{body}", NONE),
    ("{declarations} begin {body} end.", "var {names};"),
    ("{declarations} BEGIN {body} END.", "VAR {names};"),
    ("program {declarations} begin {body} end", "int {names};"),
    ("{declarations} BEGIN {body} END", "DECLARE {names}"),
    ("{declarations} BEGIN {body} END", "VAR {names}"),
    ("PROGRAM IS {declarations} IN {body} END", "{names}"),
    ("PROGRAM IS {declarations} BEGIN {body} END", "VAR {names}"),
    ("{declarations} {body}", "int {names};"),
    ("{declarations} {body}", "int {name};"),
    ("{declarations} {body}", "var {name};"),
    ("begin {body} end", NONE),
    ("{ {body} }", NONE),
    ("program p; {declarations} begin {body} end.", "var {names};"),
    ("{body}; print", NONE),
    ("({body}; print)", NONE),
    ("{declarations} {body}", "var {names};"),
    ("{declarations} { {body} }", "int {names};"),
    ("program {declarations} begin {body} end", "var {names} : nat;"),
    ("program {declarations} begin {body} end", "var {names} : int;"),
    ("program {body}", NONE),
    ("procedure p is {declarations} begin {body} end", "integer {name};"),
    ("program p; {declarations} begin {body} end.", "var {names} : integer;"),
];

/// An assignment, and what separates statements. Where neither has a `;`, each gets a line.
pub const STYLES: &[(&str, &str)] = &[
    ("{name} := {value}", " ;"),
    ("{name} := {value};", ""),
    ("{name} = {value};", ""),
    ("{name} = {value}", " ;"),
    ("{name} := {value}", ""),
    ("{name} = {value}", ""),
];

pub const OUTPUTS: &[&str] = &[
    "output {value}",
    "write({value})",
    "write {value}",
    "print {value}",
    "print({value})",
    "! {value}",
    "output({value})",
    "println({value})",
    "writeln({value})",
    "@print {value}",
    "put {value}",
    "out {value}",
    "out({value})",
];

pub const INPUTS: &[&str] = &[
    "input {name}",
    "read {name}",
    "read({name})",
    "{name} := read()",
    "? {name}",
    "input({name})",
    "{name} := input()",
    "{name} := read",
    "{name} := input",
    "readln({name})",
    "get {name}",
    "in {name}",
    "{name} := in()",
    "{name} := readint()",
    "{name} := readInt()",
    "{name} := read_int()",
    "{name} := readint(\"\")",
];

/// A conditional up to its first branch, what closes it, and the block that it takes.
pub const BRANCHES: &[(&str, &str, &str)] = &[
    ("if {guard} then {then}", "", "({body})"),
    ("if {guard} then {then}", " fi", NONE),
    ("if {guard} then {then}", " end", NONE),
    ("if {guard} then {then}", "", "{ {body} }"),
    ("if {guard} then {then}", "", "begin {body} end"),
    ("if ( {guard} ) {then}", "", "{ {body} }"),
    ("if {guard} then {then}", " endif", NONE),
    ("(if {guard} then {then}", ")", "({body})"),
    ("if {guard} {then}", "", "{ {body} }"),
    ("if ( {guard} ) then {then}", "", "{ {body} }"),
    ("if {guard} then {then}", " end if", NONE),
    ("if {guard} then {then}", "", "( {body} )"),
    ("if {guard} then {then}", " done", NONE),
    ("{ if {guard} then {then}", " }", "{ {body} }"),
    ("if ( {guard} ) {then}", "", "({body})"),
    ("if {guard} then {then}", " end", "({body})"),
];

pub const LOOPS_WITH_BLOCKS: &[&str] = &[
    "while {guard} do {body}",
    "while ( {guard} ) {body}",
    "(while {guard} do {body})",
    "while {guard} {body}",
    "while ( {guard} ) do {body}",
    "while {guard} do {body} od",
    "while {guard} do {body} end",
    "{ while {guard} do {body} }",
];

pub const CLOSED_LOOPS: &[&str] = &[
    "while {guard} do {body} od",
    "while {guard} do {body} end",
    "while {guard} do {body} done",
    "while {guard} loop {body} end",
    "while {guard} do {body} endwhile",
    "while {guard} do {body} end while",
    "while {guard} loop {body} endloop",
    "while {guard} begin {body} endwhile",
    "while {guard} do ({body})",
    "while {guard} do { {body} }",
];

/// Each comparison, with operands for which it plainly holds and plainly does not.
pub const COMPARISONS: &[(Key, &[&str], [&str; 2])] = &[
    (Key::Equal, &["=", "=="], ["3 = 3", "1 = 5"]),
    (Key::Less, &["<"], ["1 < 5", "5 < 1"]),
    (Key::Greater, &[">"], ["5 > 1", "1 > 5"]),
    (Key::LessOrEqual, &["<=", "≤", "=<"], ["1 <= 5", "5 <= 1"]),
    (Key::GreaterOrEqual, &[">=", "≥", "=>"], ["5 >= 1", "1 >= 5"]),
    (Key::NotEqual, &["!=", "<>", "#", "/=", "≠", "~="], ["1 != 5", "3 != 3"]),
];

/// The precedence in a dialect whose comparisons take only atoms.
pub const COMPARISONS_OF_ATOMS: &str = "or, and, not, plus minus, times divide remainder, negate, \
    equal not-equal less less-or-equal greater greater-or-equal";

/// The precedence in a dialect that, like Pascal, needs `(a < b) and (c < d)`.
pub const TIGHT_CONNECTIVES: &str = "equal not-equal less less-or-equal greater greater-or-equal, \
    plus minus, times divide remainder, or, and, not negate";

pub const ARITHMETIC: &[(Key, &[&str], &str)] = &[
    (Key::Minus, &["-"], "x := 9 - 2; output x"),
    (Key::Times, &["*", "×"], "x := 6 * 7; output x"),
    (Key::Divide, &["/", "div", "//"], "x := 42 / 6; output x"),
    (Key::Remainder, &["%", "mod"], "x := 47 % 10; output x"),
];

/// What even a language that limits its literals allows.
pub const SAFE_LITERAL: i64 = 255;

pub const LONGEST_NAMES: [usize; 7] = [8, 10, 11, 12, 16, 20, 32];

pub const ANDS: &[&str] = &["and", "&&", "∧", "&", "/\\", "^"];
pub const ORS: &[&str] = &["or", "||", "∨", "|", "!!", "\\/"];
pub const NOTS: &[&str] = &["not", "not ({a})", "!({a})", "¬ ( {a} )", "!{a}", "~({a})"];
pub const TRUTHS: &[[&str; 2]] =
    &[["true", "false"], ["True", "False"], ["TRUE", "FALSE"], ["tt", "ff"]];
