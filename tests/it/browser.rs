//! The preview in headless Chromium: `cargo test --test it browser -- --ignored`.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::Project;
use crate::watch::{Running, Watching, eventually, http, loaded};

/// A session of chromedriver, which is found on PATH.
struct Browser {
    address: String,
    session: String,
    _driver: Running,
}

impl Browser {
    fn open(url: &str, profile: &Project) -> Self {
        let driver = Running::start(Command::new("chromedriver").arg("--port=0"));
        let port = std::iter::repeat_with(|| driver.line())
            .find_map(|line| Some(line.split_once("successfully on port ")?.1.trim_end_matches('.').to_owned()));
        let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
            --disable-component-update --disable-sync --window-size=1280,800";
        let mut flags: Vec<String> = flags.split(' ').map(str::to_owned).collect();
        flags.push(format!("--user-data-dir={}", profile.path("profile").display()));
        // Chromium does not start as root with its sandbox.
        let is_root = Command::new("id").arg("-u").output().is_ok_and(|id| id.stdout == b"0\n");
        flags.extend(is_root.then(|| "--no-sandbox".to_owned()));
        let mut browser =
            Self { address: format!("127.0.0.1:{}", port.unwrap()), session: String::new(), _driver: driver };
        let started =
            browser.post("", json!({"capabilities": {"alwaysMatch": {"goog:chromeOptions": {"args": flags}}}}));
        browser.session = format!("/{}", started["sessionId"].as_str().unwrap());
        browser.post("/url", json!({"url": url}));
        browser
    }

    fn post(&self, command: &str, body: Value) -> Value {
        let start = format!("POST /session{}{command}", self.session);
        let reply = http(&self.address, &start, &self.address, &body.to_string());
        assert_eq!(reply.status, 200, "{}", reply.body);
        serde_json::from_str::<Value>(&reply.body).unwrap()["value"].take()
    }

    /// In `expression`, `$` finds an element and `seen` tells whether its middle is inside the window.
    fn value(&self, expression: &str) -> Value {
        let script = format!(
            "const $ = (selector) => document.querySelector(selector);
            const seen = (selector) => {{
                const box = $(selector)?.getBoundingClientRect();
                return box?.height > 0 && Math.abs(box.top + box.height / 2 - innerHeight / 2) < innerHeight / 2;
            }};
            return {expression};"
        );
        self.post("/execute/sync", json!({"script": script, "args": []}))
    }

    #[track_caller]
    fn until(&self, condition: &str) {
        eventually(|| if self.value(condition) == true { Ok(()) } else { Err(format!("not {condition}")) });
    }

    fn click(&self, selector: &str) {
        let found = self.post("/element", json!({"using": "css selector", "value": selector}));
        let element = found.as_object().unwrap().values().next().unwrap().as_str().unwrap();
        self.post(&format!("/element/{element}/click"), json!({}));
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        http(&self.address, &format!("DELETE /session{}", self.session), &self.address, "");
    }
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn jumps_to_a_check_and_keeps_its_place_through_edits_and_errors() {
    const PICTURE: &str = "$('.sheet:nth-child(3) img')?.src";
    const FETCHED: &str = "performance.getEntriesByType('resource').filter((got) => got.name.endsWith('.svg')).length";
    let text = |load: &str| loaded(load).replace("計算書", "<i>計算書</i>").replace("検討", "<i>検討</i>");
    let project = Project::with_book(&text("50 kN"));
    let watching = Watching::start(&project, &[]);
    let browser = Browser::open(&format!("http://{}/", watching.address), &project);
    browser.until("$('.sheet img')?.naturalWidth > 0");
    assert_eq!(browser.value("[$('h1').textContent, $('h2').textContent]"), json!(["<i>計算書</i>", "<i>検討</i>"]));
    assert_eq!(browser.value(PICTURE), Value::Null, "a page far from the window is not fetched");

    browser.click("#checks button");
    browser.until("seen('.sheet:nth-child(3) #spot')");
    browser.until("$('.sheet:nth-child(2) img') !== null && $('.sheet:nth-child(3) img') !== null");
    let (scroll, picture, fetched) =
        (browser.value("$('main').scrollTop"), browser.value(PICTURE), browser.value(FETCHED));
    assert!(scroll.as_f64().unwrap() > 1000.0);

    project.write("book.yaml", text("<i>50 kN"));
    browser.until("seen('#errors') && $('#errors pre').textContent.includes('<i>50 kN')");
    assert_eq!(browser.value("[$('#tally').textContent, $('i')]"), json!(["The book has errors", null]));
    assert_eq!((browser.value("$('main').scrollTop"), browser.value(PICTURE)), (scroll.clone(), picture.clone()));

    project.write("book.yaml", text("125 kN"));
    browser.until(&format!("!seen('#errors') && {PICTURE} !== {picture}"));
    assert_eq!(browser.value("$('#checks button').textContent"), "✕ NG支持1.25");
    assert_eq!(browser.value("$('main').scrollTop"), scroll);
    assert_eq!(browser.value(FETCHED), fetched.as_u64().unwrap() + 1, "only the changed page is fetched again");

    assert_eq!(browser.value("seen('#gone')"), false);
    drop(watching);
    browser.until("seen('#gone')");
}
