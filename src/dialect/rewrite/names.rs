//! Variables: giving them first values, and names that the dialect allows.

use std::collections::BTreeSet;

use super::{Missing, Rewriter, Rewritten, assign, number};
use crate::dialect::Key;
use crate::lang::{Stmt, StmtKind};

/// How many more names of one family are tried than the program has variables.
const SPARE_CANDIDATES: usize = 1_000;
/// Those of the first made-up names that many languages reserve.
const LIKELY_KEYWORDS: [&str; 2] = ["val", "var"];

/// Starts with a 0 for each variable that is not plainly written before anything else mentions it.
/// That includes the fresh ones: where variables have scopes, a flag set in two branches needs it.
pub fn initialize(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let (mut written, mut doubtful) = (BTreeSet::new(), BTreeSet::new());
    for part in program.parts() {
        let mut mentioned = BTreeSet::new();
        let target = match &part.kind {
            StmtKind::Assign(name, value) => {
                mentioned = Stmt::from(StmtKind::Output(value.clone())).variables();
                Some(name)
            }
            StmtKind::Input(name) => Some(name),
            _ => None,
        };
        mentioned.extend(target.is_none().then(|| part.variables()).into_iter().flatten());
        doubtful.extend(mentioned.difference(&written).cloned());
        written.extend(target.cloned());
    }
    if doubtful.is_empty() || !rewriter.lacks(Key::Unassigned) {
        return Ok(program);
    }
    rewriter.need(Key::Assign)?;
    Ok(Stmt::sequence(doubtful.iter().map(|name| assign(name, number(0))).chain([program])))
}

/// a, b, …, z, aa, ab, …
fn letters(mut index: usize) -> String {
    let mut reversed = vec![index % 26];
    while index >= 26 {
        index = index / 26 - 1;
        reversed.push(index % 26);
    }
    reversed.iter().rev().map(|&letter| char::from(b'a' + letter as u8)).collect()
}

/// Keeps each name that is allowed, and gives the others the nearest that is, or a made-up one.
pub fn rename(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let (dialect, names) = (rewriter.dialect, program.variables());
    if dialect.most_variables.is_some_and(|most| names.len() > most.get()) {
        return Err(Missing(Key::MostVariables));
    }
    let mut used: BTreeSet<_> =
        names.iter().filter(|name| dialect.allows(name)).map(|name| name.to_string()).collect();
    // Short names may be keywords that no template mentions, so a longer family comes first.
    let mut families: [fn(usize) -> String; 7] = [
        |index| format!("v{}", letters(index)),
        letters,
        |index| format!("x{}", index + 1),
        |index| format!("x_{}", index + 1),
        |index| format!("z{}", letters(index)),
        |index| format!("y{}", letters(index)),
        |index| (index + 1).to_string(),
    ];
    // A family whose first name is refused seldom has any to give, and takes long to go through.
    families.sort_by_cached_key(|family| {
        !dialect.allows(&family(0)) && !dialect.allows(&family(0).to_uppercase())
    });
    let most = names.len() + SPARE_CANDIDATES;
    let families = families.into_iter().flat_map(|family| (0..most).map(family));
    let families = families.filter(|name| !LIKELY_KEYWORDS.contains(&name.as_str()));
    let mut made_up = families
        .flat_map(|name| [name.to_uppercase(), name].into_iter().rev())
        .filter(|name| dialect.allows(name));
    for name in names {
        // The register of a result was given its name in advance.
        if rewriter.renamed.contains_key(&name) {
            continue;
        }
        let mut new = name.to_string();
        if !dialect.allows(&name) {
            let near = [name.to_lowercase(), name.to_uppercase()]
                .into_iter()
                .filter(|near| dialect.allows(near));
            new = near
                .chain(made_up.by_ref())
                .find(|candidate| used.insert(candidate.clone()))
                .ok_or(Missing(Key::Names))?;
            rewriter.removed.insert(Key::Names);
        }
        rewriter.renamed.insert(name, new.into());
    }

    Ok(program.rename(&rewriter.renamed))
}
