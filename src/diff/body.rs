//! Changes to the body: sections added, moved or retitled, and prose, tables and figures edited.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::align::{self, Partners};
use super::identity::without_counts;
use super::outline::Block;
use super::{Action, Both, Change, Kind, Subject, Trees};
use crate::formula::Spelling;
use crate::tree::{Art, Content, Index, Inline, Node, Prose, Shape};

/// How the sections of the two trees correspond.
pub struct Structure {
    /// For each section that only its side has: the change that reports it, or one round it.
    pub lone: Both<HashMap<usize, usize>>,
    pub origins: HashMap<String, String>,
}

/// What the author wrote in a block, without the values and numbers that it only quotes.
struct Wording {
    kind: &'static str,
    text: String,
    /// The ids that it refers to.
    targets: Vec<String>,
}

pub fn compare(trees: &Trees<'_>, changes: &mut Vec<Change>) -> Structure {
    let wordings = [0, 1].map(|side| {
        trees.outlines[side].blocks.iter().map(|block| wording(trees.indexes[side], block.node)).collect::<Vec<_>>()
    });
    let sections = pair_sections(trees, &wordings);
    let lone = report_sections(trees, &sections, changes);
    let blocks = pair_blocks(trees, &sections, &wordings);
    let mut origins = HashMap::new();
    for [old, new] in sections.in_order() {
        origins.extend(old.zip(new).map(|(old, new)| {
            (trees.outlines[1].headings[new].node.id.clone(), trees.outlines[0].headings[old].node.id.clone())
        }));
    }
    for [old, new] in blocks.in_order() {
        origins.extend(old.zip(new).map(|(old, new)| {
            (trees.outlines[1].blocks[new].node.id.clone(), trees.outlines[0].blocks[old].node.id.clone())
        }));
    }
    let structure = Structure { lone, origins };
    report_blocks(trees, &sections, &blocks, &wordings, &structure, changes);
    structure
}

/// Prose with a stand-in for each value and reference, which change without an edit here.
pub fn spelled(index: &Index, prose: &[Inline], targets: &mut Vec<String>) -> String {
    let spell = |inline: &Inline| match inline {
        Inline::Value { id, aspect } => {
            format!("${{{aspect:?} {}}}", index.value(id).map_or("", |value| value.symbol.as_str()))
        }
        Inline::Check { id, aspect } => format!("${{{aspect:?} {}}}", index.check(id).map_or("", |check| &check.label)),
        Inline::Ref { target, titled, .. } => {
            targets.push(target.clone());
            format!("${{ref {titled}}}")
        }
        Inline::Secret { content } => format!("${{secret {}}}", spelled(index, content, targets)),
        other => index.plain(std::slice::from_ref(other)),
    };
    prose.iter().map(spell).collect()
}

/// The prose that the author wrote in a node. A table of data has only its headings; its cells are values.
pub fn own_prose(node: &Node) -> Vec<Prose> {
    let mut content = match &node.content {
        Content::Table(table) => {
            let is_data = |row: &&Vec<crate::tree::Cell>| {
                !table.free && row.iter().any(|cell| matches!(cell.content[..], [Inline::Value { .. }, ..]))
            };
            let rows = table
                .grids
                .iter()
                .filter(|_| !table.generated)
                .take(1)
                .flat_map(|grid| grid.header.iter().chain(grid.rows.iter().filter(|_| table.free)));
            let line = |row: &Vec<crate::tree::Cell>| {
                row.iter()
                    .map(|cell| cell.content.clone())
                    .filter(|content| !content.is_empty())
                    .collect::<Vec<_>>()
                    .join(&Inline::text(" | "))
            };
            return table
                .caption
                .title
                .iter()
                .cloned()
                .chain(rows.filter(|row| !is_data(row)).map(line))
                .chain(table.caption.notes.iter().cloned())
                .collect();
        }
        Content::Figure { caption, art: Some(Art::Drawing(drawing)), .. } => {
            let labels = drawing.shapes.iter().filter_map(|shape| match shape {
                Shape::Label { text, .. } if !matches!(text[..], [Inline::Number { .. }]) => Some(text),
                _ => None,
            });
            return caption.title.iter().chain(labels).chain(&caption.notes).cloned().collect();
        }
        Content::Equation { formula, .. } => return vec![vec![Inline::Math { formula: formula.clone() }]],
        other => Node { id: String::new(), content: other.without_children().into_owned(), place: None },
    };
    let mut all = Vec::new();
    content.visit_prose_mut(&mut |prose| all.push(std::mem::take(prose)));
    all
}

/// `None` for blocks that hold only values and checks, which are compared by themselves.
fn wording(index: &Index, node: &Node) -> Option<Wording> {
    let mut targets = Vec::new();
    let mut parts: Vec<String> = own_prose(node).iter().map(|prose| spelled(index, prose, &mut targets)).collect();
    match &node.content {
        Content::Given { .. } | Content::Calc { .. } | Content::Check { .. } => return None,
        Content::Equation { formula, .. } => parts = vec![formula.spell(Spelling::Stored)],
        Content::Method { method, part, sources, .. } => {
            parts = [method.clone(), part.name().to_owned()]
                .into_iter()
                .chain(sources.iter().map(|source| index.tree.document.citation_text(source)))
                .collect();
        }
        Content::Figure { art: Some(Art::Image { file, width, page }), .. } => {
            parts.push(format!("{file} {width:?} {page}"))
        }
        Content::Figure { art: Some(Art::Drawing(drawing)), .. } => parts.push(drawing.recipe.clone()),
        Content::Summary { worst_first, .. } => parts.push(worst_first.to_string()),
        Content::List { numbered, .. } => parts.push(numbered.to_string()),
        _ => {}
    }
    parts.extend(node.caption().filter(|caption| caption.landscape).map(|_| "landscape".to_owned()));
    Some(Wording { kind: node.content.kind(), text: parts.join("\n"), targets })
}

fn pair_sections(trees: &Trees<'_>, wordings: &Both<Vec<Option<Wording>>>) -> Partners {
    let headings = [&trees.outlines[0].headings, &trees.outlines[1].headings];
    let title = |side: usize, heading: usize| {
        spelled(trees.indexes[side], &headings[side][heading].section.title, &mut Vec::new())
    };
    let mut partners = Partners::new(headings.map(Vec::len));
    partners.pair_by(|side, heading| Some(without_counts(&headings[side][heading].key)));
    // What each unpaired section holds, with all that is inside it.
    let mut features: Both<HashMap<usize, HashSet<String>>> =
        [0, 1].map(|side| partners.single(side).into_iter().map(|heading| (heading, HashSet::new())).collect());
    for side in (0..2).filter(|_| !partners.single(0).is_empty() && !partners.single(1).is_empty()) {
        let mut add = |heading: Option<usize>, feature: &dyn Fn() -> Vec<String>| {
            for outer in std::iter::successors(heading, |heading| headings[side][*heading].parent) {
                features[side].entry(outer).and_modify(|features| features.extend(feature()));
            }
        };
        for (block, wording) in trees.outlines[side].blocks.iter().zip(&wordings[side]) {
            add(block.heading, &|| {
                wording
                    .as_ref()
                    .map_or_else(|| entries(trees.indexes[side], block.node), |wording| vec![wording.text.clone()])
            });
        }
        (0..headings[side].len())
            .for_each(|heading| add(headings[side][heading].parent, &|| vec![title(side, heading)]));
    }
    let titles = [0, 1]
        .map(|side| features[side].keys().map(|heading| (*heading, title(side, *heading))).collect::<HashMap<_, _>>());
    partners.pair_alike(|old, new| {
        let (old_features, new_features) = (features[0].get(&old)?, features[1].get(&new)?);
        let shared = align::overlap(old_features, new_features);
        let same_title = titles[0].get(&old) == titles[1].get(&new);
        let same_place = without_counts(&headings[0][old].key) == without_counts(&headings[1][new].key);
        let both_empty = old_features.is_empty()
            && new_features.is_empty()
            && (same_title || headings[0][old].section.path == headings[1][new].section.path);
        (same_place || both_empty || shared >= if same_title { 0.2 } else { 0.5 })
            .then_some(2.0 * shared + 0.3 * f64::from(same_title) + 0.2 * f64::from(same_place))
    });
    partners
}

/// The symbols of a block, and its given numbers.
fn entries(index: &Index, node: &Node) -> Vec<String> {
    let name = |id: &String| id.rsplit('/').next().unwrap_or_default().to_owned();
    match &node.content {
        Content::Given { values } => values
            .iter()
            .flat_map(|id| [name(id), format!("{} {:?}", name(id), index.value(id).map(|value| &value.text))])
            .collect(),
        Content::Calc { lines, .. } => lines.iter().map(|line| name(&line.value)).collect(),
        Content::Check { checks, .. } => checks.iter().map(name).collect(),
        _ => Vec::new(),
    }
}

/// Of paired items, those that are under another parent, or out of order among their siblings.
fn moved(
    partners: &Partners,
    parent: impl Fn(usize, usize) -> Option<usize>,
    name: impl Fn(usize, usize) -> String,
) -> HashSet<usize> {
    let mut moved = HashSet::new();
    let mut families: IndexMap<Option<usize>, Both<Vec<(Both<String>, usize)>>> = IndexMap::new();
    for side in 0..2 {
        for (item, partner) in
            partners.0[side].iter().enumerate().filter_map(|(item, partner)| Some((item, (*partner)?)))
        {
            let [old, new] = if side == 0 { [item, partner] } else { [partner, item] };
            if parent(0, old) != parent(1, new) {
                moved.insert(new);
                continue;
            }
            // The same on both sides, and whichever side is the old one.
            let mut names = [name(0, old), name(1, new)];
            names.sort();
            families.entry(parent(1, new)).or_default()[side].push((names, new));
        }
    }
    for family in families.values().filter(|[old, new]| old != new) {
        let [old, new] = [0, 1].map(|side| family[side].iter().map(|(names, _)| names).collect::<Vec<_>>());
        let differing = align::stretches(&old, &new).into_iter().filter(|stretch| !stretch.same);
        moved.extend(differing.flat_map(|stretch| stretch.ranges[1].clone()).map(|position| family[1][position].1));
    }
    moved
}

fn report_sections(trees: &Trees<'_>, sections: &Partners, changes: &mut Vec<Change>) -> Both<HashMap<usize, usize>> {
    let heading = |side: usize, index: usize| &trees.outlines[side].headings[index];
    let parent =
        |side: usize, index: usize| heading(side, index).parent.map(|parent| sections.shared_number(side, parent));
    let moved = moved(sections, parent, |side, index| heading(side, index).key.clone());
    // Inserting or moving one section renumbers others, and so may a setting; that is no further news.
    let explained = !moved.is_empty()
        || (0..2).any(|side| !sections.single(side).is_empty())
        || changes.iter().any(|change| {
            ["chapter", "style", "headings", "chapter_heading"].contains(&change.label.as_deref().unwrap_or_default())
        });
    let mut lone = [HashMap::new(), HashMap::new()];
    let mut renumbered = HashSet::new();
    for pair in sections.in_order() {
        let sides = [0, 1].map(|side| pair[side].map(|index| heading(side, index)));
        let describe = |numbered: bool| {
            [0, 1].map(|side| {
                sides[side].map(|heading| {
                    format!(
                        "{} {}",
                        if numbered { &heading.section.path } else { "" },
                        trees.indexes[side].plain(&heading.section.title)
                    )
                    .trim()
                    .to_owned()
                })
            })
        };
        let mut report = |action: Action, numbered: bool| {
            let id = sides[1].or(sides[0]).map_or("", |heading| &heading.key);
            let subjects = sides.map(|heading| heading.map(|heading| Subject::Node(heading.node.id.clone())));
            changes.push(Change { action, subjects, ..Change::new(Kind::Section, id, describe(numbered)) });
            changes.len() - 1
        };
        let (Some(new), [Some(before), Some(after)]) = (pair[1], sides) else {
            let side = usize::from(pair[1].is_some());
            let index = pair[side].unwrap_or_default();
            let outer = heading(side, index).parent.and_then(|parent| lone[side].get(&parent).copied());
            let change = outer.unwrap_or_else(|| report(Action::of(&pair), true));
            lone[side].insert(index, change);
            continue;
        };
        if moved.contains(&new) {
            report(Action::Moved, true);
        } else if !explained
            && before.section.number != after.section.number
            && renumbered.insert(new)
            && after.parent.is_none_or(|parent| !renumbered.contains(&parent))
        {
            report(Action::Renumbered, true);
        }
        if spelled(trees.indexes[0], &before.section.title, &mut Vec::new())
            != spelled(trees.indexes[1], &after.section.title, &mut Vec::new())
        {
            report(Action::Renamed, false);
        }
    }
    lone
}

fn pair_blocks(trees: &Trees<'_>, sections: &Partners, wordings: &Both<Vec<Option<Wording>>>) -> Partners {
    let block = |side: usize, index: usize| &trees.outlines[side].blocks[index];
    let mut partners = Partners::new([wordings[0].len(), wordings[1].len()]);
    // Ids with a `#` count positions; the others were written by the author.
    partners.pair_by(|side, index| {
        wordings[side][index]
            .as_ref()
            .map(|wording| (wording.kind, &block(side, index).key))
            .filter(|(_, key)| !key.contains('#'))
    });
    let mut families: IndexMap<Option<usize>, Both<Vec<usize>>> = IndexMap::new();
    for side in 0..2 {
        for index in partners.single(side).into_iter().filter(|index| wordings[side][*index].is_some()) {
            families
                .entry(block(side, index).heading.map(|heading| sections.shared_number(side, heading)))
                .or_default()[side]
                .push(index);
        }
    }
    let key =
        |side: usize, index: usize| wordings[side][index].as_ref().map(|wording| (wording.kind, wording.text.as_str()));
    for family in families.values() {
        let [old, new] = [0, 1].map(|side| family[side].iter().map(|index| key(side, *index)).collect::<Vec<_>>());
        let same = align::stretches(&old, &new)
            .into_iter()
            .filter(|stretch| stretch.same)
            .flat_map(|align::Stretch { ranges: [old, new], .. }| old.zip(new));
        partners.add(same.map(|(old, new)| [family[0][old], family[1][new]]));
    }
    partners.pair_by(key);
    let pairs_of = |text: &str| text.chars().zip(text.chars().skip(1)).collect::<HashSet<_>>();
    for family in families.values() {
        let single = [0, 1].map(|side| {
            family[side].iter().copied().filter(|index| partners.0[side][*index].is_none()).collect::<Vec<_>>()
        });
        let pairs = [0, 1].map(|side| {
            single[side]
                .iter()
                .map(|index| (*index, key(side, *index).map(|(kind, text)| (kind, pairs_of(text)))))
                .collect::<HashMap<_, _>>()
        });
        let alone =
            |side: usize, kind: &str| pairs[side].values().flatten().filter(|(other, _)| *other == kind).count() == 1;
        partners.add(align::best_first(&single[0], &single[1], |old, new| {
            let ((old_kind, old_pairs), (new_kind, new_pairs)) =
                (pairs[0].get(&old)?.as_ref()?, pairs[1].get(&new)?.as_ref()?);
            Some(align::overlap(old_pairs, new_pairs))
                .filter(|shared| old_kind == new_kind && (*shared >= 0.3 || alone(0, old_kind) && alone(1, new_kind)))
        }));
    }
    partners
}

fn report_blocks(
    trees: &Trees<'_>,
    sections: &Partners,
    blocks: &Partners,
    wordings: &Both<Vec<Option<Wording>>>,
    structure: &Structure,
    changes: &mut Vec<Change>,
) {
    let block = |side: usize, index: usize| &trees.outlines[side].blocks[index];
    let moved = moved(
        blocks,
        |side, index| block(side, index).heading.map(|heading| sections.shared_number(side, heading)),
        |side, index| wordings[side][index].as_ref().map(|wording| wording.text.clone()).unwrap_or_default(),
    );
    // Another style or language prints the parts of a method differently, and that is reported as a setting.
    let restyled = changes
        .iter()
        .any(|change| ["style", "lang", "calculation"].contains(&change.label.as_deref().unwrap_or_default()));
    for pair in blocks.in_order() {
        let sides: Both<Option<&Block<'_>>> = [0, 1].map(|side| pair[side].map(|index| block(side, index)));
        let own = [0, 1].map(|side| pair[side].and_then(|index| wordings[side][index].as_ref()));
        let Some(shown) = sides[1].or(sides[0]) else { continue };
        let same_target = |(old, new): (&String, &String)| {
            old == new || structure.origins.get(new) == Some(old) || !structure.origins.contains_key(new)
        };
        let action = match (own, pair[1]) {
            ([None, None], _) => continue,
            ([Some(old), Some(new)], _)
                if old.text != new.text || !old.targets.iter().zip(&new.targets).all(same_target) =>
            {
                Action::Changed
            }
            ([Some(_), Some(_)], Some(new)) if moved.contains(&new) => Action::Moved,
            ([Some(_), Some(_)], _) => continue,
            _ if shown
                .heading
                .is_some_and(|heading| structure.lone[usize::from(pair[1].is_some())].contains_key(&heading)) =>
            {
                continue;
            }
            _ => Action::of(&pair),
        };
        let kind = match &shown.node.content {
            Content::Method { .. } | Content::Table(crate::tree::Table { generated: true, .. }) if restyled => continue,
            Content::Method { .. } => Kind::Method,
            Content::Figure { .. } => Kind::Figure,
            _ => Kind::Text,
        };
        let texts = [0, 1].map(|side| {
            let plain = |block: &Block<'_>| {
                own_prose(block.node)
                    .iter()
                    .map(|prose| trees.indexes[side].plain(prose))
                    .collect::<Vec<_>>()
                    .join("\n")
            };
            sides[side]
                .zip(own[side])
                .map(|(block, wording)| if kind == Kind::Method { wording.text.clone() } else { plain(block) })
        });
        let subjects = sides.map(|block| block.map(|block| Subject::Node(block.node.id.clone())));
        changes.push(Change {
            action,
            subjects,
            label: Some(shown.node.content.kind().to_owned()),
            ..Change::new(kind, &shown.key, texts)
        });
    }
}
