//! A catalogue beside a server that has the demo's records. Authority 2 has 25 works there, on three pages.

use std::ops::Deref;

use crate::common::{
    DEMO_RECORDS, Sandbox, assert_contains, column,
    mock_server::{MockServer, Page, Reply, Request},
};

pub const FETCH: &str = "fetch 2 --server s.toml";

pub struct Library {
    pub server: MockServer,
    sandbox: Sandbox,
}

impl Deref for Library {
    type Target = Sandbox;

    fn deref(&self) -> &Sandbox {
        &self.sandbox
    }
}

impl Library {
    pub fn demo() -> Self {
        Self::with_records(DEMO_RECORDS)
    }

    /// The catalogue is empty. `s.toml` is the server's file, and allows no retries.
    pub fn with_records(records: &str) -> Self {
        let library = Self {
            server: MockServer::start(records),
            sandbox: Sandbox::empty(),
        };
        library.configure("retries = 0");
        library
    }

    /// The quirk touches only the page of authority 2's works that starts at this position.
    pub fn with_page(
        start: usize,
        mut quirk: impl FnMut(&mut Page) -> Reply + Send + 'static,
    ) -> Self {
        Self::with_quirk(move |request, page| {
            if request.is_page_at(start) {
                quirk(page)
            } else {
                Reply::Page
            }
        })
    }

    pub fn with_quirk(quirk: impl FnMut(&Request, &mut Page) -> Reply + Send + 'static) -> Self {
        let library = Self::demo();
        library.server.set_quirk(quirk);
        library
    }

    pub fn configure(&self, keys: &str) {
        self.write("s.toml", self.server.file(keys));
    }

    /// Leaves the authorities out of the server's file. `more` is further keys for its works.
    pub fn configure_works_alone(&self, more: &str) {
        let file = self.server.file("retries = 0");
        self.write(
            "s.toml",
            file.split("[authorities]").next().unwrap().to_owned() + more,
        );
    }

    /// Saves a built-in server, and then puts the mock's address and no pause into its file.
    pub fn add_built_in(&self, key: &str, options: &str, host: &str) {
        self.run_ok(&format!("server add {key} {options}"));
        let name = format!("servers/{key}.toml");
        let file = self
            .read_text(&name)
            .replace(host, &self.server.url)
            .replace("pause = ", "# ");
        let urls = file.lines().filter(|line| line.starts_with("url"));
        assert!(
            urls.into_iter().all(|line| line.contains(&self.server.url)),
            "{file}"
        );
        self.write(&name, file);
    }

    pub fn works_of(&self, authority: &str) -> Vec<String> {
        column(&self.run_json(&format!("works {authority}")), "id")
    }

    /// The codes of the check's findings that are about fetching.
    pub fn fetch_warnings(&self, authority: &str) -> Vec<String> {
        let mut codes = column(&self.run_json(&format!("check {authority}")), "code");
        codes.retain(|code| code.contains("fetch"));
        codes
    }

    #[track_caller]
    pub fn assert_fetches_all(&self) {
        assert_contains(&self.run_ok(FETCH), "Works: 25, namesakes: 1");
        assert_eq!(self.works_of("2").len(), 25);
        assert!(self.fetch_warnings("2").is_empty());
    }

    /// The fetch says `count` and `why`, and the checks warn until the server behaves and a fetch completes.
    #[track_caller]
    pub fn assert_incomplete(&self, count: &str, why: &str) {
        let output = self.run_expecting(3, FETCH);
        assert_contains(&output.stderr, count);
        assert_contains(&output.stderr, why);
        assert!(!output.stdout.contains("Fetched"), "{}", output.stdout);
        assert_eq!(self.fetch_warnings("2"), ["check-fetch-incomplete"]);
        assert_contains(&self.run("works 2").stderr, count);

        self.server.behave();
        self.configure("");
        self.assert_fetches_all();
    }
}

/// A COMARC person called Janez Novak.
pub fn novak(id: usize) -> String {
    format!(
        "000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak $bJanez $f{}-\n\n",
        1700 + id
    )
}

pub fn work(id: usize, author: usize) -> String {
    format!(
        "000 ## $x{id}\n001 ## $ac $ba $cm\n200 0# $aDelo {id}\n700 #1 $3{author} $aNovak $bJanez $4070\n\n"
    )
}
