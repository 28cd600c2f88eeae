//! Which values and checks the body prints.

use std::collections::HashSet;

use super::{Content, Inline, Mode, Tree, visit_nodes};
use crate::case::prose::Aspect;

#[derive(Debug, Default)]
pub struct Printed {
    /// Values whose number stands somewhere.
    pub numbers: HashSet<String>,
    /// Values whose substitution line stands somewhere.
    pub workings: HashSet<String>,
    pub checks: HashSet<String>,
}

impl Printed {
    pub fn of(tree: &mut Tree) -> Self {
        let mut printed = Self::default();
        visit_nodes(&tree.body, &mut |node| match &node.content {
            Content::Given { values } => printed.numbers.extend(values.iter().cloned()),
            Content::Calc { mode, lines, .. } if *mode != Mode::Formulas => {
                printed.workings.extend(lines.iter().map(|line| line.value.clone()))
            }
            Content::Check { mode: Mode::Full | Mode::Numbers, checks } | Content::Summary { checks, .. } => {
                printed.checks.extend(checks.iter().cloned())
            }
            _ => {}
        });
        printed.numbers.extend(printed.workings.iter().cloned());
        tree.visit_inlines_mut(&mut |_, inline| match inline {
            Inline::Value { id, aspect: Aspect::Quantity | Aspect::Number | Aspect::Equation } => {
                _ = printed.numbers.insert(id.clone())
            }
            Inline::Check { id, .. } => _ = printed.checks.insert(id.clone()),
            _ => {}
        });
        printed
    }
}
