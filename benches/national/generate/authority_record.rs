//! Writes the fields of an authority's record.

use super::{
    access_point::OTHER_RELATIONSHIP,
    authority::Authority,
    iso2709::RecordBuilder,
    pending,
    person::Person,
    random::{Rng, Seed, Stream},
    script::Script,
    size::CatalogueSize,
};

const BIOGRAPHY_WORDS: u64 = 6;
const CITED_TITLE_WORDS: u64 = 4;
const DATE_OF_990: &str = "20250314";

pub fn write_authority(
    authority: &Authority,
    seed: Seed,
    size: CatalogueSize,
    record: &mut RecordBuilder,
) {
    let mut rng = seed.rng(Stream::AuthorityRecord, authority.number);
    let Person { topic, script, .. } = authority.person;
    write_coded_fields(authority, seed, &mut rng, record);
    write_heading(authority, record);
    if !authority.is_body && rng.percent(25) {
        let occupation = topic.discipline().occupation;
        let biography = format!(
            "{occupation}. {}",
            topic.phrase(&mut rng, BIOGRAPHY_WORDS, script)
        );
        record.field(340, "  ").subfield('a', &biography);
    }
    write_references(authority, seed, record);
    if rng.percent(60) {
        let title = topic.phrase(&mut rng, CITED_TITLE_WORDS, script);
        let year = authority.person.choose_working_year(&mut rng);
        let citation = format!("{title}, {year}");
        record.field(810, "  ").subfield('a', &citation);
    }
    if let Some(works) = pending::works_of(size, authority.number) {
        record.field(990, "  ").subfield('a', DATE_OF_990);
        for work in works {
            record.number('b', seed.work_id(work));
        }
        let target = authority.number + 1;
        record.number('n', seed.authority_id(target));
    }
}

/// The leader, and fields 000 to 120.
fn write_coded_fields(
    authority: &Authority,
    seed: Seed,
    rng: &mut Rng,
    record: &mut RecordBuilder,
) {
    const DELETED: &str = "d";
    const CORRECTED: &str = "c";
    const NEW: &str = "n";
    const AUTHORITY_RECORD: &str = "x";
    const PERSON: &str = "a";
    const BODY: &str = "b";
    const ESTABLISHED: &str = "a";
    const PROVISIONAL: &str = "c";
    const DIFFERENTIATED: &str = "a";
    const UNDIFFERENTIATED: &str = "b";

    let status = if authority.is_deleted() {
        DELETED
    } else {
        rng.pick(&[CORRECTED, CORRECTED, NEW])
    };
    let entity_type = if authority.is_body { BODY } else { PERSON };
    record.leader(&format!("{status}{AUTHORITY_RECORD}  {entity_type}"));
    record.field(0, "  ").number('x', authority.id);

    record.field(1, "  ").subfield('a', status);
    record
        .subfield('b', AUTHORITY_RECORD)
        .subfield('c', entity_type);
    if let Some(successor) = authority.successor {
        record.number('x', seed.authority_id(successor));
    }

    let heading_status = if authority.is_established {
        ESTABLISHED
    } else {
        PROVISIONAL
    };
    let script = authority.person.script;
    record.field(100, "  ").subfield('b', heading_status);
    record.subfield('c', script.language_code());
    record.subfield('g', script.code());

    if !authority.is_body {
        let has_dates = !authority.name.dates.is_empty();
        let differentiation = if has_dates {
            DIFFERENTIATED
        } else {
            UNDIFFERENTIATED
        };
        record.field(120, "  ").subfield('b', differentiation);
    }
}

/// Field 200 or 210, once for each script.
fn write_heading(authority: &Authority, record: &mut RecordBuilder) {
    let tag = if authority.is_body { 210 } else { 200 };
    record.field(tag, name_indicators(authority));
    record.subfield('7', authority.script_code());
    authority.name.write(record);
    if let Some(code) = authority.researcher_code {
        record.number('r', code);
    }
    if let Some(latin_name) = &authority.latin_name {
        record.field(tag, name_indicators(authority));
        record.subfield('7', Script::Latin.code());
        latin_name.write(record);
    }
}

/// The variants in field 400 or 410, and the related person in field 500.
fn write_references(authority: &Authority, seed: Seed, record: &mut RecordBuilder) {
    let variant_tag = if authority.is_body { 410 } else { 400 };
    for variant in &authority.variants {
        record.field(variant_tag, name_indicators(authority));
        record.subfield('5', variant.relationship);
        record.subfield('7', authority.script_code());
        variant.name.write(record);
    }
    if let Some(related) = &authority.related {
        record.field(500, " 1");
        record.number('3', seed.authority_id(related.number));
        record.subfield('5', OTHER_RELATIONSHIP);
        related.name.write(record);
    }
}

/// They say that a body's name is in direct order, and that a person's starts with the surname.
fn name_indicators(authority: &Authority) -> &'static str {
    if authority.is_body { "02" } else { " 1" }
}
