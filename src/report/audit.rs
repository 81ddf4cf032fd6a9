//! An audit, for a person and as JSON.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::explanation::tidy;
use super::palette::{BOLD, DIM, GREEN, RED};
use crate::diagnose::{Audit, Catch, Unreached};
use crate::faults::Fault;
use crate::files::formats;
use crate::lang::Listing;
use crate::suite::{Run, spell_case};
use crate::text::count;

fn case_for(fault: &Fault, run: &Run) -> String {
    let description = format!("Fails an interpreter {}.", fault.description);
    spell_case(fault.name, &description, run, &Listing::of(&run.case.program()))
}

fn place(run: &Run) -> String {
    format!("{}:{}", run.case.place.file.display(), run.case.place.line)
}

pub fn write(out: &mut dyn Write, audit: &Audit, verbose: bool) -> io::Result<()> {
    // For each topic: caught, and could be caught.
    let (mut topics, mut cases, mut moot) =
        (BTreeMap::<_, (usize, usize)>::new(), String::new(), 0);
    for (topic, fault, catch) in &audit.faults {
        let (name, description) = (fault.name, fault.description);
        let (caught, all) = topics.entry(topic).or_default();
        match catch {
            Catch::By(id) => {
                (*caught, *all) = (*caught + 1, *all + 1);
                if verbose {
                    let by = format!("{DIM}by {}{DIM:#}", tidy(id));
                    writeln!(
                        out,
                        "{GREEN}caught{GREEN:#} {name} {by}: an interpreter {description}"
                    )?;
                }
            }
            Catch::Missed(run) => {
                *all += 1;
                cases.extend(run.iter().map(|run| case_for(fault, run)));
                let rest = if run.is_some() { "" } else { " (no case was found for it)" };
                writeln!(out, "{RED}missed{RED:#} {name}: an interpreter {description}{rest}")?;
            }
            Catch::Unobservable => moot += 1,
        }
    }
    if !cases.is_empty() {
        let cases = textwrap::indent(&cases, "  ");
        writeln!(out, "\n{BOLD}# A case to add for each miss{BOLD:#}\ncases:\n{cases}")?;
    }
    for Unreached { run, statement, branch } in &audit.unreached {
        let [place, case, statement] = [&*place(run), &run.case.id, statement].map(tidy);
        writeln!(out, "{place}: no script of {case} reaches the {branch} of `{statement}`")?;
    }
    if verbose || !audit.unreached.is_empty() {
        writeln!(out)?;
    }
    for (topic, (caught, all)) in &topics {
        let style = if caught == all { GREEN } else { RED };
        writeln!(out, "  {topic:<18}{style}{caught:>3} of {all}{style:#}")?;
    }
    let (caught, all) =
        topics.values().fold((0, 0), |sum, topic| (sum.0 + topic.0, sum.1 + topic.1));
    let (all, unreached) = (count(all, "fault model"), audit.unreached.len());
    let branches = if unreached == 1 { "branch is" } else { "branches are" };
    writeln!(out, "{BOLD}catches {caught} of {all}{BOLD:#}; {unreached} {branches} never taken")?;
    if moot > 0 {
        writeln!(
            out,
            "  {DIM}{moot} more are left out: under these semantics, they are not faults{DIM:#}"
        )?;
    }
    Ok(())
}

pub fn json(audit: &Audit) -> Value {
    let fault = |(topic, fault, catch): &(&str, &Fault, Catch)| {
        let (status, by, case) = match catch {
            Catch::By(id) => ("caught", Some(id), None),
            Catch::Missed(run) => ("missed", None, run.as_ref().map(|run| case_for(fault, run))),
            Catch::Unobservable => ("moot", None, None),
        };
        json!({"name": fault.name, "topic": topic, "description": fault.description, "status": status, "by": by, "case": case})
    };
    let branch = |Unreached { run, statement, branch }: &Unreached| json!({"case": run.case.id, "place": place(run), "statement": statement, "branch": branch.replace('`', "")});
    json!({
        "version": formats::AUDIT,
        "faults": audit.faults.iter().map(fault).collect::<Vec<_>>(),
        "unreached": audit.unreached.iter().map(branch).collect::<Vec<_>>(),
    })
}
