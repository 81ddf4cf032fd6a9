//! Suites: YAML files in, validated cases and their runs out.
//!
//! Begin with [`Case`] and [`Run`]. `format` is the file as it is written, and `validate` joins
//! the two.

mod builtin;
mod discover;
mod expect;
mod explore;
mod format;
mod import;
mod mirror;
mod names;
mod save;
mod select;
mod shard;
mod validate;

use std::path::Path;
use std::sync::Arc;

pub use builtin::{LATEST_EDITION, PARTS, built_in};
pub use discover::{distinct, find, load, parse};
pub use format::{Points, SuiteFile};
pub use import::{Import, import};
pub use mirror::{DEFAULT_FOLDER, Mirror};
pub use save::{SuiteAppender, spell_case};
pub use select::Selection;
pub use shard::Shard;

use crate::dialect::Key;
use crate::engine::Reference;
use crate::lang::{
    Arithmetic, Expr, Int, Name, SemanticsBlock, State, Stmt, StmtKind, parse as parse_core,
};
use crate::trace::{Limits, Trace};

/// One suite file.
#[derive(Debug)]
pub struct Suite {
    pub name: String,
    pub mirror: Mirror,
    pub runs: Vec<Run>,
}

/// Where a case is written.
#[derive(Clone, Debug)]
pub struct Place {
    /// For the built-in suite, the path in whilecheck's own repository.
    pub file: Arc<Path>,
    pub line: usize,
}

/// A program as it is kept.
#[derive(Clone, Debug)]
pub enum Program {
    Tree(Arc<Stmt>),
    /// In the core syntax, and known to parse. It takes a tenth of the memory of a tree.
    Text(Box<str>),
}

/// A program with everything that governs its runs. There may be a great many, so it has no spare room.
#[derive(Clone, Debug)]
pub struct Case {
    /// `suite/case`.
    pub id: Box<str>,
    pub place: Place,
    pub description: Option<Box<str>>,
    pub program: Program,
    pub state: State,
    /// What the case and its suite settle. It is binding.
    pub semantics: SemanticsBlock,
    pub limits: Limits,
    pub tags: Box<[String]>,
    /// The features that it is about, which no rewrite may remove.
    pub tests: Box<[Key]>,
    pub points: f64,
    pub hidden: bool,
}

/// A case with one script.
#[derive(Clone, Debug)]
pub struct Run {
    /// `suite/case` or `suite/case/script`.
    pub id: String,
    pub case: Arc<Case>,
    pub script: Vec<Int>,
}

impl Case {
    pub fn program(&self) -> Arc<Stmt> {
        match &self.program {
            Program::Tree(tree) => tree.clone(),
            Program::Text(text) => parse_core(text).expect("it was parsed when it was read").into(),
        }
    }

    /// The case's arithmetic, with `declared` answering what the suite leaves open.
    pub fn arithmetic(&self, declared: SemanticsBlock) -> Arithmetic {
        Arithmetic::new(self.semantics.or(declared).resolve(), self.limits.max_bits)
    }

    fn reference(&self, declared: SemanticsBlock) -> Reference {
        Reference::new(&self.program(), &self.state, self.arithmetic(declared))
    }
}

impl Run {
    /// A run that belongs to no suite, with the default limits.
    pub fn of(program: Stmt, script: Vec<Int>) -> Run {
        Run::limited(program, script, Limits::DEFAULT)
    }

    pub fn limited(program: Stmt, script: Vec<Int>, limits: Limits) -> Run {
        let case = Case {
            id: Box::default(),
            place: Place { file: Path::new("").into(), line: 0 },
            description: None,
            program: Program::Tree(program.into()),
            state: State::default(),
            semantics: SemanticsBlock::default(),
            limits,
            tags: Box::default(),
            tests: Box::default(),
            points: 0.0,
            hidden: false,
        };
        Run { id: String::new(), case: Arc::new(case), script }
    }

    /// The program, with its initial state as leading assignments.
    pub fn standalone(&self) -> Stmt {
        let assign = |(name, value): (&Name, _)| {
            StmtKind::Assign(name.clone(), Expr::constant(value)).into()
        };
        Stmt::sequence(
            self.case.state.iter().map(assign).chain([Stmt::clone(&self.case.program())]),
        )
    }

    /// Another program and script, under this run's name, semantics and limits.
    pub fn with(&self, program: Stmt, script: Vec<Int>) -> Run {
        let case = Case {
            program: Program::Tree(program.into()),
            state: State::default(),
            description: None,
            tests: Box::default(),
            ..(*self.case).clone()
        };
        Run { id: self.id.clone(), case: Arc::new(case), script }
    }

    /// The reference trace, with `declared` answering what the suite leaves open.
    pub fn trace(&self, declared: SemanticsBlock) -> Trace {
        self.trace_with_fuel(declared, self.case.limits.fuel)
    }

    pub fn trace_with_fuel(&self, declared: SemanticsBlock, fuel: u64) -> Trace {
        let limits = Limits { fuel, ..self.case.limits };
        Trace::record(&mut self.case.reference(declared), &self.script, limits)
    }
}
