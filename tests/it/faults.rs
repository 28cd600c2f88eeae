//! Faults that similar tools have shipped, one test for each kind.

use crate::pdf;
use crate::support::{Project, assert_has, book, book_with, evaluate, refusal};

fn printed(body: &str) -> String {
    pdf::text(&Project::with_book(&book(body)).build("pdf", &[]))
}

#[test]
fn brackets_are_kept() {
    let body = "
- given: {a: 12, b: 3, c: 2}
- calc:
    p: a * (b + c)
    q: a - (b - c)
    r: a / (b * c)
    s: (a^b)^c
    t: c^b^c";
    let results = evaluate(body);
    assert_eq!(["p", "q", "r", "s", "t"].map(|id| results.text(id)), ["60.00", "11.00", "2.000", "2986000", "512.0"]);
    assert_eq!(["p", "q", "r", "s"].map(|id| results.arithmetic(id)), ["12*(3+2)", "12-(3-2)", "12/(3*2)", "(12^3)^2"]);
    assert_has(&printed(body), &["p=a×(b+c)=12×(3+2)", "q=a−(b−c)=12−(3−2)", "r=a/(b×c)=12/(3×2)", "s=(ab)c=(123)2"]);
}

#[test]
fn negative_operands_are_bracketed() {
    let body = "- given: {a: 5, x: -3}\n- calc:\n    p: x^2\n    q: a - x\n    r: -x^2";
    let results = evaluate(body);
    assert_eq!(
        ["p", "q", "r"].map(|id| (results.arithmetic(id), results.text(id))),
        [("(-3)^2", "9.000"), ("5-(-3)", "8.000"), ("-(-3)^2", "-9.000")]
    );
    assert_has(&printed(body), &["=(−3)2=9.000", "=5−(−3)=8.000"]);
}

#[test]
fn small_numbers_keep_their_figures() {
    let body =
        "- given: {b: 0.2 m, h: 0.24685 m, M: 2 kN·m}\n- calc:\n    I (m⁴): b * h^3 / 12\n    σ (N/mm²): M * h / I";
    assert_eq!(evaluate(body).text("I"), "0.0002507");
    assert_has(&printed(body), &["=2.507×10−4m⁴", "/(2.507×10−4)"]);
}

#[test]
fn literals_print_as_typed() {
    let body = "- given: {x: 0.60}\n- calc:\n    y: 1.23456 * x + 2.50";
    assert_eq!(evaluate(body).arithmetic("y"), "1.23456*0.60+2.50");
    assert_has(&printed(body), &["y=1.23456×x+2.50=1.23456×0.60+2.50=3.241"]);
}

#[test]
fn unit_factors_are_shown() {
    let body = "
- given: {F: 420 kN/m, A: 12 cm²/m, E: 200 GPa, ρ: 1.03 t/m³, g: 9.80665 m/s², h: 3300 mm, W: 2 tf}
- calc:
    ε: F / (A * E)
    p (kN/m²): ρ * g * h
    P (kN): W";
    let results = evaluate(body);
    assert_eq!((results.arithmetic("ε"), results.text("ε")), ("420/(12*200)*10^(-2)", "0.001750"));
    assert_eq!((results.arithmetic("P"), results.text("P")), ("2*9.80665", "19.61"));
    assert_has(&printed(body), &["=1.03×9.80665×3300×10−3=33.33kN/m²"]);
}

#[test]
fn roots_of_units_are_checked() {
    let given = "- given: {r_1: 2 m, r_2: 500 mm, F_c: 21 N/mm²}\n- calc:\n";
    let results = evaluate(&format!(
        "{given}    r (mm): sqrt(r_1 * r_2)\n    f (N/mm²): {{expr: 0.31 * sqrt(F_c), empirical: true}}"
    ));
    assert_eq!((results.text("r"), results.text("f")), ("1000", "1.421"));
    assert_has(
        &refusal(&format!("{given}    f (N/mm²): 0.31 * sqrt(F_c)")),
        &["dimensions do not match", "empirical: true"],
    );
}

#[test]
fn angles_convert() {
    let body = "
- given: {θ: 30°, R: 2 m, d: 1000 mm}
- calc:
    s: {expr: sin(θ), round: up 2}
    ℓ (m): R * asin(d / R)
    α (°): {expr: asin(d / R), round: down 1}";
    let results = evaluate(body);
    assert_eq!(["s", "ℓ", "α"].map(|id| results.text(id)), ["0.50", "1.047", "30.0"]);
    assert_eq!(results.arithmetic("s"), "sin(30*deg)");
    assert_has(&printed(body), &["sin(30°)"]);
    assert_has(&refusal("- given: {φ: 30°}\n- calc:\n    K: tan(45 + φ / 2)"), &["would count as radians"]);
    assert_has(&refusal("- given: {N: 20}\n- calc:\n    φ (°): sqrt(20 * N) + 15"), &["asks for degrees"]);
}

#[test]
fn long_formulas_stay_inside_the_margins() {
    let terms: Vec<String> = (1..=20).map(|index| format!("W_{index}")).collect();
    let given: String = terms.iter().map(|term| format!("    {term}: 12345.678 kN\n")).collect();
    let body = format!(
        "- given:\n{given}    φ: 23.944°\n    δ: 11.972°\n    α: 2.5°\n    θ: 1.25°\n    θ_0: 15.258°
- calc:
    ΣW (kN): {}
    V (kN): 1.5 * sqrt(({})^2)
    K_EA: cos(φ - θ_0 - θ)^2 / (cos(θ_0) * cos(θ)^2 * cos(θ + θ_0 + δ) * (1 + sqrt(sin(φ + δ) * sin(φ - α - θ_0) / (cos(θ + θ_0 + δ) * cos(θ - α))))^2)
- check:
    合計: {} <= 300000[kN]",
        terms.join(" + "),
        terms.join(" + "),
        terms.join(" + ")
    );
    for style in ["tensetsu", "koujin", "manual"] {
        let pages = pdf::pages(
            &Project::with_book(&book_with(&format!("document: {{style: {style}}}"), &body)).build("pdf", &[]),
        );
        // A4 is 595 points wide, and the right margin 57.
        assert!(pages.iter().all(|page| page.rightmost < 539.0), "{style}");
        assert!(pages.iter().map(|page| page.text.matches("12345.678").count()).sum::<usize>() >= 80, "{style}");
    }
}

#[test]
fn superscripts_are_powers() {
    let results =
        evaluate("- given: {x: 3, y: 2×10⁻³, A: 5 ㎡}\n- calc:\n    p: x² * 10⁻³\n    q: y * 10³\n    B (cm²): A");
    assert_eq!(["y", "p", "q", "B"].map(|id| results.text(id)), ["0.002", "0.009000", "2.000", "50000"]);
}
