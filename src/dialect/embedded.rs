//! Fields that stand inside another field, as in `464 #1 $12001# $aSel $1700#1 $31 $aMorvan`.

use crate::marc::{Field, Tag};

/// A subfield 1, which opens an embedded field. Its value is that field's tag and indicators.
const OPENING: &str = "\x1f1";
const TAG_LENGTH: usize = 3;

/// The data fields that are embedded in `host`, each with the position of its content in the host's.
pub(super) fn embedded_fields(host: Field<'_>) -> impl Iterator<Item = (usize, Field<'_>)> {
    let content = if host.control { "" } else { host.content };
    let mut next_start = 0;
    let parts = content.split(OPENING).map(move |part| {
        let start = next_start;
        next_start += part.len() + OPENING.len();
        (start, part)
    });
    // The first part is the host's own indicators and subfields.
    parts.skip(1).filter_map(|(start, part)| {
        let (tag, content) = part.split_at_checked(TAG_LENGTH)?;
        let field = Field {
            tag: Tag(tag.as_bytes().try_into().ok()?),
            control: false,
            content,
        };
        Some((start + TAG_LENGTH, field))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::marc::parse_field;

    #[test]
    fn each_embedded_field_is_a_part_of_its_hosts_content() {
        let host = parse_field("464 #1 $5x $12001  $aŠkrat $1č $1700 1 $31 $aMorvan").unwrap();
        let host = host.as_field();
        let mut lines = Vec::new();
        for (start, field) in embedded_fields(host) {
            assert!(host.content[start..].starts_with(field.content));
            lines.push(field.to_string());
        }
        assert_eq!(lines, ["200 1# $aŠkrat", "700 #1 $31 $aMorvan"]);
    }
}
