//! Sends requests one at a time, with the pause, the retries and the redirects, and lets the user stop at any moment.

use std::{
    sync::{
        Arc,
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::{Duration, Instant},
};

use ureq::{
    Agent,
    tls::{RootCerts, TlsConfig},
};

use super::{
    address::Address,
    answer::Answer,
    error::ServerError,
    fault::ServerFault,
    query::with_parameters,
    response::{Response, fault_of},
    server::Server,
};
use crate::{
    error::{Error, Result},
    message::msg,
    progress::Progress,
    text,
};

const USER_AGENT: &str = concat!("namesake/", env!("CARGO_PKG_VERSION"));
const MAX_REDIRECTS: usize = 5;
/// A server that trickles its answer gets this many times its time-out for the whole of it.
const TIMEOUTS_PER_ANSWER: u32 = 4;
const MAX_CONNECT_TIME: Duration = Duration::from_secs(10);
/// The wait before the first retry, if the server names none. It doubles each time.
const FIRST_RETRY_WAIT: Duration = Duration::from_millis(250);
const MAX_RETRY_WAIT: Duration = Duration::from_secs(120);
const CANCEL_CHECK_INTERVAL: Duration = Duration::from_millis(50);
/// A server's own words are cut to this many columns.
const MAX_QUOTE_WIDTH: usize = 200;

pub(super) struct Connection<'a> {
    server: &'a Server,
    progress: &'a Progress,
    agent: Agent,
    /// When the last request ended. `None` before the first.
    last_request: Option<Instant>,
    has_answered: bool,
}

/// What came of one try.
enum Attempt {
    Answered(Answer),
    /// With the wait that the server asks for, if it does.
    Failed(ServerFault, Option<Duration>),
}

impl<'a> Connection<'a> {
    /// Nothing is sent yet.
    pub fn new(server: &'a Server, progress: &'a Progress) -> Self {
        let tls = TlsConfig::builder()
            .root_certs(RootCerts::PlatformVerifier)
            .unversioned_rustls_crypto_provider(Arc::new(
                rustls::crypto::aws_lc_rs::default_provider(),
            ));
        let timeout = server.timeout();
        let mut config = Agent::config_builder()
            .tls_config(tls.build())
            .user_agent(USER_AGENT)
            .http_status_as_error(false)
            // Redirects are followed here, since ureq would take a token in the URL to any host.
            .max_redirects(0)
            .timeout_connect(Some(timeout.min(MAX_CONNECT_TIME)))
            .timeout_per_read(Some(timeout))
            .timeout_global(Some(timeout * TIMEOUTS_PER_ANSWER));
        // A proxy would take loopback for its own.
        if Address::parse(server.url()).is_some_and(|address| address.is_this_computer()) {
            config = config.proxy(None);
        }
        Self {
            server,
            progress,
            agent: config.build().new_agent(),
            last_request: None,
            has_answered: false,
        }
    }

    /// Sends the parameters, with the server's own and its token.
    pub fn ask(&mut self, url: &str, parameters: &[(&str, &str)]) -> Result<Answer> {
        let server = self.server;
        let mut parameters = parameters.to_vec();
        for (name, value) in &server.parameters {
            parameters.push((name, value));
        }
        if let (Some(name), Some(token)) = (&server.token_parameter, &server.secret) {
            parameters.push((name, token.expose()));
        }
        let address = Address::parse(&with_parameters(url, &parameters))
            .ok_or_else(|| ServerError::bad_file(&server.name, msg!("server-file-address")))?;

        let mut retries = 0;
        loop {
            let (fault, asked_wait) = match self.attempt(&address)? {
                Attempt::Answered(answer) => return Ok(answer),
                Attempt::Failed(fault, asked_wait) => (fault, asked_wait),
            };
            if retries >= self.retries_for(&fault) {
                return Err(self.failure(fault));
            }
            let wait = asked_wait.unwrap_or(FIRST_RETRY_WAIT * 2_u32.pow(retries).min(64));
            if wait > MAX_RETRY_WAIT {
                let seconds = wait.as_secs();
                return Err(self.failure(ServerFault::Busy { seconds }));
            }
            let seconds = wait.as_secs().max(1);
            let stage = self.progress.stage();
            self.progress
                .set_stage(Some(msg!("server-retrying", seconds)));
            self.wait_until(Instant::now() + wait)?;
            self.progress.set_stage(stage);
            retries += 1;
        }
    }

    /// Only a fault that may pass is worth another try.
    fn retries_for(&self, fault: &ServerFault) -> u32 {
        let retries = self.server.retries;
        match fault {
            ServerFault::Broken { .. } | ServerFault::Damaged => retries,
            ServerFault::Status {
                status: 408 | 429 | 500 | 502..=504,
            } => retries,
            // At the first request it is nearly always a wrong address.
            ServerFault::Unreachable { .. } if self.has_answered => retries,
            // The user has waited long already.
            ServerFault::Timeout => retries.min(1),
            _ => 0,
        }
    }

    fn attempt(&mut self, address: &Address) -> Result<Attempt> {
        let mut address = address.clone();
        let mut redirects = 0;
        loop {
            let response = match self.send(&address)? {
                Ok(response) => response,
                Err(fault) => return Ok(Attempt::Failed(fault, None)),
            };
            self.has_answered = true;
            let is_redirect = (300..400).contains(&response.status) && redirects < MAX_REDIRECTS;
            let location = response.location.as_deref().filter(|_| is_redirect);
            match location.and_then(|location| address.join(location)) {
                Some(next) if address.is_same_server(&next) => address = next,
                Some(next) => {
                    let host = self.quote(next.host_and_port());
                    return Ok(Attempt::Failed(ServerFault::Redirected { host }, None));
                }
                None => return Ok(attempt_of(&response)),
            }
            redirects += 1;
        }
    }

    /// The request runs on a thread of its own, since looking up a host or waiting for it cannot be interrupted.
    fn send(&mut self, address: &Address) -> Result<std::result::Result<Response, ServerFault>> {
        let now = Instant::now();
        self.wait_until(
            self.last_request
                .map_or(now, |last| last + self.server.pause()),
        )?;
        let login = self.server.user.as_ref().zip(self.server.secret.as_ref());
        let authorization =
            login.map(|(user, password)| format!("Basic {}", password.with_user(user)));
        let (agent, target) = (self.agent.clone(), address.clone());
        let (sender, receiver) = mpsc::channel();
        thread::spawn(move || {
            sender
                .send(Response::get(&agent, &target, authorization.as_deref()))
                .ok();
        });
        let result = loop {
            match receiver.recv_timeout(CANCEL_CHECK_INTERVAL) {
                Ok(result) => break result,
                Err(RecvTimeoutError::Timeout) => self.progress.check()?,
                Err(RecvTimeoutError::Disconnected) => break Err(ureq::Error::ConnectionFailed),
            }
        };
        self.last_request = Some(Instant::now());
        Ok(result.map_err(|error| {
            let cause = self.quote(error.to_string().trim_start_matches("io: "));
            fault_of(&error, address, cause)
        }))
    }

    fn wait_until(&self, end: Instant) -> Result<()> {
        loop {
            self.progress.check()?;
            let left = end.saturating_duration_since(Instant::now());
            if left.is_zero() {
                return Ok(());
            }
            thread::sleep(left.min(CANCEL_CHECK_INTERVAL));
        }
    }

    /// Makes the server's or the system's words fit for a message: short, on one line, and without the secret.
    pub fn quote(&self, words: &str) -> String {
        let words = match &self.server.secret {
            Some(secret) => secret.hide_in(words, self.server.user.as_deref()),
            None => words.to_owned(),
        };
        let line = words.split_whitespace().collect::<Vec<_>>().join(" ");
        text::truncate(&line, MAX_QUOTE_WIDTH).into_owned()
    }

    pub fn failure(&self, fault: ServerFault) -> Error {
        let server = self.server.name.clone();
        ServerError::Failed { server, fault }.into()
    }
}

/// Ends a request that the user has stopped waiting for.
impl Drop for Connection<'_> {
    fn drop(&mut self) {
        self.agent.clone().shutdown();
    }
}

fn attempt_of(response: &Response) -> Attempt {
    let answer = response.text().and_then(|text| Answer::parse(&text));
    let fault = match (response.status, answer) {
        (200, Ok(answer)) => return Attempt::Answered(answer),
        (200, Err(fault)) => fault,
        (status @ (401 | 403 | 407), _) => ServerFault::Denied { status },
        // The diagnostic says more than the status.
        (400 | 404 | 422, Ok(answer)) if !answer.diagnostics.is_empty() => {
            return Attempt::Answered(answer);
        }
        (status, _) => ServerFault::Status { status },
    };
    Attempt::Failed(fault, response.retry_after)
}
