//! The encodings that can be read, and their names.

/// The byte-order mark, U+FEFF, as UTF-8.
pub const UTF8_BOM: &[u8] = b"\xef\xbb\xbf";

/// An encoding that can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8, which includes ASCII.
    Utf8,
    /// UTF-16, little-endian.
    Utf16Le,
    /// UTF-16, big-endian.
    Utf16Be,
    /// Windows, Central European.
    Windows1250,
    /// Windows, Cyrillic.
    Windows1251,
    /// Windows, Western European.
    Windows1252,
    /// Latin-1.
    Iso8859_1,
    /// Latin-2.
    Iso8859_2,
    /// ISO's Cyrillic.
    Iso8859_5,
    /// DOS, Central European.
    Cp852,
    /// DOS, Cyrillic.
    Cp866,
    /// UNIMARC's extended Latin, in which an accent comes before its letter.
    Iso5426,
}

impl Encoding {
    pub(crate) const ALL: [Self; 12] = [
        Self::Utf8,
        Self::Utf16Le,
        Self::Utf16Be,
        Self::Windows1250,
        Self::Windows1251,
        Self::Windows1252,
        Self::Iso8859_1,
        Self::Iso8859_2,
        Self::Iso8859_5,
        Self::Cp852,
        Self::Cp866,
        Self::Iso5426,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "utf-8",
            Self::Utf16Le => "utf-16le",
            Self::Utf16Be => "utf-16be",
            Self::Windows1250 => "windows-1250",
            Self::Windows1251 => "windows-1251",
            Self::Windows1252 => "windows-1252",
            Self::Iso8859_1 => "iso-8859-1",
            Self::Iso8859_2 => "iso-8859-2",
            Self::Iso8859_5 => "iso-8859-5",
            Self::Cp852 => "cp852",
            Self::Cp866 => "cp866",
            Self::Iso5426 => "iso-5426",
        }
    }

    /// Takes the usual other names too, in any case and with any hyphens.
    pub(crate) fn from_name(name: &str) -> Option<Self> {
        let name = name.to_lowercase().replace(['-', '_', ' '], "");
        let bare = ["windows", "win", "cp", "ibm", "dos", "iso"]
            .iter()
            .find_map(|family| name.strip_prefix(family));
        Some(match bare.unwrap_or(&name) {
            "utf8" | "utf8sig" | "utf8bom" | "65001" | "ascii" | "usascii" => Self::Utf8,
            "utf16" | "utf16le" | "ucs2" | "unicode" => Self::Utf16Le,
            "utf16be" => Self::Utf16Be,
            "1250" => Self::Windows1250,
            "1251" => Self::Windows1251,
            "1252" => Self::Windows1252,
            "88591" | "latin1" => Self::Iso8859_1,
            "88592" | "latin2" => Self::Iso8859_2,
            "88595" | "cyrillic" => Self::Iso8859_5,
            "852" => Self::Cp852,
            "866" => Self::Cp866,
            "5426" => Self::Iso5426,
            _ => return None,
        })
    }
}
