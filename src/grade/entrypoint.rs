//! Finding, in what a student sent, the folder and the alternative that the assignment means.

use std::path::{Path, PathBuf};

use super::assignment::Alternative;
use super::intake::{Bundle, is_unopened_archive};
use super::record::Unfinished;
use crate::text::join;

/// A platform may wrap a student's archive in one of its own.
const MAX_DEPTH: usize = 3;

pub struct Entrypoint<'a> {
    pub alternative: &'a Alternative,
    /// The folder of the submission that commands run in.
    pub root: PathBuf,
    /// What was put right, for the student to know.
    pub note: Option<String>,
}

pub fn find<'a>(
    bundle: &mut Bundle,
    alternatives: &'a [Alternative],
) -> Result<Entrypoint<'a>, Unfinished> {
    for _ in 0..=MAX_DEPTH {
        let rooted = |alternative: &'a Alternative| {
            Some(Entrypoint {
                alternative,
                root: root_with(bundle, &alternative.wanted())?,
                note: None,
            })
        };
        if let Some(found) = alternatives
            .iter()
            .filter_map(rooted)
            .min_by_key(|found| found.root.components().count())
        {
            return Ok(found);
        } else if !bundle.unpack()? {
            break;
        }
    }
    if bundle.files.is_empty() {
        return Err(Unfinished::Empty);
    } else if let Some(found) =
        alternatives.iter().find_map(|alternative| by_renaming(bundle, alternative))
    {
        return Ok(found);
    }
    if let Some(path) = bundle.files.keys().find(|path| is_unopened_archive(path)) {
        return Err(Unfinished::NotOpened(path.clone()));
    }
    match alternatives.iter().find(|alternative| alternative.file.is_none()) {
        Some(alternative) => {
            Ok(Entrypoint { alternative, root: common_folder(bundle), note: None })
        }
        None => {
            let files = alternatives.iter().filter_map(|alternative| alternative.file.clone());
            Err(Unfinished::FileMissing(files.collect()))
        }
    }
}

impl Alternative {
    /// The files that its command names, if a build may make them.
    pub fn products(&self) -> Vec<PathBuf> {
        let words = self.adapter.launch.words().filter(|_| !self.build.is_empty()).map(Path::new);
        words.map(|word| word.strip_prefix(".").unwrap_or(word).to_owned()).collect()
    }

    /// Whether `path` has the name of a file that shows where its root is.
    pub fn is_marked_by(&self, path: &Path) -> bool {
        self.wanted().iter().any(|file| has_name(path, file))
    }

    /// The files that show where its root is.
    pub fn wanted(&self) -> Vec<String> {
        if let Some(file) = &self.file {
            return vec![file.clone()];
        }
        let words = self.build.iter().chain(self.adapter.launch.words());
        let line = join(words.map(|word| word.to_string_lossy()), " ");
        let files = line.split_whitespace().flat_map(|word| match word {
            "make" => vec!["Makefile", "makefile"],
            "cargo" => vec!["Cargo.toml"],
            _ if word.starts_with(['-', '/', '{', '.']) && !word.starts_with("./") => Vec::new(),
            _ if word.contains(['.', '/']) => vec![word.trim_start_matches("./")],
            _ => Vec::new(),
        });
        files.map(str::to_owned).collect()
    }
}

/// In `wanted`, a `*` starts any name.
fn has_name(path: &Path, wanted: &str) -> bool {
    match wanted.strip_prefix('*') {
        Some(ending) => path.to_string_lossy().ends_with(ending),
        None => path.ends_with(wanted),
    }
}

/// The outermost folder that has one of `wanted`.
fn root_with(bundle: &Bundle, wanted: &[String]) -> Option<PathBuf> {
    let root = |path: &Path, file: &String| {
        let has_it = has_name(path, file);
        path.ancestors()
            .nth(Path::new(file).components().count())
            .filter(|_| has_it)
            .map(Path::to_owned)
    };
    let roots =
        bundle.files.keys().flat_map(|path| wanted.iter().filter_map(move |file| root(path, file)));
    roots.min_by_key(|root| root.components().count())
}

/// Platforms number a file that is sent again, and students name theirs after themselves. Where
/// only one file can be meant, it is given the name that is wanted.
fn by_renaming<'a>(bundle: &mut Bundle, alternative: &'a Alternative) -> Option<Entrypoint<'a>> {
    let mut wanted = alternative.wanted().into_iter().filter(|file| !file.contains(['*', '/']));
    let is_alone =
        bundle.files.len() == 1 && alternative.file.is_none() && alternative.build.is_empty();
    let (old, new) = wanted.find_map(|new| {
        let (extension, stem) =
            (Path::new(&new).extension(), new.split('.').next()?.to_lowercase());
        let is_alike =
            |path: &&PathBuf| extension.map_or(is_alone, |_| path.extension() == extension);
        let name =
            |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let mut alike: Vec<_> = bundle.files.keys().filter(is_alike).collect();
        if alike.len() > 1 {
            alike.retain(|path| name(path).starts_with(&stem));
        }
        if let [only] = alike[..] { Some((only.clone(), new)) } else { None }
    })?;
    let (root, entry) = (old.parent()?.to_owned(), bundle.files.remove(&old)?);
    bundle.files.insert(root.join(&new), entry);
    Some(Entrypoint {
        alternative,
        root,
        note: Some(format!("{} was taken for {new}", old.display())),
    })
}

fn common_folder(bundle: &Bundle) -> PathBuf {
    let mut folders = bundle.files.keys().take(1).flat_map(|first| first.ancestors().skip(1));
    let holds_all = |folder: &&Path| bundle.files.keys().all(|path| path.starts_with(folder));
    folders.find(holds_all).map(Path::to_owned).unwrap_or_default()
}
