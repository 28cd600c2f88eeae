//! Roundabout ways by which a secret could reach the public edition.

use crate::support::{Project, Results, Run, assert_has, book, book_with};

fn run(text: &str) -> Run {
    let project = Project::with_book(text);
    project.write("m.yaml", book_with("inputs: {k (mm): 2}", "- calc: {s (mm): 100 * k}"));
    project.run(&["check", "book.yaml", "--public", "--json"])
}

/// Asserts that the public tree is the same whichever secret stands for `§`, and returns it.
#[track_caller]
fn same_for(body: &str, secrets: [&str; 2]) -> Results {
    let [first, second] = secrets.map(|secret| run(&book(&body.replace('§', secret))).json());
    assert_eq!(first, second, "{body}");
    Results(first)
}

#[test]
fn the_mark_for_secret_prose_is_refused_in_other_text() {
    let bodies = [
        "- {use: ./m.yaml, title: §}",
        "- {use: ./m.yaml, cases: {§: {k: 1 mm}}}",
        "- check: {§: 1 <= 2}",
        "- {table: t, rows: [[a], [§]]}",
        "- {table: t, rows: [[§], [1]]}",
        "- given: {a: §}",
        "- given: {'${secret A} a': 1}",
        "- calc: {a: '「${secret A}」'}",
    ];
    let heads = [
        "document: {subject: §}",
        "document: {approval: {§: a}}",
        "document: {revisions: [{revision: 1, changes: {a: §}}]}",
        "source: §",
    ];
    let titled = book("- text: a").replace("計算書", "§");
    for text in bodies.map(book).into_iter().chain(heads.map(|head| book_with(head, "- text: a"))).chain([titled]) {
        assert_has(&run(&text.replace('§', "'壁${ secret A}'")).refused(), &["works only in prose"]);
    }
}

#[test]
fn the_reasons_for_changes_are_left_out() {
    let head = "document: {revisions: [{revision: 1, changes: {a: 888mmに合わせた}}]}";
    let json = run(&book_with(head, "- given: {a: {value: 888 mm, secret: true}}")).json();
    assert_eq!(json["document"]["revisions"][0]["changes"], serde_json::json!({}));
}

#[test]
fn a_root_found_through_a_later_secret_is_secret() {
    let root = "x: {solve: x = 2 * k, from: 0, to: 1000}";
    for body in [
        format!("- calc: {{{root}, k: {{expr: §, secret: true}}}}"),
        format!("- calc: {{{root}}}\n- {{calc: {{k: §}}, secret: true}}"),
        format!("- {{table: t, rows: [[n], [a]], calc: {{{root}, k: §}}, columns: {{k: {{secret: true}}}}}}"),
    ] {
        same_for(&body, ["45", "46"]);
    }
}

#[test]
fn a_public_value_discloses_its_printed_digits_alone() {
    let given = "- given: {a: {value: §, secret: true}, b: {value: 1, secret: true}}";
    for carry in ["printed", "exact"] {
        let body = format!(
            "{given}\n- calc:\n    P: {{expr: a * b, public: true, round: 1, carry: {carry}}}\n    Q: {{expr: 2 * P, round: 0}}\n- check: {{c: P <= 5.0, d: Q <= 10}}"
        );
        let public = same_for(&body, ["5.012", "5.034"]);
        assert_eq!((public.text("P"), public.verdict("c").as_str()), ("5.0", "NG —"));
    }
}

#[test]
fn how_a_secret_was_typed_does_not_show() {
    same_for("- given: {t (N/mm²): {value: §, secret: true}}", ["100 psi", "0.7"]);
    same_for("- {calc: {f (mm): {adopt: §, for: '§[mm]', safe: larger}}, secret: true}", ["450", "460"]);
    let grid = "- {table: t, secret: true, grid: [[h, i], [a, x], [b, §]]}";
    for mark in ["^", "<", "~"] {
        same_for(grid, [mark, "y"]);
    }
}

#[test]
fn a_secret_argument_that_would_show_is_refused_or_warned_of() {
    let empty = "- {table: t, id: t, rows: [[n, k (mm)], [a, 1], [b, ~]], columns: {k: {secret: true}}}\n- {use: ./m.yaml, cases: t}";
    assert_has(&run(&book(empty)).refused(), &["this secret cell is empty"]);
    let formula = "- given: {H: 1 m}\n- {use: ./m.yaml, cases: {a: {k: 'H + 450[mm]', secret: true}}}";
    assert_has(&run(&book(formula)).stderr, &["prints its formula"]);
}

#[test]
fn one_secret_behind_several_operands_can_be_solved_for() {
    let body = "- given: {a: {value: 4, secret: true}, M: 3}\n- calc: {Q: a * M, R: {expr: Q + a, public: true}}";
    assert_has(&run(&book(body)).stderr, &["solve its formula for the secret `a`"]);
}

#[test]
fn a_computed_column_can_be_disclosed() {
    let body = "- given: {a: {value: 4, secret: true}}\n- {table: t, id: t, rows: [[x], [2]], calc: {y: x * a}, columns: {y: {public: true}}}";
    assert_eq!(Results(run(&book(body)).json()).text("t[#1]/y"), "8.000");
}
