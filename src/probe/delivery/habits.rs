//! The habits that an interpreter may have in taking a program, and what speaks for each.

use std::collections::BTreeSet;
use std::io::ErrorKind;
use std::path::Path;
use std::sync::Arc;

use super::menu::Offer;
use super::reach::{Attempt, Reach};
use super::{Way, files, menu};
use crate::probe::prober::{NONSENSE, Prober, Sought};
use crate::probe::response::Response;
use crate::probe::search::Cost;
use crate::probe::{Draft, Error, prompt};
use crate::process::{Scratch, copy_folder};

/// What a habit costs that the interpreter itself has asked for.
const ASKED_FOR: Cost = 4;
/// What one costs that it has named exactly. A prompt on stdin is tried only after that.
const NAMED: Cost = 1;
/// What a program is called, for an interpreter that makes a path of that by itself.
const NAME: &str = "program";
const FILE_NAME: &str = "program.while";
/// Runs the command after it with its stdin from the program's file.
const FROM_STDIN: [&str; 4] = ["sh", "-c", "exec \"$@\" < \"$0\"", "{program}"];

pub struct Habits<'a> {
    prober: &'a Prober<'a>,
    /// A copy of the current folder, made when it is first needed, unless it is too large.
    copy: Option<Option<Arc<Scratch>>>,
    /// What its menus have offered so far, whether the program was on stdin then, and whether it
    /// ran in its own folder. A menu that comes again is not answered again.
    offered: BTreeSet<(Offer, bool, bool)>,
}

impl<'a> Habits<'a> {
    pub fn new(prober: &'a Prober<'a>) -> Habits<'a> {
        Habits { prober, copy: None, offered: BTreeSet::new() }
    }

    /// The ways that have one more habit than `way`, of which `attempt` came.
    pub fn after(&mut self, way: &Way, attempt: &Attempt) -> Result<Vec<Way>, Error> {
        let responses = Vec::from_iter(attempt.unfinished().map(|(_, response)| response));
        let places = match way.draft.program_on_stdin {
            _ if way.reach >= Reach::Read => Vec::new(),
            true => Vec::from_iter(
                prompt::loading(self.prober, &way.draft)?.into_iter().zip(ASKED_FOR..),
            ),
            false => self.places(&way.draft, attempt.sought.as_ref(), &responses)?,
        };
        let needs = self.needs(way, attempt.sought.as_ref(), &responses)?;
        let all =
            [(places, true), (needs, false)].into_iter().flat_map(|(habits, moves_the_program)| {
                let longer =
                    move |(draft, cost)| Way { draft, cost, reach: way.reach, moves_the_program };
                habits.into_iter().map(longer)
            });
        Ok(all.collect())
    }

    /// Where else it may want its program, each with its cost.
    fn places(
        &mut self,
        way: &Draft,
        sought: Option<&Sought>,
        responses: &[&Response],
    ) -> Result<Vec<(Draft, Cost)>, Error> {
        let (evidence, mut places) = (&*self.prober.evidence, Vec::new());
        if way.is_delivery_open() {
            let is_asking = responses.iter().any(|response| response.wants_more());
            let by_name = (way.answering("{program}"), if is_asking { ASKED_FOR } else { 12 });
            places.extend([(on_stdin(way), 2), by_name]);
            let subcommand = self.subcommand(way, responses)?;
            places.extend(subcommand.map(|it| (way.giving(&[it, "{program}"]), NAMED)));
            places.extend(way.compile.is_empty().then(|| (way.giving(&["{source}"]), 8)));
        }
        if way.file_name.is_some() {
            return Ok(places);
        }
        places.extend(by_a_plain_path(way).map(|it| (it, 14)));
        let asked = files::extensions_asked_for(responses).into_iter().zip(NAMED..);
        let extensions = asked.chain(files::own_extensions(evidence).into_iter().zip(7..));
        places.extend(
            extensions
                .map(|(extension, cost)| (in_a_file(way, &format!("{NAME}{extension}")), cost)),
        );
        // A file of its folder that is no sample is more often one that it needs as it is.
        let is_a_sample = |name: &str| evidence.programs().any(|(path, _)| path == Path::new(name));
        let is_needed = |name: &str| Path::new(name).is_file() && !is_a_sample(name);
        let wanted = files::wanted(way, sought, responses).into_iter();
        let wanted =
            wanted.map(|name| (name.clone(), if is_needed(&name) { ASKED_FOR } else { NAMED }));
        let guessed = files::names_in_source(evidence).into_iter().zip(9..);
        for (name, cost) in wanted.chain(guessed) {
            // It has put a folder or an extension round the path that it was given.
            if name.contains(FILE_NAME) {
                let name = name.replace(FILE_NAME, NAME);
                let named = by_name_alone(way).filter(|_| name != NAME);
                places.extend(named.map(|way| (in_a_fixed_file(&way, &name), cost)));
                continue;
            }
            // It may find that file by its own path, and then only a copy of it would look elsewhere.
            let at_home = if Path::new(&name).is_file() { self.at_home(way)? } else { None };
            places.push((in_a_fixed_file(at_home.as_ref().unwrap_or(way), &name), cost));
        }
        Ok(places)
    }

    /// The word for running a file, if it prints a usage for any program. That may have the word, or
    /// else the longer one that it prints when it has no argument.
    fn subcommand(&self, way: &Draft, responses: &[&Response]) -> Result<Option<&'a str>, Error> {
        let usage = |response: &Response| {
            response.text().to_lowercase().split_once("usage").map(|(_, rest)| rest.to_owned())
        };
        let Some(short) = responses.first().and_then(|it| usage(it)) else { return Ok(None) };
        let long = usage(&self.prober.watch_text(&on_stdin(way), NONSENSE)?).unwrap_or_default();
        let is_between = |c: char| !c.is_alphanumeric() && !"-._/".contains(c);
        let words = Vec::from_iter(short.split(is_between).chain(long.split(is_between)));
        let known = self.prober.evidence.spellings.commands.subcommands.iter();
        Ok(known.map(String::as_str).find(|it| words.contains(it)))
    }

    /// What it may need besides its program, each with its cost.
    fn needs(
        &mut self,
        way: &Way,
        sought: Option<&Sought>,
        responses: &[&Response],
    ) -> Result<Vec<(Draft, Cost)>, Error> {
        let (draft, mut needs) = (&way.draft, Vec::new());
        // One that does not find a file of its own may say so, or only crash.
        let is_missed = sought.is_some_and(|it| it.needs_its_folder)
            || responses.iter().any(|response| files::missed(response).is_some());
        if is_missed || way.reach < Reach::Read || responses.iter().any(|it| it.is_mute()) {
            needs.extend(self.at_home(draft)?.map(|it| (it, if is_missed { 1 } else { 6 })));
        }
        if responses.iter().any(|response| !response.is_running) {
            needs.extend(with_input_file(draft).map(|it| (it, 5)));
        }
        // A question counts only if the interpreter did not get past it.
        let asking = responses.iter().find(|it| it.complains() || way.reach == Reach::Unseen);
        let mut offers = asking.map_or(Vec::new(), |it| menu::ways_on(self.prober, it));
        offers.retain(|offer| {
            self.offered.insert((offer.clone(), draft.program_on_stdin, draft.folder.is_some()))
        });
        needs.extend(offers.iter().map(|offer| draft.answering(&offer.answer)).zip(ASKED_FOR..));
        // The question for the file may be just what it printed when it got no answer at all, or a
        // line that it never finishes.
        let loading = |offer: &Offer| {
            let cost = if offer.names_a_file() { 11 } else { 13 };
            (draft.answering(&offer.answer).answering("{program}"), cost)
        };
        needs.extend(offers.iter().filter(|_| draft.is_delivery_open()).map(loading));
        Ok(needs)
    }

    /// `way`, run in a copy of the current folder, as `java Main` has to be.
    fn at_home(&mut self, way: &Draft) -> Result<Option<Draft>, Error> {
        if way.folder.is_some() {
            return Ok(None);
        }
        if self.copy.is_none() {
            let copy = Scratch::new(None)
                .and_then(|copy| copy_folder(Path::new("."), copy.path(), None).map(|()| copy));
            self.copy = Some(match copy {
                Ok(copy) => Some(Arc::new(copy)),
                Err(error) if error.kind() == ErrorKind::FileTooLarge => None,
                Err(error) => {
                    return Err(Error::Stuck(format!("this folder could not be copied: {error}")));
                }
            });
        }
        Ok(self.copy.clone().flatten().map(|copy| way.in_folder(copy)))
    }
}

/// With a compile step, it is that which reads the program.
pub fn on_stdin(way: &Draft) -> Draft {
    match way.compile.is_empty() {
        true => Draft { program_on_stdin: true, ..way.clone() },
        false => {
            let compile = [&FROM_STDIN.map(String::from), &way.compile[..]].concat();
            Draft { compile, ..way.clone() }
        }
    }
}

/// `way`, with the path of a file that is called `name`.
fn in_a_file(way: &Draft, name: &str) -> Draft {
    let arguments = if way.is_delivery_open() { &["{program}"][..] } else { &[] };
    Draft { file_name: Some(name.to_owned()), ..way.giving(arguments) }
}

/// `way` with its program in another folder than the one that it runs in, if it is given a path.
pub fn from_afar(way: &Draft) -> Option<Draft> {
    let name = way.file_name.as_deref().unwrap_or(FILE_NAME);
    Some(in_a_file(way, &format!("afar/{name}"))).filter(|it| it.mentions("{program}"))
}

/// `way`, telling the interpreter only [`NAME`], to which that adds a folder or an extension.
fn by_name_alone(way: &Draft) -> Option<Draft> {
    if way.is_delivery_open() {
        return Some(way.giving(&[NAME]));
    }
    let answers = Vec::from_iter(way.answers.iter().map(|it| it.replace("{program}", NAME)));
    (answers != way.answers).then(|| Draft { answers, ..way.clone() })
}

/// `way`, with no folder in the program's path. An interpreter may put its own before that, or cut
/// its arguments at a `-`.
fn by_a_plain_path(way: &Draft) -> Option<Draft> {
    let mut plain = in_a_file(way, FILE_NAME);
    let is_by_path = plain.mentions("{program}") && way.compile.is_empty();
    let words = [&mut plain.command, &mut plain.arguments, &mut plain.answers];
    words.into_iter().flatten().for_each(|word| *word = word.replace("{program}", FILE_NAME));
    is_by_path.then(|| plain.in_a_folder_for_each_run())
}

fn in_a_fixed_file(way: &Draft, name: &str) -> Draft {
    Draft { file_name: Some(name.to_owned()), ..way.in_a_folder_for_each_run() }
}

/// `way` with a file of inputs after the program's, unless the inputs have a place already.
pub fn with_input_file(way: &Draft) -> Option<Draft> {
    match way.compile.is_empty() && !way.mentions("{input") {
        true if way.is_delivery_open() => Some(way.giving(&["{program}", "{input}"])),
        true if way.arguments == ["{program}"] => Some(way.giving(&["{input}"])),
        _ => None,
    }
}

/// Ways of doing without one habit. A habit that made a difference to some sample may make none to
/// the programs that are run, and is kept only if those need it.
pub fn simpler_ways() -> [fn(&Draft) -> Draft; 4] {
    [
        |way| {
            let answers = way.answers.iter().filter(|answer| answer.contains(NAME)).cloned();
            Draft { answers: answers.collect(), ..way.clone() }
        },
        |way| Draft { last_lines: Vec::new(), ..way.clone() },
        |way| match way.arguments_before_input() {
            Some(_) if way.file_name.is_none() => Draft { arguments: Vec::new(), ..way.clone() },
            Some(rest) => Draft { arguments: rest.to_vec(), ..way.clone() },
            None => way.clone(),
        },
        |way| {
            let in_scratch = way.in_scratch || way.in_copy;
            Draft { folder: None, folder_copy: None, in_copy: false, in_scratch, ..way.clone() }
        },
    ]
}
