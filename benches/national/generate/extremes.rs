//! Records of an extreme shape, as COMARC text: papers with thousands of authors, and a long chain of 990 fields.

const PAPERS: usize = 10;

/// A different surname for each number.
fn surname(number: usize) -> String {
    const SYLLABLES: [&str; 10] = ["ba", "ce", "di", "go", "hu", "ka", "le", "mi", "no", "ru"];
    let digits = number.to_string().into_bytes();
    let syllables = digits
        .iter()
        .map(|digit| SYLLABLES[usize::from(digit - b'0')]);
    format!("Z{}v", syllables.collect::<String>())
}

/// `more` is any further lines.
fn authority(id: &str, surname: &str, dates: &str, more: &str) -> String {
    format!(
        "000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $a{surname} $bAna $f{dates}\n{more}\n"
    )
}

/// An authority with the ID `namesake`, and the same name as authority 1.
fn namesake() -> String {
    authority("namesake", &surname(1), "1970-", "")
}

fn work(number: usize, responsibility: &str, headings: &str) -> String {
    format!(
        "000 ## $xw{number}\n001 ## $ac $ba $cm\n100 ## $c2015\n\
         200 0# $aMeritev {number} $f{responsibility}\n{headings}\n"
    )
}

/// The authorities from 1 to `count`, and the first one's namesake.
pub fn authors(count: usize) -> String {
    let authors = (1..=count).map(|id| authority(&id.to_string(), &surname(id), "1950-", ""));
    authors.chain([namesake()]).collect()
}

/// The works `w1` to `w10`. Each names all the authors, without their dates, so that a sync changes every heading.
pub fn papers(authors: usize) -> String {
    let names: Vec<String> = (1..=authors)
        .map(|id| format!("Ana {}", surname(id)))
        .collect();
    let headings: String = (1..=authors)
        .map(|id| format!("701 #1 $3{id} $a{} $bAna $4070\n", surname(id)))
        .collect();
    (1..=PAPERS)
        .map(|number| work(number, &names.join(", "), &headings))
        .collect()
}

/// Each authority's 990 sends the works `w1` and `w2` on to the next. The first links to authority 1, and the second to
/// its namesake, from where a plan can send it into the chain.
pub fn chain(length: usize) -> String {
    let mut records = namesake();
    for id in 1..=length {
        let relink = format!("990 ## $a20011212 $bw1 $bw2 $n{}\n", id + 1);
        records += &authority(&id.to_string(), &surname(id), "1950-", &relink);
    }
    records += &authority(&(length + 1).to_string(), "Zadnja", "1950-", "");
    for (number, link) in [(1, "1"), (2, "namesake")] {
        let heading = format!("700 #1 $3{link} $a{} $bAna $4070\n", surname(1));
        records += &work(number, "Ana", &heading);
    }
    records
}

/// The records as a newer export has them, with each work's year corrected.
pub fn with_later_year(records: &str) -> String {
    records.replace("$c2015", "$c2016")
}
