//! The JSON Schema, against real files and against the keys that the program reads.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::support::{Project, book, book_with, refusal, repository};

fn schema() -> Value {
    Project::new().run(&["schema"]).json()
}

/// Compiling also checks the schema against that of draft 7.
fn validator() -> impl Fn(&str) -> Result<(), String> {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler.add_resource("urn:tensetsu:case", schema()).unwrap();
    let index = compiler.compile("urn:tensetsu:case", &mut schemas).unwrap();
    move |text| {
        let yaml: serde_yaml::Value = serde_yaml::from_str(text).unwrap();
        schemas.validate(&serde_json::to_value(yaml).unwrap(), index).map_err(|error| format!("{error:#}"))
    }
}

fn yaml_files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let all = paths.flat_map(|path| if path.is_dir() { yaml_files(&path) } else { vec![path] });
    all.filter(|path| path.extension().is_some_and(|extension| extension == "yaml")).collect()
}

#[test]
fn every_fixture_and_method_is_valid() {
    let validate = validator();
    let project = Project::new();
    project.run(&["init"]);
    let files = ["fixtures", "methods"].map(|folder| yaml_files(&repository().join(folder))).concat();
    assert!(files.len() > 100);
    for file in files.into_iter().chain([project.path("book.yaml")]) {
        if let Err(error) = validate(&std::fs::read_to_string(&file).unwrap()) {
            panic!("{}: {error}", file.display());
        }
    }
}

#[test]
fn misspelt_keys_are_not() {
    let validate = validator();
    let heads = [
        ("title_en: x", "title_en"),
        ("document: {cover: true}", "cover"),
        ("document: {calendar: both}", "both"),
        ("rounding: {default: 2}", "default"),
        ("inputs: {h: {range: h > 0}}", "range"),
        ("source: {document: x, clause: y}", "clause"),
        ("examples: [{origin: x, expect: {a: 1}}]", "expect"),
    ];
    let bodies = [
        ("- calc: {a: 1}", "calc"),
        ("- {section: x, body: [{text: y, secret: true}]}", "secret"),
        ("- given: {a: {value: 1, source: x}}", "source"),
        ("- calc: {a: {expr: 1, round: 2}}", "round"),
        ("- check: {a: {expr: 1 < 2, unit: m}}", "unit"),
        ("- {table: x, from: y, columns: {a: {merge: true}}}", "merge"),
        ("- use: beam/simple-uniform", "uniform"),
        ("- {use: ./a.yaml, with: {h: {value: 1, note: x}}}", "note"),
        ("- {chart: x, series: [{marks: dot}]}", "marks"),
        ("- {sketch: x, shapes: [{circle: [0, 0, 1], fill: grey}]}", "fill"),
        ("- {beam: x, loads: [{force: 1, label: y}]}", "label"),
    ];
    let books = heads
        .map(|(head, key)| (book_with(head, ""), key))
        .into_iter()
        .chain(bodies.map(|(body, key)| (book(body), key)));
    for (text, key) in books {
        assert_eq!(validate(&text), Ok(()), "{text}");
        assert!(validate(&text.replace(key, &format!("{key}x"))).is_err(), "{key} in {text}");
    }
}

/// A key that is new in `src/case` has no description until `src/schema/keys.yaml` gives it one.
#[test]
fn every_key_is_described() {
    fn undescribed(schema: &Value, keys: &mut BTreeSet<String>) {
        let properties = schema["properties"].as_object().into_iter().flatten();
        keys.extend(properties.filter(|(_, key)| key["description"].is_null()).map(|(name, _)| name.clone()));
        let definitions = schema["definitions"].as_object().into_iter().flat_map(|definitions| definitions.values());
        definitions.chain(schema["anyOf"].as_array().into_iter().flatten()).for_each(|inner| undescribed(inner, keys));
    }
    let mut keys = BTreeSet::new();
    undescribed(&schema(), &mut keys);
    assert!(keys.is_empty(), "add {keys:?} to src/schema/keys.yaml");
}

/// These lists have no name in `src/case`, so the program is asked for them with a word that it cannot know.
#[test]
fn lists_that_the_schema_spells_out_are_the_program_s() {
    let schema = schema();
    for (name, body) in [
        ("case_source", "- {use: ./a.yaml, cases: {from: a.csv, zzzzzzzz: 1}}"),
        ("own_rule", "- {use: ./a.yaml, round: {a: {zzzzzzzz: 1}}}"),
        ("panel", "- {chart: x, y: y, panels: [{zzzzzzzz: 1}]}"),
        ("carry", "- calc: {a: {expr: 1, carry: zzzzzzzz}}"),
        ("safe", "- calc: {a: {adopt: 1, for: 1, safe: zzzzzzzz}}"),
        ("page", "- {section: x, page: zzzzzzzz}"),
        ("order", "- {summary: x, order: zzzzzzzz}"),
        ("verdict", "- check: {a: {expr: 1 < 2, expect: zzzzzzzz}}"),
    ] {
        let refused = refusal(body);
        let hint = refused.split("expected one of: ").nth(1).and_then(|rest| rest.lines().next());
        let read: BTreeSet<&str> = hint.unwrap_or_else(|| panic!("{refused}")).split(", ").collect();
        let definition = &schema["definitions"][name];
        let keys = definition["properties"].as_object().into_iter().flat_map(|keys| keys.keys().map(String::as_str));
        let words = definition["enum"].as_array().into_iter().flatten().filter_map(Value::as_str);
        assert_eq!(keys.chain(words).collect::<BTreeSet<_>>(), read, "`{name}` in src/schema");
    }
}
