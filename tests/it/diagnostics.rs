//! Snapshots of diagnostics: each file under `tests/diagnostics` is a book that must be refused.

use crate::support::{Project, repository};

#[test]
fn faulty_books_are_explained() {
    let mut paths: Vec<_> =
        repository().join("tests/diagnostics").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "yaml"));
    assert!(paths.len() > 5);
    for path in paths {
        let project = Project::with_book(&std::fs::read_to_string(&path).unwrap());
        let diagnostics = project.run(&["build", "book.yaml"]).refused();
        assert!(!project.path("out").exists());
        let name = path.file_stem().unwrap().to_str().unwrap();
        insta::with_settings!({snapshot_path => "../diagnostics", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(name, diagnostics);
        });
    }
}
