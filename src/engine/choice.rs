//! The choice of semantics to compute a trace with.

use crate::engine::Reference;
use crate::lang::{Arithmetic, Int, State, Stmt};
use crate::semantics::{BigStep, Classical, DelayFree, Driven, Phrase, Sigma, SmallStep};
use crate::trace::{Ending, Limits, Resumption, Trace};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Engine {
    /// The bytecode machine that `run` uses
    #[default]
    Vm,
    /// The paper's delayful big-step semantics
    BigStep,
    /// The paper's small-step semantics
    SmallStep,
    /// The paper's delay-free semantics, for responsive programs
    DelayFree,
    /// The paper's classical-style semantics
    Classical,
}

/// All that decides a trace.
pub struct Execution<'a> {
    pub program: &'a Stmt,
    pub state: &'a State,
    pub arithmetic: &'a Arithmetic,
    pub script: &'a [Int],
    pub limits: Limits,
}

impl Engine {
    /// The trace along `script`.
    ///
    /// Running the paper's rules cannot show that a silence lasts for ever. Where they give up, the
    /// VM is asked whether it has a proof for that same silence.
    pub fn trace(self, run: &Execution) -> Trace {
        let mut trace = self.unaided(run);
        if self != Engine::Vm
            && matches!(trace.ending.what, Ending::DivergedAfterFuel | Ending::TooLarge)
        {
            let proved = Engine::Vm.unaided(run);
            if proved.ending.what == Ending::Diverges && proved.events.len() == trace.events.len() {
                let why = "not responsive, so the delay-free semantics gives no resumption";
                trace.ending.what = match self {
                    Engine::DelayFree => Ending::Undefined(why.to_owned()),
                    _ => Ending::Diverges,
                };
            }
        }
        trace
    }

    /// The trace that this engine's own rules give.
    fn unaided(
        self,
        &Execution { program, state, arithmetic, script, limits }: &Execution,
    ) -> Trace {
        let (s, sigma, fuel) = (Phrase::of(program), Sigma::new(state, arithmetic), limits.fuel);
        let resumption: &mut dyn Resumption = match self {
            Engine::Vm => &mut Reference::new(program, state, arithmetic.clone()),
            Engine::BigStep => &mut Driven::new(sigma.map(|sigma| BigStep::Eval(s, sigma))),
            Engine::SmallStep => &mut Driven::new(sigma.map(|sigma| SmallStep::new(s, sigma))),
            Engine::DelayFree => &mut Driven::new(sigma.map(|it| DelayFree::new(s, it, fuel))),
            Engine::Classical => &mut Driven::new(sigma.map(|it| Classical::new(s, it, fuel))),
        };
        Trace::record(resumption, script, limits)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::lang::generate;
    use crate::trace::Line;

    /// The trace's lines, with each way of ending in silence spelled alike.
    fn lines(mut trace: Trace, delays: bool, is_silent: bool) -> Vec<Line> {
        if is_silent && matches!(trace.ending.what, Ending::DivergedAfterFuel | Ending::TooLarge) {
            trace.ending.what = Ending::Diverges;
        }
        trace.lines(delays).collect()
    }

    proptest! {
        #![proptest_config(generate::config(3000))]

        #[test]
        fn the_vm_equals_all_four_semantics(
            program in generate::program(),
            script in generate::script(),
            semantics in generate::semantics(),
            fuel in prop_oneof![0..12u64, Just(300)],
            max_bits in prop_oneof![Just(5), Just(63), Just(64), Just(200)],
        ) {
            let limits = Limits { fuel, max_events: 12, max_bits };
            let (state, arithmetic) = ("y=3".parse().unwrap(), Arithmetic::new(semantics, max_bits));
            let run = Execution { program: &program, state: &state, arithmetic: &arithmetic, script: &script, limits };
            let trace = |engine: Engine| engine.unaided(&run);
            let vm = trace(Engine::Vm);
            for (engine, delays) in
                [(Engine::BigStep, true), (Engine::SmallStep, true), (Engine::DelayFree, false), (Engine::Classical, false)]
            {
                // What the VM proves silent, a semantics may only fail to finish.
                let paper = lines(trace(engine), delays, vm.ending.what == Ending::Diverges);
                prop_assert_eq!(paper, lines(vm.clone(), delays, false), "{:?}", engine);
            }
        }
    }
}
