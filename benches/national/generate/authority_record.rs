//! Writes the fields of an authority's record.

use super::{
    authority::Authority,
    iso2709::RecordBuilder,
    pending,
    person::Person,
    random::{Rng, Seed, Stream},
    script::Script,
    size::CatalogueSize,
};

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
        let biography = format!("{occupation}. {}", topic.phrase(&mut rng, 6, script));
        record.field(340, "  ").subfield('a', &biography);
    }
    write_references(authority, seed, record);
    if rng.percent(60) {
        let title = topic.phrase(&mut rng, 4, script);
        let year = authority.person.choose_working_year(&mut rng);
        let citation = format!("{title}, {year}");
        record.field(810, "  ").subfield('a', &citation);
    }
    if let Some(works) = pending::works_of(size, authority.number) {
        record.field(990, "  ").subfield('a', "20250314");
        for work in works {
            record.number('b', seed.work_id(work));
        }
        record.number('n', seed.authority_id(authority.number + 1));
    }
}

/// The leader, and fields 000 to 120.
fn write_coded_fields(
    authority: &Authority,
    seed: Seed,
    rng: &mut Rng,
    record: &mut RecordBuilder,
) {
    // The statuses are deleted, corrected and new.
    let status = if authority.is_deleted() {
        "d"
    } else {
        rng.pick(&["c", "c", "n"])
    };
    let entity_type = if authority.is_body { "b" } else { "a" };
    record.leader(&format!("{status}x  {entity_type}"));
    record.field(0, "  ").number('x', authority.id);

    record.field(1, "  ").subfield('a', status);
    record.subfield('b', "x").subfield('c', entity_type);
    if let Some(successor) = authority.successor {
        record.number('x', seed.authority_id(successor));
    }

    let heading_status = if authority.is_established { "a" } else { "c" };
    let script = authority.person.script;
    record.field(100, "  ").subfield('b', heading_status);
    record.subfield('c', script.language_code());
    record.subfield('g', script.code());

    if !authority.is_body {
        let has_dates = !authority.name.dates.is_empty();
        let differentiation = if has_dates { "a" } else { "b" };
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
        record.subfield('5', "z");
        related.name.write(record);
    }
}

fn name_indicators(authority: &Authority) -> &'static str {
    if authority.is_body { "02" } else { " 1" }
}
