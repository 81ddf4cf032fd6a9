//! The program as the interpreter gets it: initial state in front, final state read back behind.

use super::{Adapter, Protocol};
use crate::lang::{BinOp, Expr, Int, Listing, Name, Stmt, StmtKind, Unassigned};
use crate::suite::Case;
use crate::trace::Ending;

pub struct Delivery {
    pub listing: Listing,
    /// The variables that the program outputs last, in order, if that is how the state is read.
    pub read_back: Option<Vec<Name>>,
}

impl Delivery {
    /// Prepares `case` for a run on which the reference comes to `ending`.
    ///
    /// The state is read back only where the reference terminates. Elsewhere it has nothing to be
    /// compared with, and would disguise a wrong ending as an output.
    pub fn new(adapter: &Adapter, case: &Case, ending: &Ending) -> Delivery {
        let arithmetic = case.arithmetic(adapter.semantics);
        let read_back = match ending {
            Ending::Ret(state) if adapter.state && adapter.protocol == Protocol::Plain => {
                let mut names = match arithmetic.semantics().unassigned {
                    Unassigned::Zero => case.program.assigned(),
                    Unassigned::Undefined => Default::default(),
                };
                names.extend(state.iter().map(|(name, _)| name.clone()));
                Some(names.into_iter().collect::<Vec<_>>())
            }
            _ => None,
        };

        let prologue = case.state.iter().map(|(name, value)| {
            // The most negative value of a width is not the negation of any literal that fits.
            let value = match arithmetic.fits(&value.abs()) {
                true => Expr::constant(value),
                false => Expr::binary(
                    BinOp::Sub,
                    Expr::constant(&(value + &Int::ONE)),
                    Expr::Int(Int::ONE),
                ),
            };
            StmtKind::Assign(name.clone(), value).into()
        });
        let epilogue =
            read_back.iter().flatten().map(|name| StmtKind::Output(Expr::Var(name.clone())).into());
        let program = Stmt::sequence(prologue.chain([case.program.clone()]).chain(epilogue));
        Delivery { listing: Listing::of(&program), read_back }
    }
}
