//! Case files as a Japanese IME types them and Notepad saves them, and the slips of a newcomer to YAML.

use crate::support::{Project, assert_has, book, book_with, evaluate, refusal};

#[test]
fn every_encoding_gives_the_same_result() {
    let text = book("- given:\n    高さ h: ３．５ ｍ\n- text: |\n    ①の\n    高さ\n- calc:\n    幅 b (㎜): h × 2");
    let windows = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    for bytes in [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        encoding_rs::SHIFT_JIS.encode(&windows).0.into_owned(),
    ] {
        let project = Project::new();
        let tree = project.write("計算 書.yaml", bytes).run(&["check", "計算 書.yaml", "--json"]).json();
        assert_eq!(tree["values"][1]["text"], "7000");
        assert_has(&tree.to_string(), &["①の高さ"]);
    }
}

#[test]
fn numbers_and_units_in_every_spelling() {
    for (unit, typed, expected) in [
        ("mm", "１２．５　㎜", "12.5"),
        ("m²", "3 ㎡", "3"),
        ("kg", "7㎏", "7"),
        ("N/mm²", "２４ Ｎ／㎟", "24"),
        ("μm", "5 µm", "5"),
        ("kN", "1,234.5 kN", "1234.5"),
        ("kN", "１，２３４．５", "1234.5"),
        ("N", "1.35×10^4 N", "13500"),
        ("N", "1.35×10⁴ N", "13500"),
        ("N", "１．３５×１０＾－４", "0.000135"),
        ("m", "−5 m", "-5"),
        ("m", "－5 m", "-5"),
        ("m", "ー5 m", "-5"),
        ("m", "▲ 5 m", "-5"),
    ] {
        assert_eq!(evaluate(&format!("- given:\n    値　ｘ（{unit}）: {typed}")).text("x"), expected, "{typed}");
    }
    assert_has(&refusal("- given:\n    x: 1,5 m"), &["the comma in `1,5`", "book.yaml:5:8"]);
}

#[test]
fn formulas_in_full_width() {
    let results = evaluate("- given: {ϕ: 6, µ: 2}\n- calc:\n    a: {expr: （φ＋μ）÷２　ー　１－μ＊３＾２, round: 0}");
    assert_eq!(results.text("a"), "-15");
}

#[test]
fn dates_in_every_form() {
    let dated = |date: &str| Project::with_book(&book_with(&format!("document:\n  date: {date}"), "- text: あ"));
    let settings = |date: &str| dated(date).results().0["document"].to_string();
    for date in ["2026/12/20", "令和8年12月20日", "令和８年１２月２０日", "2026年12月20日", "R8.12.20"]
    {
        assert_eq!(settings(date), settings("2026-12-20"), "{date}");
    }
    assert_ne!(settings("2026-12-21"), settings("2026-12-20"));
    assert_eq!(settings("令和元年5月1日"), settings("2019/5/1"));
    for date in ["2026/2/29", "12/20/2026", "26/12/20"] {
        assert_has(&dated(date).run(&["check", "book.yaml"]).refused(), &["is not a date"]);
    }
}

#[test]
fn each_slip_has_its_own_hint() {
    for (body, message, place) in [
        ("- given:\n    幅 B：3 m", "this colon is full-width", "5:8"),
        ("- given:\n    幅 B：3 m\n    H: 2 m", "this colon is full-width", "5:8"),
        ("- given:\n    H: 2 m\n    幅 B：3 m\n    L: 1 m", "this colon is full-width", "6:8"),
        ("- given：\n    B: 3 m", "this colon is full-width", "4:8"),
        ("- text：あ", "this colon is full-width", "4:7"),
        ("- given:\n    B:　3 m", "this space is full-width", "5:7"),
        ("- given:\n    B:\u{a0}3 m", "no-break space", "5:7"),
        ("- given:\n    B:3 m", "this colon has no space", "5:6"),
        ("- given:\n　　B: 3 m", "indented with a full-width space", "5:1"),
        ("- given:\n\tB: 3 m", "indented with a tab", "5:1"),
        ("- given:\n    s: [-100×50×5\n    B: 3 m", "starts with `[`", "5:8"),
        ("- given:\n    s: [-100×50×5\n\n- text: a\n- text: b\n- text: c", "starts with `[`", "5:8"),
        ("- text: [参考] 溝形鋼", "starts with `[`", "4:9"),
        ("- given:\n    s: [200×80]", "starts with `[`", "5:9"),
        ("- text: 条件: 常時", "`: ` inside text", "4:11"),
        ("- text: 扉 #1 の検討", "` #` starts a comment", "4:11"),
        ("- given: {h: 3,300 mm}", "a comma inside `{…}`", "4:16"),
        ("- {text: 柱, 梁}", "a comma inside `{…}`", "4:13"),
        ("- given: {h: 3 m、t: 2 m}", "this comma is full-width", "4:17"),
        ("- table:\n  rows: [[名, x, y], [a, 1,234]]", "`1,234` can be one number or two", "5:25"),
        ("- given:\n    h: 1\n    ｈ: 2", "is repeated", "6:5"),
        ("- text: \"A\" 型とする", "quote is not closed", "4:9"),
        ("- text: >= 5 とする", "cannot start with `>`", "4:9"),
        ("- table:\n  from: \"data\\soil.csv\"", "a backslash inside", "5:14"),
        ("- table:\n  from: \"data\\table.csv\"", "a backslash inside", "5:10"),
    ] {
        assert_has(&refusal(body), &[message, &format!("book.yaml:{place}\n")]);
    }
}

#[test]
fn an_empty_file_says_how_to_start() {
    assert_has(&Project::with_book("").run(&["check", "book.yaml"]).refused(), &["is empty", "`tensetsu: 1`"]);
}

#[test]
fn comments_and_quoted_text_are_no_slips() {
    let results = evaluate(
        "- given:\n    h: 3 m #実測\n    s: '[-100 #1: a' #2\n    g: SS400 # 鋼種\n- text: |\n    　条件: 常時",
    );
    assert_eq!([results.text("h"), results.text("s"), results.text("g")], ["3", "[-100 #1: a", "SS400"]);
}

#[test]
fn lines_of_text_join_as_their_language_does() {
    for (scalar, expected) in [
        ("柱と\n      梁 と\n      壁", "柱と梁 と壁"),
        ("post and\n      beam", "post and beam"),
        (">\n      柱と\n      梁", "柱と梁"),
        (">- # 注\n      柱と\n      梁", "柱と梁"),
        ("|\n      柱と\n      梁", "柱と梁"),
        ("'柱''と\n      梁'", "柱'と梁"),
        ("\"柱\\\"と\n      梁\"", "柱\"と梁"),
        ("\"\\u67f1 A\"", "柱 A"),
    ] {
        assert_eq!(
            evaluate(&format!("- given:\n    r: 'a'\n    # 柱と 梁\n    s: {scalar}")).text("s"),
            expected,
            "{scalar}"
        );
    }
}

#[test]
fn errors_inside_long_scalars_point_at_their_word() {
    for (body, place) in [
        ("- calc:\n    x: a +\n      a * zz", "7:11"),
        ("- calc:\n    x: |\n      a +\n        a * zz\n      + a", "8:13"),
        ("- calc:\n    x: >- # a\n      a +\n      zz", "8:7"),
        ("- calc:\n    x: \"a +\n      zz\"", "7:7"),
        ("- calc:\n    x: 'a + zz'", "6:13"),
        ("- text: 'it''s ${zz}'", "5:18"),
        ("- text: |\n    一行目。\n\n    値は ${zz} である。", "8:10"),
        ("- list:\n  - 一つ目の\n    項目\n  # 値は\n  - 値は\n\n    ${zz}", "11:7"),
    ] {
        assert_has(&refusal(&format!("- given: {{a: 1}}\n{body}")), &["`zz`", &format!("book.yaml:{place}\n")]);
    }
}

#[test]
fn slips_of_indent_and_of_width_are_named() {
    let rows = [
        ("- given:\n    a: 1\n   b: 2", "does not line up"),
        ("- given:\n    a: 1\n     b: 2", "does not line up"),
        ("- text: 甲\n-given:\n    a: 1", "`-"),
        ("- text: 場所は＄｛secret 北｝とする。", "typed in full width"),
        ("- given: {w: 1, L: 2}\n- calc: {M: wL^2 / 8}", "did you mean `w * L`?"),
    ];
    for (body, part) in rows {
        crate::support::assert_has(&crate::support::refusal(body), &[part]);
    }
}
