//! Brings the last source up to date, one changed passage at a time.
//!
//! Typst's cache goes by the numbers of syntax nodes, and an edit renumbers all that it covers.
//! `Source::replace` makes one edit from the first difference to the last, which is most of a book
//! when an input shows both in its own section and in a summary.

use std::time::{Duration, Instant};

use similar::{Algorithm, DiffOp, DiffTag};
use typst::syntax::Source;

/// Each edit costs a pass over the source, and a book that has changed all over has little to reuse.
const MOST_EDITS: usize = 100;
/// After this the differences are still right, but coarser.
const DIFF_TIME: Duration = Duration::from_millis(100);
/// Changes within twice this many lines of each other are one passage.
const NEIGHBOURHOOD: usize = 4;

pub fn update(source: &mut Source, text: &str) {
    let old_text = source.text().to_owned();
    let [old, new] = [old_text.as_str(), text].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    let steps = similar::capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(Instant::now() + DIFF_TIME));
    let passages = similar::group_diff_ops(steps, NEIGHBOURHOOD);
    if passages.len() <= MOST_EDITS {
        let bytes = |lines: &[&str]| lines.iter().map(|line| line.len()).sum::<usize>();
        // From the end, so that the offsets of earlier passages hold.
        for passage in passages.iter().rev() {
            let changes: Vec<&DiffOp> = passage.iter().filter(|step| step.tag() != DiffTag::Equal).collect();
            let Some((first, last)) = changes.first().zip(changes.last()) else { continue };
            let replaced = bytes(&old[..first.old_range().start])..bytes(&old[..last.old_range().end]);
            source.edit(replaced, &new[first.new_range().start..last.new_range().end].concat());
        }
    }
    source.replace(text);
}

#[cfg(test)]
mod tests {
    use typst::syntax::{LinkedNode, Side};

    use super::*;

    #[test]
    fn text_between_two_changes_keeps_its_span() {
        let filler = "本文\n\n".repeat(20);
        let text = |value: &str| format!("{value}\n\n{filler}middle\n\n{filler}{value}\n");
        let middle = |source: &Source| {
            let offset = source.text().find("middle").unwrap();
            LinkedNode::new(source.root()).leaf_at(offset, Side::After).unwrap().span()
        };
        let mut source = Source::detached(text("$a$"));
        let before = middle(&source);
        let edited = text("$a + b$\n\n$c$");
        update(&mut source, &edited);
        assert_eq!((source.text(), middle(&source)), (edited.as_str(), before));
    }
}
