//! Measures a fetch from Zebra on loopback, beside the bare requests for the same works.

use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    process::{Child, Command},
    thread,
    time::{Duration, Instant},
};

use super::{units::median, workspace::Workspace};
use crate::{
    Result,
    generate::{AUTHORITIES_FILE, WORKS_FILE},
};

const WORKS: u64 = 1000;
const PAGE_SIZES: [u64; 2] = [10, 100];
/// The two take turns, so that a slow spell of the machine falls on both.
const ROUNDS: usize = 9;
const MAX_RATIO: f64 = 1.5;
const SERVE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/.ci/zebra/server/serve");
const SERVER_FILE: &str = include_str!("../../../.ci/zebra/server.toml");
const START_TIMEOUT: Duration = Duration::from_secs(120);

/// Prints the figures, and tells whether they are within the limit.
pub fn measure() -> Result<bool> {
    let workspace = Workspace::generate_one_split(WORKS)?;
    for (input, output) in [
        (AUTHORITIES_FILE, "authorities.xml"),
        (WORKS_FILE, "works.xml"),
    ] {
        workspace.run_namesake(&["convert", input, "--format", "xml", "-o", output])?;
    }
    let zebra = Zebra::start(&workspace)?;
    let [split, ..] = &workspace.generated.splits;

    println!("| Records a page | Bare requests (ms) | fetch (ms) | Ratio | Limit |");
    println!("|---|---|---|---|---|");
    let mut is_within_limit = true;
    for page in PAGE_SIZES {
        let file = SERVER_FILE
            .replace("19998", &zebra.port.to_string())
            .replace("page = 10", &format!("page = {page}"));
        fs::write(workspace.path("server.toml"), file)?;
        let (mut bare, mut fetches) = (Vec::new(), Vec::new());
        for round in 0..ROUNDS {
            bare.push(time_bare_requests(zebra.port, &split.source_id, page)?);
            // Each fetch makes a new catalogue. It fails unless all the works came.
            let catalogue = format!("{page}-{round}.db");
            let fetch = [
                "fetch",
                &split.source_id,
                "--server",
                "server.toml",
                "--db",
                &catalogue,
            ];
            fetches.push(workspace.run_namesake(&fetch)?.time);
        }
        let (bare, fetch) = (median(bare), median(fetches));
        let ratio = fetch / bare;
        println!("| {page} | {bare:.0} | {fetch:.0} | {ratio:.2} | {MAX_RATIO} |");
        is_within_limit &= ratio <= MAX_RATIO;
    }
    Ok(is_within_limit)
}

/// Asks for each page of the works on one connection, and only counts the records that come.
fn time_bare_requests(port: u16, authority: &str, page: u64) -> Result<Duration> {
    let start = Instant::now();
    let mut connection = BufReader::new(TcpStream::connect(("127.0.0.1", port))?);
    let mut records = 0;
    for first in (1..=WORKS).step_by(page as usize) {
        let request = format!(
            "GET /works?version=1.2&operation=searchRetrieve&query=ns.link%3D%22{authority}%22\
             &startRecord={first}&maximumRecords={page}&recordSchema=marcxml HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n"
        );
        connection.get_mut().write_all(request.as_bytes())?;
        records +=
            memchr::memmem::find_iter(&read_body(&mut connection)?, "</record>").count() as u64;
    }
    if records != WORKS {
        return Err(format!("Zebra gave {records} works, not {WORKS}").into());
    }
    Ok(start.elapsed())
}

fn read_body(connection: &mut impl BufRead) -> Result<Vec<u8>> {
    let mut length = 0;
    for line in connection.by_ref().lines() {
        match line?.as_str() {
            "" => break,
            line => {
                length = line
                    .strip_prefix("Content-Length: ")
                    .map_or(Ok(length), str::parse)?
            }
        }
    }
    let mut body = Vec::new();
    connection.take(length).read_to_end(&mut body)?;
    Ok(body)
}

/// It is ended when this is dropped.
struct Zebra {
    process: Child,
    port: u16,
}

impl Zebra {
    fn start(workspace: &Workspace) -> Result<Self> {
        let port = TcpListener::bind("127.0.0.1:0")?.local_addr()?.port();
        let process = Command::new(SERVE)
            .arg(port.to_string())
            .arg(workspace.folder())
            .spawn()?;
        let mut zebra = Self { process, port };
        let start = Instant::now();
        while TcpStream::connect(("127.0.0.1", port)).is_err() {
            if zebra.process.try_wait()?.is_some() || start.elapsed() > START_TIMEOUT {
                return Err("cannot start Zebra (Debian's idzebra-2.0)".into());
            }
            thread::sleep(Duration::from_millis(100));
        }
        Ok(zebra)
    }
}

impl Drop for Zebra {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}
