//! Files that a release read or wrote, kept unchanged under `tests/stored/FORMAT_VERSION`. They must open whole.

use crate::support::{Project, repository};

#[test]
fn a_stored_case_file_result_and_pdf_still_tell_of_the_same_book() {
    let mut count = 0;
    for folder in repository().join("tests/stored").read_dir().unwrap() {
        let path = |name: &str| folder.as_ref().unwrap().path().join(name).display().to_string();
        for stored in ["book.json", "book.pdf"] {
            let changes = Project::new().run(&["diff", &path(stored), &path("book.yaml"), "--json"]).json();
            // Templates, their fixed words and fonts may move on.
            let is_styling = |change: &serde_json::Value| {
                change["kind"] == "typesetting" || change["id"].as_str().unwrap().starts_with("document/words/")
            };
            assert!(changes["changes"].as_array().unwrap().iter().all(is_styling), "{changes}");
            count += 1;
        }
    }
    assert!(count >= 2);
}
