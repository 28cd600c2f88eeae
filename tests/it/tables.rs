//! Tables of data.

use crate::support::{Project, assert_has, book, evaluate, refusal};
use crate::{calculator, pdf};

const SOIL: &str = "
- table: 土層
  id: soil
  rows:
    - [土層, 土質, 層厚 L (m), N値 N, 強度 q_u (kN/m²)]
    - [埋土, 砂質土, 2.0, 4, ~]
    - [粘土層, 粘性土, 550 cm, 3, 48]
    - [砂層, 砂質土, 4.0, 14, —]
";

#[test]
fn columns_branch_run_and_total() {
    let body = format!(
        "{SOIL}  calc:
    z (m): {{expr: cumsum(L), round: 1}}
    ΔN: {{expr: 'N - prev(N, 0)', round: 0}}
    c (kN/m²): {{expr: q_u / 2, round: 0}}
    f (kN/m²):
      when:
        土質 = \"砂質土\": 2[kN/m²] * N
        else: c
      round: 0
    F (kN/m): {{expr: L * f, round: 1}}
    share: {{expr: L / sum(soil.L), round: 2}}
  check:
    上限: f <= 25[kN/m²]
    粘着力: {{expr: 'c <= 30[kN/m²]', if: filled(c)}}
  totals: [F]
  specimen: 粘土層
- calc:
    R (kN): pi * 0.5[m] * sum(soil.F)
    N_av: sum(soil.N * soil.L) / sum(soil.L)
    n: count(soil.N < 5)
    f_max (kN/m²): max(soil.f)"
    );
    let project = Project::with_book(&book(&body));
    let results = project.results();
    let column = |symbol: &str| ["埋土", "粘土層", "砂層"].map(|row| results.text(&format!("soil[{row}]/{symbol}")));
    assert_eq!(
        [column("z"), column("ΔN"), column("c"), column("F"), column("share")],
        [
            ["2.0", "7.5", "11.5"],
            ["4", "-1", "11"],
            ["—", "24", "—"],
            ["16.0", "132.0", "112.0"],
            ["0.17", "0.48", "0.35"]
        ]
    );
    assert_eq!(["soil/ΣF", "R", "N_av", "n"].map(|id| results.text(id)), ["260.0", "408.4", "7.000", "2.000"]);
    assert_eq!(results.arithmetic("R"), "pi*0.5*(16.0+132.0+112.0)");
    assert_eq!(
        (results.verdict("soil[砂層]/上限"), results.0["checks"].as_array().unwrap().len()),
        ("NG 1.12".to_owned(), 4)
    );
    assert!(calculator::check_every_line(&results) > 15);
    assert_has(
        &pdf::text(&project.build("pdf", &[])),
        &["計算例：粘土層", "F=L×f=5.50×24=132.0kN/m", "合計", "（砂層で決まる）"],
    );
}

#[test]
fn a_check_on_an_empty_cell_is_an_error_and_not_a_pass() {
    assert_has(
        &refusal(&format!("{SOIL}  check:\n    強度: q_u <= 100[kN/m²]")),
        &["operand is empty", "in row `埋土`"],
    );
}

#[test]
fn a_csv_file_and_mappings_give_the_same_table() {
    let project =
        Project::with_book(&book("- table: 土層\n  id: soil\n  from: data/soil.csv\n- calc: {H (m): sum(soil.L)}"));
    project.write("data/soil.csv", "層厚 L (m),土質\n2.0,砂\n3.5,粘土\n");
    assert_eq!(project.results().text("H"), "5.500");
    let results = evaluate(
        "- table: 土層\n  id: soil\n  rows:\n    - {層厚 L (m): 2.0, 土質: 砂}\n    - {L: 3.5}\n- calc: {H (m): sum(soil.L)}",
    );
    assert_eq!(results.text("H"), "5.500");
}

#[test]
fn a_second_table_builds_on_the_first() {
    let results = evaluate(&format!(
        "{SOIL}  calc: {{W (m): L * N}}\n- table: 割合\n  id: shares\n  from: soil\n  show: [土層, r]\n  calc: {{r: W / max(soil.W)}}"
    ));
    assert_eq!(results.text("shares[埋土]/r"), "0.1429");
    assert_has(&refusal(&format!("{SOIL}  calc: {{W (m): L * N, r: W / max(soil.W)}}")), &["still being computed"]);
}

#[test]
fn faults_in_tables_name_their_cell() {
    assert_has(&refusal("- table: t\n  rows:\n    - [L (m), N]\n    - [2.O, 4]"), &["book.yaml:7:8"]);
    assert_has(&refusal("- table: t\n  rows:\n    - [L (m), N]\n    - [2, 4, 5]"), &["3 cells"]);
    assert_has(&refusal(&format!("{SOIL}- calc: {{x (m): soil.L}}")), &["is a column"]);
    assert_has(
        &refusal(&format!(
            "{SOIL}- table: t\n  id: other\n  rows: [[k], [1]]\n- calc: {{x (m): sum(soil.L * other.k)}}"
        )),
        &["same rows"],
    );
}

#[test]
fn a_long_sum_prints_its_total_and_stays_true() {
    let rows: String = (1..=300).map(|row| format!("    - [{}.25]\n", row)).collect();
    let results = evaluate(&format!(
        "- table: t\n  id: t\n  rows:\n    - [x]\n{rows}- calc: {{s: {{expr: 2 * sum(t.x), round: 1}}}}"
    ));
    assert_eq!((results.arithmetic("s"), results.text("s")), ("2*45225", "90450.0"));
}
