//! The formats that records are read from and written in.

/// A way of writing records down. Each can be both read and written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A field on each line: `200 #1 $aMilčinski $bFran`. The lines of yaz-marcdump and of COBISS are read too,
    /// and so are Aleph sequential and MARC-in-JSON.
    #[default]
    Text,
    /// MARCXML. MarcXchange, and records inside an envelope such as SRU's, are read too.
    Xml,
    /// The binary exchange format, usually in `.mrc` files.
    Iso2709,
    /// MarcEdit's mnemonic form: `=200  \1$aMilčinski$bFran`.
    Mrk,
}

impl Format {
    pub(crate) const ALL: [Self; 4] = [Self::Text, Self::Xml, Self::Iso2709, Self::Mrk];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Xml => "xml",
            Self::Iso2709 => "iso2709",
            Self::Mrk => "mrk",
        }
    }

    /// Takes the usual other names and file extensions too.
    pub(crate) fn from_name(name: &str) -> Option<Self> {
        match name.to_lowercase().replace(['-', '_', ' '], "").as_str() {
            "text" | "txt" => Some(Self::Text),
            "xml" | "marcxml" => Some(Self::Xml),
            "iso2709" | "iso" | "2709" | "mrc" | "marc" | "usmarc" | "unimarc" => {
                Some(Self::Iso2709)
            }
            "mrk" | "mrk8" => Some(Self::Mrk),
            _ => None,
        }
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Xml => "xml",
            Self::Iso2709 => "mrc",
            Self::Mrk => "mrk",
        }
    }
}
