//! The fixed parts of MARCXML, and our processing instructions for what XML cannot hold.

pub const NAMESPACE: &str = "http://www.loc.gov/MARC21/slim";
pub const COLLECTION_START: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
    <collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n";
pub const COLLECTION_END: &str = "</collection>\n";

/// What our processing instructions begin with. Other programs ignore them.
pub const INSTRUCTION_TARGET: &[u8] = b"namesake ";
/// `<?namesake char 001B?>` stands for a character that XML forbids.
pub const CHARACTER_INSTRUCTION: &str = "namesake char ";
/// `<?namesake delimiter 0047?>` says that the next subfield had this character in place of its delimiter.
///
/// It is how text outside any subfield is kept. Of a stray `Gaudeamus`, the `G` (0047) goes into the instruction, the `a`
/// becomes the subfield's code, and `udeamus` its value.
pub const DELIMITER_INSTRUCTION: &str = "namesake delimiter ";

/// Whether XML forbids the character, even as a reference.
pub fn is_forbidden(letter: char) -> bool {
    matches!(letter, '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}')
}

/// The character in an instruction of this kind. `inside` is what stands between `<?` and `?>`.
pub fn parse_instruction(kind: &str, inside: &[u8]) -> Option<char> {
    let hex = std::str::from_utf8(inside.strip_prefix(kind.as_bytes())?).ok()?;
    char::from_u32(u32::from_str_radix(hex, 16).ok()?)
}

pub fn write_instruction(kind: &str, letter: char, out: &mut Vec<u8>) {
    out.extend_from_slice(format!("<?{kind}{:04X}?>", letter as u32).as_bytes());
}
