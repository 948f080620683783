//! An SRU server on loopback. It searches a few records, and can be given any quirk.

use std::{
    collections::HashMap,
    io::{BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    sync::{Arc, Mutex},
    thread,
    time::Instant,
};

use percent_encoding::percent_decode_str;

use super::marc::{Format, Reader, Record, Writer};

#[derive(Clone, Debug)]
pub struct Request {
    /// The first line, as it was sent.
    pub line: String,
    pub path: String,
    pub parameters: HashMap<String, String>,
    pub authorization: Option<String>,
    pub time: Instant,
}

impl Request {
    pub fn query(&self) -> &str {
        let query = self
            .parameters
            .get("query")
            .or(self.parameters.get("x-pquery"));
        query.map_or("", String::as_str)
    }

    pub fn number(&self, name: &str) -> usize {
        self.parameters
            .get(name)
            .map_or(0, |number| number.parse().unwrap())
    }

    /// Whether it asks for the works of authority 2, from this position on.
    pub fn is_page_at(&self, start: usize) -> bool {
        self.query() == r#"ns.link="2""# && self.number("startRecord") == start
    }

    /// The first quoted term, or else what follows the last `=` of the first condition.
    fn term(&self) -> &str {
        let query = self.query();
        query.split('"').nth(1).unwrap_or_else(|| {
            query
                .split(" and ")
                .next()
                .unwrap()
                .rsplit('=')
                .next()
                .unwrap()
                .trim()
        })
    }
}

/// What a well-behaved server would answer.
pub struct Page {
    pub count: Option<usize>,
    /// The content of each `recordData`.
    pub records: Vec<String>,
    /// More XML, for the end of the envelope.
    pub tail: String,
}

impl Page {
    pub fn xml(&self) -> String {
        let count = self
            .count
            .map(|count| format!("<zs:numberOfRecords>{count}</zs:numberOfRecords>"));
        let wrap = |record| {
            format!(
                "<zs:record><zs:recordPacking>xml</zs:recordPacking><zs:recordData>{record}</zs:recordData></zs:record>"
            )
        };
        let records: String = self.records.iter().map(wrap).collect();
        format!(
            "<zs:searchRetrieveResponse xmlns:zs=\"http://www.loc.gov/zing/srw/\">{}<zs:records>{records}</zs:records>{}</zs:searchRetrieveResponse>",
            count.unwrap_or_default(),
            self.tail
        )
    }
}

pub enum Reply {
    /// The page, as the quirk has left it.
    Page,
    /// A status, any header lines, and a body.
    Http(u16, String, Vec<u8>),
    /// These bytes, and then the connection is closed.
    Raw(Vec<u8>),
    /// Nothing, until the client leaves.
    Silence,
}

impl Reply {
    pub fn ok(body: impl Into<Vec<u8>>) -> Self {
        Self::Http(200, String::new(), body.into())
    }

    pub fn status(status: u16, header: &str) -> Self {
        let header = if header.is_empty() {
            String::new()
        } else {
            format!("{header}\r\n")
        };
        Self::Http(status, header, Vec::new())
    }
}

pub fn diagnostics(uri: &str, message: &str) -> String {
    format!(
        "<zs:diagnostics><diagnostic><uri>{uri}</uri><message>{message}</message></diagnostic></zs:diagnostics>"
    )
}

type Quirk = Box<dyn FnMut(&Request, &mut Page) -> Reply + Send>;

struct State {
    records: Vec<Record>,
    quirk: Quirk,
    requests: Vec<Request>,
}

pub struct MockServer {
    /// Such as `http://127.0.0.1:41234`.
    pub url: String,
    state: Arc<Mutex<State>>,
}

impl MockServer {
    /// `records` are authorities and works, in any format.
    pub fn start(records: &str) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let state = Arc::new(Mutex::new(State {
            records: parse(records),
            quirk: Box::new(|_, _| Reply::Page),
            requests: Vec::new(),
        }));
        let shared = state.clone();
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let state = shared.clone();
                thread::spawn(move || serve(&stream, &state));
            }
        });
        Self { url, state }
    }

    /// A server file for it. `more` is further keys for the top of the file.
    pub fn file(&self, more: &str) -> String {
        let url = &self.url;
        format!(
            "name = \"Test library\"\nschema = \"marcxml\"\npage = 10\n{more}\n\
             [works]\nurl = \"{url}/works\"\nby-id = 'rec.id=\"{{id}}\"'\nby-link = 'ns.link=\"{{id}}\"'\n\
             [authorities]\nurl = \"{url}/authorities\"\nby-id = 'rec.id=\"{{id}}\"'\nby-name = 'ns.name all \"{{name}}\"'\n"
        )
    }

    pub fn set_records(&self, records: &str) {
        self.state.lock().unwrap().records = parse(records);
    }

    pub fn set_quirk(&self, quirk: impl FnMut(&Request, &mut Page) -> Reply + Send + 'static) {
        self.state.lock().unwrap().quirk = Box::new(quirk);
    }

    pub fn behave(&self) {
        self.set_quirk(|_, _| Reply::Page);
    }

    pub fn requests(&self) -> Vec<Request> {
        self.state.lock().unwrap().requests.clone()
    }
}

fn parse(records: &str) -> Vec<Record> {
    let reader = Reader::new(records.as_bytes()).unwrap();
    reader.map(|read| read.unwrap().record).collect()
}

/// The first of the records, as a `record` element.
pub fn record_xml(records: &str) -> String {
    to_xml(&parse(records)[0])
}

fn to_xml(record: &Record) -> String {
    let mut writer = Writer::new(Vec::new(), Format::Xml);
    writer.write(record).unwrap();
    let xml = String::from_utf8(writer.finish().unwrap()).unwrap();
    xml[xml.find("<record").unwrap()..xml.rfind("</collection>").unwrap()].to_owned()
}

fn serve(mut stream: &TcpStream, state: &Mutex<State>) {
    let mut reader = BufReader::new(stream);
    while let Some(request) = read_request(&mut reader) {
        let (reply, page) = {
            let mut state = state.lock().unwrap();
            state.requests.push(request.clone());
            let mut page = search(&state.records, &request);
            ((state.quirk)(&request, &mut page), page)
        };
        let (status, headers, body) = match reply {
            Reply::Page => (200, String::new(), page.xml().into_bytes()),
            Reply::Http(status, headers, body) => (status, headers, body),
            Reply::Raw(bytes) => return drop(stream.write_all(&bytes)),
            Reply::Silence => return drop(reader.read(&mut [0])),
        };
        let head = format!(
            "HTTP/1.1 {status} Status\r\nContent-Length: {}\r\n{headers}\r\n",
            body.len()
        );
        if stream
            .write_all(&[head.as_bytes(), &body].concat())
            .is_err()
        {
            return;
        }
    }
}

fn read_request(reader: &mut impl BufRead) -> Option<Request> {
    let lines = reader.lines().map_while(Result::ok);
    let lines: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
    let target = lines.first()?.split(' ').nth(1)?;
    let (path, parameters) = target.split_once('?').unwrap_or((target, ""));
    let decode = |text: &str| {
        percent_decode_str(&text.replace('+', " "))
            .decode_utf8()
            .unwrap()
            .into_owned()
    };
    let parameters = parameters
        .split('&')
        .filter_map(|pair| pair.split_once('='));
    let authorization = lines.iter().find_map(|line| {
        let (name, value) = line.split_once(": ")?;
        name.eq_ignore_ascii_case("authorization")
            .then(|| value.to_owned())
    });
    Some(Request {
        line: lines[0].clone(),
        path: path.to_owned(),
        parameters: parameters
            .map(|(name, value)| (decode(name), decode(value)))
            .collect(),
        authorization,
        time: Instant::now(),
    })
}

/// It knows the test file's indexes, and those of the built-in servers.
fn search(records: &[Record], request: &Request) -> Page {
    let (query, term) = (request.query(), request.term());
    let has_index = |names: &[&str]| names.iter().any(|name| query.contains(name));
    let wants_authorities = request.path.ends_with("/authorities") || query.starts_with("aut.");
    let is_hit = |record: &&Record| {
        let is_authority = record.value(b"001", 'b') == Some("x")
            || record
                .leader()
                .is_some_and(|leader| matches!(&leader[6..7], "x" | "z"));
        let id = record
            .value(b"000", 'x')
            .or(record.value(b"999", 'c'))
            .or(record.field(b"001").map(|field| field.content()));
        let name_tags: &[u8] = if is_authority { b"124" } else { b"167" };
        let mut headings = record
            .fields()
            .filter(|field| name_tags.contains(&field.tag.as_str().as_bytes()[0]));
        if is_authority != wants_authorities {
            false
        } else if has_index(&[
            "ns.link",
            "AR=",
            "Auth-Number",
            "authority_id",
            "author2bib",
            "auRef",
        ]) {
            headings.any(|field| {
                let in_0 = field
                    .values('0')
                    .filter_map(|link| link.rsplit([')', '/']).next());
                in_0.chain(field.value('3'))
                    .chain(field.value('9'))
                    .any(|link| link == term)
            })
        } else if has_index(&["ns.name", "AU ", "Author", "creator", "accesspoint", "per="]) {
            headings.any(|field| {
                let parts = field.values('a').chain(field.values('b'));
                let words: Vec<&str> = parts
                    .flat_map(|part| part.trim_end_matches(['.', ',']).split(", "))
                    .collect();
                term.split(' ').all(|word| words.contains(&word))
            })
        } else {
            // The BnF finds `FRBNF114472535` by `11447253`.
            id.is_some_and(|id| id == term || id.get(5..13) == Some(term))
        }
    };
    let hits: Vec<&Record> = records.iter().filter(is_hit).collect();
    // As in Zebra, no records come unless some are asked for.
    let (start, most) = (
        request.number("startRecord").max(1),
        request.number("maximumRecords"),
    );
    Page {
        count: Some(hits.len()),
        records: hits
            .into_iter()
            .skip(start - 1)
            .take(most)
            .map(to_xml)
            .collect(),
        tail: String::new(),
    }
}
