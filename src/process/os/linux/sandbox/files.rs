//! The Landlock rules.

use std::io;
use std::os::fd::{BorrowedFd, OwnedFd};
use std::path::{Path, PathBuf};

use landlock::{
    ABI, Access, AccessFs, CompatLevel, Compatible, PathBeneath, Ruleset, RulesetAttr,
    RulesetCreatedAttr, RulesetError, Scope, path_beneath_rules,
};

use crate::process::Policy;

/// An older kernel enforces as much of it as it has.
const LATEST: ABI = ABI::V6;
const DEVICES: [&str; 3] = ["/dev/null", "/dev/zero", "/dev/full"];

#[derive(Debug)]
pub struct Files {
    readable: Vec<PathBuf>,
    /// Python must list a folder to import from it, even one that has a secret in it.
    listable: Vec<PathBuf>,
}

impl Files {
    /// `None` if the kernel has no Landlock.
    pub fn new(policy: &Policy) -> Option<Files> {
        let required = Ruleset::default().set_compatibility(CompatLevel::HardRequirement);
        required.handle_access(AccessFs::from_all(ABI::V1)).and_then(Ruleset::create).ok()?;
        Some(Files {
            readable: policy.grants(),
            listable: policy.readable.iter().filter(|path| path.is_dir()).cloned().collect(),
        })
    }

    pub fn confines_signals(&self) -> bool {
        Ruleset::default()
            .set_compatibility(CompatLevel::HardRequirement)
            .scope(Scope::Signal)
            .is_ok()
    }

    /// The rules for one child, which may open its `terminal` again as `/dev/stdout`.
    pub fn ruleset(&self, writable: &[&Path], terminal: Option<BorrowedFd>) -> io::Result<OwnedFd> {
        let build = || {
            let (all, of_a_file) = (AccessFs::from_all(LATEST), AccessFs::from_file(LATEST));
            let mut rules = Ruleset::default()
                .handle_access(all)?
                .scope(Scope::from_all(LATEST))?
                .create()?
                .add_rules(path_beneath_rules(&self.readable, AccessFs::from_read(LATEST)))?
                .add_rules(path_beneath_rules(&self.listable, AccessFs::ReadDir))?
                .add_rules(path_beneath_rules(DEVICES, of_a_file))?
                .add_rules(path_beneath_rules(writable, all))?;
            if let Some(terminal) = terminal {
                rules = rules.add_rule(PathBeneath::new(terminal, of_a_file))?;
            }
            Ok::<Option<OwnedFd>, RulesetError>(rules.into())
        };
        build()
            .map_err(io::Error::other)?
            .ok_or_else(|| io::Error::other("Landlock made no ruleset"))
    }
}
