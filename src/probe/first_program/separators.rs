//! Telling a wrong separator from a wrong assignment.
//!
//! Each assignment is a candidate with each way of putting statements in a row. Only the likeliest of
//! those is tried at first. If it is refused, a program of one statement says whether the others are
//! the next to try or are hardly worth it. If that is taken, a program may also be only one statement,
//! and so need a block round it.

use std::collections::BTreeMap;

use super::steps::{AFTER_ACCEPTANCE, assignments};
use crate::dialect::Key;
use crate::probe::prober::Prober;
use crate::probe::search::{Candidate, Choice, Cost, from_cost};
use crate::probe::{Draft, Error};

/// What it costs that the assignment is refused even alone.
const REFUSED_ALONE: Cost = 10;
/// What it costs to suppose that a program is one statement, and how many blocks are then tried.
const IN_A_BLOCK: Cost = 1;
const MOST_BLOCKS: usize = 3;

/// The candidates that wait, by what they have in common with the one that they wait for.
pub struct Separators(BTreeMap<String, Vec<Candidate>>);

impl Separators {
    /// The likeliest of each kind of `candidates`, and the others.
    pub fn hold_back(mut candidates: Vec<Candidate>) -> (Vec<Candidate>, Separators) {
        candidates.sort_by_key(|it| it.cost);
        let (mut likeliest, mut waiting) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        for candidate in candidates {
            let kind = kind(&candidate.draft);
            match waiting.get_mut(&kind) {
                Some(others) => others.push(candidate),
                None if candidate.draft.is_well_formed() => {
                    waiting.insert(kind, Vec::new());
                    likeliest.push(candidate);
                }
                None => {}
            }
        }
        (likeliest, Separators(waiting))
    }

    /// Those that have waited for `tried`, at what they cost now.
    pub fn after(&mut self, prober: &Prober, tried: &Candidate) -> Result<Vec<Candidate>, Error> {
        let Some(others) = self.0.remove(&kind(&tried.draft)) else { return Ok(Vec::new()) };
        let Some(least) = others.first().map(|it| it.cost) else { return Ok(others) };
        let draft = &tried.draft;
        if !prober.watch(draft, &assignments(draft), &[])?.objects() {
            return Ok(others);
        }
        // A parser of files may need its line breaks, and a prompt may need to have none.
        let laid_out = draft.with_key(Key::OneLine, &draft.sends_the_text().to_string());
        let alone = prober.watch(&laid_out, "zq := 1", &[])?;
        let change = match alone.objects() {
            false => tried.cost + AFTER_ACCEPTANCE - least,
            true if alone.blames_the_syntax() || alone.has_a_refusal() => REFUSED_ALONE,
            true => 0,
        };
        let is_bare = !alone.objects() && draft.dialect.get(Key::Program) == "{body}";
        let blocks = prober.evidence.spellings.words("block").iter().filter(|_| is_bare);
        let blocks = Choice::in_order(Key::Program, &Vec::from_iter(blocks.take(MOST_BLOCKS)));
        let in_blocks = draft.candidates(&from_cost(tried.cost + IN_A_BLOCK, blocks));
        let others = others.into_iter().map(|it| Candidate { cost: it.cost + change, ..it });
        Ok(others.chain(in_blocks).collect())
    }
}

/// All of `draft` but how it puts statements in a row.
fn kind(draft: &Draft) -> String {
    draft.with(&[(Key::Separator, ""), (Key::OneLine, "false")]).identity()
}
