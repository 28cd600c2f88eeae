//! The standards cited, the rounding rules in force, and the revision history.

use indexmap::{IndexMap, IndexSet};

use crate::calc::Engine;
use crate::case::method::Citation;
use crate::case::rounding::Carry;
use crate::formula::{Math, Symbol};
use crate::number::Rule;
use crate::tree::{self, Align, Caption, Cell, Content, Grid, Inline, Item, NO_VALUE, Prose};

#[derive(Clone, Debug, PartialEq)]
pub struct RuleInForce {
    pub subject: RuleSubject,
    pub rule: Rule,
    pub carry: Option<Carry>,
    /// The title of the section or method that it holds in; empty for the book.
    pub scope: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum RuleSubject {
    Default,
    Unit(String),
    Symbol(Symbol),
    Ratio,
    Margin,
    Check(String),
}

impl RuleSubject {
    /// General rules come before their exceptions.
    fn rank(&self) -> u8 {
        match self {
            Self::Default => 0,
            Self::Unit(_) => 1,
            Self::Symbol(_) => 2,
            Self::Ratio | Self::Margin => 3,
            Self::Check(_) => 4,
        }
    }
}

/// One citation for each edition of a document.
pub fn distinct_citations(citations: &[Citation]) -> Vec<Citation> {
    let mut distinct: IndexMap<(&String, &Option<String>), Citation> = IndexMap::new();
    for citation in citations {
        let known = distinct
            .entry((&citation.document, &citation.edition))
            .or_insert_with(|| Citation { clause: None, ..citation.clone() });
        known.publisher = known.publisher.take().or_else(|| citation.publisher.clone());
    }
    distinct.into_values().collect()
}

impl Engine<'_> {
    pub(in crate::calc) fn note_rule(&mut self, mut rule: RuleInForce) {
        rule.scope.clone_from(&self.frame.section.rules_title);
        if !self.rules[self.frame.first_rule..].iter().rev().any(|known| *known == rule) {
            self.rules.push(rule);
        }
    }

    pub(super) fn standards_list(&self, first: usize) -> Option<Content> {
        let item = |citation: &Citation| Item {
            term: None,
            text: vec![Inline::text(self.document.citation_text(citation))],
            items: Vec::new(),
        };
        let items: Vec<Item> = distinct_citations(&self.standards[first..]).iter().map(item).collect();
        (!items.is_empty()).then_some(Content::List { numbered: false, items })
    }

    pub(super) fn rounding_table(&self, caption: Caption) -> Option<Content> {
        let rules = &self.rules[self.frame.first_rule..];
        let mut scopes: IndexMap<(&RuleSubject, Rule, Option<bool>), IndexSet<&str>> = IndexMap::new();
        for rule in rules {
            scopes
                .entry((&rule.subject, rule.rule, rule.carry.map(|carry| carry == Carry::Exact)))
                .or_default()
                .insert(&rule.scope);
        }
        scopes.sort_by(|(left, ..), _, (right, ..), _| left.rank().cmp(&right.rank()));
        let word = |key: &'static str| self.document.word(key);
        // One row for each rule, in which the subjects of one place stand together.
        let mut rows: IndexMap<_, IndexMap<String, Prose>> = IndexMap::new();
        for ((subject, rule, exact), places) in &scopes {
            let rivals = || scopes.iter().filter(|((other, ..), _)| other == subject).map(|(_, places)| places.len());
            let general = matches!(subject, RuleSubject::Default | RuleSubject::Ratio | RuleSubject::Margin);
            let is_usual = places.contains("")
                || general
                    && Some(places.len()) == rivals().max()
                    && rivals().filter(|count| *count == places.len()).count() == 1;
            let scope =
                if is_usual { String::new() } else { places.iter().copied().collect::<Vec<_>>().join(word("comma")) };
            let names = rows.entry((subject.rank(), *rule, *exact)).or_default().entry(scope).or_default();
            names.extend((!names.is_empty()).then(|| Inline::text(word("comma"))));
            names.push(match subject {
                RuleSubject::Default => Inline::text(word("other_values")),
                RuleSubject::Unit(name) if name.is_empty() => Inline::text(word("pure_numbers")),
                RuleSubject::Unit(name) => Inline::Unit { name: name.clone() },
                RuleSubject::Symbol(symbol) => Inline::Math { formula: Math::symbol(symbol.clone()) },
                RuleSubject::Ratio => Inline::text(word("ratio")),
                RuleSubject::Margin => Inline::text(word("margin")),
                RuleSubject::Check(label) => {
                    Inline::text(self.document.phrase("quotient_of", word("ratio")).replacen("{}", label, 1))
                }
            });
        }
        let row = |((_, rule, exact), by_scope): ((u8, Rule, Option<bool>), IndexMap<String, Prose>)| {
            let scoped = by_scope.into_iter().map(|(scope, mut names)| {
                names.extend((!scope.is_empty()).then(|| Inline::text(self.document.phrase("brackets", &scope))));
                names
            });
            let subjects = scoped.collect::<Vec<_>>().join(&Inline::text(word("comma")));
            let carry = exact.map_or(NO_VALUE, |exact| word(if exact { "carry_exact" } else { "carry_printed" }));
            let centred = [word(rule.mode.name()), &self.document.digits_text(rule), carry]
                .map(|text| Cell::text(text, Align::Center));
            std::iter::once(Cell::new(subjects, Align::Left)).chain(centred).collect()
        };
        self.listing(caption, &["subject", "rounding_mode", "digits", "carry"], rows.into_iter().map(row).collect())
    }

    pub(super) fn revision_table(&self, caption: Caption) -> Option<Content> {
        let rows = self.document.revisions.iter().map(|revision| {
            let date = revision.date.map_or_else(|| NO_VALUE.to_owned(), |date| self.document.date_text(date));
            vec![
                Cell::text(&revision.revision, Align::Center),
                Cell::text(&date, Align::Center),
                Cell::text(&revision.note, Align::Left),
            ]
        });
        self.listing(caption, &["revision", "date", "description"], rows.collect())
    }

    fn listing(&self, caption: Caption, words: &[&str], rows: Vec<Vec<Cell>>) -> Option<Content> {
        let header = vec![words.iter().map(|word| Cell::text(self.document.word(word), Align::Center)).collect()];
        (!rows.is_empty()).then(|| {
            Content::Table(tree::Table {
                caption,
                grids: vec![Grid { header, rows, widths: Vec::new() }],
                generated: true,
                free: false,
            })
        })
    }
}
