//! Removes what an edition must not hold from the result tree, before any output sees it.
//!
//! Evaluation has already kept secrets out of the tree's shape: ids, row names, merged cells and the
//! choice of blocks never depend on one. What is left to do is to blank fields.

use crate::calc::Assets;
use crate::tree::{
    self, Art, Check, Content, Disagreement, Edition, Inline, Origin, Printed, Side, Tree, Value, Verdict,
};

/// Marks the tree as a full edition if it has secrets.
pub fn classify(tree: &mut Tree) {
    let mut secret = tree.all_values().any(|value| value.secret) || tree.checks.iter().any(|check| check.secret);
    tree::visit_nodes(&tree.body, &mut |node| secret |= matches!(node.content, Content::Figure { secret: true, .. }));
    tree.visit_inlines_mut(&mut |_, inline| secret |= matches!(inline, Inline::Secret { .. }));
    tree.edition = if secret { Edition::Full } else { Edition::Plain };
}

/// Makes the public edition. Masking a public tree again changes nothing.
pub fn make_public(tree: &mut Tree, assets: &mut Assets) {
    if tree.edition == Edition::Plain {
        return;
    }
    if tree.edition == Edition::Full {
        // Where things stood on the full edition's pages depends on the length of its secrets.
        tree.typeset = None;
    }
    tree.edition = Edition::Public;
    // The reason for a change is where an author writes the number.
    tree.document.revisions.iter_mut().for_each(|revision| revision.changes.clear());
    tree.all_values_mut().for_each(mask_value);
    tree.checks.iter_mut().for_each(mask_check);
    tree.visit_inlines_mut(&mut |_, inline| {
        if let Inline::Secret { content } = inline {
            content.clear();
        }
    });
    let mut kept = Assets::new();
    tree::visit_nodes_mut(&mut tree.body, &mut |node| match &mut node.content {
        Content::Figure { secret: true, art, .. } => *art = None,
        Content::Figure { art: Some(Art::Image { file, .. }), .. } => {
            kept.extend(assets.get_key_value(file).map(|(name, bytes)| (name.clone(), bytes.clone())))
        }
        _ => {}
    });
    *assets = kept;
}

fn mask_value(value: &mut Value) {
    if value.from_secret {
        value.blank_out_working();
        // Which operands went in tells the branch, or the row.
        value.uses.clear();
        value.value = value.shown.as_ref().map(|shown| shown.number().to_f64());
    }
    if !value.secret {
        return;
    }
    value.blank_out();
    // The decimals of a copy, a total or a looked-up cell are those of the secret.
    if value.verbatim || matches!(value.origin, Origin::Lookup { .. }) {
        (value.round, value.carry, value.verbatim) = (None, None, false);
    }
    // A formula with no symbols is the value itself, and its rounding tells in which unit it was typed.
    if let Origin::Formula { formula: Some(formula), .. } | Origin::Adoption { basis: formula, .. } = &value.origin
        && formula.symbols().next().is_none()
        && !value.from_secret
    {
        (value.origin, value.round, value.carry) = (Origin::Given, None, None);
    }
}

fn mask_check(check: &mut Check) {
    // Such a check shows its unrounded numbers, which are more than `public` disclosed.
    let unrounded = check.from_disclosed && check.disagreement == Some(Disagreement::HoldsOnlyPrinted);
    check.from_secret |= unrounded;
    check.disagreement.take_if(|_| check.secret || check.from_secret || check.from_disclosed);
    if !check.secret && !check.from_secret {
        return;
    }
    let hides_ratio = check.secret || unrounded;
    if hides_ratio {
        (check.ratio, check.margin) = (None, None);
    }
    let single = check.comparisons.len() == 1;
    for comparison in &mut check.comparisons {
        comparison.holds = single.then_some(check.verdict == Verdict::Ok);
        for quotient in [&mut comparison.ratio, &mut comparison.margin] {
            quotient.take_if(|_| hides_ratio || !single);
            quotient.iter_mut().for_each(|quotient| quotient.substitution = None);
        }
        // A check that is secret by its own mark hides both sides, or they would give its ratio.
        let hides_both = check.secret && !check.from_secret;
        [&mut comparison.demand, &mut comparison.capacity].into_iter().for_each(|side| mask_side(side, hides_both));
    }
}

/// A public side may have gained digits to agree with a secret one, so it falls back to its usual ones.
fn mask_side(side: &mut Side, hide: bool) {
    side.secret |= hide && side.formula.symbols().next().is_some();
    (side.substitution, side.direction) = (None, None);
    side.shown = side.usual.clone().filter(|_| !side.secret);
    side.usual.clone_from(&side.shown);
}

/// Leaves only what the pages print, for the tree that a PDF carries.
pub fn keep_printed(tree: &mut Tree) {
    let printed = Printed::of(tree);
    for value in tree.all_values_mut() {
        value.value = value.shown.as_ref().map(|shown| shown.number().to_f64());
        if !printed.workings.contains(&value.id) {
            value.blank_out_lines();
        }
        if !printed.numbers.contains(&value.id) {
            value.blank_out();
            value.unprinted = true;
        }
    }
    for check in tree.checks.iter_mut().filter(|check| !printed.checks.contains(&check.id)) {
        (check.ratio, check.margin, check.comparisons, check.unprinted) = (None, None, Vec::new(), true);
    }
    tree.document.revisions.iter_mut().for_each(|revision| revision.changes.clear());
}
