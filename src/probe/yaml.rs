//! A draft as the text of an adapter, with a comment on each key.

use std::sync::LazyLock;

use super::Draft;
use crate::dialect::{Key, NONE, PRESETS, Table};
use crate::files::Loader;
use crate::lang::SemanticsBlock;
use crate::text::{join, visible};

pub static PRESET_TABLES: LazyLock<Vec<(&str, Table)>> = LazyLock::new(|| {
    PRESETS
        .iter()
        .filter_map(|(name, _)| Some((*name, Table::named(name, &Loader::default()).ok()?)))
        .collect()
});

/// `text` as a YAML scalar, in quotes unless it is plainly a word or a path.
pub fn scalar(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "_./-".contains(c);
    if text.chars().all(is_plain)
        && text.contains(|c: char| c.is_ascii_alphanumeric())
        && text != "null"
    {
        return text.to_owned();
    }
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        '\t' => "\\t".to_owned(),
        _ if *visible(c.encode_utf8(&mut [0; 4])) != *c.to_string() => {
            format!("\\u{:04x}", u32::from(c))
        }
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

fn list(items: &[String]) -> Option<String> {
    (!items.is_empty()).then(|| format!("[{}]", join(items.iter().map(|item| scalar(item)), ", ")))
}

impl Draft {
    pub fn to_yaml(&self) -> String {
        let mut lines =
            vec!["# Written by `whilecheck probe`. Paths are relative to this file.".to_owned()];
        lines.extend(
            self.remarks().map(|(heading, text)| format!("# {heading}: {}.", visible(text))),
        );
        let text = |text: &Option<String>| text.as_deref().map(scalar);
        let flag = |is_set: bool, value: &str| is_set.then(|| value.to_owned());
        let folder = self.folder.as_ref().map(|folder| scalar(&folder.to_string_lossy()));
        let [compile, command] = self.commands();
        #[rustfmt::skip]
        let keys = [
            ("compile", list(&compile), "Run on each program first."),
            ("command", list(&command), "How to start it."),
            ("folder", folder, "It needs what is in this folder."),
            ("answers", list(&self.answers), "What is typed when it asks, before it runs the program."),
            ("program-on-stdin", flag(self.program_on_stdin, "true"), "It reads its program from stdin."),
            ("last-lines", list(&self.last_lines), "What is typed after the program."),
            ("never-exits", flag(self.never_exits, "true"), "A program has ended when it waits for the next."),
            ("trim-program", flag(self.trim_program, "true"), "It takes no line break at the end of a program."),
            ("file-name", text(&self.file_name), "What its program's file must be called."),
            ("in-scratch", flag(self.in_scratch, "true"),
                "It uses files in the current folder, so each run gets its own."),
            ("in-copy", flag(self.in_copy, "true"),
                "It uses files in its own folder, so each run gets a copy of that."),
            ("success-status", self.success_status.map(|status| status.to_string()),
                "Its exit status after a program that ends."),
            ("inputs-on-one-line", flag(self.inputs_on_one_line, "true"), "It reads all its input from one line."),
            ("results-file", text(&self.results_file), "Where it writes its results."),
            ("outputs-on-stderr", flag(self.outputs_on_stderr, "true"), "It prints its results on stderr."),
            ("feed", flag(self.feed_upfront, "upfront"), "It reads its input before the program asks for it."),
            ("output", text(&self.output), "How it prints an output."),
            ("outputs-after", text(&self.outputs_after), "Before this, it lists the program."),
            ("output-cue", text(&self.output_cue), "Each output follows this, since it prints other numbers too."),
            ("state-after", text(&self.state_after), "What it prints before the final state."),
            ("step", text(&self.step), "What starts each step. The states of all steps are compared."),
            ("max-steps", self.max_steps.map(|steps| steps.to_string()), "It stops after so many, without a word."),
            ("state-entry", text(&self.state_entry), "How it prints a variable of the final state."),
            ("omits-zeros", flag(self.omits_zeros, "true"), "It prints only the variables that are not 0."),
            ("ignore", list(&self.ignore), "Prompts, banners and punctuation."),
            ("ignore-other-lines", flag(self.ignore_other_lines, "true"),
                "It also prints text that varies with the program, which is not read."),
            ("error", text(&self.error), "It reports errors with exit status 0."),
            ("semantics", SemanticsBlock::to_yaml(&self.semantics), "Its limits and choices. Runs are not judged beyond them."),
        ];
        for (key, value, comment) in keys {
            lines.extend(value.map(|value| format!("# {comment}\n{key}: {value}")));
        }

        let (preset, changes) = self.nearest_preset();
        if preset != "core" || !changes.is_empty() {
            lines.push("# Its syntax. What it lacks (`none`, `false`) is rewritten, or the run is skipped.".to_owned());
            lines.push(format!("dialect:\n  extends: {preset}"));
            lines.extend(
                changes.iter().map(|&key| format!("  {key}: {}", scalar(self.dialect.get(key)))),
            );
        }
        lines.join("\n") + "\n"
    }

    /// A rule about something that the dialect does not have makes no difference.
    fn differs_at(&self, key: Key, table: &Table) -> bool {
        let matters = match key {
            Key::Comment => false,
            Key::NegateAnything => self.has(Key::Negate),
            Key::ShortCircuit | Key::NestedConditions => self.has(Key::And) || self.has(Key::Or),
            Key::FlatConnectives => [Key::And, Key::Or, Key::Not].iter().any(|&it| self.has(it)),
            Key::Chains | Key::GuardParentheses | Key::LeadingParenthesis => self.has(Key::Nesting),
            Key::Flush => !self.has(Key::OneLine) && !self.has(Key::Indent),
            Key::AlwaysBlock => self.has(Key::Block),
            Key::OutputAnything => self.has(Key::Output),
            // Nothing reads these where every expression is lowered to counting.
            _ if key.is_rule() && self.has(Key::Successor) => {
                [Key::OneLine, Key::Unassigned, Key::KeywordPrefixes].contains(&key)
            }
            _ => true,
        };
        matters && table.get(key) != self.dialect.get(key)
    }

    /// The preset that the dialect differs least from, and the keys at which it does.
    fn nearest_preset(&self) -> (&'static str, Vec<Key>) {
        let changes = |table: &Table| {
            Key::ALL.iter().copied().filter(|&key| self.differs_at(key, table)).collect::<Vec<_>>()
        };
        // A reader would be misled by a preset of another family, however few keys differ.
        let families = [Key::Successor, Key::Number, Key::Indent];
        let is_akin =
            |table: &Table| families.iter().all(|&key| table.get(key) == NONE || self.has(key));
        PRESET_TABLES
            .iter()
            .filter(|(_, table)| is_akin(table))
            .map(|(name, table)| (*name, changes(table)))
            .min_by_key(|(_, changes)| changes.len())
            .unwrap_or(("core", Vec::new()))
    }
}
