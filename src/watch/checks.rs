//! The list of checks beside the preview, each with its place on the pages.

use std::collections::HashMap;
use std::sync::Arc;

use serde::Serialize;

use crate::case::prose::CheckAspect;
use crate::tree::{Check, Content, Index, Inline, Mode, Tree, visit_nodes};
use crate::typeset::Footprint;

#[derive(Serialize)]
pub struct Listed {
    /// The titles of the sections that it stands in.
    section: String,
    label: String,
    verdict: &'static str,
    /// NG, and not expected to be.
    fails: bool,
    ratio: String,
    /// `None` if no page prints it.
    place: Option<Place>,
}

/// On a sheet counted from 0, in points from its top.
#[derive(Serialize)]
struct Place {
    sheet: usize,
    top: f64,
    bottom: f64,
}

pub fn list(tree: &Arc<Tree>, footprints: &[Footprint]) -> Vec<Listed> {
    let index = Index::new(Arc::clone(tree));
    // Reversed, so that the first page of each part wins.
    let starts: HashMap<&str, &Footprint> =
        footprints.iter().rev().map(|footprint| (footprint.id.as_str(), footprint)).collect();
    let holders = holders(tree);
    let listed = |check: &Check| {
        let id = check.id.as_str();
        let start = holders.get(id).and_then(|holder| starts.get(holder));
        let names = [check.case.as_deref(), check.row.as_deref(), Some(&check.label)].into_iter().flatten();
        Listed {
            section: check.trail.iter().map(|title| index.plain(title)).collect::<Vec<_>>().join(" › "),
            label: names.map(|name| name.trim_start_matches('#')).collect::<Vec<_>>().join(" "),
            verdict: check.verdict.name(),
            fails: check.fails(),
            ratio: index.check_text(check, CheckAspect::Ratio),
            place: start.map(|start| Place { sheet: start.page, top: start.top, bottom: start.bottom }),
        }
    };
    tree.checks.iter().map(listed).collect()
}

/// The mark that shows each check best: its own working, else a table of results, else a summary.
fn holders(tree: &Tree) -> HashMap<&str, &str> {
    let (mut workings, mut tables, mut summaries) = (Vec::new(), Vec::new(), Vec::new());
    visit_nodes(&tree.body, &mut |node| match &node.content {
        Content::Check { mode, checks } if *mode != Mode::Formulas => {
            workings.extend(checks.iter().map(|id| (id.as_str(), id.as_str())));
        }
        Content::Table(table) => {
            let cells = table.grids.iter().flat_map(|grid| &grid.rows).flatten();
            tables.extend(cells.flat_map(|cell| &cell.content).filter_map(|inline| match inline {
                Inline::Check { id, .. } => Some((id.as_str(), node.id.as_str())),
                _ => None,
            }));
        }
        Content::Summary { checks, .. } => summaries.extend(checks.iter().map(|id| (id.as_str(), node.id.as_str()))),
        _ => {}
    });
    workings.into_iter().chain(tables).chain(summaries).rev().collect()
}
