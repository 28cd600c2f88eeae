//! The `beam` block, from YAML to the result tree.

use serde_json::Value;
use tensetsu::{Book, Format, Options};

const SIMPLE: &str = "{beam: 梁, id: b, length: 5 m, supports: [{pin: start}, {pin: end}]";

/// The result JSON of a book with this body, or its diagnostics.
fn build(body: &str, public: bool) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("case.yaml");
    std::fs::write(&path, format!("tensetsu: 1\ntitle: 梁\nbody:\n{body}\n")).unwrap();
    let mut options = Options::default();
    options.public = public;
    let json = Book::open(&path, &options).and_then(|mut book| book.render(Format::Json));
    json.map(|mut files| String::from_utf8(files.remove(0)).unwrap()).map_err(|error| error.to_string())
}

fn tree(body: &str) -> Value {
    serde_json::from_str(&build(body, false).unwrap_or_else(|error| panic!("{error}"))).unwrap()
}

#[track_caller]
fn expect(tree: &Value, expected: &[(&str, &str)]) {
    for (id, text) in expected {
        let value = tree["values"].as_array().unwrap().iter().find(|value| value["id"] == *id);
        assert_eq!(value.map(|value| &value["text"]), Some(&Value::from(*text)), "{id}");
    }
}

fn examples() -> Vec<&'static str> {
    let page = include_str!("../../docs/beam.md");
    page.split("```yaml").skip(1).filter_map(|rest| rest.split("```").next()).collect()
}

#[test]
fn the_documented_beams_give_their_known_results() {
    let [girder, pile, footing] = examples()[..] else { panic!("each example needs its expected numbers") };
    // R = 12 × 3 + 30 × 2/3, and past the force the shear 26 − 12x is zero at 13/6.
    expect(&tree(girder), &[("girder/R_A", "56.00"), ("girder/x_Mmax", "2.167"), ("girder/M_max", "88.17")]);
    let pile = tree(pile);
    expect(&pile, &[("pile/M_abs", "107.3"), ("pile/x_Mabs", "-0.5000"), ("pile/Q_end", "0")]);
    // From the right: 550 × 1 − 50 × 2 × 1.
    expect(&tree(footing), &[("footing/M_f", "450.0"), ("footing/ΔV", "0"), ("footing/ΔM", "0")]);
}

#[test]
fn noise_never_shows() {
    let tree = tree(&format!(
        "- section: 丸め\n  id: s\n  rounding: {{default: up 2}}\n  body:\n  - {SIMPLE}, EI: 7, loads: [{{distributed: 4}}]}}"
    ));
    expect(
        &tree,
        &[("b/M_max", "12.50"), ("b/M_min", "0.00"), ("b/M_end", "0.00"), ("b/y_end", "0.00"), ("b/R_2", "10.00")],
    );
}

#[test]
fn units_are_converted_and_checked() {
    let cantilever = |load: &str| {
        format!(
            "- {{beam: 梁, id: b, length: 2 m, EI: 800 kN·m², units: {{length: mm, force: N, moment: kN·m}},\n   \
             supports: [{{fixed: 0}}], loads: [{{force: {load}, at: 2000}}]}}"
        )
    };
    expect(&tree(&cantilever("3 kN")), &[("b/y_end", "10.00"), ("b/M_min", "-6.000"), ("b/R_1", "3000")]);
    assert!(build(&cantilever("3 kN/m"), false).unwrap_err().contains("dimensions do not match"));
}

#[test]
fn a_check_must_hold_for_the_unrounded_beam_too() {
    let verdict = |load: &str, demand: &str| {
        let body = format!(
            "- calc: {{w (kN/m): {{expr: '4.4[kN/m]', round: down 0}}}}\n- {SIMPLE}, loads: [{{distributed: '{load}'}}]}}\n\
             - check: {{曲げ: '{demand} <= 13[kN·m]'}}"
        );
        tree(&body)["verdict"].clone()
    };
    assert_eq!(verdict("4[kN/m]", "b.M_max"), "OK");
    assert_eq!(verdict("w", "b.M_max"), "NG");
    assert_eq!(verdict("w", "max(b.M)"), "NG");
    // Zero at both ends, so only the formula between them drifts: 5 × 1.2w × 5² / 48 is 12.5 or 13.75.
    assert_eq!(verdict("4.8 * w * x * (5[m] - x) / 25[m²]", "b.M_max"), "NG");
}

#[test]
fn the_public_edition_does_not_depend_on_secrets() {
    let book = |at: &str, k: &str, public: bool| {
        let body = format!(
            "- given: {{a: {{value: {at}, secret: true}}, k: {{value: {k}, secret: true}}}}\n\
             - beam: 杭\n  id: b\n  length: 20 m\n  EI: 1000\n  stations: [a, 5]\n  loads: [{{force: 10, at: a}}]\n  \
               springs: [{{k: k, limit: 4, ground: x / 1000}}]\n\
             - {{table: 全行, from: b}}\n\
             - {{chart: 図, x: 位置 (m), y: M (kN·m), series: [{{x: b.x, y: b.M}}]}}"
        );
        build(&body, public).unwrap()
    };
    assert!(book("0 m", "500 kN/m²", true) == book("7.31 m", "90000 kN/m²", true));
    assert!(book("0 m", "500 kN/m²", false) != book("7.31 m", "90000 kN/m²", false));
    let block = |size: u8| {
        build(&format!("- {SIMPLE}, secret: true, loads: [{{distributed: '{size}[kN/m²] * x', to: {size}}}]}}"), true)
            .unwrap()
    };
    assert!(block(2) == block(3));
}

#[test]
fn each_row_of_a_table_gives_an_item() {
    let tree = tree(&format!(
        "- {{table: 荷重, id: t, rows: [[a (m), P (kN)], [1, 10], [2, ~], [4, 20], [4.5, 99]]}}\n\
         - {SIMPLE}, loads: [{{each: t, force: P, at: a, if: 'a <= 4[m]'}}], stations: [{{each: t, at: a, name: s}}]}}"
    ));
    expect(&tree, &[("b/R_1", "12.00"), ("b/M_s3", "18.00"), ("b/Q_s3", "-18.00")]);
}

#[test]
fn unsound_beams_are_explained() {
    let faults = [
        ("supports: [{pin: 0}]", "mechanism"),
        ("supports: [{fixed: 0}, {pin: 5}]", "add `EI`"),
        ("supports: [{fixed: 6}]", "outside the beam"),
        ("supports: [{fixed: 0}], stations: [{at: 1, name: max}]", "two results named"),
        ("EI: 100, springs: [{k: 100, limit: 1}]", "no state in which the springs carry"),
        ("EI: 100, springs: [{k: '1[kN/m] / abs(x - 2.5[m])'}]", "division by zero"),
        ("EI: 100, springs: [{k: [1, 2, 3]}]", "two values"),
        ("tolerance: 5%", "they leave 10.00 kN, and -30.00 kN·m"),
    ];
    for (keys, message) in faults {
        let error =
            build(&format!("- {{beam: 梁, length: 5, loads: [{{force: 10, at: 2}}], {keys}}}"), false).unwrap_err();
        assert!(error.contains(message), "{keys}: {error}");
    }
}
