//! A parser of the core syntax as it is printed, which can be made to get it wrong.

use crate::lang::{BinOp, Expr, Listing, Name, Stmt, StmtKind, UnOp};

/// `compare` stands for the six comparisons, and `neg` for unary minus.
const LEVELS: &str = "or, and, not, compare, + -, * / %, neg";

#[derive(Clone, Copy)]
pub enum SyntaxFault {
    /// The body of a loop takes every statement that follows.
    GreedyLoop,
    GreedyElse,
    /// Each level takes at most one operator.
    NoChains,
    /// An expression's parentheses are read and forgotten.
    NoGrouping,
    /// A syntax error wherever the tokens from some place on satisfy this.
    Refuses(fn(&[&str]) -> bool),
    /// An expression that keeps more values than this at once, left operands first, is refused.
    Registers(usize),
    /// What a variable is known by.
    Names(fn(&str) -> String),
}

pub struct Grammar {
    levels: &'static str,
    groups_right: Vec<&'static str>,
    pub faults: Vec<SyntaxFault>,
}

impl Default for Grammar {
    fn default() -> Grammar {
        Grammar { levels: LEVELS, groups_right: Vec::new(), faults: Vec::new() }
    }
}

impl Grammar {
    /// Takes `levels` unless that is empty.
    pub fn rank(&mut self, levels: &'static str, groups_right: &'static str) {
        self.levels = if levels.is_empty() { self.levels } else { levels };
        self.groups_right.extend(groups_right.split_whitespace());
    }

    /// What this parser makes of the text of `program`. `None` for a syntax error.
    pub fn reparse(&self, program: &Stmt) -> Option<Stmt> {
        let text = Listing::of(program).text().replace('(', "( ").replace(')', " )");
        let text = text.replace(';', " ;").replace('-', "- ");
        let mut tokens: Vec<_> = text.split_whitespace().collect();
        let is_refused = |fault: &SyntaxFault| matches!(fault, SyntaxFault::Refuses(test) if (0..tokens.len()).any(|at| test(&tokens[at..])));
        let mut needed = 0;
        program.walk(&mut |stmt| needed = stmt.expr().map_or(0, registers).max(needed));
        let runs_out =
            |fault: &SyntaxFault| matches!(fault, SyntaxFault::Registers(most) if needed > *most);
        if self.faults.iter().any(|fault| is_refused(fault) || runs_out(fault)) {
            return None;
        }
        if self.faults.iter().any(|fault| matches!(fault, SyntaxFault::NoGrouping)) {
            tokens = without_grouping(&tokens);
        }
        let mut parser = Parser { grammar: self, tokens: &tokens };
        parser.sequence().filter(|_| parser.tokens.is_empty())
    }

    fn level(&self, symbol: &str) -> usize {
        let has_it = |level: &str| level.split_whitespace().any(|word| word == symbol);
        self.levels.split(',').position(has_it).unwrap_or(0)
    }
}

fn registers(expr: &Expr) -> usize {
    match expr {
        Expr::Binary(_, a, b) => registers(a).max(1 + registers(b)),
        Expr::Unary(_, a) => registers(a),
        _ => 1,
    }
}

/// Keeps only the parentheses that open a body, and their partners.
fn without_grouping<'a>(tokens: &[&'a str]) -> Vec<&'a str> {
    let (mut kept, mut open) = (Vec::new(), Vec::new());
    for (at, &token) in tokens.iter().enumerate() {
        let keeps = match token {
            "(" => {
                open.push(at > 0 && matches!(tokens[at - 1], "then" | "else" | "do"));
                open.last() == Some(&true)
            }
            ")" => open.pop() == Some(true),
            _ => true,
        };
        kept.extend(keeps.then_some(token));
    }
    kept
}

struct Parser<'a> {
    grammar: &'a Grammar,
    tokens: &'a [&'a str],
}

impl<'a> Parser<'a> {
    fn has(&self, test: fn(&SyntaxFault) -> bool) -> bool {
        self.grammar.faults.iter().any(test)
    }

    fn next(&mut self) -> Option<&'a str> {
        self.tokens.split_off_first().copied()
    }

    fn eat(&mut self, token: &str) -> bool {
        self.tokens.first() == Some(&token) && self.next().is_some()
    }

    fn expect(&mut self, token: &str) -> Option<()> {
        self.eat(token).then_some(())
    }

    fn name(&self, word: &str) -> Name {
        let rename = |word: String, fault: &SyntaxFault| {
            if let SyntaxFault::Names(rename) = fault { rename(&word) } else { word }
        };
        self.grammar.faults.iter().fold(word.to_owned(), rename).into()
    }

    fn sequence(&mut self) -> Option<Stmt> {
        let mut parts = vec![self.statement()?];
        while self.eat(";") {
            parts.push(self.statement()?);
        }
        Some(Stmt::sequence(parts))
    }

    /// A greedy parser still stops at the end of a body in parentheses.
    fn body(&mut self, is_greedy: bool) -> Option<Box<Stmt>> {
        let goes_on = is_greedy && self.tokens.first() != Some(&"(");
        if goes_on { self.sequence() } else { self.statement() }.map(Box::new)
    }

    fn statement(&mut self) -> Option<Stmt> {
        Some(Stmt::from(match self.next()? {
            "(" => return self.sequence().filter(|_| self.eat(")")),
            "skip" => StmtKind::Skip,
            "input" => StmtKind::Input(self.next().map(|word| self.name(word))?),
            "output" => StmtKind::Output(self.expression(0)?),
            "if" => {
                let guard = self.expression(0).filter(|_| self.eat("then"))?;
                let then = self.body(false).filter(|_| self.eat("else"))?;
                StmtKind::If(
                    guard,
                    then,
                    self.body(self.has(|fault| matches!(fault, SyntaxFault::GreedyElse)))?,
                )
            }
            "while" => {
                let guard = self.expression(0).filter(|_| self.eat("do"))?;
                StmtKind::While(
                    guard,
                    self.body(self.has(|fault| matches!(fault, SyntaxFault::GreedyLoop)))?,
                )
            }
            word => {
                self.expect(":=")?;
                StmtKind::Assign(self.name(word), self.expression(0)?)
            }
        }))
    }

    /// The longest expression whose operators are all of the level `loosest` or tighter.
    fn expression(&mut self, loosest: usize) -> Option<Expr> {
        let (mut left, mut previous) = (self.operand()?, None);
        while let Some(&token) = self.tokens.first()
            && let Some(op) = BinOp::ALL.into_iter().find(|op| op.symbol() == token)
        {
            let symbol = if op.is_comparison() { "compare" } else { token };
            let level = self.grammar.level(symbol);
            if level < loosest {
                break;
            } else if previous.replace(level) == Some(level)
                && self.has(|fault| matches!(fault, SyntaxFault::NoChains))
            {
                return None;
            }
            self.next();
            let right =
                self.expression(level + usize::from(!self.grammar.groups_right.contains(&symbol)))?;
            left = Expr::binary(op, left, right);
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<Expr> {
        Some(match self.next()? {
            "(" => self.expression(0).filter(|_| self.eat(")"))?,
            "not" => Expr::unary(UnOp::Not, self.expression(self.grammar.level("not"))?),
            "-" => Expr::unary(UnOp::Neg, self.expression(self.grammar.level("neg"))?),
            word @ ("true" | "false") => Expr::Bool(word == "true"),
            word => word.parse().map_or_else(|_| Expr::Var(self.name(word)), Expr::Int),
        })
    }
}
