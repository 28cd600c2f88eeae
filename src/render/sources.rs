//! Which citations follow which method: each once in a section, after the outermost method.

use std::collections::HashMap;

use crate::case::method::Citation;
use crate::tree::{self, Content, Node, Tree};

/// By the id of a method's node. The clauses of one document share a citation.
pub fn by_method(tree: &Tree) -> HashMap<String, Vec<Citation>> {
    let mut found = HashMap::new();
    collect(&tree.body, tree.document.word("comma"), &mut Vec::new(), &mut found);
    found
}

fn collect<'t>(
    nodes: &'t [Node],
    comma: &str,
    cited: &mut Vec<&'t Citation>,
    found: &mut HashMap<String, Vec<Citation>>,
) {
    for node in nodes {
        match &node.content {
            Content::Section(section) => collect(&section.body, comma, &mut Vec::new(), found),
            Content::Method { .. } => {
                let before = cited.len();
                tree::visit_nodes(std::slice::from_ref(node), &mut |inner| {
                    if let Content::Method { sources, .. } = &inner.content {
                        sources.iter().for_each(|source| cited.extend((!cited.contains(&source)).then_some(source)));
                    }
                });
                found.insert(node.id.clone(), by_document(&cited[before..], comma));
            }
            _ => collect(node.children(), comma, cited, found),
        }
    }
}

fn by_document(citations: &[&Citation], comma: &str) -> Vec<Citation> {
    let mut merged: Vec<Citation> = Vec::new();
    for citation in citations {
        match merged
            .iter_mut()
            .find(|known| (&known.document, &known.edition) == (&citation.document, &citation.edition))
        {
            Some(known) => {
                known.clause = [known.clause.take(), citation.clause.clone()]
                    .into_iter()
                    .flatten()
                    .reduce(|all, next| all + comma + &next)
            }
            None => merged.push((*citation).clone()),
        }
    }
    merged
}
