//! A tree's body laid flat: its sections, its blocks, and where each value and check is printed.

use std::collections::{HashMap, HashSet};

use crate::case::prose::Aspect;
use crate::tree::{Content, Inline, Mode, Node, Section, Tree, without_cases};

pub struct Heading<'t> {
    pub node: &'t Node,
    pub section: &'t Section,
    /// Its id without case names.
    pub key: String,
    pub parent: Option<usize>,
}

pub struct Block<'t> {
    pub node: &'t Node,
    pub key: String,
    pub heading: Option<usize>,
}

/// Where something stands in the book.
#[derive(Clone, Copy)]
pub struct Spot<'t> {
    pub node: &'t Node,
    /// The section round it.
    pub section: Option<&'t Section>,
    pub heading: Option<usize>,
    /// In reading order.
    pub order: usize,
}

/// A method's sections and blocks stand once, however many cases print them.
#[derive(Default)]
pub struct Outline<'t> {
    pub headings: Vec<Heading<'t>>,
    pub blocks: Vec<Block<'t>>,
    pub nodes: HashMap<&'t str, Spot<'t>>,
    /// Where the number of a value, or the verdict of a check, first stands.
    pub results: HashMap<&'t str, Spot<'t>>,
    /// Where a formula first stands, by its id without case names.
    pub formulas: HashMap<String, Spot<'t>>,
    heading_keys: HashMap<String, usize>,
    block_keys: HashSet<String>,
}

impl<'t> Outline<'t> {
    pub fn of(tree: &'t Tree) -> Self {
        let mut outline = Self::default();
        outline.visit(&tree.body, None, None);
        outline
    }

    fn visit(&mut self, nodes: &'t [Node], heading: Option<usize>, section: Option<&'t Section>) {
        for node in nodes {
            let key = without_cases(&node.id);
            let mut spot = Spot { node, section, heading, order: self.nodes.len() };
            match &node.content {
                // The heading over one case of a method comes and goes with that case.
                Content::Section(own) if node.id.ends_with("/#case") => spot.section = Some(own),
                Content::Section(own) => {
                    let next = self.headings.len();
                    let index = *self.heading_keys.entry(key.clone()).or_insert(next);
                    self.headings.extend((index == next).then_some(Heading {
                        node,
                        section: own,
                        key,
                        parent: heading,
                    }));
                    (spot.heading, spot.section) = (Some(index), Some(own));
                }
                Content::Group { .. } | Content::Lead { .. } => {}
                _ => {
                    self.note_results(spot);
                    if self.block_keys.insert(key.clone()) {
                        self.blocks.push(Block { node, key, heading });
                    }
                }
            }
            self.nodes.insert(&node.id, spot);
            self.visit(node.children(), spot.heading, spot.section);
        }
    }

    fn note_results(&mut self, spot: Spot<'t>) {
        let (ids, mode): (Vec<&'t String>, Mode) = match &spot.node.content {
            Content::Given { values } => (values.iter().collect(), Mode::Numbers),
            Content::Calc { lines, mode, .. } => (lines.iter().map(|line| &line.value).collect(), *mode),
            Content::Check { checks, mode } => (checks.iter().collect(), *mode),
            Content::Summary { checks, .. } => (checks.iter().collect(), Mode::Numbers),
            Content::Table(table) => {
                let inlines = table
                    .grids
                    .iter()
                    .flat_map(|grid| grid.header.iter().chain(&grid.rows))
                    .flatten()
                    .flat_map(|cell| &cell.content);
                let ids = inlines.filter_map(|inline| match inline {
                    Inline::Value { id, aspect: Aspect::Number | Aspect::Quantity } | Inline::Check { id, .. } => {
                        Some(id)
                    }
                    _ => None,
                });
                (ids.collect(), Mode::Numbers)
            }
            _ => return,
        };
        for id in ids {
            if mode != Mode::Formulas {
                self.results.entry(id).or_insert(spot);
            }
            if mode != Mode::Numbers {
                self.formulas.entry(without_cases(id)).or_insert(spot);
            }
        }
    }

    /// The best place to look for a value or check.
    pub fn spot_of(&self, id: &str) -> Option<Spot<'t>> {
        self.results.get(id).or_else(|| self.formulas.get(&without_cases(id))).copied()
    }
}
