//! Collects the figures and their limits, and prints them as a Markdown table.

use crate::generate::CatalogueSize;

struct Figure {
    name: &'static str,
    /// One value for each size of catalogue.
    values: Vec<f64>,
    limit: Option<f64>,
}

impl Figure {
    fn is_within_limit(&self) -> bool {
        self.limit
            .is_none_or(|limit| self.values.iter().all(|&value| value <= limit))
    }

    fn print(&self) {
        let values: Vec<String> = self.values.iter().copied().map(rounded).collect();
        let limit = match self.limit {
            None => String::new(),
            Some(limit) if self.is_within_limit() => limit.to_string(),
            Some(limit) => format!("{limit} MISSED"),
        };
        println!("| {} | {} | {limit} |", self.name, values.join(" | "));
    }
}

#[derive(Default)]
pub struct Figures(Vec<Figure>);

impl Figures {
    /// Adds a value for the next size of catalogue.
    pub fn add(&mut self, name: &'static str, value: f64) {
        self.insert(name, value, None);
    }

    /// Adds a value that fails the benchmark if it is above `limit`.
    pub fn add_with_limit(&mut self, name: &'static str, value: f64, limit: f64) {
        self.insert(name, value, Some(limit));
    }

    fn insert(&mut self, name: &'static str, value: f64, limit: Option<f64>) {
        eprintln!("  {name}: {}", rounded(value));
        match self.0.iter_mut().find(|figure| figure.name == name) {
            Some(figure) => figure.values.push(value),
            None => self.0.push(Figure {
                name,
                values: vec![value],
                limit,
            }),
        }
    }

    pub fn are_within_limits(&self) -> bool {
        self.0.iter().all(Figure::is_within_limit)
    }

    pub fn print(&self, sizes: &[CatalogueSize]) {
        let titles: Vec<String> = sizes
            .iter()
            .map(|size| format!("{} + {}", size.authorities, size.works))
            .collect();
        println!("| Figure | {} | Limit |", titles.join(" | "));
        println!("|---|{}---|", "---|".repeat(sizes.len()));
        for figure in &self.0 {
            figure.print();
        }
    }
}

fn rounded(value: f64) -> String {
    let decimals = match value {
        ..2.0 => 2,
        ..20.0 => 1,
        _ => 0,
    };
    format!("{value:.decimals$}")
}
