//! One program as an automaton: the places where a loop is tested or an event happens, and the
//! exact effect of the code between them.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::machine::{Machine, Slot};
use crate::lang::{Expr, Name, Site, Stmt, StmtKind};
use crate::symbolic::{Term, Terms};

/// A location's number. They go up through the program's text.
pub type Place = usize;

pub const START: Place = 0;
const UNDEFINED: Place = usize::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Start,
    /// About to test a loop, whose guard is this.
    Loop(Term),
    Input,
    /// About to output this.
    Output(Term),
    End,
    Undefined,
}

impl Kind {
    /// Whether the program goes on from here unobserved.
    pub fn is_silent(self) -> bool {
        matches!(self, Kind::Start | Kind::Loop(_))
    }
}

pub struct Location {
    pub kind: Kind,
    pub site: Option<Site>,
    /// The ways to the next location. Exactly one of them applies to any state.
    pub moves: BTreeMap<Place, Path>,
}

/// Some executions that lead to one place, in terms of where they began.
#[derive(Clone, Debug)]
pub struct Path {
    pub guard: Term,
    pub state: Vec<Term>,
}

impl Path {
    /// The executions in which `condition` holds too.
    pub fn given(&self, condition: Term, terms: &Terms) -> Path {
        Path { guard: terms.and(self.guard, condition), state: self.state.clone() }
    }

    /// Adds it to the path that leads to the same place, with which it has no execution in common.
    /// Without this, n conditionals in a row would make 2^n paths.
    pub fn join<K: Ord>(self, paths: &mut BTreeMap<K, Path>, place: K, terms: &Terms) {
        match paths.entry(place) {
            _ if self.guard == Term::FALSE => {}
            Entry::Vacant(entry) => drop(entry.insert(self)),
            Entry::Occupied(mut entry) => {
                let other = entry.get_mut();
                for (value, own) in other.state.iter_mut().zip(self.state) {
                    *value = terms.choose(other.guard, *value, own);
                }
                other.guard = terms.or(other.guard, self.guard);
            }
        }
    }
}

pub struct Automaton {
    pub locations: BTreeMap<Place, Location>,
    /// Each expression of the program as it is written, about any state.
    pub expressions: Vec<Term>,
}

#[derive(Clone, Copy)]
enum Instruction<'a> {
    Start,
    Assign(&'a Name, &'a Expr),
    Input(&'a Name),
    Output(&'a Expr),
    /// Goes to `otherwise` if the guard is false.
    Test {
        guard: &'a Expr,
        otherwise: Place,
        is_loop: bool,
    },
    Jump(Place),
    End,
}

type Code<'a> = Vec<(Instruction<'a>, Option<Site>)>;

fn flatten<'a>(stmt: &'a Stmt, code: &mut Code<'a>) {
    let first = code.len();
    let mut push = |instruction| code.push((instruction, stmt.site));
    match &stmt.kind {
        StmtKind::Skip => {}
        StmtKind::Assign(name, value) => push(Instruction::Assign(name, value)),
        StmtKind::Input(name) => push(Instruction::Input(name)),
        StmtKind::Output(value) => push(Instruction::Output(value)),
        StmtKind::Seq(parts) => parts.iter().for_each(|part| flatten(part, code)),
        StmtKind::If(guard, body, _) | StmtKind::While(guard, body) => {
            // The test is filled in once it is known where the body ends.
            push(Instruction::End);
            flatten(body, code);
            code.push((Instruction::Jump(first), None));
            let (otherwise, is_loop) = (code.len(), matches!(stmt.kind, StmtKind::While(..)));
            code[first].0 = Instruction::Test { guard, otherwise, is_loop };
            if let StmtKind::If(_, _, other) = &stmt.kind {
                flatten(other, code);
                code[otherwise - 1].0 = Instruction::Jump(code.len());
            }
        }
    }
}

impl Automaton {
    pub fn new(machine: &Machine, side: usize) -> Automaton {
        let program = machine.question.programs[side];
        let mut code = vec![(Instruction::Start, None)];
        flatten(program, &mut code);
        code.push((Instruction::End, None));

        let builder = Builder { machine, code, state: machine.any_state(side) };
        let (mut locations, mut pending) = (BTreeMap::new(), vec![START]);
        while let Some(place) = pending.pop() {
            if let (Entry::Vacant(entry), Some(kind)) =
                (locations.entry(place), builder.kind(place))
            {
                let site = builder.code.get(place).and_then(|(_, site)| *site);
                pending.extend(
                    entry.insert(Location { kind, site, moves: builder.moves(place) }).moves.keys(),
                );
            }
        }
        let mut expressions = Vec::new();
        program.walk(&mut |stmt| {
            expressions.extend(stmt.expr().map(|it| machine.evaluate(it, &builder.state).0))
        });
        Automaton { locations, expressions }
    }
}

struct Builder<'a> {
    machine: &'a Machine<'a>,
    code: Code<'a>,
    state: Vec<Term>,
}

impl Builder<'_> {
    /// What is at `place`, if it is a location.
    fn kind(&self, place: Place) -> Option<Kind> {
        let value = |expr| self.machine.evaluate(expr, &self.state).0;
        match self.code.get(place).map(|(instruction, _)| *instruction) {
            None => Some(Kind::Undefined),
            Some(Instruction::Start) => Some(Kind::Start),
            Some(Instruction::Test { guard, is_loop: true, .. }) => {
                Some(Kind::Loop(self.machine.is_true(value(guard))))
            }
            Some(Instruction::Input(_)) => Some(Kind::Input),
            Some(Instruction::Output(expr)) => Some(Kind::Output(value(expr))),
            Some(Instruction::End) => Some(Kind::End),
            Some(Instruction::Assign(..) | Instruction::Test { .. } | Instruction::Jump(_)) => None,
        }
    }

    fn moves(&self, from: Place) -> BTreeMap<Place, Path> {
        let terms = &self.machine.terms;
        let (mut pending, mut moves) = (BTreeMap::new(), BTreeMap::new());
        self.execute(from, Path { guard: Term::TRUE, state: self.state.clone() }, &mut pending);
        // Only a loop jumps back, and it is a location. So all paths to a place are joined before it is taken.
        while let Some((place, mut path)) = pending.pop_first() {
            // An output that has no value never happens.
            if let Some((Instruction::Output(expr), _)) = self.code.get(place) {
                self.evaluate(expr, &mut path, &mut pending);
            }
            match self.kind(place) {
                Some(_) => path.join(&mut moves, place, terms),
                None => self.execute(place, path, &mut pending),
            }
        }
        moves
    }

    /// The value of `expr`. The executions in which it has none leave `path`.
    fn evaluate(&self, expr: &Expr, path: &mut Path, pending: &mut BTreeMap<Place, Path>) -> Term {
        let terms = &self.machine.terms;
        let (value, is_defined) = self.machine.evaluate(expr, &path.state);
        Path { guard: terms.and(path.guard, terms.not(is_defined)), state: self.state.clone() }
            .join(pending, UNDEFINED, terms);
        path.guard = terms.and(path.guard, is_defined);
        value
    }

    fn execute(&self, place: Place, mut path: Path, pending: &mut BTreeMap<Place, Path>) {
        let (machine, terms) = (self.machine, &self.machine.terms);
        let assign = |path: &mut Path, name: &Name, value| {
            machine.update(&mut path.state, &Slot::Value(name.clone()), |_| value);
            machine.update(&mut path.state, &Slot::IsAssigned(name.clone()), |_| Term::ONE);
        };
        let Some(&(instruction, _)) = self.code.get(place) else { return };
        machine.update(&mut path.state, &Slot::Delays, |delays| match instruction {
            Instruction::Assign(..) | Instruction::Test { .. } => terms.add(delays, Term::ONE),
            Instruction::Input(_) | Instruction::Output(_) => Term::ZERO,
            Instruction::Start | Instruction::Jump(_) | Instruction::End => delays,
        });
        match instruction {
            Instruction::Start | Instruction::Output(_) => {}
            Instruction::Input(name) => assign(&mut path, name, terms.unknown(machine.input())),
            Instruction::Assign(name, expr) => {
                let value = self.evaluate(expr, &mut path, pending);
                assign(&mut path, name, value);
            }
            Instruction::Test { guard, otherwise, .. } => {
                let holds = machine.is_true(self.evaluate(guard, &mut path, pending));
                path.given(terms.not(holds), terms).join(pending, otherwise, terms);
                path = path.given(holds, terms);
            }
            Instruction::Jump(target) => return path.join(pending, target, terms),
            Instruction::End => return,
        }
        path.join(pending, place + 1, terms);
    }
}
