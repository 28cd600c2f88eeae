//! Serves the preview on loopback. Every answer comes from memory: no URL names a file.

use std::io::{self, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::sync::Arc;
use std::thread;

use tiny_http::{Method, Request, Server};

use super::Preview;
use crate::diagnostic::{Diagnostic, Fallible, msg};

const DEFAULT_PORT: u16 = 8723;

const ASSETS: [(&str, &str, &str); 3] = [
    ("/", "text/html; charset=utf-8", include_str!("web/index.html")),
    ("/preview.css", "text/css; charset=utf-8", include_str!("web/preview.css")),
    ("/preview.js", "text/javascript; charset=utf-8", include_str!("web/preview.js")),
];

/// Pages may hold secrets, so other sites cannot embed them and the browser does not store them.
/// `data:` is for the figures inside a page.
const HEADERS: &str = "Content-Security-Policy: default-src 'none'; script-src 'self'; style-src 'self'; \
    img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'\r\n\
    Cross-Origin-Resource-Policy: same-origin\r\n\
    X-Content-Type-Options: nosniff\r\n\
    Referrer-Policy: no-referrer\r\n\
    Cache-Control: no-store\r\n\
    Allow: GET\r\n\
    Connection: close\r\n";

/// Starts serving, until the process ends. Without a `port`, a busy default gives way to a free one.
pub fn serve(port: Option<u16>, preview: Arc<Preview>) -> Fallible<SocketAddr> {
    let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let start = || {
        let listener = port.map_or_else(|| bind(DEFAULT_PORT).or_else(|_| bind(0)), bind)?;
        let address = listener.local_addr()?;
        let server = Server::from_listener(listener, None).map_err(io::Error::other)?;
        thread::Builder::new().spawn(move || {
            for request in server.incoming_requests() {
                let preview = Arc::clone(&preview);
                // A thread each, because a request for news waits. One that is dropped is answered with 500.
                _ = thread::Builder::new().spawn(move || respond(request, &preview));
            }
        })?;
        Ok(address)
    };
    start().map_err(|error: io::Error| {
        Diagnostic::error(msg!("cannot serve the preview on port {}: {}", port.unwrap_or(DEFAULT_PORT), error))
            .hint(msg!("choose another with `--port`; `--port 0` picks a free one"))
    })
}

fn respond(request: Request, preview: &Preview) {
    let (status, kind, body) = match answer(&request, preview) {
        Ok((kind, body)) => ("200 OK", kind, body),
        Err(status) => (status, "text/plain", status.into()),
    };
    // Written by hand for `Connection: close`, which tiny_http drops. Its pool can queue a new connection
    // behind one that is kept alive, and that page would never load.
    let head = format!("HTTP/1.1 {status}\r\nContent-Type: {kind}\r\nContent-Length: {}\r\n{HEADERS}\r\n", body.len());
    let mut writer = request.into_writer();
    // A browser that has gone needs no answer.
    _ = writer.write_all(&[head.into_bytes(), body].concat()).and_then(|()| writer.flush());
}

/// The type and the content, or the status of a refusal.
fn answer(request: &Request, preview: &Preview) -> Result<(&'static str, Vec<u8>), &'static str> {
    if !is_for_loopback(request) {
        return Err("403 Forbidden");
    }
    if *request.method() != Method::Get {
        return Err("405 Method Not Allowed");
    }
    let (path, query) = request.url().split_once('?').unwrap_or((request.url(), ""));
    if path == "/state" {
        let seen = query.strip_prefix("seen=").and_then(|version| version.parse().ok());
        return preview.news(seen).map(|json| ("application/json", json)).map_err(|_| "500 Internal Server Error");
    }
    let found = match path.strip_prefix("/sheets/") {
        Some(name) => preview.sheet(name).map(|sheet| ("image/svg+xml", sheet.svg().into_bytes())),
        None => ASSETS.into_iter().find(|(name, ..)| *name == path).map(|(_, kind, text)| (kind, text.into())),
    };
    found.ok_or("404 Not Found")
}

/// A site that points its own name at loopback still sends that name. Any port will do, as tunnels change it.
fn is_for_loopback(request: &Request) -> bool {
    let mut hosts = request.headers().iter().filter(|header| header.field.equiv("Host"));
    let (Some(host), None) = (hosts.next(), hosts.next()) else { return false };
    let (name, port) = host.value.as_str().split_once(':').unwrap_or((host.value.as_str(), "80"));
    (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost")) && port.parse::<u16>().is_ok()
}
