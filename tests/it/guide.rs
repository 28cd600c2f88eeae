//! Follows `docs/guide.ja.md` from top to bottom, in one folder.
//!
//! A `yaml` block that starts with `# NAME.yaml`, or a `csv NAME.csv` block, is saved. In a `console` block,
//! each `>` line is run, and what stands under it must be its output; a line `…` stands for any lines.

use crate::support::{Project, repository};

fn words(line: &str) -> Vec<&str> {
    let parts = line.split(['"', '\'']).enumerate();
    parts
        .flat_map(|(index, part)| if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() })
        .collect()
}

fn fits(shown: &[&str], output: &[&str]) -> bool {
    match shown.split_first() {
        None => output.is_empty(),
        Some((&"…", rest)) => (0..=output.len()).any(|skipped| fits(rest, &output[skipped..])),
        Some((line, rest)) => output.first() == Some(line) && fits(rest, &output[1..]),
    }
}

fn follow(project: &Project, step: &str) {
    let shown: Vec<&str> = step.trim_end().lines().collect();
    match words(shown[0]).as_slice() {
        ["copy", from, to] => _ = project.write(to, project.read(from)),
        ["tensetsu", arguments @ ..] => {
            let run = project.run(&[&["--lang", "ja"], arguments].concat());
            let stdout = run.stdout.replace('\\', "/");
            assert!(run.status < 2 && !run.stderr.contains("warning"), "{}\n{}", shown[0], run.stderr);
            let output: Vec<&str> = stdout.trim_end().lines().collect();
            assert!(shown.len() == 1 || fits(&shown[1..], &output), "{} prints:\n{stdout}", shown[0]);
        }
        _ => panic!("cannot run {}", shown[0]),
    }
}

#[test]
fn the_guide_can_be_followed() {
    let guide = std::fs::read_to_string(repository().join("docs/guide.ja.md")).unwrap().replace("\r\n", "\n");
    let (project, mut steps) = (Project::new(), 0);
    for block in guide.split("```").skip(1).step_by(2) {
        let (kind, text) = block.split_once('\n').unwrap();
        if kind == "yaml" {
            project.write(text.lines().next().unwrap().strip_prefix("# ").expect("a file name"), text);
        } else if let Some(name) = kind.strip_prefix("csv ") {
            project.write(name, text);
        } else if kind == "console" {
            for step in format!("\n{text}").split("\n> ").skip(1) {
                follow(&project, step);
                steps += 1;
            }
        }
    }
    assert!(steps >= 8);
}
