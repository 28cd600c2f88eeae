//! Past a limit the program refuses and names it; below one, size alone breaks nothing.

use crate::support::{Project, assert_has, book, evaluate, refusal};

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

#[test]
fn oversized_yaml_is_refused() {
    let check = |text: String| Project::with_book(&text).run(&["check", "book.yaml"]).refused();
    assert_has(&check(format!("# {}", "x".repeat(17 << 20))), &["limit of 16 MiB"]);
    assert_has(&check(book(&"[".repeat(200_000))), &["limit of 64 levels"]);
    assert_has(&check(book(&format!("{}x", "- ".repeat(5000)))), &["limit of 64 levels"]);
    let laughs =
        lines(12, |level| format!("a{}: &a{} [{}]", level + 1, level + 1, vec![format!("*a{level}"); 9].join(", ")));
    assert_has(&check(format!("a0: &a0 [x]\n{laughs}")), &["limit"]);
    assert_has(&check(format!("a: &a {}\nb: [{}]", "x".repeat(1 << 20), ["*a"; 70].join(", "))), &["limit of 64 MiB"]);
}

#[test]
fn oversized_formulas_and_numbers_are_refused() {
    let rows = [
        (format!("{}1{}", "(".repeat(5000), ")".repeat(5000)), "limit of 40 levels"),
        (format!("{}1", "-".repeat(5000)), "limit of 40 levels"),
        (["2"; 500].join("^"), "limit of 40 levels"),
        (["1"; 30_000].join("+"), "limit of 50000 characters"),
        ("1".repeat(5000), "limit of 40"),
        ("1e999999999999".to_owned(), "limit of 10^±100"),
        ("(((9^64)^64)^64)^64".to_owned(), "limit of 10^±100"),
        ("exp(1e50)".to_owned(), "limit of 10^±100"),
        ("1e-99 * 1e-99".to_owned(), "limit of 10^±100"),
        ("sin(1e99[rad])".to_owned(), "limit"),
        ("round(1, 99)".to_owned(), "at most 20"),
        ("1[mm^999]".to_owned(), "not a unit"),
    ];
    for (formula, limit) in rows {
        assert_has(&refusal(&format!("- calc:\n    x: '{formula}'")), &[limit]);
    }
}

#[test]
fn oversized_tables_cases_and_images_are_refused() {
    let project = Project::with_book(&book("- {table: t, from: rows.csv}"));
    project.write("rows.csv", format!("x\n{}", "1\n".repeat(100_001)));
    assert_has(&project.run(&["check", "book.yaml"]).refused(), &["limit of 100000"]);
    assert_has(
        &refusal(&format!("- use: section/pipe\n  cases:\n{}", lines(100_001, |case| format!("    c{case}:")))),
        &["limit of 100000"],
    );
    // The header of a PNG of 65536 × 65536 pixels.
    project
        .write("huge.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\x01\0\0\0\x01\0\0\x08\x02\0\0\0")
        .write("book.yaml", book("- {figure: f, file: huge.png}"));
    assert_has(&project.run(&["check", "book.yaml"]).refused(), &["more pixels than the limit"]);
}

#[test]
fn methods_cannot_nest_or_multiply_without_end() {
    let project = Project::with_book(&book("- use: ./m0.yaml"));
    (0..20)
        .for_each(|level| _ = project.write(&format!("m{level}.yaml"), book(&format!("- use: ./m{}.yaml", level + 1))));
    assert_has(&project.run(&["check", "book.yaml"]).refused(), &["limit of 16 levels"]);
    (0..2).for_each(|level| {
        _ = project.write(&format!("m{level}.yaml"), book(&lines(1000, |_| format!("- use: ./m{}.yaml", level + 1))))
    });
    project.write("m2.yaml", book("- calc: {x: 1 + 1}"));
    assert_has(&project.run(&["check", "book.yaml"]).refused(), &["expands past the limit"]);
}

#[test]
fn a_template_cannot_work_without_end() {
    let project = Project::with_book(&book("- text: 本文"));
    let endless = "{% for a in range(99999) %}{% for b in range(99999) %}{{ 'x' * 99999 }}{% endfor %}{% endfor %}";
    for (template, limit) in
        [(endless, "limit of"), ("{% include 'text.typ.j2' %}", "recursion"), ("#while true {}", "always true")]
    {
        project.write("own/parts/text.typ.j2", template);
        assert_has(&project.run(&["build", "book.yaml", "--templates", "own"]).refused(), &[limit]);
    }
}

#[test]
fn long_chains_and_sums_keep_their_precision() {
    let chain = lines(5000, |index| format!("    x_{}: x_{index} * {} / {}", index + 1, index + 2, index + 1));
    let results = evaluate(&format!(
        "- section: s\n  id: s\n  rounding: {{carry: exact}}\n  body:\n  - calc:\n      x_0: 1 / 7\n{}  - check: {{c: x_5000 <= 715}}",
        chain.replace("    x", "      x")
    ));
    // The factors cancel to 5001, and 5001 / 7 = 714.43.
    assert_eq!((results.text("s/x_5000"), results.verdict("s/c")), ("714.4", "OK 1.00".to_owned()));
    let rows = lines(5000, |row| format!("    - [{}]", row + 1));
    let results = evaluate(&format!(
        "- table: t\n  id: t\n  rows:\n    - [n]\n{rows}  calc: {{r: {{expr: 1 / n, carry: exact}}}}\n- calc: {{H: {{expr: sum(t.r), round: 9}}}}"
    ));
    // The harmonic number: ln n + γ + 1/2n − 1/12n².
    assert_eq!(results.text("H"), "9.094508853");
}

#[test]
fn only_a_very_long_book_gets_page_breaks_of_its_own_and_they_stay_put() {
    let breaks = |sections: std::ops::Range<usize>| {
        let values = lines(30, |index| format!("      x_{index}: 1 + 1"));
        let body: String = sections.map(|name| format!("- section: S{name}\n  body:\n  - calc:\n{values}")).collect();
        let source = String::from_utf8(Project::with_book(&book(&body)).build("typ", &[])).unwrap();
        let titles = source.split("#pagebreak(weak: true)\n#heading").skip(1).filter_map(|rest| rest.split('"').nth(3));
        titles.map(str::to_owned).collect::<Vec<_>>()
    };
    assert!(breaks(1..20).is_empty());
    let long = breaks(1..40);
    assert!(long.len() > 1);
    assert_eq!(breaks(0..40).into_iter().filter(|title| title != "S1").collect::<Vec<_>>(), long);
}
