//! Tables and cases from text files, as spreadsheets save them.

use crate::support::{Project, Results, assert_has, book, repository};

const CLEAN: &str = "土層,層厚 L (m),N値 N\n埋土,2.0,4\n粘土層,5.5,-\n";
/// Label, symbol, text and unit of each number in `CLEAN`.
pub const SOIL: [&str; 4] = ["層厚 L 2.0 m", "N値 N 4", "層厚 L 5.5 m", "N値 N"];

const METHOD: &str = "tensetsu: 1\ntitle: 板\ninputs:\n  水深 h (mm):\n  板厚 t (mm): 10\n  係数 k: 1\n\
                      body:\n  - calc:\n      r: {expr: k * h / t, round: 1}\n";

pub fn table(name: &str, content: impl AsRef<[u8]>, keys: &str) -> Project {
    let project = Project::with_book(&book(&format!("- table: 表\n  id: t\n  from: {name}\n  {keys}")));
    project.write(&name.replace(['\\', '¥'], "/"), content);
    project
}

pub fn cases(name: &str, content: impl AsRef<[u8]>, keys: &str) -> Project {
    let project = Project::with_book(&book(&format!("- use: ./m.yaml\n  id: c\n  cases: {{from: {name}, {keys}}}")));
    project.write("m.yaml", METHOD).write(name, content);
    project
}

/// Every cell but those of the first column, row by row.
pub fn cells(project: &Project) -> Vec<String> {
    let Results(tree) = project.results();
    let all = tree["cells"].as_array().unwrap();
    let others = all.iter().filter(|cell| cell["symbol"] != all[0]["symbol"]);
    let describe = |cell: &serde_json::Value| {
        ["label", "symbol", "text", "unit"].iter().filter_map(|key| cell[key].as_str()).collect::<Vec<_>>().join(" ")
    };
    others.map(describe).collect()
}

pub fn refused(project: &Project) -> String {
    project.run(&["check", "book.yaml"]).refused()
}

#[test]
fn encodings_and_file_names() {
    let windows = CLEAN.replace('\n', "\r\n");
    let unicode_text = format!("\u{feff}{}", windows.replace(',', "\t"));
    for (name, bytes) in [
        ("soil.csv", CLEAN.as_bytes().to_vec()),
        ("土質 調査.CSV", format!("\u{feff}{windows}").into_bytes()),
        ("データ\\土質.csv", encoding_rs::SHIFT_JIS.encode(&windows).0.into_owned()),
        ("data¥soil.txt", unicode_text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("soil.tsv", unicode_text.encode_utf16().skip(1).flat_map(u16::to_be_bytes).collect()),
    ] {
        assert_eq!(cells(&table(name, bytes, "")), SOIL, "{name}");
    }
    let euc = encoding_rs::EUC_JP.encode(CLEAN).0;
    assert_has(&refused(&table("s.csv", euc, "")), &["s.csv is not text in UTF-8"]);
}

#[test]
fn layouts_give_the_clean_table() {
    let body = "埋土,2.0,4\n粘土層,5.5,-\n";
    for text in [
        CLEAN.replace(',', ";"),
        format!("sep=|\n{}", CLEAN.replace(',', "|")),
        format!("表1 土質\n{CLEAN}"),
        format!("```csv\n{CLEAN}```\n"),
        format!("表1 土質,,\n,,(単位: m)\n,,\n{CLEAN}"),
        format!("工事名,北棟\n調査日,2026/12/20\n孔番号,3\n\n{CLEAN}"),
        format!("工事名,北棟,\n{CLEAN}"),
        format!("{CLEAN}※1 平均値\n続き\n"),
        format!("{CLEAN},,\n注1,N値は平均,\n深さは地表から測る。,,\n"),
        CLEAN.replace('\n', ",,\n\n"),
        CLEAN.lines().map(|line| format!(",{}\n", line.replace(',', ",,"))).collect(),
        CLEAN.replace(",-", ""),
        CLEAN.replace('-', "ー"),
        CLEAN.replacen("土層", "", 1),
        CLEAN.replace(',', " , ").replace("2.0", "\"２．０\"").replace("層厚 L (m)", "\"層厚\nＬ\n（ｍ）\""),
        format!("土層,層厚 L,N値 N\n,m,-\n{body}"),
        format!("土層,層厚 L,N値 N\n(-),[m],\n{body}"),
        format!("土層,層厚,N値\n,L,N\n,m,\n{body}"),
        format!("項目,層厚,N値\n記号,L,N\n単位,m,－\n{body}"),
        format!("土層,層厚 (m),N値\n,L,N\n{body}"),
        format!("土層,調査結果,\n,層厚 L (m),N値 N\n{body}"),
        format!(",調査結果,\n{CLEAN}"),
    ] {
        assert_eq!(cells(&table("s.csv", &text, "")), SOIL, "{text}");
    }
}

#[test]
fn a_group_gives_its_unit_to_the_columns_under_it() {
    let project = table("s.csv", "部材,寸法 (mm),\n,B,H\nG1,300,600\n", "");
    assert_eq!(cells(&project), ["寸法 B 300 mm", "寸法 H 600 mm"]);
}

#[test]
fn one_column_under_a_title() {
    let results = table("s.csv", "測定値\n荷重 P\n(kN)\n3\n4\n※ 速報\n", "totals: [P]").results();
    assert_eq!((results.text("t/ΣP"), &results.value("t/ΣP")["unit"]), ("7", &"kN".into()));
}

#[test]
fn ditto_marks_minus_signs_and_noise() {
    let text = "名,土質,x\nA,砂,▲1.5\nB,〃,0.30000000000000004\nC,同上,\"1,234.5\"\nD,礫,3.14159265358979\n";
    let expected = ["砂", "-1.5", "砂", "0.3", "砂", "1234.5", "礫", "3.14159265358979"];
    let found = cells(&table("s.csv", text, ""));
    assert_eq!(found.iter().map(|cell| cell.split(' ').nth(1).unwrap()).collect::<Vec<_>>(), expected);
}

#[test]
fn a_first_row_that_looks_like_a_note_or_a_unit_is_data() {
    let project = table("s.csv", "名,塑性指数 I_p\nA,-\n注入材,\nC,12\n", "");
    assert_eq!(cells(&project), ["塑性指数 I_p", "塑性指数 I_p", "塑性指数 I_p 12"]);
    assert_has(&refused(&table("s.csv", "名,塑性指数\nA,NP\nB,3\nC,12\n", "")), &["`NP` is not a number"]);
}

#[test]
fn range_and_ignore_leave_things_out() {
    let text = "土層,層厚 L (m),N値 N,備考\n埋土,2.0,4,#REF!\n粘土層,5.5,-,\n合　計,7.5,,\n";
    assert_eq!(cells(&table("s.csv", text, "range: A1:C3")), SOIL);
    assert_eq!(cells(&table("s.csv", text, "ignore: [備考, 合計]")), SOIL);
    assert_has(&refused(&table("s.csv", text, "ignore: [備孝]")), &["no column or row `備孝`", "`備考`"]);
    assert_has(&refused(&table("s.csv", text, "range: C3:A1")), &["is not a range"]);
    assert_has(&refused(&table("s.csv", text, "sheet: a")), &["has no sheets"]);
}

#[test]
fn what_is_ambiguous_names_its_cause() {
    for (text, expected) in [
        (format!("{CLEAN}合計,7.5,4\n"), &["row 4 is a total", "s.csv:4:1", "ignore: ['合計']"][..]),
        (format!("{CLEAN}小計,7.5,4\n砂,1,2\n"), &["row 4 is a total"]),
        (format!("{CLEAN}\n砂,#REF!,3\n"), &["cell B5 holds the error #REF!", "s.csv:5:3"]),
        (format!("{CLEAN}砂,#####,3\n"), &["widen the column"]),
        (format!("{CLEAN}砂,1,5,3\n"), &["cell D4 has no heading"]),
        (format!("{CLEAN}砂,\"1,5\",3\n"), &["does not separate thousands"]),
        (format!("{CLEAN}砂,1,234,\n"), &["`1,234` can be one number or two"]),
        (format!("{CLEAN}\"砂,1,3\n礫,2,4\n"), &["quote is not closed", "s.csv:4:1"]),
        (format!("{CLEAN}\n{CLEAN}"), &["row 5 can be data, a note or the start of another table"]),
        (format!("{CLEAN}\n砂\n"), &["row 5 can be data"]),
        (format!("{CLEAN}砂,1月2日,3\n"), &["s.csv:4:3"]),
        ("名;L (m)\nA;1,500\n".to_owned(), &["can be a decimal point"]),
        ("A,1,2\nB,3,4\nC,5,6\n".to_owned(), &["expected the name of a column in cell B1"]),
        ("名,水深,板厚\n,h,t\nA,1,2\n".to_owned(), &["symbols or units"]),
        ("名,L (m)\n,mm\nA,1\n".to_owned(), &["two units"]),
        ("名,L,P\n,m,kNN\nA,1,2\n".to_owned(), &["unknown unit `kNN`"]),
        ("名，L (m)\nA，1\n".to_owned(), &["read as one cell"]),
        ("名,L (m)\n".to_owned(), &["no data"]),
        (format!("{CLEAN},7.5,4\n"), &["row 4 is a total"]),
        (format!("{CLEAN}合計厚さ,7.5,\n"), &["row 4 is a total"]),
        (format!("名,N\nA,1\nB,2\n\n{CLEAN}"), &["row 5 can be data"]),
        ("名,L (m),\nA,不明,メモ\nB,1,\n".to_owned(), &["cell C2 has no heading"]),
        ("名,層厚,\nA,不明,メモ\nB,1,\n".to_owned(), &["cell C2 has no heading"]),
        ("L (m)\n1,234\n2\n".to_owned(), &["one number or two"]),
        ("(単位：kN)\n名,P\nA,1\n".to_owned(), &["does not reach its columns"]),
        (String::new(), &["no data"]),
    ] {
        assert_has(&refused(&table("s.csv", &text, "")), expected);
    }
}

#[test]
fn cases_take_labels_units_and_defaults() {
    let text = "扉の一覧\n,水深,板厚 t,備考\n,m,mm,\nD1,3.3,12,既設\nD2,ー2,－,\n";
    let results = cases("c.csv", text, "ignore: 備考").results();
    assert_eq!([results.text("c[D1]/r"), results.text("c[D2]/r")], ["275.0", "-200.0"]);
}

#[test]
fn no_input_of_a_case_is_lost_or_misread() {
    for (text, expected) in [
        ("名,h (m),備考\nA,1,既設\n", &["no input `備考`", "ignore: ['備考']"][..]),
        ("名,h (m),tt (mm)\nA,1,\n", &["no input `tt`", "did you mean `t`"]),
        ("名,h (m),水深 (m)\nA,1,2\n", &["two columns have the symbol `h`"]),
        ("t (mm),h (m)\n12,1\n", &["the first column names the cases"]),
        ("名,h\nA,1\n", &["needs a unit"]),
        ("名,h (m),k\nA,1,2026/12/20\n", &["`2026/12/20` is not a number"]),
        ("名,h (m),k\nA,1,(120)\n", &["`(120)` is not a number"]),
    ] {
        assert_has(&refused(&cases("c.csv", text, "")), expected);
    }
}

#[test]
fn the_manual_examples_run() {
    let manual = std::fs::read_to_string(repository().join("docs/data-files.md")).unwrap();
    let blocks = |language: &'static str| manual.split("```").filter_map(move |block| block.strip_prefix(language));
    let project = Project::with_book(&book(&blocks("yaml\n").collect::<String>()));
    for (name, content) in blocks("csv\n# ").filter_map(|block| block.split_once('\n')) {
        project.write(name, content);
    }
    let results = project.results();
    assert_eq!(results.text("H").parse(), Ok(7.5));
    assert_eq!(results.text("beams[B2]/w"), "8.5");
}
