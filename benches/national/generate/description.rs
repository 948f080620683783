//! Writes the fields of a work that link to no authority: its codes, description and subjects.

use super::{heading::Name, iso2709::RecordBuilder, person::Person, random::Rng, script::Script};

const MIN_TITLE_WORDS: u64 = 2;
const MIN_NOTE_WORDS: u64 = 4;

/// Writes fields 001 to 675. `name` is the author's, as the heading gives it.
pub fn write_description(author: &Person, name: &Name, rng: &mut Rng, record: &mut RecordBuilder) {
    let year = author.choose_working_year(rng);
    write_coded_fields(author.script, year, rng, record);
    write_title(author, name, rng, record);
    write_publication(author, year, rng, record);
    write_notes(author, rng, record);
    write_subjects(author, rng, record);
}

fn write_coded_fields(script: Script, year: u64, rng: &mut Rng, record: &mut RecordBuilder) {
    // A corrected record (c) of printed text (a) that is a monograph (m). COMARC repeats the codes in 001.
    record.leader("cam  ");
    record.field(1, "  ").subfield('a', "c");
    record.subfield('b', "a").subfield('c', "m");
    record.subfield('d', "0").subfield('7', script.code());

    record.field(100, "  ").number('c', year);
    record.subfield('h', script.language_code());

    let text_language = if rng.percent(85) {
        script.language_code()
    } else {
        rng.pick(&["eng", "eng", "ger"])
    };
    record.field(101, "0 ").subfield('a', text_language);
    record.field(102, "  ").subfield('a', script.country_code());

    // The work has illustrations (a) or none (y), and its form of contents is "other" (z).
    let illustration_code = rng.pick(&["a", "y"]);
    record.field(105, "  ").subfield('a', illustration_code);
    record.subfield('b', "z");
}

fn write_title(author: &Person, name: &Name, rng: &mut Rng, record: &mut RecordBuilder) {
    let title = choose_phrase(author, MIN_TITLE_WORDS, rng);
    record.field(200, "0 ").subfield('a', &title);
    if rng.percent(45) {
        let subtitle = choose_phrase(author, MIN_TITLE_WORDS, rng).to_lowercase();
        record.subfield('e', &subtitle);
    }
    let responsibility = format!("{} {}", name.forename, name.entry_element);
    record.subfield('f', responsibility.trim_start());
}

/// The publisher, the size and the series.
fn write_publication(author: &Person, year: u64, rng: &mut Rng, record: &mut RecordBuilder) {
    let publisher = author.choose_publisher(rng);
    record.field(210, "  ").subfield('a', &publisher.place);
    record.subfield('c', &publisher.name).number('d', year);

    let pages = 16 + rng.below(500);
    let height = 17 + rng.below(14);
    record.field(215, "  ").number('a', pages).append(" str.");
    record.number('d', height).append(" cm");

    if rng.percent(20) {
        let series = author.topic.keyword(rng, author.script);
        let volume = 1 + rng.below(200);
        record.field(225, "1 ").subfield('a', &series);
        record.number('v', volume);
    }
}

fn write_notes(author: &Person, rng: &mut Rng, record: &mut RecordBuilder) {
    if rng.percent(50) {
        let note = choose_phrase(author, MIN_NOTE_WORDS, rng);
        record.field(300, "  ").subfield('a', &note);
    }
    if rng.percent(75) {
        let note = "Bibliografija na koncu poglavij ; Kazalo";
        record.field(320, "  ").subfield('a', note);
    }
}

fn write_subjects(author: &Person, rng: &mut Rng, record: &mut RecordBuilder) {
    let Person { topic, script, .. } = *author;
    record.field(606, "  ");
    record.subfield('a', topic.discipline().subject);
    record.subfield('x', &topic.keyword(rng, script));
    if rng.percent(50) {
        let keyword = topic.keyword(rng, script);
        record.field(606, "  ").subfield('a', &keyword);
    }
    let udc_number = topic.udc_number(rng);
    record.field(675, "  ").subfield('a', &udc_number);
}

fn choose_phrase(author: &Person, min_words: u64, rng: &mut Rng) -> String {
    let word_count = min_words + rng.below(5);
    author.topic.phrase(rng, word_count, author.script)
}
