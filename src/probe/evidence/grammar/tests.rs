use proptest::prelude::*;

use super::*;

fn read(files: &[(&str, &str)]) -> (Grammar, Lexicon) {
    let file = |(name, text): &(&str, &str)| {
        let kind = if name.ends_with(".md") { Kind::Manual } else { Kind::Source };
        File { path: name.into(), text: (*text).to_owned(), kind }
    };
    Grammar::read(&Vec::from_iter(files.iter().map(file)), &Spellings::read().unwrap()).unwrap()
}

/// Checks the likeliest candidate for each key. Any further keys of it follow a `|`.
#[track_caller]
fn suggests(files: &[(&str, &str)], expected: &[(Key, &str)]) {
    let (grammar, _) = read(files);
    for (key, template) in expected {
        let choices = grammar.choices(*key, &Vocabulary::default());
        let first = choices.first().map(|it| crate::text::join(it.texts(), "|"));
        assert_eq!(first.as_deref(), Some(*template), "{key} in {files:?}: {choices:?}");
    }
}

const LEX: &str = r#"%%
"solange"   { return T_WHILE; }
falls       return T_IF;
"sonst"     { return T_ELSE; }
"zeige"     { return T_PRINT; }
"ganz"      { return T_INT; }
"<-"        { return T_ASSIGN; }
"los"       { return T_OPEN; }
"schluss"   { return T_CLOSE; }
[a-z]+      { yylval.text = strdup(yytext); return T_ID; }
"#;

const YACC: &str = r#"%token T_WHILE T_IF
%%
start : declarations T_OPEN list T_CLOSE '!' { run($3); } ;
declarations : %empty | declarations T_INT T_ID ';' { declare($3); } ;
list
    : stmt
    | list stmt { $$ = both($1, $2); }
    ;
stmt : T_ID T_ASSIGN sum ';' { if (!$1) { abort(); } }
     | T_PRINT sum ';'
     | T_WHILE '[' sum '<' sum ']' stmt
     | T_IF '[' sum '<' sum ']' stmt %prec LOWER
     | T_IF '[' sum '<' sum ']' stmt T_ELSE stmt
     | T_OPEN list T_CLOSE
     ;
sum : NUMBER | T_ID | sum '+' sum ;
%%
int main() { return yyparse(); }
"#;

#[test]
fn a_grammar_for_yacc_is_read_with_the_words_of_its_lexer() {
    suggests(
        &[("scan.l", LEX), ("parse.y", YACC)],
        &[
            (Key::Assign, "{name} <- {value}|;"),
            (Key::Output, "zeige {value}"),
            (Key::While, "solange [ {guard} ] los {body} schluss"),
            (Key::If, "falls [ {guard} ] los {then} schluss sonst los {else} schluss"),
            (Key::Program, "{declarations} los {body} schluss !|ganz {names};"),
        ],
    );
}

#[test]
fn the_lists_of_menhir_stand_for_their_items() {
    let grammar = "%%
prog: | ds = list(decl) ss = nonempty_list(stmt) EOF { (ds, ss) } (*all of it*)
decl: | LOCAL xs = separated_nonempty_list(COMMA, IDENT) SEMI { xs }
stmt:
  | x = IDENT ASSIGN e = expr SEMI { Set (x, e) }
  | WHILE e = expr DO ss = nonempty_list(stmt) DONE { While (e, ss) }
";
    suggests(
        &[("parser.mly", grammar)],
        &[
            (Key::While, "WHILE {guard} DO {body} DONE"),
            (Key::Program, "{declarations} {body}|LOCAL {names};"),
        ],
    );
}

#[test]
fn a_type_of_truth_values_does_not_make_a_declaration_an_expression() {
    let grammar = "%%
prog: | ds = list(decl) RUN ss = list(stmt) OVER EOF { (ds, ss) }
decl: | t = kind x = IDENT SEMI { (t, x) }
kind: | BOOL_TYPE { Truth } | INT_TYPE { Whole }
stmt:
  | x = IDENT ASSIGN e = expr SEMI { Set (x, e) }
  | WHILE e = expr DO ss = list(stmt) DONE { While (e, ss) }
";
    let lexer = "rule token = parse\n| \"bool\" { BOOL_TYPE }\n| \"int\" { INT_TYPE }\n";
    suggests(
        &[("parser.mly", grammar), ("lexer.mll", lexer)],
        &[(Key::Program, "{declarations} RUN {body} OVER|int {names};")],
    );
}

#[test]
fn one_language_is_read_alike_in_the_notation_of_each_generator() {
    let mly = "%%
main:
  | TASK LPAREN RPAREN rows OVER { $4 }
;
rows:
    { [] }
  | stmt rows { $1 :: $2 }
;
stmt:
  | IDENT ASSIGN expr SEMI { Set ($1, $3) }
  | WHILE expr TURN rows BACK { While ($2, $4) }
";
    let lexer = "rule token = parse\n| \"task\" { TASK }\n| \"over\" { OVER }\n| \"while\" { WHILE }\n\
        | \"turn\" { TURN }\n| \"back\" { BACK }\n| \"<-\" { ASSIGN }";
    let cup = "terminal TASK, OVER;
start ::= TASK LPAREN RPAREN rows:all OVER {: RESULT = all; :} ;
rows ::= stmt:one | rows:before stmt:one {: before.add(one); :} ;
stmt ::= IDENT:x ASSIGN expr:e SEMI | WHILE expr:e TURN rows:body BACK ;
";
    let antlr = "grammar Tiny;
start returns [Node tree] : 'task' '(' ')' stmt* 'over' ;
stmt returns [Node tree]
    : x=ID '<-' e=expr ';' { $tree = set($x, $e.tree); }
    | 'while' expr 'turn' stmt* 'back' ;
";
    let pest = r#"start = { SOI ~ "task" ~ "(" ~ ")" ~ stmt* ~ "over" ~ EOI }
stmt = _{
    | assignment
    | looping
}
assignment = { !("while" | "back") ~ ident ~ "<-" ~ expr ~ ";" }
looping = { "while" ~ expr ~ "turn" ~ stmt* ~ "back" }
"#;
    let lalrpop = r#"grammar;
pub Start: Vec<Stmt> = "task" "(" ")" <Stmt*> "over";
Stmt: Stmt = {
    <x:r"[a-z]+"> "<-" <e:Expr> ";" => Stmt::Set(x, e),
    "while" <e:Expr> "turn" <body:Stmt*> "back" => {
        Stmt::While { guard: e, body }
    },
};
"#;
    let yacc = "%%\nstart: TASK '(' ')' stmt-list OVER ;\nstmt-list: stmt | stmt-list stmt ;\n\
        stmt: IDENT ASSIGN expr ';' | WHILE expr TURN stmt-list BACK ;";
    let manual = "```\nprogram ::= 'task' '(' ')' stmt-list 'over'\nstmt-list ::= stmt+\nstmt ::=\n  \
        | ident '<-' expr ';'\n  | 'while' expr 'turn' stmt-list 'back'\n```";
    let grammars = [
        ("a.y", yacc),
        ("a.md", manual),
        ("a.mly", mly),
        ("a.cup", cup),
        ("a.g", antlr),
        ("a.pest", pest),
        ("a.lalrpop", lalrpop),
    ];
    for grammar in grammars {
        suggests(
            &[("lexer.mll", lexer), grammar],
            &[
                (Key::Assign, "{name} <- {value}|;"),
                (Key::While, "while {guard} turn {body} back"),
                (Key::Program, "task () {body} over"),
            ],
        );
    }
}

#[test]
fn a_rule_may_be_inside_a_try() {
    let parser = r#"
Node* inst() {
    if (peek("dum")) return instDum();
    if (peek("montru")) return instMontru();
    return setting();
}
Node* instDum() {
    try {
        expect("dum");
        guard = parseExpression();
        body = inst();
        expect("fino");
        return new Loop(guard, body);
    }
    catch (SyntaxError error) {
        recover();
    }
}
"#;
    suggests(&[("parser.cpp", parser)], &[(Key::While, "dum {guard} {body} fino")]);
}

#[test]
fn a_grammar_in_a_manual_is_read_with_or_without_quotes() {
    let quoted = "# Syntax\n\n```\n<program> ::= 'task' <ident> ';' <stmt> { ';' <stmt> } 'over'\n\
        <stmt> ::= <ident> ':=' <expr>\n  | 'show' '(' <expr> ')'\n  \
        | 'while' <expr> 'turn' <stmt> { ';' <stmt> } 'back'\n```\n";
    suggests(
        &[("README.md", quoted)],
        &[
            (Key::Output, "show({value})"),
            (Key::While, "while {guard} turn {body} back"),
            (Key::Program, "task main; {body} over"),
        ],
    );
    let bare = "S → x := a | skip | S1 ; S2 |\n    if (b) S1 otherwise S2 fi | while (b) { S }\n\
        a → n | x | a1 + a2 | a1 * a2\nb → true | a1 < a2\n";
    suggests(
        &[("README.md", bare)],
        &[
            (Key::Assign, "{name} := {value}|"),
            (Key::Skip, "skip"),
            (Key::While, "while ({guard}) { {body} }"),
            (Key::If, "if ({guard}) {then} otherwise {else} fi"),
        ],
    );
}

const PYTHON: &str = r#"
WORDS = {
    'mientras': 'WHILE',
    'haz': 'DO',
    'fin': 'END',
    'sea': 'LET',
    'pon': 'SET',
    'di': 'PRINT',
}

class Parser:
    def statement(self):
        if self.kind == 'WHILE':
            return self.repetition()
        elif self.kind == 'LET':
            self.eat('LET', "expected sea")
            name = self.eat('ID')
            self.eat('COLON')
            self.eat('INT', 'entero')
            return Declare(name)
        elif self.kind == 'SET':
            self.advance()
            name = self.eat('ID')
            if self.kind != 'ASSIGN':
                raise SyntaxError("what?")
            return Assign(name, self.expression())
        elif self.kind == 'PRINT':
            self.advance()
            return Show(self.expression())
        raise SyntaxError("no statement")

    def repetition(self):
        self.eat('WHILE')
        guard, body = self.expression(), []
        self.eat('DO')
        while self.kind != 'END':
            body.append(self.statement())
        self.eat('END')
        return Loop(guard, body)

    def expression(self):
        return self.eat('NUMBER')
"#;

#[test]
fn the_functions_of_a_parser_are_read_as_rules() {
    suggests(
        &[("parser.py", PYTHON)],
        &[
            (Key::While, "mientras {guard} haz {body} fin"),
            (Key::Assign, "pon {name} = {value}|"),
            (Key::Declaration, "sea {name} : entero"),
            (Key::Output, "di {value}"),
        ],
    );
}

#[test]
fn a_parser_with_braces_may_leave_a_keyword_to_the_caller() {
    let java = r#"
class Parser
{
    Stmt statement()
    {
        switch (next().type) {
            case WHILE: return whileStatement();
            case IF:
                return ifStatement();
            default: throw error("no statement");
        }
    }
    Stmt whileStatement() {
        Expr guard = parseExpression(); /* It is in
        consume(COMMA); another file. */
        return new Loop(guard, block());
    }
    Stmt ifStatement() {
        Expr guard = parseExpression();
        Stmt first = block();
        if (!match(ELSE)) return new Branch(guard, first);
        consume(ELSE, "Expect 'else'.");
        return new Branch(guard, first, block());
    }
    Stmt block() {
        consume(LEFT_BRACE, "Expect a block.");
        while (!check(RIGHT_BRACE) && !isAtEnd()) {
            all.add(statement());
        }
        consume(RIGHT_BRACE, "Expect its end.");
    }
}"#;
    let lexer = "put(\"cycle\", WHILE);\nput(\"if\", IF);\nput(\"else\", ELSE);";
    suggests(
        &[("Parser.java", java), ("Lexer.java", lexer)],
        &[
            (Key::While, "cycle {guard} { {body} }"),
            (Key::If, "if {guard} { {then} } else { {else} }"),
        ],
    );
}

#[test]
fn a_parser_of_combinators_is_read_too() {
    let haskell = "statement = looping <|> setting <|> saying\n\
        looping = do\n  reserved \"while\"\n  guard <- expr\n  reserved \"go\"\n  \
        body <- statement\n  reserved \"stop\"\n  return (Loop guard body)\n\
        setting = do\n  name <- identifier\n  symbol \"<-\"\n  value <- expr\n  return (Set name value)\n\
        saying = do\n  reserved \"say\"\n  value <- expr\n  return (Say value)\n\
        expr = buildExpressionParser table atom\n";
    suggests(
        &[("Parser.hs", haskell)],
        &[(Key::While, "while {guard} go {body} stop"), (Key::Assign, "{name} <- {value}|")],
    );
}

#[test]
fn an_entry_of_a_lexer_gives_the_spelling_of_its_token() {
    for entry in [
        r#"    "solange" => Token::While,"#,
        "'solange': 'WHILE',",
        r"('WHILE', r'\bsolange\b'),",
        r#"case "solange": return TokenType.WHILE;"#,
        r#"t_WHILE = "solange""#,
        r#"new Rule(Kinds.KwWhile, "\\bsolange\\b"),"#,
        "if word == 'solange':\n    return Token(WHILE)",
        "\n%%\nsolange return T_WHILE;",
    ] {
        let (_, lexicon) = read(&[("lexer", entry)]);
        assert_eq!(lexicon.spelling("while").as_deref(), Some("solange"), "{entry}");
    }
    for other in [r#"while (word == "solange") next();"#, r#"expect(WHILE, "no loop");"#] {
        assert_eq!(read(&[("lexer", other)]).1.spelling("while"), None, "{other}");
    }
}

proptest! {
    #![proptest_config(crate::lang::generate::config(48))]

    /// Source is read whatever state it is in.
    #[test]
    fn a_damaged_parser_gives_only_templates_with_their_holes(
        cuts in prop::collection::vec((0..2000_usize, 0..12_usize), 1..20),
    ) {
        for (name, text) in [("parser.py", PYTHON), ("parse.y", YACC), ("README.md", YACC)] {
            let is_kept = |at: &usize| !cuts.iter().any(|(start, length)| (*start..start + length).contains(at));
            let text = String::from_iter(text.chars().zip(0..).filter(|(_, at)| is_kept(at)).map(|it| it.0));
            let (grammar, _) = read(&[("scan.l", LEX), (name, &text)]);
            for choice in grammar.choices(Key::While, &Vocabulary::default()) {
                let template = choice.get(Key::While);
                let holes = ["{guard}", "{body}"].map(|hole| template.matches(hole).count());
                prop_assert_eq!(holes, [1, 1]);
            }
        }
    }
}

#[test]
fn a_parser_may_look_at_each_token_before_it_takes_it_and_leave_a_loop_in_its_middle() {
    let lexer = r#"
fn keyword(word: &str) -> Token {
    match word {
        "make" => {
            if self.word() == "new" {
                Token::MakeNew
            }
        }
        "all" => {
            if self.word() == "done" {
                Token::AllDone
            }
        }
        "whole" => Token::WholeType,
        "while" => Token::While,
        "say" => Token::Print,
    }
}"#;
    let parser = r#"
fn parse_statement(&mut self) -> Option<Node> {
    match self.peek() {
        Some(Token::MakeNew) => self.parse_variable(),
        Some(Token::Print) => self.parse_print(),
        Some(Token::While) => self.parse_while_loop(),
        _ => None,
    }
}
fn parse_variable(&mut self) -> Option<Node> {
    self.advance();
    let kind = if let Some(Token::WholeType) = self.peek() {
        self.advance()
    } else {
        return None;
    };
    let name = self.expect(Token::Identifier)?;
}
fn parse_print(&mut self) -> Option<Node> {
    self.advance();
    Some(Node::Print(self.parse_expression()?))
}
fn parse_while_loop(&mut self) -> Option<Node> {
    self.advance();
    let guard = self.parse_expression()?;
    let body = self.parse_block()?;
}
fn parse_block(&mut self) -> Option<Node> {
    loop {
        if let Some(Token::AllDone) = self.peek() {
            self.advance();
            break;
        }
        all.push(self.parse_statement()?);
    }
}"#;
    suggests(
        &[("lexer.rs", lexer), ("parser.rs", parser)],
        &[
            (Key::While, "while {guard} {body} all done"),
            (Key::Declaration, "make new whole {name}"),
        ],
    );
}

#[test]
fn a_string_below_a_test_of_the_lexer_names_its_token() {
    let lexer = r#"
if text[at] == "<":
    return Token("LA", 0)
if text[at] == ">":
    return Token("RA", 0)
"#;
    let (_, lexicon) = read(&[("lexer.py", lexer)]);
    assert_eq!([lexicon.entries("LA"), lexicon.entries("RA")], [["<"], [">"]]);
}

#[test]
fn a_pattern_for_the_end_of_a_line_is_not_an_optional_part() {
    let grammar = r"grammar small;
root : program EOF ;
program : BREAK* (helper BREAK*)* BREAK* start? BREAK* (helper BREAK*)* ;
helper : PROC ID parameters '{' row '}' ;
start : PROC MAIN parameters '{' row '}' ;
parameters : '(' (ID (',' ID)*)? ')' ;
row : statement* ;
statement : ID '=' expr | 'say' expr | 'while' expr '{' row '}' | 'if' expr '{' row '}' | BREAK ;
expr : expr '+' expr | NUM | ID ;
PROC : 'proc' ;
MAIN : 'main' ;
BREAK : [\n\r] ;
";
    suggests(&[("small.g4", grammar)], &[(Key::Program, "proc main () { {body} }")]);
}
