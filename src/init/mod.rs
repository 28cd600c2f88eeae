//! What `tensetsu init` writes: a commented case file, and a style to edit.

use std::path::{Path, PathBuf};

use crate::catalogue::Method;
use crate::templates::BUILT_IN;

/// The folders and files of `templates/` that every style draws on.
const SHARED: [&str; 3] = ["parts", "lib", "words.yaml"];

/// A case file that builds as it stands.
pub fn case(method: Option<Method>, style: &str) -> String {
    let (title, body) = method.map_or_else(
        || ("梁の強度計算書".to_owned(), include_str!("blank.yaml").to_owned()),
        |method| (format!("'{}'", method.file.title.replace('\'', "''")), method_body(method)),
    );
    let head = include_str!("head.yaml")
        .replace("@STYLES@", &crate::templates::styles().join("、"))
        .replace("@STYLE@", style)
        .replace("@TITLE@", &title);
    (head + &body).replace("\r\n", "\n")
}

fn method_body(mut method: Method) -> String {
    // The block takes the first example's arguments, and a first book should come out OK.
    let examples = &mut method.file.examples;
    examples.sort_by_key(|example| example.verdicts.iter().any(|(_, verdict)| verdict.word().starts_with("NG")));
    let has_checks = examples.first().is_some_and(|example| !example.verdicts.is_empty());
    let mut body = include_str!("method.yaml").to_owned();
    body.extend(method.use_block().lines().map(|line| format!("      {line}\n")));
    if has_checks {
        body += "\n  - section: まとめ\n    body:\n      - summary: 検定結果の一覧  # すべての検定を表にします。\n";
    }
    body
}

/// The files of a built-in style under `name`, and the shared ones, by their paths in a folder of templates.
pub fn style_files(style: &str, name: &str) -> Vec<(PathBuf, String)> {
    let (mut folders, mut files) = (vec![&BUILT_IN], Vec::new());
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        for file in folder.files() {
            let path = match file.path().strip_prefix(style) {
                Ok(inside) => Path::new(name).join(inside),
                Err(_) if SHARED.iter().any(|shared| file.path().starts_with(shared)) => file.path().to_owned(),
                Err(_) => continue,
            };
            files.extend(file.contents_utf8().map(|text| (path, text.replace("\r\n", "\n"))));
        }
    }
    files.sort();
    files
}
