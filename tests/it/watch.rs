//! `tensetsu watch`, over HTTP on loopback and without a browser.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use serde_json::Value;

use crate::support::{Project, assert_has, book, repository};

/// Only so that a failing test ends.
const PATIENCE: Duration = Duration::from_secs(30);

/// A child process that ends with the test, and the lines that it prints.
pub struct Running {
    child: Child,
    lines: Receiver<String>,
}

impl Running {
    pub fn start(command: &mut std::process::Command) -> Self {
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let stdout = BufReader::new(child.stdout.take().unwrap());
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || stdout.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
        Self { child, lines }
    }

    pub fn line(&self) -> String {
        self.lines.recv_timeout(PATIENCE).unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

pub struct Reply {
    pub status: u16,
    pub head: String,
    pub body: String,
}

/// `start` is the method and the path.
pub fn http(address: &str, start: &str, host: &str, body: &str) -> Reply {
    let mut stream = TcpStream::connect(address).unwrap();
    stream.set_read_timeout(Some(PATIENCE)).unwrap();
    let request = format!("{start} HTTP/1.1\r\nHost: {host}\r\nContent-Length: {}\r\n\r\n{body}", body.len());
    stream.write_all(request.as_bytes()).unwrap();
    let mut reader = BufReader::new(stream);
    let head: Vec<String> = (&mut reader).lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
    let length = head.iter().find_map(|line| line.to_lowercase().strip_prefix("content-length:")?.trim().parse().ok());
    let mut body = String::new();
    reader.take(length.unwrap()).read_to_string(&mut body).unwrap();
    Reply { status: head[0].split(' ').nth(1).unwrap().parse().unwrap(), head: head.join("\n"), body }
}

/// Looks until `look` gives `Ok`; its last `Err` says what it saw instead.
#[track_caller]
pub fn eventually<T>(mut look: impl FnMut() -> Result<T, String>) -> T {
    let started = Instant::now();
    loop {
        match look() {
            Ok(found) => return found,
            Err(seen) => assert!(started.elapsed() < PATIENCE, "still {seen}"),
        }
        std::thread::sleep(Duration::from_millis(50));
    }
}

pub struct Watching {
    process: Running,
    pub address: String,
}

impl Watching {
    pub fn start(project: &Project, flags: &[&str]) -> Self {
        Self::with(project, &[&["watch", "book.yaml", "--port", "0"], flags].concat())
    }

    fn with(project: &Project, arguments: &[&str]) -> Self {
        let process = Running::start(&mut project.command(arguments));
        let url = process.line();
        assert!(url.starts_with("http://127.0.0.1:"), "{url}");
        Self { process, address: url["http://".len()..].trim_end_matches('/').to_owned() }
    }

    fn get(&self, path: &str) -> Reply {
        http(&self.address, &format!("GET {path}"), &self.address, "")
    }

    fn state(&self, query: &str) -> Value {
        serde_json::from_str(&self.get(&format!("/state{query}")).body).unwrap()
    }

    #[track_caller]
    fn until(&self, holds: impl Fn(&Value) -> bool) -> Value {
        eventually(|| {
            let state = self.state("");
            if holds(&state) { Ok(state) } else { Err(state.to_string()) }
        })
    }

    /// Of the first check, in a good build.
    #[track_caller]
    fn until_ratio(&self, ratio: &str) -> Value {
        self.until(|state| state["errors"] == "" && state["book"]["checks"][0]["ratio"] == ratio)
    }

    #[track_caller]
    fn until_text(&self, pointer: &str, part: &str) -> Value {
        self.until(|state| state.pointer(pointer).and_then(Value::as_str).is_some_and(|text| text.contains(part)))
    }
}

/// A load against 100 kN, on the last of three pages.
pub fn loaded(load: &str) -> String {
    book(&format!(
        "
- section: 概要
  body:
    - text: 一枚目。
- page: new
- text: 二枚目。
- page: new
- section: 検討
  body:
    - given:
        荷重 P: {load}
        耐力 R: 100 kN
    - check:
        支持: P <= R"
    ))
}

fn sheet_names(state: &Value) -> Vec<&str> {
    state["book"]["sheets"].as_array().unwrap().iter().map(|sheet| sheet["name"].as_str().unwrap()).collect()
}

fn method(capacity: u32) -> String {
    format!("tensetsu: 1\ntitle: 支持\ninputs:\n  荷重 P (kN):\nbody:\n  - check:\n      支持: P <= {capacity}[kN]\n")
}

const TABLE: &str = "- table: 荷重\n  from: data/deep/loads.csv\n  check:\n    支持: P <= 100[kN]";

#[test]
fn an_edit_renames_only_the_changed_sheet_and_writes_the_pdf_of_build() {
    let project = Project::with_book(&loaded("50 kN"));
    let watching = Watching::start(&project, &[]);
    let before = watching.until_ratio("0.50");
    assert!(watching.process.line().ends_with("book.pdf"));
    project.write("book.yaml", loaded("125 kN"));
    let after = watching.state(&format!("?seen={}", before["version"]));
    let check = &after["book"]["checks"][0];
    assert_eq!((&check["ratio"], &check["verdict"], &check["fails"]), (&"1.25".into(), &"NG".into(), &true.into()));
    assert_eq!(check["place"]["sheet"], 2);

    let (old, new) = (sheet_names(&before), sheet_names(&after));
    assert_eq!(old[..2], new[..2]);
    assert_eq!(watching.get(&format!("/sheets/{}", old[2])).status, 404);
    project.run(&["build", "book.yaml", "-o", "page.svg"]);
    assert!(watching.get(&format!("/sheets/{}", new[2])).body == project.text("page-3.svg"));
    watching.process.line();
    assert!(project.read("out/book.pdf") == project.build("pdf", &[]));
}

#[test]
fn follows_a_method_that_is_saved_by_renaming() {
    let project = Project::with_book(&book("- use: parts/bearing.yaml\n  with: {P: 50 kN}"));
    project.write("parts/bearing.yaml", method(100));
    let watching = Watching::start(&project, &[]);
    watching.until_ratio("0.50");
    for (capacity, ratio) in [(200, "0.25"), (500, "0.10")] {
        project.write("parts/saving.tmp", method(capacity));
        std::fs::rename(project.path("parts/saving.tmp"), project.path("parts/bearing.yaml")).unwrap();
        watching.until_ratio(ratio);
    }
}

#[test]
fn follows_a_table_in_folders_that_appear_later() {
    let project = Project::with_book(&book(TABLE));
    let watching = Watching::start(&project, &[]);
    assert!(watching.until_text("/errors", "loads.csv")["book"].is_null());
    project.write("data/deep/loads.csv", "名称,荷重 P (kN)\n柱,30\n");
    assert_eq!(watching.until_ratio("0.30")["book"]["checks"][0]["place"]["sheet"], 0);
    std::fs::remove_dir_all(project.path("data")).unwrap();
    watching.until_text("/errors", "loads.csv");
    for (load, ratio) in [(40, "0.40"), (70, "0.70")] {
        project.write("data/deep/loads.csv", format!("名称,荷重 P (kN)\n柱,{load}\n"));
        watching.until_ratio(ratio);
    }
}

#[test]
fn follows_a_new_library_method_and_a_new_template() {
    let project = Project::with_book(&book("- use: own/bearing\n  with: {P: 50 kN}"));
    project.write("library/own/notes.txt", "").write("style/parts/notes.txt", "");
    let watching = Watching::start(&project, &["--library", "library", "--templates", "style"]);
    watching.until_text("/errors", "own/bearing");
    project.write("library/own/bearing.yaml", method(100));
    watching.until_ratio("0.50");
    project.write("style/parts/check.typ.j2", "{{ no_such_variable }}");
    watching.until_text("/errors", "no_such_variable");
}

#[test]
fn errors_keep_the_last_good_pages_and_pdf() {
    let project = Project::with_book(&loaded("50 kN"));
    let watching = Watching::start(&project, &["-o", "own.pdf"]);
    let good = watching.until_ratio("0.50");
    assert_eq!(watching.process.line(), "own.pdf");
    let pdf = project.read("own.pdf");
    project.write("book.yaml", loaded("50 m"));
    let failed = watching.until_text("/errors", "P <= R");
    assert_eq!(failed["book"], good["book"]);
    assert_eq!(watching.get(&format!("/sheets/{}", sheet_names(&good)[2])).status, 200);
    assert!(project.read("own.pdf") == pdf);
    project.write("book.yaml", loaded("60 kN"));
    watching.until_ratio("0.60");
}

#[test]
fn reading_its_output_and_other_files_start_no_build() {
    let project = Project::with_book(&loaded("50 kN"));
    let watching = Watching::start(&project, &["-o", "own.pdf"]);
    let version = watching.until_ratio("0.50")["version"].as_u64().unwrap();
    watching.process.line();
    project.write("notes.txt", "unrelated");
    project.build("pdf", &[]);
    project.write("book.yaml", loaded("60 kN"));
    assert_eq!(watching.until_ratio("0.60")["version"], version + 1);
}

#[test]
fn a_locked_pdf_is_reported_and_written_once_it_is_free() {
    let project = Project::with_book(&loaded("50 kN"));
    let path = project.write("own.pdf", "old").path("own.pdf");
    let free = path.metadata().unwrap().permissions();
    let mut locked = free.clone();
    locked.set_readonly(true);
    std::fs::set_permissions(&path, locked).unwrap();
    let watching = Watching::start(&project, &["-o", "own.pdf"]);
    watching.until_text("/unwritten", "locked");
    project.write("book.yaml", loaded("60 kN"));
    watching.until_ratio("0.60");
    assert_eq!(project.text("own.pdf"), "old");
    std::fs::set_permissions(&path, free).unwrap();
    let expected = project.build("pdf", &[]);
    watching.until(|state| state["unwritten"] == "" && project.read("own.pdf") == expected);
}

#[test]
fn serves_only_its_own_addresses_by_get_to_loopback_names() {
    let project = Project::with_book(&loaded("50 kN"));
    let watching = Watching::start(&project, &[]);
    let status = |start: &str, host: &str| http(&watching.address, start, host, "").status;
    for host in ["example.test", "localhost.example.test", "127.0.0.1.example.test:80", "localhost:x", ""] {
        assert_eq!((status("GET /", host), status("GET /state", host)), (403, 403), "{host}");
    }
    assert_eq!(status("GET /", "localhost:9000"), 200);
    assert_eq!(status("POST /state", "localhost"), 405);
    for path in ["/book.yaml", "/../book.yaml", "/sheets/../book.yaml", "/out/book.pdf", "/sheets/"] {
        assert_eq!(watching.get(path).status, 404, "{path}");
    }
    assert_has(&watching.get("/").head, &["default-src 'none'; script-src 'self';", "nosniff", "no-store"]);
}

#[test]
fn users_text_travels_only_as_json_and_outlines() {
    let markup = "<script>alert(1)</script>";
    let project = Project::with_book(&loaded("50 kN").replace("計算書", markup).replace("検討", markup));
    let watching = Watching::start(&project, &[]);
    let state = watching.until_ratio("0.50");
    assert_eq!((&state["book"]["title"], &state["book"]["checks"][0]["section"]), (&markup.into(), &markup.into()));
    assert_has(&watching.get("/state").head, &["Content-Type: application/json"]);
    assert!(!watching.get("/").body.contains("alert(1)"));
    assert!(!watching.get(&format!("/sheets/{}", sheet_names(&state)[2])).body.contains("<script"));
}

#[test]
fn the_public_edition_shows_no_secret() {
    let text = |load: &str| loaded(&format!("{{value: {load}, secret: true}}")).replace("検討", "検討${secret 北側}");
    let project = Project::with_book(&text("43 kN"));
    let watching = Watching::start(&project, &["--public"]);
    let before = watching.until_ratio("□□□");
    assert_eq!(before["book"]["edition"], "public");
    assert!(!before.to_string().contains("北側"));
    assert!(watching.process.line().ends_with("book.public.pdf"));
    project.write("book.yaml", text("87 kN"));
    assert_eq!(watching.state(&format!("?seen={}", before["version"]))["book"], before["book"]);
}

#[test]
fn slips_on_the_command_line_end_it_at_once() {
    let project = Project::with_book(&loaded("50 kN"));
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    assert_has(&project.run(&["watch", "book.yaml", "--port", &port]).refused(), &[&port, "--port 0"]);
    assert_has(&project.run(&["watch", "boko.yaml"]).refused(), &["cannot find boko.yaml"]);
    assert_has(&project.run(&["watch", "book.yaml", "-o", "book.png"]).refused(), &["only a PDF"]);
}

#[test]
fn the_commands_of_the_manual_run_side_by_side() {
    let project = Project::with_book(&loaded("50 kN"));
    let manual = std::fs::read_to_string(repository().join("docs/watch.md")).unwrap();
    let commands = manual.lines().filter_map(|line| line.strip_prefix("tensetsu "));
    let running: Vec<Watching> =
        commands.map(|line| Watching::with(&project, &line.split(' ').collect::<Vec<_>>())).collect();
    // Neither names a port, so at least one falls back from the default.
    assert_ne!(running[0].address, running[1].address);
    running.iter().for_each(|watching| _ = watching.until_ratio("0.50"));
}
