//! Arithmetic, comparisons, connectives and truth values.

use super::control::{guards, truth_of, with_bracketed_comparisons};
use super::options::{COMPARISONS, relatives};
use super::prober::{Answer, Prober};
use super::search::Choice;
use super::spellings::marks;
use super::{Draft, Error};
use crate::dialect::Key;

/// The precedence in a dialect whose comparisons take only atoms.
pub const COMPARISONS_OF_ATOMS: &str = "or, and, not, plus minus, times divide remainder, negate, \
    equal not-equal less less-or-equal greater greater-or-equal";

pub fn arithmetic(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let operations = [(Key::Minus, "9 - 2"), (Key::Times, "6 * 7"), (Key::Remainder, "47 % 10")];
    for (key, operation) in operations {
        if !draft.has(key) {
            prober.spell(draft, key, &format!("x := {operation}; output x"))?;
        }
    }
    // Only prefix and postfix notation can do with no parentheses.
    let is_polish = draft.dialect.get(Key::Plus).contains("{a} {b}");
    let forms = &["({a})", "( {a} )", "{a}"][..2 + usize::from(is_polish)];
    let nested =
        forms.iter().map(|form| draft.with(&[(Key::Nesting, "true"), (Key::Parentheses, form)]));
    let (mut nesting, sum) = (draft.clone(), "y := 2; x := 1 + (y + 3); output x");
    if !draft.has(Key::SimpleArithmetic)
        && prober.adopt(&mut nesting, &Vec::from_iter(nested), sum)?
        && !passes_over_parentheses(prober, &nesting, sum)?
    {
        *draft = nesting;
        // Sums hide a wrong grouping, which is then left for a suite to fail on. But in some courses
        // the grammar groups to the right, and a difference keeps that out of the runs.
        let may_group_right = relatives(draft).any(|it| it.get(Key::Chains) == "false");
        let chain = if may_group_right { "9 - y - 3 + y" } else { "1 + y + 3 + y" };
        prober.loosen(draft, Key::Chains, &["true"], &format!("y := 2; x := {chain}; output x"))?;
    }
    prober.loosen(draft, Key::OutputAnything, &["true"], "x := 1; output x + 2; output 5")?;
    division(prober, draft)
}

/// A quotient with a fraction is a bug in a language of integers. In one that has fractions, it is
/// another operation than ours, which that language then lacks.
fn division(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let mut spelled = draft.clone();
    let is_spelled = prober.spell(&mut spelled, Key::Divide, "x := 43 / 6; output x")?;
    // A fraction may look like a refusal, where its line is passed over or a variable is for
    // integers. So the likeliest spelling is looked into anyway, and its result put straight out.
    let likeliest = || {
        let all = draft.candidates(&prober.options(draft, Key::Divide));
        all.into_iter().map(|it| it.draft).find(Draft::is_well_formed)
    };
    let Some(dividing) = is_spelled.then_some(spelled).or_else(likeliest) else { return Ok(()) };
    let gives_a_fraction = prober.watch(&dividing, "output 45 / 6", &[])?.has_number(7.5);
    if gives_a_fraction && has_fractions(prober, draft)? {
        let evidence = "its numbers have fractions, and `45 / 6` gives 7.5";
        draft.avoid(Key::Divide, dividing.dialect.get(Key::Divide), evidence);
    } else if is_spelled {
        *draft = dividing;
    } else if gives_a_fraction {
        *draft = dividing;
        draft.note_bug(Key::Divide, "`45 / 6` gives 7.5");
    }
    Ok(())
}

/// Whether it takes a literal with a fraction and computes with that, or prints a long sum of
/// integers with one.
pub fn has_fractions(prober: &Prober, draft: &Draft) -> Result<bool, Error> {
    // Other literals stay whole, since they may start off a variable for integers.
    let fractional = |text: &str| text.replace("317", "3.25").replace("426", "4.25");
    Ok(prober.watch_edited(draft, "output 317 + 426", fractional)?.has_number(7.5)
        || prober
            .watch(draft, "output 1000000000 + 234500000", &[])?
            .stdout
            .to_lowercase()
            .contains("1.2345e"))
}

/// A lexer that drops what it does not know gets a `sum` right without seeing its parentheses. Then
/// they do not group, and may as well be the wrong way round.
fn passes_over_parentheses(prober: &Prober, draft: &Draft, sum: &str) -> Result<bool, Error> {
    let grouping = "y := 2; x := 9 - (y + 3); z := (9 - y) + 3; z := (y + 1) * 2 + z; output x + z";
    let is_wrong = matches!(prober.judge(draft, grouping, &[])?, Answer::Wrong { .. });
    let reversed = draft.with_key(Key::Parentheses, ") {a} (");
    Ok(is_wrong && prober.judge(&reversed, sum, &[])? == Answer::Works)
}

pub fn conditions(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let [yes, no] = &guards(draft);
    if draft.has(Key::Nesting) {
        let nested = format!("0 + (0 + {}", yes.replacen(' ', ") ", 1));
        let loose = draft.with_key(Key::GuardParentheses, "true");
        let tight = loose.with_key(Key::Precedence, COMPARISONS_OF_ATOMS);
        prober.adopt(draft, &[loose, tight], &truth_of(&[&nested, no]))?;
    }
    // The connectives are tried before any comparison that may be faulty is adopted.
    if draft.can_branch() {
        connectives(prober, draft, yes, no)?;
    }
    truths(prober, draft)?;
    // Where `&` works on bits, it will do for truth values only. An `and` that does so is a bug.
    let both = if marks(draft.dialect.get(Key::And)) == ["&"] { "x and 2" } else { "x and x" };
    let integers = truth_of(&["x", "z", both, "z or z", "z or x", "not z", "1"]);
    let integers = format!("x := 1; z := 0; {integers}; n := 2; while n do n := 0; output n");
    prober.loosen(draft, Key::IntegerGuards, &["true"], &integers)?;
    let values = format!(
        "x := {yes}; output {no}; output ({yes}) + x; output {yes} and {yes}; output not {no}; output true"
    );
    prober.loosen(draft, Key::TruthValues, &["true"], &values)?;

    let spellings = &prober.evidence.spellings;
    for key in COMPARISONS {
        if let Some(op) = key.operator().filter(|_| !draft.has(key)) {
            // It takes all three orders to tell one comparison from every other, and a variable
            // to tell it from one that compares the text of its operands.
            let source = |pairs: [(&str, &str); 3]| {
                let guards = pairs.map(|(a, b)| format!("{a} {} {b}", op.symbol()));
                format!("i := 3; {}", truth_of(&guards))
            };
            let mut spelled = draft.clone();
            prober.spell(&mut spelled, key, &source([("1", "5"), ("i", "3"), ("5", "1")]))?;
            // Where nonsense is passed over, that may get so few guards right by chance.
            let is_a_guess = spelled.has(key) && !spellings.spells(key, spelled.dialect.get(key));
            let others = source([("4", "4"), ("i", "7"), ("9", "i")]);
            if !is_a_guess || prober.judge(&spelled, &others, &[])? == Answer::Works {
                *draft = spelled;
            }
        }
    }
    Ok(())
}

/// The two are spelled alike, and a name that nothing assigns could pass for `false` alone.
fn truths(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let pairs =
        [("true", "false"), ("TRUE", "FALSE"), ("True", "False"), ("tt", "ff"), ("#t", "#f")];
    let with_false = |choice: Choice| {
        if !choice.get(Key::False).is_empty() {
            return Some(choice);
        }
        let (_, no) = pairs.iter().find(|(yes, _)| *yes == choice.get(Key::True))?;
        Some(choice.and(Key::False, no))
    };
    let capitalized = Choice::of(Key::True, "True", 0);
    let choices = prober.options(draft, Key::True).into_iter().chain([capitalized]);
    let choices: Vec<_> = choices.filter_map(with_false).collect();
    prober.choose(draft, Key::True, &choices, &truth_of(&["true", "false"])).map(drop)
}

/// `yes` and `no` are comparisons that the draft has, of which only the first holds.
fn connectives(prober: &Prober, draft: &mut Draft, yes: &str, no: &str) -> Result<(), Error> {
    let is_flat = (!draft.has(Key::GuardParentheses)).to_string();
    *draft = draft.with(&[(Key::ShortCircuit, "true"), (Key::FlatConnectives, &is_flat)]);
    let spell_both = |draft: &mut Draft| {
        for key in [Key::And, Key::Or] {
            let pairs =
                [(yes, yes), (yes, no), (no, yes), (no, no)].map(|(a, b)| format!("{a} {key} {b}"));
            prober.spell(draft, key, &truth_of(&pairs))?;
        }
        Ok::<_, Error>(draft.has(Key::And) || draft.has(Key::Or))
    };
    if !spell_both(draft)?
        && let Some(mut other) = with_bracketed_comparisons(draft)
        && spell_both(&mut other)?
    {
        *draft = other;
    }
    nesting(prober, draft, yes, no)?;
    let negations = [
        format!("not {yes}"),
        format!("not {no}"),
        format!("not {no} and {no}"),
        format!("not {no} or {yes}"),
        format!("not ({yes} and {no})"),
    ];
    prober.spell(draft, Key::Not, &truth_of(&negations))?;
    // Only a division by zero can show whether the right operand was evaluated.
    let faulty = yes.replacen(' ', " / z ", 1);
    let lazy = format!(
        "z := 0; {}",
        truth_of(&[format!("{no} and {faulty}"), format!("{yes} or {faulty}")])
    );
    if draft.has(Key::Divide) && prober.judge(draft, &lazy, &[])? != Answer::Works {
        *draft = draft.with(&[(Key::ShortCircuit, "false")]);
        if draft.has(Key::And) || draft.has(Key::Or) {
            let evidence = format!("it fails on `{lazy}`, as if it evaluated both operands");
            draft.avoid(Key::ShortCircuit, "true", &evidence);
        }
    }
    Ok(())
}

/// Some grammars have parentheses only for arithmetic. A wrong result is left for the suite to find.
fn nesting(prober: &Prober, draft: &mut Draft, yes: &str, no: &str) -> Result<(), Error> {
    let source = truth_of(&[
        format!("{no} and ({no} or {yes})"),
        format!("{no} or ({no} or {yes})"),
        format!("{yes} and ({yes} and {no})"),
    ]);
    prober.do_without(
        draft,
        "a condition in parentheses",
        (Key::NestedConditions, "false"),
        &source,
    )
}
