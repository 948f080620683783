//! A server's address, and where it may redirect to.

use std::net::IpAddr;

use ureq::http::Uri;

/// An `http` or `https` URL with a host, and without a user or a password.
#[derive(Clone)]
pub(super) struct Address(pub Uri);

impl Address {
    pub fn parse(url: &str) -> Option<Self> {
        let uri: Uri = url.parse().ok()?;
        let is_usable = matches!(uri.scheme_str(), Some("http" | "https"))
            && !uri.host()?.is_empty()
            && !uri.authority()?.as_str().contains('@');
        // A port that is no number would be taken for the usual one.
        let has_bad_port = uri.port_u16().is_none() && uri.authority()?.as_str() != uri.host()?;
        (is_usable && !has_bad_port).then_some(Self(uri))
    }

    /// The host, with its port if it has one. Unlike the whole URL, it never holds a token.
    pub fn host_and_port(&self) -> &str {
        self.0.authority().map_or("", |host| host.as_str())
    }

    pub fn is_encrypted(&self) -> bool {
        self.0.scheme_str() == Some("https")
    }

    pub fn is_this_computer(&self) -> bool {
        let host = self.host().trim_matches(['[', ']']);
        host.eq_ignore_ascii_case("localhost")
            || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
    }

    /// The address that a `Location` header means.
    pub fn join(&self, location: &str) -> Option<Self> {
        let (scheme, host, path) = (self.0.scheme_str()?, self.host_and_port(), self.0.path());
        let before_query = location.split('?').next()?;
        let url = if before_query.contains("://") {
            location.to_owned()
        } else if location.starts_with("//") {
            format!("{scheme}:{location}")
        } else if location.starts_with('/') {
            format!("{scheme}://{host}{location}")
        } else if location.starts_with('?') {
            format!("{scheme}://{host}{path}{location}")
        } else {
            let (folder, _) = path.rsplit_once('/')?;
            format!("{scheme}://{host}{folder}/{location}")
        };
        Self::parse(&url)
    }

    /// Whether the other address is still the server that the user named. Only its own `https` counts besides itself.
    pub fn is_same_server(&self, other: &Self) -> bool {
        let services = [self, other].map(|address| (address.is_encrypted(), address.port()));
        self.host().eq_ignore_ascii_case(other.host())
            && (services[0] == services[1] || services == [(false, 80), (true, 443)])
    }

    fn host(&self) -> &str {
        self.0.host().unwrap_or_default()
    }

    fn port(&self) -> u16 {
        let usual = if self.is_encrypted() { 443 } else { 80 };
        self.0.port_u16().unwrap_or(usual)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_redirect_may_not_leave_the_server_or_its_encryption() {
        for (from, location, is_followed) in [
            ("https://a.example/sru", "/new?x=http://b.example", true),
            ("https://a.example/sru", "new", true),
            ("https://a.example/sru", "https://A.example:443/new", true),
            ("http://a.example/sru", "https://a.example/sru", true),
            ("https://a.example/sru", "http://a.example/sru", false),
            ("https://a.example/sru", "http://a.example:443/sru", false),
            ("https://a.example/sru", "https://a.example:8443/sru", false),
            ("https://a.example/sru", "//b.example/sru", false),
            ("https://a.example/sru", "https://a.example:99999/", false),
            (
                "https://a.example/sru",
                "https://a.example.b.example",
                false,
            ),
            (
                "https://a.example/sru",
                "https://a.example@b.example",
                false,
            ),
            ("https://a.example/sru", "file:///etc/passwd", false),
        ] {
            let from = Address::parse(from).unwrap();
            let to = from.join(location).filter(|to| from.is_same_server(to));
            assert_eq!(to.is_some(), is_followed, "{location}");
        }
    }

    #[test]
    fn only_loopback_is_this_computer() {
        for (url, is_here) in [
            ("http://127.0.0.1:9998", true),
            ("http://[::1]/sru", true),
            ("http://localhost", true),
            ("http://127.0.0.1.example", false),
        ] {
            assert_eq!(Address::parse(url).unwrap().is_this_computer(), is_here);
        }
    }
}
