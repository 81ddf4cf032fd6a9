//! A resumption tree as indented text, or as Graphviz DOT.

use std::fmt::Write;

use crate::engine::Branch;
use crate::text::abbreviate;
use crate::trace::{Ending, Event, Line, Step};

#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    /// For Graphviz
    Dot,
}

pub struct Drawing {
    delays: bool,
    /// Each comes after its parent, and after all that is below its elder siblings.
    nodes: Vec<Node>,
    /// For each input on the way to the last branch, the node that it forks from.
    forks: Vec<Option<usize>>,
}

struct Node {
    parent: Option<usize>,
    label: String,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// One of the inputs that a fork offers.
    Choice,
    Step,
    End,
    /// An ending that is ours and not the program's.
    Cut,
}

impl Drawing {
    pub fn new(delays: bool) -> Drawing {
        Drawing { delays, nodes: Vec::new(), forks: Vec::new() }
    }

    pub fn nodes(&self) -> usize {
        self.nodes.len()
    }

    /// Adds the next branch of a walk.
    pub fn add(&mut self, Branch { script, trace, forks }: &Branch) {
        self.forks.truncate(script.len());
        let mut last = self.forks.last().copied().flatten();
        let mut push = |label: String, kind| {
            self.nodes.push(Node { parent: last, label, kind });
            last = Some(self.nodes.len() - 1);
        };
        let delays = |step: &Step<_>| match step.delays {
            1 => Some("delay".to_owned()),
            count => (count > 1).then(|| format!("delay × {count}")),
        };
        if let Some(value) = script.last() {
            push(Event::In(value.clone()).to_string(), Kind::Choice);
        }
        for step in (0..=trace.events.len()).map(|index| trace.step(index)) {
            let kind = match &step.what {
                Line::Ending(Ending::Diverges) => return push(step.what.to_string(), Kind::End),
                Line::Ending(Ending::Ret(_) | Ending::Undefined(_)) => Kind::End,
                Line::Ending(_) => Kind::Cut,
                _ => Kind::Step,
            };
            if let Some(label) = delays(&step).filter(|_| self.delays) {
                push(label, Kind::Step);
            }
            if kind == Kind::Step || !forks {
                push(step.what.to_string(), kind);
            }
        }
        self.forks.push(last);
    }

    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Text => self.text(),
            Format::Dot => self.dot(),
        }
    }

    /// A path runs straight down, and only a fork indents.
    fn text(&self) -> String {
        // For each parent, its youngest child. The slot past the nodes is for those with no parent.
        let mut youngest = vec![0; self.nodes.len() + 1];
        let slot = |node: &Node| node.parent.unwrap_or(self.nodes.len());
        self.nodes.iter().enumerate().for_each(|(index, node)| youngest[slot(node)] = index);

        let (mut text, mut margins) = (String::new(), Vec::<String>::new());
        for (index, node) in self.nodes.iter().enumerate() {
            let margin = node.parent.map_or("", |parent| &margins[parent]);
            let (here, below) = match (node.kind, youngest[slot(node)] == index) {
                (Kind::Choice, false) => ("├─ ", "│  "),
                (Kind::Choice, true) => ("└─ ", "   "),
                _ => ("", ""),
            };
            let _ = writeln!(text, "{margin}{here}{}", node.label);
            margins.push(format!("{margin}{below}"));
        }
        text
    }

    /// Events label the edges, and endings the leaves. A label has no character that DOT treats specially.
    fn dot(&self) -> String {
        let mut text = "digraph resumption {\n  node [shape=point, fontname=monospace];\n  \
                        edge [fontname=monospace];\n  root;\n"
            .to_owned();
        for (index, Node { parent, label, kind }) in self.nodes.iter().enumerate() {
            let from = parent.map_or("root".to_owned(), |parent| format!("n{parent}"));
            let label = abbreviate(label, 200);
            let _ = match kind {
                Kind::Choice | Kind::Step => {
                    writeln!(text, "  {from} -> n{index} [label=\" {label}\"];")
                }
                Kind::End => writeln!(text, "  {from} [shape=box, label=\"{label}\"];"),
                Kind::Cut => {
                    writeln!(text, "  {from} [shape=box, style=dashed, label=\"{label}\"];")
                }
            };
        }
        text + "}\n"
    }
}
