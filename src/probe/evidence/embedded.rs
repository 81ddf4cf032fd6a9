//! The programs that may be inside other files: in a manual, or in the strings of some source.

use super::vocabulary::quoted;

/// The fenced and the indented blocks of a manual.
pub fn code_blocks(manual: &str) -> Vec<String> {
    let (mut blocks, mut is_fenced) = (vec![String::new()], false);
    for line in manual.lines() {
        let is_fence =
            ["```", "~~~", "#+"].iter().any(|fence| line.trim_start().starts_with(fence));
        let is_code =
            !is_fence && (is_fenced || line.starts_with(['\t']) || line.starts_with("  "));
        is_fenced ^= is_fence;
        match blocks.last_mut() {
            Some(block) if is_code || line.trim().is_empty() => *block += &format!("{line}\n"),
            _ => blocks.push(String::new()),
        }
    }
    blocks.into_iter().map(|block| typed_in(&block).unwrap_or(block)).collect()
}

/// If `block` shows a session at a prompt, the lines that were typed.
fn typed_in(block: &str) -> Option<String> {
    let lines = || block.lines().map(str::trim_start);
    let first = lines().find(|line| !line.is_empty())?;
    let prompt = &first[..first.find("> ")? + 2];
    let name = prompt.trim_end_matches(['>', ' ']);
    let is_a_prompt = name.chars().all(char::is_alphabetic)
        && lines().filter(|line| line.starts_with(prompt)).count() > 1;
    let typed = lines().filter_map(|line| line.strip_prefix(prompt).or(line.strip_prefix("... ")));
    is_a_prompt.then(|| crate::text::join(typed, "\n"))
}

/// The strings in some source that are long enough to be a program, as those in tests are.
pub fn long_strings(source: &str) -> Vec<String> {
    let pieces = Vec::from_iter(source.split("\"\"\""));
    // In one of Python's f-strings, each brace is written twice.
    let in_triple_quotes = pieces.chunks_exact(2).map(|two| match two[0].ends_with('f') {
        true => two[1].replace("{{", "{").replace("}}", "}"),
        false => two[1].to_owned(),
    });
    let is_a_format = |text: &str| text.contains("=%");
    let on_one_line = source.lines().flat_map(quoted);
    let on_one_line = on_one_line.filter(|text| text.len() > 15 && !is_a_format(text));
    in_triple_quotes
        .chain(on_one_line.map(str::to_owned))
        .map(|text| text.replace("\\\n", "").replace("\\n", "\n"))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_braces_of_a_formatted_string_are_single_again() {
        let strings = long_strings("a = f\"\"\"\nmain {{\n}}\"\"\"\nb = \"\"\"\n{{x}}\"\"\"\n");
        assert_eq!(strings, ["\nmain {\n}", "\n{{x}}"]);
    }

    #[test]
    fn a_backslash_at_the_end_of_a_line_is_no_part_of_a_string() {
        assert_eq!(long_strings("a = \"\"\"\\\nn := 1\"\"\""), ["n := 1"]);
    }

    #[test]
    fn only_what_was_typed_is_taken_from_a_session() {
        let blocks = |code: &str| code_blocks(&format!("```\n{code}```\n")).concat();
        let session = ">>> n = 2\n>>> while n {\n...   n = n - 1\n... }\n0\n";
        assert_eq!(blocks(session), "n = 2\nwhile n {\n  n = n - 1\n}");
        assert_eq!(blocks("calc > n = 2\nResult: 2\ncalc > n\n"), "n = 2\nn");
        for program in ["while n > 0 do\nwhile n > 1 do\n", "> n\nn := 1\n"] {
            assert_eq!(blocks(program), program);
        }
    }
}
