//! Changes to values and checks: which were edited, and which only followed.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::body::{Structure, spelled};
use super::causes::Flow;
use super::identity::{Entry, Groups, Pairing};
use super::{Action, Both, Change, Kind, Subject, Trees};
use crate::case::rounding::Carry;
use crate::formula::{Math, Spelling};
use crate::number::Rule;
use crate::tree::{Check, Origin, Value, Verdict, without_cases};
use crate::units::Unit;

type Pair<'t> = Both<Option<Entry<'t>>>;

struct Reporter<'r, 't> {
    trees: &'r Trees<'t>,
    pairing: &'r Pairing<'t>,
    structure: &'r Structure,
    changes: &'r mut Vec<Change>,
    flow: Flow,
    /// One edit to a method or a column shows in every case or row, and is reported once.
    merged: HashMap<(Kind, Action, String, Both<Option<String>>), usize>,
    /// The change that reports each case or row that only one side has.
    lone: HashMap<(Kind, usize, usize), usize>,
}

/// Returns the ids, in the new tree, of what prints differently.
pub fn compare<'t>(
    trees: &Trees<'t>,
    pairing: &Pairing<'t>,
    structure: &Structure,
    changes: &mut Vec<Change>,
) -> HashSet<String> {
    let flow = Flow::new(pairing.pairs.len());
    let mut reporter =
        Reporter { trees, pairing, structure, changes, flow, merged: HashMap::new(), lone: HashMap::new() };
    let mut reworked = HashSet::new();
    for (number, pair) in pairing.pairs.iter().enumerate() {
        let before = reporter.flow.events();
        match *pair {
            [Some(old), Some(new)] => reporter.paired(number, old, new),
            _ => reporter.single(number),
        }
        if let Some(new) = pair[1]
            .filter(|new| reporter.flow.events() > before || pair[0].is_none_or(|old| works_differently(old, *new)))
        {
            reworked.insert(new.id().to_owned());
        }
    }
    reporter.regrouped(Kind::Case, &pairing.cases);
    reporter.regrouped(Kind::Row, &pairing.rows);
    reporter.reordered_lines();
    reporter.flow.trace(&pairing.pairs, reporter.changes);
    reworked
}

fn works_differently(old: Entry<'_>, new: Entry<'_>) -> bool {
    match (old, new) {
        _ if old.unprinted() || new.unprinted() => false,
        (Entry::Value(old), Entry::Value(new)) => {
            old.arithmetic.is_some() && new.arithmetic.is_some() && old.arithmetic != new.arithmetic
        }
        (Entry::Check(old), Entry::Check(new)) => {
            let shown = |check: &Check| {
                check
                    .comparisons
                    .iter()
                    .map(|comparison| [comparison.demand.shown.clone(), comparison.capacity.shown.clone()])
                    .collect::<Vec<_>>()
            };
            shown(old) != shown(new)
        }
        _ => true,
    }
}

/// What the author wrote to compute it. `None` for a given value.
fn definition(entry: Entry<'_>) -> Option<String> {
    // Read back from JSON, a formula may have gained brackets that print the same.
    let spell = |formula: &Math| formula.spell(Spelling::Stored);
    let marked = |text: String, empirical: bool| if empirical { format!("{text} (empirical)") } else { text };
    let value = match entry {
        Entry::Check(check) => return Some(spell(&check.formula) + if check.expected { " (expect: NG)" } else { "" }),
        Entry::Value(value) => value,
    };
    Some(match &value.origin {
        Origin::Given | Origin::Formula { formula: None, .. } => return None,
        Origin::Alias { symbol } => symbol.to_string(),
        Origin::Formula { formula: Some(formula), empirical } => marked(spell(formula), *empirical),
        Origin::Branches { branches, empirical, .. } => {
            let lines = branches.iter().map(|branch| {
                format!(
                    "{}: {}",
                    branch.condition.as_ref().map_or_else(|| "else".to_owned(), spell),
                    spell(&branch.formula)
                )
            });
            marked(lines.collect::<Vec<_>>().join("; "), *empirical)
        }
        Origin::Root { equation, from, to, .. } => {
            format!("solve {} from {} to {}", spell(equation), spell(from), spell(to))
        }
        Origin::Lookup { column, condition, .. } => format!("lookup {} where {}", spell(column), spell(condition)),
        Origin::Interpolation { column, at, .. } => format!("interpolate {} at {}", spell(column), spell(at)),
        Origin::Adoption { basis, safe, .. } => format!("adopt {} {}", safe.ascii(), spell(basis)),
        Origin::Analysis => "beam".to_owned(),
    })
}

fn is_typed(value: &Value) -> bool {
    matches!(value.origin, Origin::Given | Origin::Adoption { .. })
}

fn same_quantity(old: &Value, new: &Value) -> bool {
    let in_si = |value: &Value| {
        let unit = Unit::named(value.unit.as_deref().unwrap_or_default()).ok()?;
        Some((unit.dimension, value.shown.as_ref()?.number().mul(&crate::calc::factor_value(unit.scale).ok()?)))
    };
    in_si(old).zip(in_si(new)).is_some_and(|(old, new)| old.0 == new.0 && old.1.equals(&new.1))
}

impl<'t> Reporter<'_, 't> {
    fn change(kind: Kind, pair: Pair<'t>, texts: Both<Option<String>>) -> Change {
        let subjects = pair.map(|entry| entry.map(|entry| if let Entry::Check(_) = entry { Subject::Check } else { Subject::Value }(entry.id().to_owned())));
        let [old_value, new_value] =
            pair.map(|entry| if let Some(Entry::Value(value)) = entry { Some(value) } else { None });
        let named = pair[1].or(pair[0]);
        Change {
            symbol: new_value.or(old_value).map(|value| value.symbol.clone()),
            case: named.and_then(Entry::case).cloned(),
            row: named.and_then(Entry::row).cloned(),
            label: named.and_then(Entry::label).map(str::to_owned),
            old_unit: old_value.and_then(|value| value.unit.clone()),
            new_unit: new_value.and_then(|value| value.unit.clone()),
            action: Action::of(&pair),
            subjects,
            ..Change::new(kind, named.map_or("", Entry::id), texts)
        }
    }

    fn push(&mut self, change: Change) -> usize {
        self.changes.push(change);
        self.changes.len() - 1
    }

    /// Reports an edit, or finds it reported already for another case or row. Returns its place.
    fn edit(&mut self, change: Change) -> usize {
        let shared_id = without_cases(&change.id);
        // A changed default rule shows on every value that it governs.
        let subject = if change.kind == Kind::Rounding { String::new() } else { shared_id.clone() };
        let key = (change.kind, change.action, subject, [change.old.clone(), change.new.clone()]);
        self.flow.note_event();
        let Some(&first) = self.merged.get(&key) else {
            self.merged.insert(key, self.changes.len());
            return self.push(change);
        };
        let known = &mut self.changes[first];
        (known.case, known.row) = (None, None);
        if without_cases(&known.id) == shared_id {
            known.id = shared_id;
        } else {
            (known.id, known.symbol, known.label) = ("rounding".to_owned(), None, None);
        }
        first
    }

    fn cause(&mut self, number: usize, change: Change) {
        let edit = self.edit(change);
        self.flow.seed(number, edit);
    }

    fn consequence(&mut self, number: usize, change: Change) {
        let place = self.push(change);
        self.flow.follows(number, place);
    }

    fn paired(&mut self, number: usize, old: Entry<'t>, new: Entry<'t>) {
        let pair = [Some(old), Some(new)];
        let both = |texts: Both<String>| texts.map(Some);
        let scopes = [0, 1]
            .map(|side| self.pairing.numbers[number][side].and_then(|entry| self.pairing.scopes.shared(side, entry)));
        if scopes[0] != scopes[1] {
            self.cause(
                number,
                Change {
                    action: Action::Moved,
                    ..Self::change(Kind::Order, pair, both([old, new].map(|entry| without_cases(entry.id()))))
                },
            );
        }
        let names = [old, new].map(|entry| match entry {
            Entry::Value(value) => (value.label.as_deref(), Some(&value.symbol)),
            Entry::Check(check) => (Some(check.label.as_str()), None),
        });
        if names[0] != names[1] {
            let texts = names.map(|(label, symbol)| {
                [label, symbol.map(|symbol| symbol.as_str())].into_iter().flatten().collect::<Vec<_>>().join(" ")
            });
            self.edit(Change { action: Action::Renamed, ..Self::change(Kind::Text, pair, both(texts)) });
        }
        if !old.notes().is_empty() || !new.notes().is_empty() {
            let notes = |side: usize, spell: &dyn Fn(&crate::tree::Prose) -> String| {
                let notes = [old, new][side].notes().iter().filter(|note| {
                    note.kind != crate::case::entry::Remark::Reason
                        || [old, new].iter().all(|entry| entry.notes().iter().any(|other| other.kind == note.kind))
                });
                Some(notes.map(|note| spell(&note.text)).collect::<Vec<_>>().join("\n")).filter(|text| !text.is_empty())
            };
            let [before, after] =
                [0, 1].map(|side| notes(side, &|text| spelled(self.trees.indexes[side], text, &mut Vec::new())));
            if before != after {
                self.edit(Self::change(
                    Kind::Text,
                    pair,
                    [0, 1].map(|side| notes(side, &|text| self.trees.indexes[side].plain(text))),
                ));
            }
        }
        if old.secret() != new.secret() {
            self.edit(Self::change(
                Kind::Secrecy,
                pair,
                both([old, new].map(|entry| if entry.secret() { "secret" } else { "public" }.to_owned())),
            ));
        }
        let unknown = [0, 1]
            .into_iter()
            .any(|side| [old, new][side].unprinted() || self.trees.indexes[side].is_masked([old, new][side].secret()));
        match (old, new) {
            (Entry::Value(old), Entry::Value(new)) => self.values(number, old, new, unknown),
            (Entry::Check(old), Entry::Check(new)) => self.checks(number, old, new, unknown),
            _ => {}
        }
    }

    /// With `unknown`, one side does not tell its number.
    fn values(&mut self, number: usize, old: &'t Value, new: &'t Value, unknown: bool) {
        let pair = [old, new].map(|value| Some(Entry::Value(value)));
        let texts = || [old.text.clone(), new.text.clone()];
        let differs = !unknown && (old.text != new.text || old.unit != new.unit);
        let both_typed = is_typed(old) && is_typed(new);
        let definitions = if old.origin == new.origin {
            [None, None]
        } else {
            [old, new].map(|value| definition(Entry::Value(value)))
        };
        if definitions[0] != definitions[1] && !(unknown && old.secret != new.secret) {
            let stated = [0, 1].map(|side| definitions[side].clone().or_else(|| texts()[side].clone()));
            self.cause(number, Change { action: Action::Changed, ..Self::change(Kind::Formula, pair, stated) });
        } else if old.unit != new.unit && !both_typed {
            self.cause(
                number,
                Change {
                    action: Action::Rewritten,
                    ..Self::change(Kind::Formula, pair, [old.unit.clone(), new.unit.clone()])
                },
            );
        }
        let rules = [old, new].map(|value| value.round.filter(|_| !value.verbatim).map(|rule| (rule, value.carry)));
        if let ([Some(before), Some(after)], true) = (rules, rules[0] != rules[1]) {
            let spell = |(rule, carry): (Rule, Option<Carry>)| {
                Some(format!("{rule}{}", if carry == Some(Carry::Exact) { ", carry: exact" } else { "" }))
            };
            self.cause(number, Self::change(Kind::Rounding, pair, [before, after].map(spell)));
        }
        if differs && both_typed {
            let action = if same_quantity(old, new) { Action::Rewritten } else { Action::Changed };
            let edit = self.push(Change { action, ..Self::change(Kind::Given, pair, texts()) });
            self.flow.seed(number, edit);
        } else if differs && old.text != new.text && !self.is_hidden_cell([old, new]) {
            self.consequence(number, Self::change(Kind::Value, pair, texts()));
        }
        if differs
            || unknown
            || old.value != new.value
            || [old, new].iter().any(|value| value.carry == Some(Carry::Exact))
        {
            self.flow.passes_on(number);
        }
    }

    /// Such as the hundreds of points behind a beam's diagram.
    fn is_hidden_cell(&self, values: Both<&Value>) -> bool {
        (0..2).all(|side| {
            values[side].row.is_some() && !self.trees.outlines[side].results.contains_key(values[side].id.as_str())
        })
    }

    fn checks(&mut self, number: usize, old: &'t Check, new: &'t Check, unknown: bool) {
        let pair = [old, new].map(|check| Some(Entry::Check(check)));
        let definitions = if old.formula == new.formula && old.expected == new.expected {
            [None, None]
        } else {
            pair.map(|entry| entry.and_then(definition))
        };
        if definitions[0] != definitions[1] {
            self.cause(number, Self::change(Kind::Formula, pair, definitions));
        }
        if old.round != new.round {
            self.cause(
                number,
                Self::change(Kind::Rounding, pair, [old, new].map(|check| Some(check.round.to_string()))),
            );
        }
        if old.verdict != new.verdict {
            self.consequence(
                number,
                Self::change(Kind::Verdict, pair, [old, new].map(|check| Some(check.verdict.name().to_owned()))),
            );
        }
        if old.ratio != new.ratio && !unknown {
            self.consequence(number, Self::change(Kind::Ratio, pair, [old.ratio.clone(), new.ratio.clone()]));
        }
    }

    /// An entry that only one side has. It goes unmentioned if its whole section, case or row does too.
    fn single(&mut self, number: usize) {
        let pair = self.pairing.pairs[number];
        let side = usize::from(pair[1].is_some());
        let (Some(entry), Some(place)) = (pair[side], self.pairing.numbers[number][side]) else { return };
        let on_side = |text: Option<String>| if side == 0 { [text, None] } else { [None, text] };
        let in_lone_section = self.trees.outlines[side]
            .spot_of(entry.id())
            .and_then(|spot| self.structure.lone[side].get(&spot.heading?))
            .copied();
        let edit = in_lone_section
            .or_else(|| self.lone_group(Kind::Case, side, place, entry))
            .or_else(|| self.lone_group(Kind::Row, side, place, entry));
        match (edit, entry) {
            (Some(edit), _) => self.flow.seed(number, edit),
            (None, Entry::Value(value)) if definition(entry).is_none() => {
                let edit = self.push(Self::change(Kind::Given, pair, on_side(value.text.clone())));
                self.flow.seed(number, edit);
            }
            (None, _) => self.cause(number, Self::change(Kind::Formula, pair, on_side(definition(entry)))),
        }
        self.flow.passes_on(number);
        // A failure must be seen, however it came or went.
        if let Entry::Check(Check { verdict: Verdict::Ng, .. }) = entry {
            self.consequence(number, Self::change(Kind::Verdict, pair, on_side(Some(Verdict::Ng.name().to_owned()))));
        }
    }

    fn lone_group(&mut self, kind: Kind, side: usize, place: usize, entry: Entry<'t>) -> Option<usize> {
        let groups = if kind == Kind::Case { &self.pairing.cases } else { &self.pairing.rows };
        let index = groups.of_entry[side][place].filter(|group| groups.partners.0[side][*group].is_none())?;
        if let Some(known) = self.lone.get(&(kind, side, index)) {
            return Some(*known);
        }
        let group = &groups.sides[side][index];
        let values = group
            .members
            .iter()
            .filter_map(|member| self.trees.indexes[side].tree.all_values().nth(*member))
            .filter(|value| value.origin == Origin::Given);
        let given: Vec<String> = values
            .take(12)
            .map(|value| format!("{} = {}", value.symbol, self.trees.indexes[side].quantity_text(value)))
            .collect();
        let text =
            Some(if given.is_empty() { group.name.clone() } else { format!("{}: {}", group.name, given.join(", ")) });
        let (texts, pair) =
            if side == 0 { ([text, None], [Some(entry), None]) } else { ([None, text], [None, Some(entry)]) };
        let id = entry.id().rsplit_once(']').map_or_else(
            || group.owner.clone(),
            |(head, _)| {
                if kind == Kind::Case { format!("{}[{}]", group.owner, group.name) } else { format!("{head}]") }
            },
        );
        // A table made from another gains its rows with it.
        let source = entry.uses().iter().filter(|_| kind == Kind::Row && given.is_empty()).find_map(|id| {
            self.changes.iter().rposition(|change| {
                change.kind == Kind::Row && id.starts_with(&change.id) && change.action == Action::of(&pair)
            })
        });
        let edit = source.unwrap_or_else(|| {
            self.push(Change {
                id,
                symbol: None,
                label: None,
                old_unit: None,
                new_unit: None,
                ..Self::change(kind, pair, texts)
            })
        });
        self.lone.insert((kind, side, index), edit);
        Some(edit)
    }

    /// Cases that were renamed, and cases or rows that changed places.
    fn regrouped(&mut self, kind: Kind, groups: &Groups) {
        let mut families: IndexMap<_, Both<Vec<usize>>> = IndexMap::new();
        for side in 0..2 {
            for group in (0..groups.sides[side].len()).filter(|group| groups.partners.0[side][*group].is_some()) {
                let new = &groups.sides[1][groups.partners.shared_number(side, group)];
                let case = new
                    .members
                    .first()
                    .and_then(|member| self.pairing.cases.shared(1, *member))
                    .filter(|_| kind == Kind::Row);
                families.entry((&new.owner, case)).or_default()[side].push(group);
            }
        }
        for ((owner, _), family) in families {
            let name = |side: usize, group: usize| groups.sides[side][group].name.clone();
            let subjects = [0, 1].map(|side| {
                family[side]
                    .first()
                    .and_then(|group| {
                        self.trees.indexes[side].tree.all_values().nth(*groups.sides[side][*group].members.first()?)
                    })
                    .map(|value| Subject::Value(value.id.clone()))
            });
            if family[0].iter().map(|old| groups.partners.shared_number(0, *old)).ne(family[1].iter().copied()) {
                let texts = [0, 1].map(|side| {
                    Some(family[side].iter().map(|group| name(side, *group)).collect::<Vec<_>>().join(", "))
                });
                self.edit(Change {
                    action: Action::Moved,
                    subjects: subjects.clone(),
                    ..Change::new(kind, owner, texts)
                });
            }
            for old in family[0].iter().filter(|_| kind == Kind::Case) {
                let names = [name(0, *old), name(1, groups.partners.shared_number(0, *old))];
                if names[0] != names[1] {
                    let change = Change::new(kind, &format!("{owner}[{}]", names[1]), names.clone().map(Some));
                    self.push(Change {
                        action: Action::Renamed,
                        case: Some(names[1].clone()),
                        subjects: subjects.clone(),
                        ..change
                    });
                }
            }
        }
    }

    /// Lines of one section that changed places.
    fn reordered_lines(&mut self) {
        let mut sections: IndexMap<_, Vec<usize>> = IndexMap::new();
        for (number, (numbers, pair)) in self.pairing.numbers.iter().zip(&self.pairing.pairs).enumerate() {
            if let ([Some(old), Some(new)], [Some(_), Some(entry)]) = (numbers, pair)
                && entry.row().is_none()
                && self.pairing.scopes.shared(0, *old) == self.pairing.scopes.shared(1, *new)
            {
                // Numbers, texts and checks are listed apart, so each has its own order.
                let list = if let Entry::Value(value) = entry { u8::from(value.is_text) } else { 2 };
                sections
                    .entry((self.pairing.scopes.shared(1, *new), self.pairing.cases.shared(1, *new), list))
                    .or_default()
                    .push(number);
            }
        }
        for new_order in
            sections.into_values().filter(|lines| !lines.is_sorted_by_key(|number| self.pairing.numbers[*number][0]))
        {
            let mut old_order = new_order.clone();
            old_order.sort_by_key(|number| self.pairing.numbers[*number][0]);
            let names = |side: usize, order: &[usize]| {
                Some(
                    order
                        .iter()
                        .filter_map(|number| self.pairing.pairs[*number][side]?.id().rsplit('/').next())
                        .collect::<Vec<_>>()
                        .join(", "),
                )
            };
            let change = Self::change(
                Kind::Order,
                self.pairing.pairs[new_order[0]],
                [names(0, &old_order), names(1, &new_order)],
            );
            let id = change.id.rsplit_once('/').map_or("", |(scope, _)| scope).to_owned();
            self.edit(Change {
                action: Action::Moved,
                id,
                symbol: None,
                label: None,
                old_unit: None,
                new_unit: None,
                ..change
            });
        }
    }
}
