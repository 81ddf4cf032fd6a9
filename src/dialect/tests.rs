use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use super::{Dialect, Key, Missing, NONE, PRESETS, Rewriter};
use crate::engine::Reference;
use crate::files::Loader;
use crate::lang::{Arithmetic, Expr, Int, Name, Semantics, State, Stmt, generate, parse};
use crate::trace::{Ending, Event, Limits, Trace};

fn preset(name: &str) -> Dialect {
    Dialect::named(name, &Loader::default()).unwrap()
}

fn core_with(keys: &[(Key, &str)]) -> Dialect {
    let mut table = preset("core").table;
    table.0.extend(keys.iter().map(|(key, text)| (*key, (*text).to_owned())));
    Dialect::new(table).unwrap()
}

fn convert(source: &str, to: &str) -> Result<String, Missing> {
    let (dialect, program) = (preset(to), parse(source).unwrap());
    Ok(Rewriter::new(&dialect, &program).express(program)?.1.text().to_owned())
}

fn record(program: &Stmt, script: &[Int], fuel: u64) -> Trace {
    let limits = Limits { fuel, max_events: 8, max_bits: 256 };
    let arithmetic = Arithmetic::new(Semantics::default(), limits.max_bits);
    Trace::record(&mut Reference::new(program, &State::default(), arithmetic), script, limits)
}

fn outputs(trace: &Trace) -> Vec<Int> {
    trace
        .events
        .iter()
        .filter_map(
            |step| if let Event::Out(value) = &step.what { Some(value.clone()) } else { None },
        )
        .collect()
}

/// Checks that `rewritten` does what `original` does, for as long as that is defined and known.
fn assert_keeps(
    original: &Stmt,
    rewritten: &Stmt,
    script: &[Int],
    rename: impl Fn(&Name) -> Name,
) -> Result<(), TestCaseError> {
    let (before, after) = (record(original, script, 100), record(rewritten, script, 5_000_000));
    let events =
        |trace: &Trace| trace.events.iter().map(|step| step.what.clone()).collect::<Vec<_>>();
    prop_assert!(events(&after).starts_with(&events(&before)));
    match (&before.ending.what, &after.ending.what) {
        (Ending::Undefined(_) | Ending::TooLarge | Ending::DivergedAfterFuel, _) => return Ok(()),
        (Ending::Ret(before), Ending::Ret(after)) => {
            for name in original.variables() {
                let value =
                    |state: &State, name: &Name| state.get(name).cloned().unwrap_or(Int::ZERO);
                prop_assert_eq!(value(before, &name), value(after, &rename(&name)));
            }
        }
        (Ending::Diverges, Ending::DivergedAfterFuel | Ending::TooLarge) => {}
        (before, after) => prop_assert_eq!(before, after),
    }
    prop_assert_eq!(before.events.len(), after.events.len());
    Ok(())
}

/// A preset, given input and output if it has none, and with some more of its features taken away.
fn dialect() -> impl Strategy<Value = Dialect> {
    use Key::*;
    const REMOVABLE: &[Key] = &[
        Skip,
        If,
        IfThen,
        True,
        False,
        Or,
        And,
        Not,
        Equal,
        NotEqual,
        Less,
        LessOrEqual,
        Greater,
        GreaterOrEqual,
        Minus,
        Times,
        Divide,
        Remainder,
        LeadingParenthesis,
        Negate,
        Parentheses,
        GuardParentheses,
        NestedConditions,
        Chains,
        Nesting,
        NegateAnything,
        IntegerGuards,
        TruthValues,
        ShortCircuit,
        OutputAnything,
        Copies,
        Unassigned,
    ];
    (
        select(PRESETS),
        prop::collection::vec(select(REMOVABLE), 0..6),
        select(&[NONE, NONE, "9", "255"][..]),
        any::<bool>(),
        prop::collection::vec(select(&[SimpleComparisons, SimpleArithmetic][..]), 0..3),
    )
        .prop_map(|((name, _), removed, largest, is_flat, simple)| {
            let mut table = preset(name).table;
            // Counting takes too long for these values, and has a test of its own.
            if table.get(Successor) != NONE {
                table = preset("core").table;
            }
            table.0.insert(LargestLiteral, largest.to_owned());
            table.0.insert(FlatConnectives, is_flat.to_string());
            table.0.extend(simple.iter().map(|&rule| (rule, "true".to_owned())));
            for (key, text) in [(Input, "read {name}"), (Output, "write {value}")] {
                table.0.entry(key).and_modify(|old| {
                    *old = if old == NONE { text.to_owned() } else { old.clone() }
                });
            }
            table.0.extend(removed.into_iter().map(|key| {
                (key, if super::holes(key).is_some() { NONE } else { "false" }.to_owned())
            }));
            Dialect::new(table).unwrap()
        })
}

/// A dialect of [`dialect`] whose one loop is no `while`.
fn with_another_loop() -> impl Strategy<Value = Dialect> {
    let loops = [
        (Key::Until, "repeat_to {guard} from {body} here"),
        (Key::DoWhile, "again {body} if_still {guard}"),
        (Key::RepeatUntil, "repeat {body} until {guard}"),
    ];
    (dialect(), select(loops.to_vec())).prop_map(|(Dialect { mut table, .. }, (key, text))| {
        table.0.extend([(Key::While, NONE.to_owned()), (key, text.to_owned())]);
        Dialect::new(table).unwrap()
    })
}

#[test]
fn what_is_printed_with_another_loop_is_read_as_doing_the_same() {
    let (config, loops) = (generate::config(300), Cell::new(0));
    let cases = (with_another_loop(), generate::program(), generate::script());
    let outcome = TestRunner::new(config).run(&cases, |(dialect, program, script)| {
        let mut rewriter = Rewriter::new(&dialect, &program);
        let Ok((rewritten, listing)) = rewriter.express(program.clone()) else { return Ok(()) };
        let text = listing.text();
        loops.set(loops.get() + usize::from(text.contains("again") || text.contains("repeat")));
        let rename = |name: &Name| rewriter.renamed.get(name).unwrap_or(name).clone();
        assert_keeps(&program, &rewritten, &script, rename)?;
        let read =
            dialect.parse(text).map_err(|it| TestCaseError::fail(format!("{it}: {text}")))?;
        assert_keeps(&program, &read, &script, rename)
    });
    outcome.unwrap();
    assert!(loops.get() > 50, "{loops:?}");
}

/// Dialects whose bodies hold less than ours.
fn with_narrow_bodies() -> impl Strategy<Value = Dialect> {
    use Key::*;
    const OPEN: &[(Key, &str)] =
        &[(Block, NONE), (While, "while {guard} do {body}"), (OneLineBodies, "true")];
    let kinds: [&[(Key, &str)]; 4] = [
        &[(Separator, ""), (SeparatorInBody, ",")],
        &[],
        &[
            (OneLineBodies, "false"),
            (SimpleBranches, "true"),
            (While, "while {guard} do {body} od"),
        ],
        &[(OneLineBodies, "false"), (Block, "({body})"), (SimpleEnd, "true")],
    ];
    let others = [
        (If, NONE),
        (IfThen, NONE),
        (Skip, NONE),
        (SimpleEnd, "true"),
        (SimpleComparisons, "true"),
    ];
    let others = prop::sample::subsequence(others.to_vec(), 0..3);
    (select(kinds.to_vec()), others, any::<bool>()).prop_map(|(kind, others, is_until)| {
        let Dialect { mut table, .. } = core_with(&[OPEN, kind, &others].concat());
        if is_until {
            let looping = table.0.insert(While, NONE.to_owned()).unwrap();
            table.0.insert(Until, looping.replace("while", "while_not"));
        }
        Dialect::new(table).unwrap()
    })
}

#[test]
fn narrow_bodies_hold_any_program_that_has_a_branch_to_use() {
    let (config, unfolded) = (generate::config(400), Cell::new(0));
    let cases = (with_narrow_bodies(), generate::program(), generate::script());
    let outcome = TestRunner::new(config).run(&cases, |(dialect, program, script)| {
        let expressed = Rewriter::new(&dialect, &program).express(program.clone());
        if matches!(expressed, Err(Missing(Key::If | Key::While)))
            && !dialect.has(Key::If)
            && !dialect.has(Key::IfThen)
        {
            return Ok(());
        }
        let (rewritten, listing) = expressed.unwrap();
        let loops = |text: &str| text.matches("while").count();
        let before = preset("core").print(&program);
        unfolded.set(unfolded.get() + usize::from(loops(listing.text()) < loops(before.text())));
        prop_assert_eq!(dialect.parse(listing.text()), Ok(rewritten.clone()), "{}", listing.text());
        assert_keeps(&program, &rewritten, &script, Name::clone)
    });
    outcome.unwrap();
    assert!(unfolded.get() > 20, "{unfolded:?}");
}

#[test]
fn a_body_may_stay_on_its_line_and_each_declaration_may_have_to_be_closed() {
    let commas = [
        (Key::Separator, ""),
        (Key::SeparatorInBody, ","),
        (Key::Block, NONE),
        (Key::OneLineBodies, "true"),
    ];
    let nested = [
        (Key::Program, "{declarations} {body} {ends}."),
        (Key::Declaration, "let {name} in"),
        (Key::DeclarationEnd, "end"),
        (Key::OneLine, "true"),
    ];
    let program = parse("while a do (a := 0; b := 1); b := 2").unwrap();
    for (keys, text) in [
        (commas, "while a do a := 0, b := 1\nb := 2\n"),
        (nested, "let a in let b in while a do ( a := 0; b := 1 ); b := 2 end end.\n"),
    ] {
        let dialect = core_with(&keys);
        assert_eq!(dialect.print(&program).text(), text);
        assert_eq!(dialect.parse(text).as_ref(), Ok(&program));
    }
    let unclosed = core_with(&nested).parse("let a in let b in a := b end.").unwrap_err();
    assert_eq!(unclosed.message, "expected `end`, found `.`");
}

#[test]
fn a_loop_that_tests_last_is_read_as_its_body_and_then_a_while() {
    let mut table = preset("imp").table;
    table.0.insert(Key::RepeatUntil, "repeat {body} until {guard}".to_owned());
    let dialect = Dialect::new(table).unwrap();
    let read = dialect.parse("repeat x := x + 1; y := x until 2 < x").unwrap();
    assert_eq!(Ok(read), parse("x := x + 1; y := x; while not 2 < x do (x := x + 1; y := x)"));
    let nested = format!("{}x := 1{}", "repeat ".repeat(40), " until x = 1".repeat(40));
    assert!(dialect.parse(&nested).unwrap_err().message.contains("too many loops that test last"));
}

#[test]
fn each_pass_keeps_the_trace_and_what_is_printed_parses_back() {
    let (config, expressed) = (generate::config(500), Cell::new(0));
    let cases = config.cases;
    let outcome = TestRunner::new(config).run(
        &(dialect(), generate::program(), generate::script()),
        |(dialect, program, script)| {
            let mut rewriter = Rewriter::new(&dialect, &program);
            for (pass, stage) in rewriter.stages(program.clone()) {
                let rename = |name: &Name| {
                    if pass == "names" { rewriter.renamed.get(name).unwrap_or(name) } else { name }
                        .clone()
                };
                assert_keeps(&program, &stage, &script, rename)
                    .map_err(|error| TestCaseError::fail(format!("{pass}: {error}")))?;
            }
            if let Ok((rewritten, listing)) = Rewriter::new(&dialect, &program).express(program) {
                expressed.set(expressed.get() + 1);
                prop_assert_eq!(dialect.parse(listing.text()), Ok(rewritten), "{}", listing.text());
            }
            Ok(())
        },
    );
    outcome.unwrap();
    assert!(expressed.get() > cases / 2);
}

proptest! {
    #![proptest_config(generate::config(1000))]

    #[test]
    fn a_program_with_its_script_built_in_and_its_outputs_recorded_ends_with_them(
        program in generate::program(),
        script in generate::script(),
    ) {
        let (dialect, trace) = (preset("core"), record(&program, &script, 100));
        let mut rewriter = Rewriter::new(&dialect, &program);
        let is_endless = matches!(trace.ending.what, Ending::AwaitsInput | Ending::Continues);
        let cut = if is_endless { rewriter.cut_after(program, trace.events.len()).unwrap() } else { program };
        let closed = rewriter.inline_inputs(cut, &script, Expr::constant).unwrap();
        let (silent, recording) = rewriter.record_outputs(closed, trace.events.len() + 1).unwrap();

        let after = record(&silent, &[], 20_000);
        prop_assert!(after.events.is_empty());
        match (&trace.ending.what, &after.ending.what) {
            (Ending::Undefined(_) | Ending::TooLarge | Ending::DivergedAfterFuel, _) => {}
            (Ending::Diverges, Ending::Diverges | Ending::DivergedAfterFuel) => {}
            (_, Ending::Undefined(_) | Ending::TooLarge) if is_endless => {}
            (Ending::Ret(_) | Ending::AwaitsInput | Ending::Continues, Ending::Ret(state)) => {
                let recorded = recording.outputs(|name| state.get(name).cloned()).unwrap();
                prop_assert!(recorded.starts_with(&outputs(&trace)) && (is_endless || recorded == outputs(&trace)));
            }
            endings => prop_assert!(false, "{:?}", endings),
        }
    }
}

#[test]
fn loops_compute_each_operation_from_sums_alone() {
    use crate::lang::{Division, Negatives};
    let mut table = preset("core").table;
    table.0.extend(
        [Key::Minus, Key::Times, Key::Divide, Key::Remainder].map(|key| (key, NONE.to_owned())),
    );
    table.0.insert(Key::NegateAnything, "false".to_owned());
    let dialect = Dialect::new(table).unwrap();
    let program =
        parse("input x; input y; output x * y; output x / y; output x % y; output x - y").unwrap();
    let semantics = [Division::Truncate, Division::Floor, Division::Euclid]
        .map(|division| Semantics { division, ..Semantics::default() })
        .into_iter()
        .chain([Semantics { negatives: Negatives::Undefined, ..Semantics::default() }]);
    for semantics in semantics {
        let mut rewriter = Rewriter::new(&dialect, &program);
        rewriter.semantics = semantics;
        let (rewritten, listing) = rewriter.express(program.clone()).unwrap();
        assert!(!listing.text().contains(['*', '/', '%']) && !listing.text().contains(" - "));
        let values = [-1_000_003, -8, -7, -2, -1, 0, 1, 2, 7, 8, 1_000_003];
        for script in values.iter().flat_map(|x| values.map(|y| [Int::from(*x), Int::from(y)])) {
            let [before, after] = [&program, &rewritten].map(|program| {
                let mut reference =
                    Reference::new(program, &State::default(), Arithmetic::new(semantics, 256));
                outputs(&Trace::record(&mut reference, &script, Limits::DEFAULT))
            });
            assert!(after.starts_with(&before), "{script:?} under {semantics:?}: {after:?}");
        }
    }
}

#[test]
fn every_comparison_is_computed_with_equality_alone_or_with_none() {
    let source = "input x; input y; output x < y; output x <= y; output x > y; output x >= y; \
        output x = y; output x != y; while x < y or not x != 5 do (x := x + 3; output x)";
    let program = parse(source).unwrap();
    for kept in [Some(Key::Equal), None] {
        let mut table = preset("core").table;
        let lacking =
            Key::ORDERINGS.into_iter().chain([Key::Equal, Key::NotEqual, Key::Not, Key::And]);
        table.0.extend(lacking.filter(|key| Some(*key) != kept).map(|key| (key, NONE.to_owned())));
        let dialect = Dialect::new(table).unwrap();
        let (rewritten, listing) =
            Rewriter::new(&dialect, &program).express(program.clone()).unwrap();
        assert!(!listing.text().contains(['<', '>', '!']));
        for script in (-3..7).flat_map(|x| (-3..7).map(move |y| [x, y].map(Int::from))) {
            let [before, after] =
                [&program, &rewritten].map(|it| outputs(&record(it, &script, 10_000)));
            assert_eq!(before, after, "{script:?}");
        }
    }
}

#[test]
fn the_presets_print_their_families() {
    let source = "input x; while x > 1 do (if x % 2 = 0 then output x else skip; x := x - 1)";
    let flat = |to| convert(source, to).map(|text| crate::text::join(text.split_whitespace(), " "));
    for (dialect, text) in [
        (
            "lama",
            "x := read(); while x > 1 do if x % 2 == 0 then write(x) else skip fi; x := x - 1 od",
        ),
        ("c", "x = read(); while (x > 1) { if (x % 2 == 0) { print(x); } x = x - 1; }"),
        (
            "pl0",
            "var x; begin read x; while x > 1 do begin if x - x / 2 * 2 = 0 then write x; x := x - 1 end end.",
        ),
        (
            "jftt",
            "DECLARE va, x BEGIN va := 0; READ x; WHILE x > 1 DO va := x % 2; IF va = 0 THEN WRITE x; ENDIF x := x - 1; ENDWHILE END",
        ),
    ] {
        assert_eq!(flat(dialect).unwrap(), text);
    }

    assert_eq!(flat("imp"), Err(Missing(Key::Input)));
    assert_eq!(
        convert("while x != -1 do x := -x", "ucsc").unwrap(),
        "while ¬ ( x = -1 ) do { x := 0 - x }\n"
    );
}

#[test]
fn brackets_round_a_prefix_operator_do_not_stand_in_for_those_round_its_operand() {
    let program = parse("x := -(y + 1); x := not (x and y); x := --y").unwrap();
    for (negate, not, text) in [
        ("(-{a})", "(not {a})", "x := (-(y + 1));\nx := (not (x and y));\nx := (-(-y))\n"),
        ("neg({a})", "!({a})", "x := neg(y + 1);\nx := !(x and y);\nx := neg(neg(y))\n"),
    ] {
        let mut table = preset("core").table;
        table.0.extend([(Key::Negate, negate.to_owned()), (Key::Not, not.to_owned())]);
        let dialect = Dialect::new(table).unwrap();
        assert_eq!(dialect.print(&program).text(), text);
        assert_eq!(dialect.parse(text).as_ref(), Ok(&program));
    }
}

#[test]
fn brackets_round_the_operands_do_not_stand_in_for_those_round_the_operation() {
    let mut table = preset("core").table;
    let keys = [(Key::And, "({a}) and ({b})"), (Key::Or, "({a}) or ({b})")];
    table.0.extend(keys.map(|(key, text)| (key, text.to_owned())));
    let dialect = Dialect::new(table).unwrap();
    for (expression, text) in [
        ("2 * (a or b)", "2 * ((a) or (b))"),
        ("(a or b) = 1", "((a) or (b)) = 1"),
        ("not (a and b)", "not ((a) and (b))"),
        ("(a or b) and c < 1", "((a) or (b)) and (c < 1)"),
    ] {
        let program = parse(&format!("x := {expression}")).unwrap();
        assert_eq!(dialect.print(&program).text(), format!("x := {text}\n"));
        assert_eq!(dialect.parse(&format!("x := {text}")).as_ref(), Ok(&program));
    }
}

#[test]
fn flat_connectives_join_only_comparisons_of_atoms() {
    let mut table = preset("core").table;
    let keys = [(Key::Parentheses, NONE), (Key::FlatConnectives, "true")];
    table.0.extend(keys.map(|(key, text)| (key, text.to_owned())));
    let dialect = Dialect::new(table).unwrap();
    for (guard, is_kept) in [
        ("a < 1 and b < 1", true),
        ("not a < 1", true),
        ("a < 1 or 1 / a < 1", false),
        ("not (a < 1 or b < 1)", false),
    ] {
        let program = parse(&format!("while {guard} do skip")).unwrap();
        let (_, listing) = Rewriter::new(&dialect, &program).express(program).unwrap();
        assert_eq!(listing.text().starts_with(&format!("while {guard} do")), is_kept, "{guard}");
    }
}

#[test]
fn without_nested_conditions_only_the_outer_connective_becomes_a_branch() {
    let mut table = preset("core").table;
    table.0.insert(Key::NestedConditions, "false".to_owned());
    let dialect = Dialect::new(table).unwrap();
    let program = parse("if a < 1 and (b < 1 or c < 1) then skip else skip").unwrap();
    let (_, listing) = Rewriter::new(&dialect, &program).express(program).unwrap();
    assert!(listing.text().contains("if b < 1 or c < 1 then"), "{}", listing.text());
    assert!(!listing.text().contains("and"), "{}", listing.text());
}

#[test]
fn an_error_names_the_furthest_place_and_what_could_come_there() {
    let source = "x := 1; while x < 3 do x := x + 1 end";
    let error = preset("lama").parse(source).unwrap_err();
    assert_eq!(&source[error.span], "end");
    assert!(
        error.message.contains("`od`") && error.message.ends_with("found `end`"),
        "{}",
        error.message
    );
}

#[test]
fn a_flag_that_is_set_in_branches_is_first_given_a_value_outside_them() {
    let text = convert("output 1 < 2", "jftt").unwrap();
    assert!(text.contains("BEGIN\n  va := 0;\n  IF 1 < 2 THEN\n    va := 1;"), "{text}");
}

#[test]
fn counting_computes_each_operation_with_any_kind_of_successor() {
    let source = "input x; input y; output x + y; output x * y; output x < y; output x <= y; \
        output x = y; output x != y; output x > y; output x >= y; output x and y; output x or y; \
        output not x; if x then z := 30 else z := z + 9; while z > y + 12 do z := z - 7; \
        output z; output x / y; output x % y; output x - y";
    let program = parse(source).unwrap();
    let semantics =
        Semantics { negatives: crate::lang::Negatives::Undefined, ..Semantics::default() };
    let kinds = [
        ("{name} := {a} + {value}", "{name} := {a} - {value}", NONE),
        ("{name} := succ({a})", "{name} := pred({a})", "{name} := {value}"),
        ("inc {name}", "dec {name}", NONE),
    ];
    for (successor, predecessor, assign) in kinds {
        let mut table = preset("counter").table;
        let keys = [Key::Successor, Key::Predecessor, Key::Assign, Key::Input, Key::Output];
        let texts = [successor, predecessor, assign, "read {name}", "write {value}"];
        table.0.extend(keys.into_iter().zip(texts.map(str::to_owned)));
        let dialect = Dialect::new(table).unwrap();
        let mut rewriter = Rewriter::new(&dialect, &program);
        rewriter.semantics = semantics;
        let (rewritten, listing) = rewriter.express(program.clone()).unwrap();
        assert_eq!(dialect.parse(listing.text()).as_ref(), Ok(&rewritten), "{successor}");
        for script in (0..6).flat_map(|x| (0..6).map(move |y| [x, y].map(Int::from))) {
            let [before, after] = [&program, &rewritten].map(|program| {
                let mut reference =
                    Reference::new(program, &State::default(), Arithmetic::new(semantics, 64));
                outputs(&Trace::record(&mut reference, &script, Limits::DEFAULT))
            });
            assert!(before.len() >= 12 && after.starts_with(&before), "{script:?}: {after:?}");
        }
    }
}

#[test]
fn an_indented_frame_may_go_on_after_its_body() {
    let mut table = preset("indented").table;
    table.0.insert(Key::Program, "def main():\n    {body}\n    return 0\nmain()".to_owned());
    let (dialect, program) = (Dialect::new(table).unwrap(), parse("while a do a := 0").unwrap());
    let text = "def main():\n    while a:\n        a = 0\n    return 0\nmain()\n";
    assert_eq!(dialect.print(&program).text(), text);
    assert_eq!(dialect.parse(text), Ok(program));
}

#[test]
fn an_else_belongs_to_the_if_that_it_is_in_line_with() {
    let source = "if a:\n    if b:\n        x = 1\nelse:\n    x = 2\nwhile c: x = 3\nx = 4\n";
    let meant = "if a then (if b then x := 1) else x := 2; while c do x := 3; x := 4";
    assert_eq!(preset("indented").parse(source), parse(meant));
}

#[test]
fn with_a_simple_start_no_sequence_begins_with_a_branch_or_a_loop() {
    let mut table = preset("core").table;
    table.0.insert(Key::SimpleStart, "true".to_owned());
    let dialect = Dialect::new(table).unwrap();
    let program = parse("while a do (while b do skip; skip); skip").unwrap();
    let (rewritten, _) = Rewriter::new(&dialect, &program).express(program).unwrap();
    assert_eq!(Ok(rewritten), parse("t1 := 0; while a do (t1 := 0; while b do skip; skip); skip"));
}

#[test]
fn operands_that_must_be_variables_share_them_and_are_worked_out_only_where_they_were() {
    for (rule, source, meant) in [
        (
            Key::SimpleComparisons,
            "while 1 < a + 2 do (if a = 3 then a := 0)",
            "t1 := 1; t2 := a + 2; while t1 < t2 do (t1 := 3; (if a = t1 then a := 0); t1 := 1; t2 := a + 2)",
        ),
        (
            Key::SimpleArithmetic,
            "output (a + 1) * b < 4",
            "t1 := 1; t2 := a + t1; output t2 * b < 4",
        ),
        (
            Key::SimpleComparisons,
            "output a and b / a < b",
            "(if a then (t2 := b / a; if t2 < b then t1 := 1 else t1 := 0) else t1 := 0); t2 := 1; output t1 = t2",
        ),
    ] {
        let mut table = preset("core").table;
        table.0.insert(rule, "true".to_owned());
        let (dialect, program) = (Dialect::new(table).unwrap(), parse(source).unwrap());
        let (rewritten, _) = Rewriter::new(&dialect, &program).express(program).unwrap();
        assert_eq!(Ok(rewritten), parse(meant), "{source}");
    }
}

#[test]
fn the_separator_of_a_frame_never_follows_a_body_that_takes_another() {
    let mut table = super::Table::named("core", &Loader::default()).unwrap();
    let keys =
        [(Key::Program, "{body}; end"), (Key::SeparatorAfterBody, ""), (Key::OneLine, "true")];
    table.0.extend(keys.map(|(key, text)| (key, text.to_owned())));
    let dialect = Dialect::new(table).unwrap();
    for (source, text) in [
        ("while x do x := 0", "while x do x := 0 t1 := 0 ; end\n"),
        ("while x do x := 0; x := 1", "while x do x := 0 x := 1 ; end\n"),
    ] {
        let program = parse(source).unwrap();
        assert_eq!(Rewriter::new(&dialect, &program).express(program).unwrap().1.text(), text);
    }
}

#[test]
fn only_a_frame_that_opens_something_indents_a_program_and_flush_indents_nothing() {
    let program = crate::lang::parse("a := 1; while a < 2 do (a := 2)").unwrap();
    for (frame, is_flush, text) in [
        ("{declarations} {body}", false, "int a\na := 1;\nwhile a < 2 do\n  a := 2\n"),
        ("go {declarations} {body}", false, "go int a\n  a := 1;\n  while a < 2 do\n    a := 2\n"),
        ("go {declarations} {body}", true, "go int a\na := 1;\nwhile a < 2 do\na := 2\n"),
    ] {
        let mut table = preset("core").table;
        let keys = [
            (Key::Program, frame),
            (Key::Declaration, "int {name}"),
            (Key::Flush, &is_flush.to_string()),
        ];
        table.0.extend(keys.map(|(key, text)| (key, text.to_owned())));
        assert_eq!(Dialect::new(table).unwrap().print(&program).text(), text);
    }
}
