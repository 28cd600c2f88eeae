//! Rounding, carrying, and verdicts that rounding cannot turn.

use crate::support::{Project, assert_has, book, book_with, evaluate, refusal};
use crate::{calculator, pdf};

#[test]
fn every_mode_gives_what_decimal_arithmetic_gives() {
    let rows = [
        ("1.10", "up 2", "1.10"),
        ("2.675", "half-up 2", "2.68"),
        ("100.005 - 100", "half-up 2", "0.01"),
        ("0.1 + 0.2", "up 1", "0.3"),
        ("2.665", "half-even 2", "2.66"),
        ("2.675", "half-even 2", "2.68"),
        ("-2.671", "up 2", "-2.68"),
        ("-2.679", "切捨て 2", "-2.67"),
        ("-2.675", "四捨五入 2", "-2.68"),
        ("-0.001", "2", "0.00"),
        ("1 / 3 * 3", "down 0", "1"),
        ("sqrt(1.21)", "切上げ 1", "1.1"),
        ("sqrt(2)^2", "down 3", "2.000"),
        ("sqrt(3) * sqrt(3)", "up 3", "3.000"),
        ("tan(45[deg])", "down 2", "1.00"),
        ("cos(90[deg])", "up 2", "0.00"),
        ("log10(1000)", "down 0", "3"),
        ("exp(ln(5))", "up 0", "5"),
        ("1 - 2 * cos(60[deg])", "up 2", "0.00"),
        ("8^(2 / 3)", "down 0", "4"),
        ("9.9996", "4 sig", "10.00"),
        ("123456", "up 3 sig", "124000"),
        ("1234", "up -1", "1240"),
        ("0.4449", "half-up 2", "0.44"),
        ("ceil(-1.5) + floor(-1.5) + round(2.5)", "0", "0"),
        ("round(1.005, 2)", "3", "1.010"),
    ];
    let lines: String = rows
        .iter()
        .enumerate()
        .map(|(index, (formula, rule, _))| format!("    x_{index}: {{expr: '{formula}', round: {rule}}}\n"))
        .collect();
    let results = evaluate(&format!("- calc:\n{lines}"));
    for (index, (formula, rule, expected)) in rows.into_iter().enumerate() {
        assert_eq!(results.text(&format!("x_{index}")), expected, "{formula} by {rule}");
    }
}

#[test]
fn the_nearest_rule_wins_and_given_values_are_never_rounded() {
    let body = "
- given: {a: 1.23456 N/mm², b: 010, c: 1.50 m}
- calc:
    p (N/mm2): a
    q (N/mm²): {expr: a, round: down 3}
    r (m): c / 7
- section: 節
  id: s
  rounding: {default: up 1}
  body:
    - calc: {p (N/mm²): a, r (m): c / 7}";
    let results = Project::with_book(&book_with("rounding: {default: 3 sig, N/mm²: up 0}", body)).results();
    assert_eq!(
        ["a", "c", "p", "q", "r", "s/p", "s/r"].map(|id| results.text(id)),
        ["1.23456", "1.50", "2", "1.234", "0.214", "2", "0.3"]
    );
    assert_eq!(results.value("b")["value"], 10.0);
    assert_eq!(results.value("q")["round"], serde_json::json!({"mode": "down", "places": 3}));
}

#[test]
fn an_exact_carry_shows_the_digits_that_the_line_needs() {
    let body = "- calc:\n    a: 1 / 3\n    b: a * 1000 - 333\n    c: {expr: 3 * a, round: down 2}";
    assert_eq!(["b", "c"].map(|id| evaluate(body).text(id).to_owned()), ["0.3000", "0.99"]);
    let exact = Project::with_book(&book_with("rounding: {carry: exact}", body)).results();
    assert_eq!(["a", "b", "c"].map(|id| exact.text(id)), ["0.3333", "0.3333", "1.00"]);
    assert_eq!((exact.arithmetic("b"), exact.arithmetic("c")), ("0.3333333*1000-333", "3*0.333334"));
    assert_eq!(calculator::check_every_line(&exact), 3);
}

#[test]
fn a_value_rounded_to_zero_warns_when_it_is_used() {
    let warnings = |more: &str| {
        Project::with_book(&book(&format!("- calc:\n    a: {{expr: 1 / 300, round: 2}}\n{more}")))
            .run(&["check", "book.yaml"])
            .stderr
    };
    assert_has(&warnings("    b: a * 5"), &["warning", "rounded to zero"]);
    assert_eq!(warnings(""), "");
}

#[test]
fn rounding_never_turns_ng_into_ok() {
    let project = Project::with_book(&book(
        "- given: {P: 23504 N, A: 100 mm², f: 235 N/mm²}\n- calc:\n    σ (N/mm²): P / A\n- check:\n    曲げ: σ <= f",
    ));
    let results = project.results();
    assert_eq!((results.text("σ"), results.verdict("曲げ")), ("235.0", "NG 1.01".to_owned()));
    assert_eq!(project.run(&["check", "book.yaml"]).status, 1);
    assert_has(
        &pdf::text(&project.build("pdf", &[])),
        &["σ=235.04N/mm²>f=235N/mm²", "丸めを行わない計算では満たさない"],
    );
}

#[test]
fn a_check_that_fails_only_as_printed_is_ng_too() {
    let project =
        Project::with_book(&book("- calc:\n    σ: {expr: 235.2 * 1, round: up 0}\n- check:\n    曲げ: σ <= 235.5"));
    assert_eq!(project.results().verdict("曲げ"), "NG 1.01");
    assert_has(&pdf::text(&project.build("pdf", &[])), &["表示した値では満たさない"]);
}

#[test]
fn the_unrounded_verdict_follows_its_own_branch_but_keeps_an_explicit_round() {
    let body = "
- calc:
    t: {expr: 40.2 * 1, round: 0}
    F: {when: {t <= 40: 235, else: 215}}
    n: round(2.4)
- check:
    板厚: 220 <= F
    本数: n <= 2";
    let results = evaluate(body);
    assert_eq!(
        (results.text("F"), results.verdict("板厚"), results.verdict("本数")),
        ("235.0", "NG 1.03".to_owned(), "OK 1.00".to_owned())
    );
    assert_has(
        &refusal("- calc:\n    t: {expr: 40.2 * 1, round: 0}\n- check: {厚板: t <= 30}\n  if: t > 40"),
        &["rounding alone decides"],
    );
}

#[test]
fn ratios_agree_with_their_verdicts() {
    let body = "
- given: {a: 99.6 N, b: 0.1 kN, c: 100.4 N, n: -5 N, z: 0 N, r: 0.6533}
- check:
    strict: a < b
    turned: b >= a
    near: {expr: c <= b, round: half-up 2}
    equal: b <= 100[N]
    unequal: b < 100[N]
    negative: n <= b
    nothing: z <= b
    against: r <= 1
    formula: (a / b)^2 + 0.001 ≦ 1
    both: a <= b and 2 * a <= b
    either: 2 * a <= b or a ≤ b
    range: z <= a <= b";
    let results = evaluate(body);
    let expected = [
        ("strict", "OK 0.996"),
        ("turned", "OK 1.00"),
        ("near", "NG 1.004"),
        ("equal", "OK 1.00"),
        ("unequal", "NG 1.00"),
        ("negative", "OK —"),
        ("nothing", "OK 0.00"),
        ("against", "OK 0.66"),
        ("formula", "OK 1.00"),
        ("both", "NG 2.00"),
        ("either", "OK 1.00"),
        ("range", "OK 1.00"),
    ];
    for (label, verdict) in expected {
        assert_eq!(results.verdict(label), verdict, "{label}");
    }
}

#[test]
fn an_expected_failure_prints_ng_and_passes_the_book() {
    let body = "- check:\n    転倒: {expr: 3 <= 2, expect: NG, reason: 杭を設ける。}\n- text: 安全である。\n  if: OK\n- text: 危険である。\n  if: NG";
    let project = Project::with_book(&book(body));
    let results = project.results();
    assert_eq!((results.verdict("転倒"), &results.0["verdict"]), ("NG 1.50".to_owned(), &"OK".into()));
    assert_eq!(project.run(&["check", "book.yaml"]).status, 0);
    let text = pdf::text(&project.build("pdf", &[]));
    assert!(text.contains("NG対策：杭を設ける。安全である。") && !text.contains("危険"), "{text}");
    assert_has(&refusal("- check:\n    転倒: {expr: 3 <= 2, expect: NG}"), &["`reason`"]);
}
