//! One HTTP request, and what came back.

use std::{io, time::Duration};

use encoding_rs::{Encoding, UTF_8};
use jiff::{Timestamp, fmt::rfc2822::DateTimeParser};
use ureq::Agent;

use super::{address::Address, fault::ServerFault};
use crate::marc;

/// The most that one answer may hold, once it is unpacked.
const MAX_ANSWER_MEGABYTES: u64 = 32;

pub(super) struct Response {
    pub status: u16,
    pub location: Option<String>,
    pub retry_after: Option<Duration>,
    charset: Option<String>,
    body: Vec<u8>,
}

impl Response {
    pub fn get(
        agent: &Agent,
        address: &Address,
        authorization: Option<&str>,
    ) -> Result<Self, ureq::Error> {
        let mut request = agent.get(&address.0);
        if let Some(authorization) = authorization {
            request = request.header("Authorization", authorization);
        }
        let (head, mut body) = request.call()?.into_parts();
        let limit = MAX_ANSWER_MEGABYTES * 1_000_000;
        if body.content_length().is_some_and(|length| length > limit) {
            return Err(ureq::Error::BodyExceedsLimit(limit));
        }
        let header = |name: &str| head.headers.get(name)?.to_str().ok();
        Ok(Self {
            status: head.status.as_u16(),
            location: header("Location").map(str::to_owned),
            retry_after: header("Retry-After")
                .and_then(|value| time_to_wait(value, header("Date"))),
            charset: body.charset().map(str::to_owned),
            body: body.with_config().limit(limit).read_to_vec()?,
        })
    }

    /// The encoding is that of the byte order mark, the XML declaration or the header. Nothing is replaced or guessed.
    pub fn text(&self) -> Result<String, ServerFault> {
        let (encoding, mark_length) = match Encoding::for_bom(&self.body) {
            Some(marked) => marked,
            None => (self.declared_encoding()?, 0),
        };
        let text =
            encoding.decode_without_bom_handling_and_without_replacement(&self.body[mark_length..]);
        text.map(String::from)
            .ok_or_else(|| ServerFault::NotInEncoding {
                encoding: encoding.name().to_owned(),
            })
    }

    fn declared_encoding(&self) -> Result<&'static Encoding, ServerFault> {
        let label = match marc::declared_encoding(&self.body) {
            Some(label) => Some(label),
            // Web servers add ISO-8859-1 by default, and other text is hardly ever valid UTF-8 by chance.
            None if std::str::from_utf8(&self.body).is_ok() => None,
            None => self.charset.clone(),
        };
        match label {
            Some(label) => Encoding::for_label(label.as_bytes()).ok_or(ServerFault::Damaged),
            None => Ok(UTF_8),
        }
    }
}

/// `Retry-After` is a number of seconds, or a time. That is by the server's clock, which `date` gives.
fn time_to_wait(retry_after: &str, date: Option<&str>) -> Option<Duration> {
    if let Ok(seconds) = retry_after.trim().parse() {
        return Some(Duration::from_secs(seconds));
    }
    let parse = |time: &str| DateTimeParser::new().parse_timestamp(time).ok();
    let now = date.and_then(parse).unwrap_or_else(Timestamp::now);
    let wait = parse(retry_after)?.duration_since(now);
    Some(Duration::try_from(wait).unwrap_or_default())
}

/// `cause` is the error's text, made safe to show.
pub(super) fn fault_of(error: &ureq::Error, address: &Address, cause: String) -> ServerFault {
    use io::ErrorKind::{
        BrokenPipe, ConnectionAborted, ConnectionReset, InvalidData, TimedOut, UnexpectedEof,
    };
    use ureq::{Error, Timeout};

    let host = address.host_and_port().to_owned();
    match error {
        Error::BodyExceedsLimit(_) => ServerFault::TooLarge {
            megabytes: MAX_ANSWER_MEGABYTES,
        },
        Error::Timeout(Timeout::Resolve | Timeout::Connect) => {
            ServerFault::Unreachable { host, cause }
        }
        Error::Timeout(_) => ServerFault::Timeout,
        Error::Tls(_) | Error::Rustls(_) => ServerFault::Certificate { host, cause },
        Error::Io(error)
            if error
                .get_ref()
                .is_some_and(|inner| inner.is::<rustls::Error>()) =>
        {
            ServerFault::Certificate { host, cause }
        }
        Error::Io(error) => match error.kind() {
            TimedOut => ServerFault::Timeout,
            BrokenPipe | ConnectionAborted | ConnectionReset | InvalidData | UnexpectedEof => {
                ServerFault::Broken { cause }
            }
            _ => ServerFault::Unreachable { host, cause },
        },
        Error::Protocol(_) | Error::Decompress(..) | Error::LargeResponseHeader(..) => {
            ServerFault::Broken { cause }
        }
        _ => ServerFault::Unreachable { host, cause },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn retry_after_is_seconds_or_a_time() {
        let date = Some("Wed, 21 Oct 2015 07:28:00 GMT");
        for (header, seconds) in [
            ("7", Some(7)),
            ("Wed, 21 Oct 2015 07:28:30 GMT", Some(30)),
            ("Wed, 21 Oct 2015 07:00:00 GMT", Some(0)),
            ("soon", None),
        ] {
            assert_eq!(time_to_wait(header, date), seconds.map(Duration::from_secs));
        }
    }
}
