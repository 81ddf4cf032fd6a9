//! Which files of a folder of tests belong together: a program, its input, and its expected output.
//!
//! A file's role is told by a word in its ending, its name or its folder. What is left of the path
//! without those words is the test's name.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

const INPUT: &str = "in input inputs inp stdin dat data";
const EXPECTED: &str = "out output outputs stdout expected expect exp ans answer answers log ref orig \
                        result results sol golden ok";
/// Folders that only sort files by role.
const PROGRAMS: &str = "program programs prog src source sources";
/// Endings of what lies beside tests, and is no While program.
const OTHER: &str = "md sh py c h cpp java js hs ml rs json yaml yml toml bats pdf err stderr o s";

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Input,
    Expected,
}

/// One run of a program.
#[derive(Debug, Default, PartialEq)]
pub struct Test {
    pub name: String,
    pub program: PathBuf,
    pub input: Option<PathBuf>,
    pub expected: Option<PathBuf>,
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|it| it.eq_ignore_ascii_case(word))
}

fn role_of(word: &str) -> Option<Role> {
    [(INPUT, Role::Input), (EXPECTED, Role::Expected)]
        .into_iter()
        .find(|it| is_in(it.0, word))
        .map(|it| it.1)
}

/// A relative path, taken apart.
struct File<'a> {
    path: &'a Path,
    role: Option<Role>,
    name: String,
    ending: String,
}

impl File<'_> {
    fn new(path: &Path) -> File<'_> {
        let text = path.to_string_lossy();
        let (folders, file) = text.rsplit_once('/').unwrap_or(("", &text));
        let mut parts: Vec<_> = file.split('.').collect();
        let ending = if parts.len() > 1 { parts.pop().unwrap_or_default() } else { "" };
        let mut role = role_of(ending);
        // A name has a role only where the ending says nothing: `input.while` is a program.
        let mut stem = parts.join(".");
        while is_in("txt", ending) || ending.is_empty() {
            let (rest, last) = stem.rsplit_once(['.', '_', '-']).unwrap_or(("", &stem));
            let (first, after) =
                stem.split_at(stem.find(|c: char| !c.is_alphabetic()).unwrap_or(0));
            let (rest, found) = match (role_of(last), role_of(first)) {
                (Some(found), _) => (rest, found),
                (_, Some(found)) => (after.trim_start_matches(['.', '_', '-']), found),
                _ => break,
            };
            (stem, role) = (rest.to_owned(), role.or(Some(found)));
        }
        let folders: Vec<_> = folders.split('/').filter(|it| !it.is_empty()).collect();
        let in_folder = folders.iter().rev().find_map(|it| role_of(it));
        role = role.or(in_folder.filter(|_| ending.is_empty() || is_in("txt", ending)));
        let own = folders.into_iter().filter(|it| role_of(it).is_none() && !is_in(PROGRAMS, it));
        let name = Vec::from_iter(own.chain([stem.as_str()])).join("/");
        File { path, role, name, ending: ending.to_lowercase() }
    }
}

/// The tests among `paths`, and the inputs and outputs that fit no program, or that clash.
pub fn arrange(paths: &[PathBuf]) -> (Vec<Test>, Vec<PathBuf>) {
    let files: Vec<_> = paths.iter().map(|path| File::new(path)).collect();
    let is_candidate =
        |it: &&File| it.role.is_none() && !it.ending.is_empty() && !is_in(OTHER, &it.ending);
    let mut candidates = BTreeMap::<&str, Vec<&File>>::new();
    files
        .iter()
        .filter(is_candidate)
        .for_each(|it| candidates.entry(&it.name).or_default().push(it));

    let (mut tests, mut strays) = (BTreeMap::<_, Test>::new(), Vec::new());
    for file in files.iter().filter(|it| it.role.is_some()) {
        let Some((program, script)) = owner(&file.name, &candidates) else {
            strays.push(file.path.to_owned());
            continue;
        };
        let test = tests.entry((program.path, script)).or_insert_with(|| test(program, script));
        let slot =
            if file.role == Some(Role::Input) { &mut test.input } else { &mut test.expected };
        match slot {
            Some(_) => strays.push(file.path.to_owned()),
            None => *slot = Some(file.path.to_owned()),
        }
    }
    // A program with neither is known by having the ending of the others.
    let tested: BTreeSet<_> = tests.keys().map(|(path, _)| *path).collect();
    let endings: BTreeSet<_> =
        files.iter().filter(|it| tested.contains(it.path)).map(|it| &*it.ending).collect();
    let is_alone = |it: &&&File| {
        !tested.contains(it.path)
            && (endings.contains(&*it.ending) || is_in("while imp", &it.ending))
    };
    tests.extend(
        candidates.values().flatten().filter(is_alone).map(|it| ((it.path, ""), test(it, ""))),
    );
    (tests.into_values().collect(), strays)
}

fn test(program: &File, script: &str) -> Test {
    let name =
        if script.is_empty() { program.name.clone() } else { format!("{}-{script}", program.name) };
    Test { name, program: program.path.to_owned(), ..Test::default() }
}

/// The one program that the input or output called `name` is for, and which of its scripts it is.
fn owner<'a>(
    name: &'a str,
    candidates: &BTreeMap<&str, Vec<&'a File<'a>>>,
) -> Option<(&'a File<'a>, &'a str)> {
    let only = |files: &[&'a File<'a>]| if let [only] = files { Some(*only) } else { None };
    // `t.in`, then `t.while.in`, and then `t-2.in`.
    let cuts = name.rmatch_indices(['.', '_', '-']).map(|(at, _)| (&name[..at], &name[at + 1..]));
    let by_name = [(name, "")].into_iter().chain(cuts).find_map(|(stem, rest)| {
        let files = candidates.get(stem)?;
        files.iter().find(|it| it.ending == rest).map(|it| (*it, "")).or(Some((only(files)?, rest)))
    });
    // A test may have a folder to itself.
    by_name.or_else(|| {
        let (folder, script) = name.split_at(name.rfind('/').map_or(0, |at| at + 1));
        let inside = candidates.range(folder..).take_while(|(it, _)| it.starts_with(folder));
        Some((only(&Vec::from_iter(inside.flat_map(|(_, files)| files).copied().take(2)))?, script))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_layouts_give_a_program_its_input_and_its_output() {
        for layout in [
            "t.while t.in t.out",
            "t.while t.while.stdin t.while.expected",
            "core/t.expr core/t.input core/orig/t.log",
            "programs/t.imp inputs/t.txt expected/t.txt",
            "t/main.w t/input.txt t/expected_output.txt",
            "t1.txt t1_in.txt t1_out.txt",
            "t1.pl0 input_t1.txt output_t1.txt",
            "input.while input.in input.ans",
        ] {
            let paths: Vec<_> = layout
                .split(' ')
                .chain(["Makefile", "README.md", "other/u.while"])
                .map(PathBuf::from)
                .collect();
            let (tests, strays) = arrange(&paths);
            let test = tests.iter().find(|it| it.program == paths[0]).expect(layout);
            assert_eq!(
                [&test.input, &test.expected],
                [&Some(paths[1].clone()), &Some(paths[2].clone())]
            );
            assert_eq!((tests.len(), strays.len()), (2, 0), "{layout}");
        }
    }

    #[test]
    fn a_program_may_have_several_scripts_and_a_file_with_no_program_is_not_guessed_at() {
        let paths =
            ["a.w", "a-1.in", "a-1.out", "a-2.in", "a-b.w", "a-b.out", "c.out"].map(PathBuf::from);
        let (tests, strays) = arrange(&paths);
        let runs: Vec<_> =
            tests.iter().map(|it| (&*it.name, it.input.is_some(), it.expected.is_some())).collect();
        assert_eq!(runs, [("a-b", false, true), ("a-1", true, true), ("a-2", true, false)]);
        assert_eq!(strays, [PathBuf::from("c.out")]);
    }
}
