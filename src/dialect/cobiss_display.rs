//! Makes a COMARC record of one that was copied from the COBISS display.

use super::comarc::{RECORD_ID, RECORD_TYPE};
use crate::marc::{Field, FieldBuf, Record, Subfield};

/// `display_id` is the number in the record's `ID=` header. A record with no sign of the display is left as it is.
pub fn adapt_display(record: &mut Record, display_id: Option<&str>) {
    if let Some(id) = display_id {
        add_id(record, id);
    }
    if display_id.is_some() || record.field(RECORD_TYPE.tag).is_some_and(has_label) {
        remove_labels(record);
    }
}

/// Gives a record the ID from its `ID=` header, which is the only place where the COBISS display shows it.
fn add_id(record: &mut Record, id: &str) {
    if RECORD_ID.value(record).is_some() {
        return;
    }
    let field_with_id = record
        .fields()
        .enumerate()
        .find(|(_, field)| field.tag == RECORD_ID.tag && !field.control)
        .map(|(index, field)| (index, field.to_buf().with(RECORD_ID.code, id)));
    match field_with_id {
        Some((index, field)) => record.replace(index, field.as_field()),
        None => record.insert(RECORD_ID.new_field(id).as_field()),
    }
}

/// Leaves only the code where the display has a label after it: `$5 e - psevdonim` gives `$5e`.
fn remove_labels(record: &mut Record) {
    let without_labels = |field: Field<'_>| {
        if !has_label(field) {
            return field.to_buf();
        }
        let subfields = field.subfields().map(|subfield| Subfield {
            value: labelled_code(field, subfield).unwrap_or(subfield.value),
            ..subfield
        });
        field.emptied(field.indicators()).with_all(subfields)
    };
    let fields: Vec<FieldBuf> = record.fields().map(without_labels).collect();
    *record = record.with_fields(fields.iter().map(FieldBuf::as_field));
}

fn has_label(field: Field<'_>) -> bool {
    // Every record comes here, and looking for the dash is much quicker than going through the subfields.
    field.content.contains('-')
        && field
            .subfields()
            .any(|subfield| labelled_code(field, subfield).is_some())
}

/// The code, if the subfield is one for a code and has a label too. Elsewhere a dash is the cataloguer's own.
fn labelled_code<'a>(field: Field<'_>, subfield: Subfield<'a>) -> Option<&'a str> {
    const LONGEST_CODE: usize = 5;
    let is_coded = match field.tag.0 {
        [b'0', b'0', b'1'] | [b'1', ..] => true,
        // The relator, the relationship, the script and the language of a name.
        [b'2' | b'4'..=b'7', ..] | [b'9', b'0' | b'1', _] => {
            matches!(subfield.code, '4' | '5' | '7' | '9')
                || (subfield.code == 's' && field.tag.0[0] >= b'6')
        }
        _ => false,
    };
    let (code, rest) = subfield.value.split_once(' ').filter(|_| is_coded)?;
    let label = rest.strip_prefix("- ")?;
    let is_code = (1..=LONGEST_CODE).contains(&code.len())
        && code.bytes().all(|byte| byte.is_ascii_alphanumeric());
    (is_code && label.contains(char::is_alphabetic)).then_some(code)
}
