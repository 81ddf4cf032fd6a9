//! Taking the comments out of a program whose syntax is not known yet.

/// Whether `text` has its comments in braces, as Pascal does. None of them is round a statement or
/// opens at the end of one, and either its blocks start with `begin` or one of them is round a phrase.
fn has_comments_in_braces(text: &str) -> bool {
    let insides = text.split('{').skip(1).map(|it| Some(it.split_once('}')?.0));
    let Some(insides) = insides.collect::<Option<Vec<_>>>() else { return false };
    let is_a_statement = |inside: &&str| inside.contains('=') || inside.trim_end().ends_with(';');
    let has_a_phrase = |inside: &&str| {
        let is_a_word = |word: &&str| word.len() > 1 && word.chars().all(char::is_alphabetic);
        let words = Vec::from_iter(inside.split(' '));
        !inside.contains(['"', '\'']) && words.windows(3).any(|it| it.iter().all(is_a_word))
    };
    let has_begin = text.split_whitespace().any(|word| word.eq_ignore_ascii_case("begin"));
    let opens_a_body = |line: &str| line.trim().len() > 1 && line.trim_end().ends_with('{');
    !insides.iter().any(is_a_statement)
        && !text.lines().any(opens_a_body)
        && (has_begin || insides.iter().any(has_a_phrase))
}

/// Whether `text`, which starts with a comment's opening mark, has a comment there. In C, `(*` may
/// also start `(*next)`, so with no blank after it, its own bracket has to end in `*)`.
pub fn opens_a_comment(text: &str) -> bool {
    let mut depth = 0;
    let closes_it = |letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        depth == 0
    };
    !text.starts_with("(*")
        || text[2..].starts_with(char::is_whitespace)
        || text.find(closes_it).is_some_and(|end| end > 2 && text[..end].ends_with('*'))
}

/// `text` without comments of the usual kinds.
pub fn uncommented(text: &str) -> String {
    let braces = has_comments_in_braces(text).then_some(("{", "}"));
    let mut text = text.to_owned();
    for (open, close) in [("/*", "*/"), ("(*", "*)"), ("{-", "-}")].into_iter().chain(braces) {
        while let Some((at, _)) = text.match_indices(open).find(|it| opens_a_comment(&text[it.0..]))
            && let Some((_, after)) = text[at + open.len()..].split_once(close)
        {
            text = format!("{} {after}", &text[..at]);
        }
    }
    // Where one line is written as in `#print(x)`, a `#` is how a keyword starts.
    let is_a_call = |line: &str| {
        let callee = line.trim().strip_prefix('#').and_then(|it| it.split_once('('));
        callee.is_some_and(|(callee, _)| callee.chars().all(char::is_alphabetic))
    };
    let hash = if text.lines().any(is_a_call) { "# " } else { "#" };
    let code = |line: &str| {
        let starts_with = |marks: &[&str]| marks.iter().any(|it| line.trim().starts_with(it));
        let is_comment = starts_with(&[hash, "%", "--", ";;", "; "]) && !starts_with(&["#include"]);
        let end = ["//", " # ", " -- "].iter().filter_map(|marker| line.find(marker)).min();
        line[..if is_comment { 0 } else { end.unwrap_or(line.len()) }].to_owned()
    };
    crate::text::join(text.lines().map(code), "\n")
}

#[cfg(test)]
mod tests {
    use super::uncommented;

    #[test]
    fn a_line_that_includes_a_library_is_no_comment() {
        assert_eq!(
            uncommented("#include <stdio.h>\n# counts\nint n;"),
            "#include <stdio.h>\n\nint n;"
        );
    }

    #[test]
    fn a_star_after_a_bracket_starts_a_comment_only_if_one_ends_it() {
        assert_eq!(uncommented("a (*set (or reset) it*) b (* and *) c"), "a   b   c");
        for text in ["(*next) = (int*)last", "map (*) pairs (*)"] {
            assert_eq!(uncommented(text), text);
        }
    }

    #[test]
    fn braces_go_only_where_they_are_comments() {
        for text in ["{ counts down to zero }\nread n", "begin {1st} n := 1 end"] {
            assert!(!uncommented(text).contains('{'), "{text}");
        }
        for text in [
            "while n > 0 do { n := n - 1 }",
            "program { begin { output n } }",
            "if (a) { print a and more; }",
            "main { say \"one more time please\" }",
            "main() {\n  set big to one\n}",
        ] {
            assert_eq!(uncommented(text), text);
        }
    }
}
