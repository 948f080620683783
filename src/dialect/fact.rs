//! What a record says about a person, in a form that is the same for every dialect.

/// One statement of a record, in the record's own words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact<'a> {
    /// The title proper, or that of the original or of a parallel edition.
    Title(&'a str),
    /// Other descriptive text, such as a subtitle, or a biographical note in an authority.
    Words(&'a str),
    /// The names as the title page gives them.
    Responsibility(&'a str),
    /// Somebody else who is responsible for the work.
    Person {
        surname: &'a str,
        forename: &'a str,
        link: Option<&'a str>,
        role: Option<&'a str>,
    },
    /// The name of a body that is responsible for the work, or that the authority is related to.
    Body(&'a str),
    /// Where the person works, in words.
    Affiliation(&'a str),
    /// Where the person works, as a code.
    Institution(&'a str),
    /// A researcher code or an ISNI.
    Identifier(&'a str),
    /// The dates beside the person's name.
    Dates(&'a str),
    /// The person's relator code, such as 070 for an author.
    Role(&'a str),
    /// The work is about the person.
    About,
    Publisher(&'a str),
    /// The place of publication.
    Place(&'a str),
    /// A series, or the journal that holds an article.
    Series(&'a str),
    Subject(&'a str),
    /// A genre.
    Form(&'a str),
    /// The code for a kind of material other than print.
    Material(&'a str),
    Udc(&'a str),
    Dewey(&'a str),
    Language(&'a str),
    /// A work that an authority gives as its source: `Title / names, year`.
    Citation(&'a str),
    /// A forename of the person's heading.
    Forename(&'a str),
    /// A variant of the heading, or a pseudonym.
    Variant {
        surname: &'a str,
        forename: &'a str,
    },
}
