//! Whatever goes wrong while writing, earlier output stays whole and no stray file is left.

use std::process::Stdio;

use crate::support::{Project, assert_has, book};

fn built_once() -> (Project, Vec<u8>) {
    let project = Project::with_book(&book("- text: 初版"));
    assert_eq!(project.run(&["build", "book.yaml"]).status, 0);
    project.write("book.yaml", book("- text: 改訂版"));
    let first = project.read("out/book.pdf");
    (project, first)
}

fn assert_untouched(project: &Project, first: &[u8]) {
    assert!(project.read("out/book.pdf") == first);
    assert_eq!(project.path("out").read_dir().unwrap().count(), 1);
}

#[test]
fn output_never_overwrites_an_input() {
    let figure = r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>"#;
    let project = Project::with_book(&book("- {figure: 図, file: site.svg}"));
    project.write("site.svg", figure).write("old.pdf", project.build("pdf", &[]));
    let commands: [&[&str]; 4] = [
        &["build", "book.yaml", "-o", "site.svg"],
        &["build", "book.yaml", "-o", "./book.yaml"],
        &["diff", "old.pdf", "book.yaml", "-o", "old.pdf"],
        &["build", "book.yaml", "--since", "old.pdf", "-o", "old.pdf"],
    ];
    for command in commands {
        assert_has(&project.run(command).refused(), &["would be overwritten"]);
    }
    assert_eq!(project.text("site.svg"), figure);
}

#[test]
fn a_locked_file_or_an_impossible_folder_keeps_the_old_output() {
    let (project, first) = built_once();
    assert_has(&project.run(&["build", "book.yaml", "-o", "out/book.pdf/inner/book.pdf"]).refused(), &["cannot write"]);
    let mut permissions = project.path("out/book.pdf").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(project.path("out/book.pdf"), permissions).unwrap();
    assert_has(&project.run(&["build", "book.yaml"]).refused(), &["is locked or read-only, so the old file is kept"]);
    assert_untouched(&project, &first);
}

/// A limit on the size of files fails a write halfway, as a full disk does.
#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_nothing() {
    let (project, first) = built_once();
    for output in ["out/book.pdf", "new/deeper/book.pdf"] {
        let mut command = std::process::Command::new("sh");
        command.args([
            "-c",
            "trap '' XFSZ; ulimit -f 2; exec \"$0\" build book.yaml -o \"$1\"",
            env!("CARGO_BIN_EXE_tensetsu"),
            output,
        ]);
        assert_has(
            &crate::support::Run::of(command.current_dir(project.path("")).env("LC_ALL", "C")).refused(),
            &["cannot write"],
        );
    }
    assert_untouched(&project, &first);
    assert!(!project.path("new").exists());
}

#[cfg(unix)]
#[test]
fn an_interrupt_leaves_the_old_output() {
    use std::io::BufRead;
    let (project, first) = built_once();
    let long: String = (0..20_000).map(|line| format!("- calc: {{x_{line}: 1 + {line}}}\n")).collect();
    project.write("book.yaml", book(&long)).write("quick.yaml", "tensetsu: 1");
    let mut child = project.command(&["build", "quick.yaml", "book.yaml"]).stderr(Stdio::piped()).spawn().unwrap();
    // The error about the first book shows that the program is under way.
    let mut errors = std::io::BufReader::new(child.stderr.take().unwrap());
    errors.read_line(&mut String::new()).unwrap();
    assert!(
        std::process::Command::new("sh")
            .args(["-c", "kill -INT \"$0\"", &child.id().to_string()])
            .status()
            .unwrap()
            .success()
    );
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_untouched(&project, &first);
}

#[test]
fn a_closed_pipe_is_no_error() {
    let project = Project::with_book(&book(
        &(0..500).map(|line| format!("- calc: {{x_{line}: 1 + {line}}}\n")).collect::<String>(),
    ));
    let mut child = project
        .command(&["check", "book.yaml", "--json"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(0), &b""[..]));
}
