# What the authors of parsers usually call things. Names are compared in lower case, without any `_`.

# Whole names of tokens.
variable: id idfr ident identifier name var variable varname word symbol identificador identificateur identificator
number: val intval num number int integer literal intliteral integerliteral intlit intconst iconst digit digits numeral numero nombre
# These stand for no text.
nothing: eof eos soi eoi endoffile endofinput finfichier indent dedent space epsilon empty lambda ε ϵ λ
# These are taken to be spelled so, unless the lexer says otherwise.
marks:
  "(": lparen lpar lp leftparen leftparenthesis openparen openpar lparenthesis lparent oparen
  ")": rparen rpar rp rightparen rightparenthesis closeparen closepar rparenthesis rparent cparen
  "{": lbrace lcurly leftbrace openbrace leftcurly opencurly lcurl lbra
  "}": rbrace rcurly rightbrace closebrace rightcurly closecurly rcurl rbra
  "[": lbracket leftbracket openbracket lsquare
  "]": rbracket rightbracket closebracket rsquare
  ";": semi semicolon semicol scolon
  ":": colon
  ",": comma
  ".": dot period
  "=": assign assignment assignop becomes equal equals
  "\n": newline newl nl eol linebreak

# Parts of the names of functions and rules.
# A function that takes the token that it is given.
taking: expect eat consum match accep require check assert verif skip take want keyword reserved symbol
  comer coincid espera casa tester consom attend
# One that works on the stream of tokens, and is no rule of the grammar.
helping: emit advance next peek match check expect eat consum accept require err lex scan token current previous sync atend
  avan proxim siguiente fail panic skipws whitespace lookahead
failing: err throw raise panic exit fail abort
expression: exp cond bool guard term relation factor primary
statement: stmt statement stm command cmd comando sentencia inst instr instruction instruccion enunciado

# Keywords. Those that a variable is best declared with, and those that our programs have no use for.
declaring: int integer entero inteiro entier intreg num number nat long i32 i64 var let
unwanted: float real double bool boolean char string str void array const final for foreach until return break continue
  switch case default elif elseif elsif null nil class struct call import
