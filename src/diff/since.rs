//! `build --since`: the new book with change bars and underlines, and the pages to replace.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::side::Side;
use super::{Action, Comparison, Kind, Subject, Trees, underline};
use crate::book::{Book, Error};
use crate::render::{Bar, Printer, Revised};
use crate::tree::{self, Content, Index, Inline, Node, Prose, Tree, Typeset, without_cases};
use crate::typeset::{Footprint, Pages, Session};

/// Lays the book out twice: once to see where the changes fall, and once with their bars.
pub fn lay_out(book: &mut Book, old: &mut Side) -> Result<(Pages, Vec<String>), Error> {
    let old_typeset = old.typeset()?;
    let Some(old) = &old.book else { return Err(Error::of(super::side::foreign(&old.name))) };
    let indexes = [Index::new(Arc::clone(&old.tree)), Index::new(Arc::clone(&book.tree))];
    let trees = Trees::new([&indexes[0], &indexes[1]]);
    let comparison = trees.compare();
    let (marked, barred) = mark(&trees, &comparison);
    let marked = Arc::new(marked);
    let underlined = comparison.changes.iter().filter(|change| change.kind != Kind::Order).filter_map(|change| {
        match &change.subjects[1] {
            Some(Subject::Value(id) | Subject::Check(id))
                if matches!(change.kind, Kind::Given | Kind::Value | Kind::Ratio | Kind::Verdict) =>
            {
                Some(id.clone())
            }
            _ => None,
        }
    });
    let added = comparison.reworked.iter().filter(|id| !comparison.origins.contains_key(*id)).cloned();
    let mut revised = Revised {
        underlined: underlined.chain(added).chain(comparison.repeated.iter().cloned()).collect(),
        formulas: HashMap::new(),
        old_revision: old.tree.document.revision.clone(),
        ..Revised::default()
    };
    for change in comparison.changes.iter().filter(|change| change.kind == Kind::Formula) {
        if let [Some(Subject::Value(old)), Some(Subject::Value(new))] = &change.subjects {
            revised.formulas.extend(
                indexes[0]
                    .value(old)
                    .and_then(|value| value.formula().cloned())
                    .map(|formula| (without_cases(new), formula)),
            );
        }
    }
    let mut session = Session::default();
    let first = book.lay_out_with(Printer::new(Arc::clone(&marked)).revised(revised.clone()), &mut session)?;
    let is_barred = |footprint: &&Footprint| {
        barred.contains(&footprint.id)
            || footprint.id.strip_suffix(crate::render::FORMULA_MARK).is_some_and(|id| {
                revised.formulas.contains_key(&without_cases(id)) || !comparison.origins.contains_key(id)
            })
    };
    let changed: Vec<&Footprint> = first.footprints.iter().filter(is_barred).collect();
    let mut numbers: BTreeSet<u64> = changed.iter().map(|footprint| footprint.number).collect();
    numbers.extend(reflowed(&first.typeset, &old_typeset, &comparison));
    let front_changed = comparison.changes.iter().any(|change| matches!(change.kind, Kind::Setting | Kind::Section))
        || moves_a_heading(&trees, &first.typeset, &old_typeset, &comparison);
    revised.bars = changed
        .iter()
        .map(|footprint| Bar { sheet: footprint.page + 1, top: footprint.top, bottom: footprint.bottom })
        .collect();
    let front_apart = first.footprints.first().is_some_and(|footprint| footprint.page as u64 >= footprint.number);
    numbers.extend((front_changed && !front_apart).then_some(1));
    let front = (front_changed && front_apart).then(|| book.tree.document.word("front_matter").to_owned());
    revised.pages = front.into_iter().chain(ranges(&numbers)).collect();
    let listed = revised.pages.clone();
    let pages = book.lay_out_with(Printer::new(marked).revised(revised), &mut session)?;
    Ok((pages, listed))
}

/// A copy of the new tree with its changed prose underlined, and the ids that get a bar.
fn mark(trees: &Trees<'_>, comparison: &Comparison) -> (Tree, HashSet<String>) {
    let mut tree = (*trees.indexes[1].tree).clone();
    let mut barred = comparison.reworked.clone();
    let edited: HashMap<String, Action> = comparison
        .changes
        .iter()
        .filter_map(|change| match &change.subjects[1] {
            Some(Subject::Node(id)) => Some((without_cases(id), change.action)),
            _ => None,
        })
        .collect();
    let changed_values: HashSet<&String> = comparison
        .changes
        .iter()
        .filter_map(|change| match &change.subjects[1] {
            Some(Subject::Value(id) | Subject::Check(id)) if change.kind != Kind::Order => Some(id),
            _ => None,
        })
        .chain(comparison.reworked.iter().filter(|id| !comparison.origins.contains_key(*id)))
        .collect();
    let origins: HashMap<String, &String> =
        comparison.origins.iter().map(|(new, old)| (without_cases(new), old)).collect();
    tree::visit_nodes_mut(&mut tree.body, &mut |node| {
        let key = without_cases(&node.id);
        let old = origins.get(&key).and_then(|id| trees.outlines[0].nodes.get(id.as_str())).map(|spot| spot.node);
        let has_prose = !matches!(
            node.content,
            Content::Given { .. }
                | Content::Calc { .. }
                | Content::Check { .. }
                | Content::Group { .. }
                | Content::Lead { .. }
                | Content::Method { .. }
        );
        let is_new = has_prose && old.is_none() && !node.id.ends_with("/#case");
        let mut touched = edited.contains_key(&key)
            || is_new
            || old.is_some_and(|old| numbers_of(old) != numbers_of(node) || looks_different(old, node));
        if let Content::Summary { checks, .. } = &node.content {
            touched |= checks.iter().any(|id| comparison.reworked.contains(id));
        }
        let references = old.map(references_of);
        node.visit_inlines_mut(&mut |inline| touched |= matches!(inline, Inline::Value { id, aspect } if *aspect != crate::case::prose::Aspect::Symbol && changed_values.contains(id)) || matches!(inline, Inline::Check { id, .. } if changed_values.contains(id)));
        touched |= references.is_some_and(|old| old != references_of(node));
        if is_new || edited.get(&key).is_some_and(|action| matches!(action, Action::Changed | Action::Renamed)) {
            underline_prose(trees, old, node);
        }
        if touched {
            barred.insert(node.id.clone());
        }
    });
    (tree, barred)
}

fn numbers_of(node: &Node) -> Option<&String> {
    match &node.content {
        Content::Section(section) => Some(&section.number),
        _ => node.caption()?.number.as_ref(),
    }
}

/// A chart drawn from other values, or a table that lost a row.
fn looks_different(old: &Node, new: &Node) -> bool {
    let geometry = |node: &Node| match &node.content {
        Content::Figure { art: Some(tree::Art::Drawing(drawing)), .. } => {
            drawing.shapes.iter().filter(|shape| !matches!(shape, tree::Shape::Label { .. })).cloned().collect()
        }
        _ => Vec::new(),
    };
    let size = |node: &Node| match &node.content {
        Content::Table(table) => table.grids.iter().map(|grid| grid.rows.iter().map(Vec::len).sum::<usize>()).sum(),
        Content::Summary { checks, .. } => checks.len(),
        _ => 0,
    };
    geometry(old) != geometry(new) || size(old) != size(new)
}

fn all_prose(node: &Node) -> Vec<Prose> {
    let mut all = Vec::new();
    Node { id: String::new(), content: node.content.without_children().into_owned(), place: None }
        .visit_prose_mut(&mut |prose| all.push(std::mem::take(prose)));
    all
}

fn references_of(node: &Node) -> Vec<String> {
    all_prose(node)
        .into_iter()
        .flatten()
        .filter_map(|inline| if let Inline::Ref { text, .. } = inline { Some(text) } else { None })
        .collect()
}

fn underline_prose(trees: &Trees<'_>, old: Option<&Node>, node: &mut Node) {
    let (before, after) = (old.map(all_prose).unwrap_or_default(), all_prose(node));
    let plain =
        |side: usize, all: &[Prose]| all.iter().map(|prose| trees.indexes[side].plain(prose)).collect::<Vec<_>>();
    let pairs = super::align::in_order(&plain(0, &before), &plain(1, &after), |_, _| Some(0.5));
    let partners: HashMap<usize, usize> = pairs.into_iter().map(|[old, new]| (new, old)).collect();
    let mut position = 0;
    node.visit_prose_mut(&mut |prose| {
        let partner = partners.get(&position).map_or(&[][..], |old| &before[*old]);
        position += 1;
        // A lone value is underlined by itself, and must stay one for its column to line up.
        if !matches!(prose[..], [Inline::Value { .. } | Inline::Check { .. } | Inline::Number { .. }]) {
            let [_, marked] = underline::prose(trees.indexes, [partner, prose]);
            *prose = marked;
        }
    });
}

/// The pages that something has moved onto or off, or been removed from.
fn reflowed(new: &Typeset, old: &Typeset, comparison: &Comparison) -> BTreeSet<u64> {
    let mut pages = BTreeSet::new();
    let mut kept = HashSet::new();
    for (id, page) in &new.pages {
        let (stem, ending) = id
            .strip_suffix(crate::render::FORMULA_MARK)
            .map_or((id.as_str(), ""), |stem| (stem, crate::render::FORMULA_MARK));
        let origin = comparison.origins.get(stem).map_or_else(|| id.clone(), |origin| format!("{origin}{ending}"));
        if let Some(before) = old.pages.get(&origin).filter(|before| *before != page) {
            pages.extend([*before, *page]);
        }
        kept.insert(origin);
    }
    // The ids of legends count positions, so only what has a name of its own is missed.
    let removed = |id: &&String| !kept.contains(*id) && !id.contains("calc#") && !id.ends_with("#part");
    pages.extend(old.pages.iter().filter(|(id, _)| removed(id)).map(|(_, page)| *page));
    let last = new.pages.values().max().copied().unwrap_or(0);
    pages.retain(|page| *page <= last);
    pages
}

/// Whether the 目次 shows other page numbers.
fn moves_a_heading(trees: &Trees<'_>, new: &Typeset, old: &Typeset, comparison: &Comparison) -> bool {
    let listed = trees.outlines[1]
        .headings
        .iter()
        .filter(|heading| heading.section.depth <= trees.indexes[1].tree.document.contents.into());
    listed
        .map(|heading| &heading.node.id)
        .any(|id| new.pages.get(id) != comparison.origins.get(id).and_then(|origin| old.pages.get(origin)))
}

/// `3`, `5～7`.
fn ranges(numbers: &BTreeSet<u64>) -> Vec<String> {
    let numbers: Vec<u64> = numbers.iter().copied().collect();
    let spell = |run: &[u64]| match run {
        [first, .., last] => format!("{first}～{last}"),
        _ => run.iter().map(u64::to_string).collect(),
    };
    numbers.chunk_by(|left, right| left + 1 == *right).map(spell).collect()
}
