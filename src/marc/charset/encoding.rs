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
    /// Windows, Thai.
    Windows874,
    /// Windows, Greek.
    Windows1253,
    /// Windows, Turkish.
    Windows1254,
    /// Windows, Hebrew.
    Windows1255,
    /// Windows, Arabic.
    Windows1256,
    /// Windows, Baltic.
    Windows1257,
    /// Windows, Vietnamese.
    Windows1258,
    /// Latin-3.
    Iso8859_3,
    /// Latin-4.
    Iso8859_4,
    /// ISO's Arabic.
    Iso8859_6,
    /// ISO's Greek.
    Iso8859_7,
    /// ISO's Hebrew.
    Iso8859_8,
    /// Latin-6.
    Iso8859_10,
    /// Latin-7, Baltic.
    Iso8859_13,
    /// Latin-8.
    Iso8859_14,
    /// Latin-9.
    Iso8859_15,
    /// Latin-10.
    Iso8859_16,
    /// KOI8, Russian.
    Koi8R,
    /// KOI8, Ukrainian.
    Koi8U,
    /// DOS, Western European.
    Cp850,
    /// Macintosh, Western European.
    MacRoman,
    /// Macintosh, Cyrillic.
    MacCyrillic,
    /// Each byte beyond ASCII as a character for private use.
    UserDefined,
    /// Traditional Chinese.
    Big5,
    /// Simplified Chinese.
    Gbk,
    /// Chinese, with all of Unicode.
    Gb18030,
    /// Unix, Japanese.
    EucJp,
    /// Windows, Japanese.
    ShiftJis,
    /// Japanese, in seven bits.
    Iso2022Jp,
    /// Korean.
    EucKr,
    /// MARC 21's own, with its Latin, Cyrillic and Greek sets.
    Marc8,
}

/// In the order of the enum.
const NAMES: [(Encoding, &str); 43] = [
    (Encoding::Utf8, "utf-8"),
    (Encoding::Utf16Le, "utf-16le"),
    (Encoding::Utf16Be, "utf-16be"),
    (Encoding::Windows1250, "windows-1250"),
    (Encoding::Windows1251, "windows-1251"),
    (Encoding::Windows1252, "windows-1252"),
    (Encoding::Iso8859_1, "iso-8859-1"),
    (Encoding::Iso8859_2, "iso-8859-2"),
    (Encoding::Iso8859_5, "iso-8859-5"),
    (Encoding::Cp852, "cp852"),
    (Encoding::Cp866, "cp866"),
    (Encoding::Iso5426, "iso-5426"),
    (Encoding::Windows874, "windows-874"),
    (Encoding::Windows1253, "windows-1253"),
    (Encoding::Windows1254, "windows-1254"),
    (Encoding::Windows1255, "windows-1255"),
    (Encoding::Windows1256, "windows-1256"),
    (Encoding::Windows1257, "windows-1257"),
    (Encoding::Windows1258, "windows-1258"),
    (Encoding::Iso8859_3, "iso-8859-3"),
    (Encoding::Iso8859_4, "iso-8859-4"),
    (Encoding::Iso8859_6, "iso-8859-6"),
    (Encoding::Iso8859_7, "iso-8859-7"),
    (Encoding::Iso8859_8, "iso-8859-8"),
    (Encoding::Iso8859_10, "iso-8859-10"),
    (Encoding::Iso8859_13, "iso-8859-13"),
    (Encoding::Iso8859_14, "iso-8859-14"),
    (Encoding::Iso8859_15, "iso-8859-15"),
    (Encoding::Iso8859_16, "iso-8859-16"),
    (Encoding::Koi8R, "koi8-r"),
    (Encoding::Koi8U, "koi8-u"),
    (Encoding::Cp850, "cp850"),
    (Encoding::MacRoman, "macintosh"),
    (Encoding::MacCyrillic, "x-mac-cyrillic"),
    (Encoding::UserDefined, "x-user-defined"),
    (Encoding::Big5, "big5"),
    (Encoding::Gbk, "gbk"),
    (Encoding::Gb18030, "gb18030"),
    (Encoding::EucJp, "euc-jp"),
    (Encoding::ShiftJis, "shift_jis"),
    (Encoding::Iso2022Jp, "iso-2022-jp"),
    (Encoding::EucKr, "euc-kr"),
    (Encoding::Marc8, "marc-8"),
];

impl Encoding {
    pub(super) const COUNT: usize = NAMES.len();

    pub(crate) fn all() -> [Self; Self::COUNT] {
        NAMES.map(|(encoding, _)| encoding)
    }

    pub(crate) fn name(self) -> &'static str {
        NAMES[self as usize].1
    }

    pub(super) fn is_unicode(self) -> bool {
        matches!(self, Self::Utf8 | Self::Utf16Le | Self::Utf16Be)
    }

    /// `None` for those that encoding_rs lacks. It follows the web in reading Latin-1 as Windows-1252, so that is one.
    pub(super) fn in_encoding_rs(self) -> Option<&'static encoding_rs::Encoding> {
        encoding_rs::Encoding::for_label(self.name().as_bytes()).filter(|_| self != Self::Iso8859_1)
    }

    /// Takes every label of the web's Encoding Standard, and the usual other names, in any case and with any hyphens.
    pub(crate) fn from_name(name: &str) -> Option<Self> {
        let squeezed = |name: &str| name.to_lowercase().replace(['-', '_', ' '], "");
        let without_family = |name: &str| {
            let name = squeezed(name);
            let mut families = ["windows", "win", "cp", "ibm", "dos", "iso"].into_iter();
            families
                .find_map(|family| name.strip_prefix(family).map(str::to_owned))
                .unwrap_or(name)
        };
        let bare = without_family(name);
        let named = |bare: &str| {
            Self::all()
                .into_iter()
                .find(|own| without_family(own.name()) == bare)
        };
        match bare.as_str() {
            "utf8sig" | "utf8bom" | "65001" | "ascii" | "usascii" => Some(Self::Utf8),
            "utf16" | "ucs2" | "unicode" => Some(Self::Utf16Le),
            "latin1" => Some(Self::Iso8859_1),
            "latin2" => Some(Self::Iso8859_2),
            "latin7" => Some(Self::Iso8859_13),
            "latin9" => Some(Self::Iso8859_15),
            _ => named(&bare).or_else(|| {
                let labelled = encoding_rs::Encoding::for_label(name.as_bytes())?;
                // The two Hebrew labels differ only in the direction in which a browser shows the text.
                named(&without_family(labelled.name().trim_end_matches("-I")))
            }),
        }
    }
}
