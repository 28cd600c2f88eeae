//! Comparing revisions.

use fastrand::Rng;
use serde_json::Value;

use crate::pdf;
use crate::support::{Project, Results, Run, assert_has, book, fixture};

const METHOD: &str = "
tensetsu: 1
title: 板
inputs: {荷重 P (kN): , 厚さ t (mm): 9}
body:
  - section: 曲げ
    body:
      - text: 荷重は${P}である。
      - calc: {応力 σ (N/mm²): P / t^2}
      - check: {曲げ: 'σ <= 235[N/mm²]'}
";

const CONDITIONS: &str = "
- section: 条件
  body:
    - text: 地震力は静的に作用するものとし、結果を${ref all_checks}に示す。
    - given: {重量 W: 6.2 kN, 震度 k: 0.60, 高さ h: 0.45 m, 許容値 M_a: 1.8 kN·m}
";
const MOMENT: &str = "
- section: 転倒
  body:
    - calc:
        地震力 Q (kN): k * W
        モーメント M (kN·m): Q * h
        粗い値 R (kN): {expr: Q, round: up 0}
        合計 S (kN): R + W
    - check: {転倒: M <= M_a}
";
const SOIL: &str = "
- section: 地盤
  body:
    - table: 土層
      id: soil
      rows:
        - [層厚 L (m), 摩擦 f (kN/m)]
        - [2.0, 8]
        - [5.5, 24]
        - [4.0, 28]
      calc: {抵抗 F (kN): L * f}
    - calc: {合計 R_f (kN): sum(soil.F)}
";
const PLATES: &str = "
- section: 板
  body:
    - use: ./plate.yaml
      cases:
        甲: {P: 12 kN}
        乙: {P: 2 * Q}
        丙: {P: 15 kN, t: 12 mm}
    - {summary: 一覧, id: all_checks, of: all}
";

fn base() -> String {
    book(&[CONDITIONS, MOMENT, SOIL, PLATES].concat())
}

fn pair(old: &str, new: &str) -> Project {
    assert_ne!(old, new);
    let project = Project::with_book(new);
    project.write("old.yaml", old).write("plate.yaml", METHOD);
    project
}

fn changes_of(run: &Run) -> Vec<Value> {
    let changes = run.json()["changes"].as_array().unwrap().clone();
    assert_eq!(run.status, i32::from(!changes.is_empty()));
    changes
}

/// The changes as `kind action id`, after checking that the other direction mirrors them.
fn changes(new: &str) -> Vec<String> {
    let project = pair(&base(), new);
    let [forward, backward] = [["old.yaml", "book.yaml"], ["book.yaml", "old.yaml"]]
        .map(|[old, new]| changes_of(&project.run(&["diff", old, new, "--json"])));
    let facts = |changes: &[Value], [old, new]: [&str; 2]| {
        let mut facts: Vec<String> = changes
            .iter()
            .map(|change| {
                format!(
                    "{} {} {} {}",
                    change["kind"],
                    change[old],
                    change[new],
                    change["causes"].as_array().unwrap().len()
                )
            })
            .collect();
        facts.sort();
        facts
    };
    assert_eq!(facts(&forward, ["old", "new"]), facts(&backward, ["new", "old"]));
    let word = |value: &Value| value.as_str().unwrap().to_owned();
    let line = |change: &Value| {
        let causes: Vec<String> =
            change["causes"].as_array().unwrap().iter().map(|cause| format!(" ← {}", word(cause))).collect();
        format!("{} {} {}{}", word(&change["kind"]), word(&change["action"]), word(&change["id"]), causes.concat())
    };
    forward.iter().map(line).collect()
}

fn after(from: &str, to: &str) -> Vec<String> {
    changes(&base().replacen(from, to, 1))
}

#[test]
fn rearranging_is_reported_as_just_that() {
    assert_eq!(
        after(
            "- section: 転倒",
            "- section: 概要\n  body: [{text: 新しい節である。}, {calc: {x: 1 + 1}}]\n- section: 転倒"
        ),
        ["section added 概要"]
    );
    assert_eq!(
        after("- section: 転倒", "- section: 条件\n  body: [{calc: {x: 1 + 1}}]\n- section: 転倒"),
        ["section added 条件#2"]
    );
    assert_eq!(changes(&book(&[SOIL, CONDITIONS, MOMENT, PLATES].concat())), ["section moved 地盤"]);
    assert_eq!(
        changes(&book(&[CONDITIONS, MOMENT, &SOIL.replace('\n', "\n    "), PLATES].concat())),
        ["section moved 転倒/地盤"]
    );
    assert_eq!(after("section: 転倒", "section: 転倒に対する検討"), ["section renamed 転倒に対する検討"]);
    assert_eq!(after("section: 板", "section: 鋼板"), ["section renamed 鋼板"]);
    assert_eq!(after("section: 板", "section: 板\n  number: 7"), ["section renumbered 板"]);
    assert_eq!(after("body:", "document: {chapter: 3}\nbody:"), ["setting added document/chapter"]);
    assert_eq!(
        after("甲: {P: 12 kN}\n        乙: {P: 2 * Q}", "乙: {P: 2 * Q}\n        甲: {P: 12 kN}"),
        ["case moved 板/plate"]
    );
    assert_eq!(after("丙:", "丁:"), ["case renamed 板/plate[丁]"]);
    assert_eq!(after("丙:", "丁: {P: 1 kN}\n        丙:"), ["case added 板/plate[丁]"]);
    assert_eq!(after("0.45 m", "450 mm"), ["given rewritten 条件/h"]);
    assert_eq!(
        after("- [5.5, 24]", "- [1.0, 10]\n        - [5.5, 24]"),
        ["row added soil[#2]", "value changed 地盤/R_f ← soil[#2]"]
    );
    assert_eq!(after("重量 W: 6.2 kN, 震度 k: 0.60", "震度 k: 0.60, 重量 W: 6.2 kN"), ["order moved 条件"]);
    assert_eq!(
        after("    - text: 地震力", "    - text: 前置きである。\n    - text: 地震力"),
        ["text added 条件/text#1"]
    );
}

#[test]
fn edits_are_told_from_their_consequences() {
    let flipped = after("k: 0.60", "k: 0.70");
    assert_eq!(
        flipped[..4],
        [
            "verdict changed 転倒/転倒 ← 条件/k",
            "ratio changed 転倒/転倒 ← 条件/k",
            "ratio changed 板/plate[乙]/曲げ/曲げ ← 条件/k",
            "given changed 条件/k"
        ]
    );
    // R rounds the change in k away, so only W reaches S.
    let both = changes(&base().replace("k: 0.60", "k: 0.61").replace("W: 6.2", "W: 6.3"));
    assert!(
        both.contains(&"value changed 転倒/S ← 条件/W".to_owned())
            && both.contains(&"value changed 転倒/Q ← 条件/W ← 条件/k".to_owned()),
        "{both:?}"
    );
    assert_eq!(after("R + W", "R + 2 * W"), ["formula changed 転倒/S", "value changed 転倒/S ← 転倒/S"]);
    assert_eq!(
        after("up 0", "down 0"),
        ["rounding changed 転倒/R", "value changed 転倒/R ← 転倒/R", "value changed 転倒/S ← 転倒/R"]
    );
    assert_eq!(
        after("[5.5, 24]", "[5.5, 25]"),
        ["given changed soil[#2]/f", "value changed 地盤/R_f ← soil[#2]/f", "value changed soil[#2]/F ← soil[#2]/f"]
    );
    assert_eq!(after("静的", "動的"), ["text changed 条件/text#1"]);
    assert_eq!(
        after("丙:", "丁: {P: 99 kN}\n        丙:"),
        ["verdict added 板/plate[丁]/曲げ/曲げ ← 板/plate[丁]", "case added 板/plate[丁]"]
    );
}

#[test]
fn after_any_one_edit_the_values_reported_are_those_that_print_differently() {
    let inputs = ["W: 6.2", "k: 0.60", "h: 0.45", "M_a: 1.8", "[2.0", "5.5, 24", "[4.0", "P: 12", "P: 15", "t: 12"];
    let mut random = Rng::with_seed(7);
    for round in 0..30 {
        let input = inputs[round % inputs.len()];
        let (head, number) = input.split_at(input.rfind([' ', '[']).unwrap() + 1);
        let edited = format!(
            "{head}{:.4}",
            number.parse::<f64>().unwrap() * (1.0 + random.choice([0.0002, 0.01, 0.4]).unwrap())
        );
        let new = base().replacen(input, &edited, 1);
        changes(&new);
        let project = pair(&base(), &new);
        let (old, new) = (Results(project.run(&["check", "old.yaml", "--json"]).json()), project.results());
        let mut expected: Vec<String> = old
            .all()
            .zip(new.all())
            .filter(|(old, new)| old["text"] != new["text"])
            .map(|(old, new)| format!("{} {} {}", new["id"], old["text"], new["text"]))
            .collect();
        let reported = changes_of(&project.run(&["diff", "old.yaml", "book.yaml", "--json"]));
        let edits: Vec<&Value> =
            reported.iter().filter(|change| change["kind"] == "given").map(|change| &change["id"]).collect();
        assert!(
            edits.len() == 1
                && reported
                    .iter()
                    .filter(|change| change["kind"] != "given")
                    .all(|change| change["causes"] == serde_json::json!(edits)),
            "{edited}"
        );
        let mut values: Vec<String> = reported
            .iter()
            .filter(|change| change["kind"] == "given" || change["kind"] == "value")
            .map(|change| format!("{} {} {}", change["id"], change["old"], change["new"]))
            .collect();
        expected.sort();
        values.sort();
        assert_eq!(values, expected, "{edited}");
    }
}

#[test]
fn a_book_equals_itself_in_every_form() {
    let project = Project::new();
    for name in ["weir", "tour", "liquefaction", "tie-down"] {
        let case = fixture(&format!("{name}.yaml"));
        ["pdf", "json"]
            .iter()
            .for_each(|format| assert_eq!(project.run(&["build", &case, "--format", format]).status, 0));
        let (pdf, json) = (format!("out/{name}.pdf"), format!("out/{name}.json"));
        for [old, new] in [[&case, &case], [&pdf, &case], [&case, &json], [&json, &pdf]] {
            assert_eq!(changes_of(&project.run(&["diff", old, new, "--json"])), [] as [Value; 0], "{old} {new}");
        }
    }
}

#[test]
fn two_pdfs_compare_without_their_sources_and_hold_only_what_they_print() {
    let hidden = "\n- {table: 内部, id: inner, print: false, rows: [[x], [918273]]}";
    let project = pair(&base(), &(base().replace("k: 0.60", "k: 0.70") + hidden.trim_start()));
    assert_eq!(project.run(&["build", "old.yaml", "book.yaml"]).status, 1);
    ["old.yaml", "book.yaml", "plate.yaml"].iter().for_each(|name| std::fs::remove_file(project.path(name)).unwrap());
    let run = project.run(&["diff", "out/old.pdf", "out/book.pdf", "-o", "table.pdf"]);
    assert_has(&run.stdout, &["Verdicts that changed (1)", "OK → NG", "0.60 → 0.70"]);
    assert!(
        pdf::inflated(&project.read("out/book.pdf")).contains("\"0.70\"")
            && !pdf::inflated(&project.read("out/book.pdf")).contains("918273")
    );
    assert_has(&pdf::text(&project.read("table.pdf")), &["1条件p.1震度k=0.60"]);
}

#[test]
fn a_git_revision_is_read_with_its_own_methods() {
    let project = pair("", &base());
    let git = |arguments: &[&str]| {
        let settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
        assert!(
            std::process::Command::new("git")
                .args(settings)
                .args(arguments)
                .current_dir(project.path(""))
                .output()
                .unwrap()
                .status
                .success()
        );
    };
    [&["init"][..], &["add", "."], &["commit", "-m", "First"]].into_iter().for_each(git);
    project.write("plate.yaml", METHOD.replace("P / t^2", "1.1 * P / t^2"));
    let changes = changes_of(&project.run(&["diff", "HEAD:book.yaml", "book.yaml", "--json"]));
    let edits: Vec<&Value> = changes.iter().filter(|change| change["kind"] == "formula").collect();
    assert_eq!(
        (edits.len(), &edits[0]["id"], &edits[0]["new"]),
        (1, &"板/plate/曲げ/σ".into(), &"1.1 * P / t^2".into())
    );
    assert_eq!(
        changes.iter().filter(|change| change["kind"] == "value" && change["causes"][0] == edits[0]["id"]).count(),
        3
    );
    assert_has(&project.run(&["diff", "nowhere:book.yaml", "book.yaml"]).refused(), &["no revision `nowhere`"]);
    assert_has(&project.run(&["diff", "HEAD:missing.yaml", "book.yaml"]).refused(), &["cannot find HEAD:missing.yaml"]);
}

#[test]
fn the_shipped_revisions_give_a_report_a_table_and_change_marks() {
    let project = Project::new();
    let [old, new] = ["revisions/rev11.yaml", "revisions/rev12.yaml"].map(fixture);
    let run = project.run(&["diff", &old, &new, "-o", "table.pdf"]);
    assert_eq!(run.status, 1);
    let readme = std::fs::read_to_string(crate::support::repository().join("README.md")).unwrap().replace("\r\n", "\n");
    assert!(readme.contains(&run.stdout), "the README should show:\n{}", run.stdout);
    let table = pdf::pages(&project.read("table.pdf"));
    assert!(table[0].is_landscape);
    assert_has(
        &table[0].text,
        &[
            "変更前後比較表",
            "変更前（改訂11",
            "備考",
            "2ボルトの検討p.1引抜き検定比1.06NG水平震度Fhの変更に伴う",
            "2階の床応答に合わせた。",
        ],
    );
    let marked = project.run(&["build", &new, "--since", &old, "-o", "marked.typ"]);
    assert_has(&marked.stdout, &["pages to replace: 表紙・目次, 1"]);
    assert_has(
        &project.text("marked.typ"),
        &["#changed[#\"2\";]", "underline(3.386", "change-bars((2,", "差替えページ"],
    );
}

#[test]
fn the_table_typesets_formulas_and_marks_what_is_new_or_gone() {
    let project = pair(
        &base(),
        &base().replace("R + W", "R + 2 * W").replace("    - check: {転倒: M <= M_a}", "    - text: 追記する。"),
    );
    project.run(&["diff", "old.yaml", "book.yaml", "-o", "table.pdf"]);
    assert_has(&pdf::text(&project.read("table.pdf")), &["S=R+W", "S=R+2×W", "計算式の変更", "（新設）", "（削除）"]);
}

fn sheets(texts: &[&str]) -> String {
    book(&texts.iter().map(|text| format!("- text: {}", text.repeat(30))).collect::<Vec<_>>().join("\n- page: new\n"))
}

#[test]
fn one_inserted_page_does_not_mark_the_rest() {
    let project = pair(
        &sheets(&["一頁目。", "二頁目。", "三頁目。", "四頁目。"]),
        &sheets(&["一頁目。", "挿入した頁。", "二頁目。", "三頁目。", "四頁末。"]),
    );
    let run = project.run(&["diff", "old.yaml", "book.yaml", "--pages", "-o", "pages.pdf"]);
    assert_eq!(run.status, 1);
    assert!(
        run.stdout.starts_with("sheet 2 of the new book is added\nsheet 4 → 5:") && run.stdout.lines().count() == 2,
        "{}",
        run.stdout
    );
    assert_eq!(pdf::pages(&project.read("pages.pdf")).len(), 2);
    assert_has(&project.run(&["build", "book.yaml", "--since", "old.yaml"]).stdout, &["pages to replace: 2～5"]);
    // A comparison carries no tree, so it stands in for a PDF from elsewhere.
    let foreign = project.run(&["diff", "pages.pdf", "book.yaml"]);
    assert_has(&foreign.stderr, &["was not built by tensetsu"]);
    assert_has(&foreign.stdout, &["sheet"]);
}

#[test]
fn a_changed_template_is_noticed() {
    let project = Project::with_book(&sheets(&["本文。"]));
    project
        .write("plain.pdf", project.build("pdf", &[]))
        .write("own/parts/text.typ.j2", "#align(right)[{{ node.text | prose }}]\n");
    project.build("pdf", &["--templates", "own"]);
    assert_has(&project.run(&["diff", "plain.pdf", "built.pdf"]).stdout, &["only the templates or fonts differ"]);
    assert_has(&project.run(&["diff", "plain.pdf", "built.pdf", "--pages"]).stdout, &["sheet 1 → 1"]);
}
