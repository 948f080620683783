//! The manual's examples print what they show, and its links lead somewhere.

use std::{fs, path::Path};

use crate::common::{Sandbox, files_in, project_path};

/// Whether `printed` is `shown`, where a line `…` stands for any number of lines.
fn lines_match(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        ["…", rest @ ..] => {
            (0..=printed.len()).any(|skipped| lines_match(rest, &printed[skipped..]))
        }
        [line, rest @ ..] => printed.first() == Some(line) && lines_match(rest, &printed[1..]),
    }
}

/// Each piece of the text that lies between `start` and the next `end`.
fn pieces_between<'a>(text: &'a str, start: &str, end: &str) -> Vec<&'a str> {
    text.split(start)
        .skip(1)
        .filter_map(|rest| rest.split(end).next())
        .collect()
}

fn read_page(path: &str) -> String {
    fs::read_to_string(project_path(path)).unwrap()
}

/// Runs the commands in the page's `console` blocks, in order, and compares what they print.
fn check_examples(page: &str) {
    let sandbox = Sandbox::empty();
    let mut example_count = 0;
    for block in pieces_between(page, "```console", "```") {
        for example in block.split("\n$ namesake ").skip(1) {
            let lines: Vec<&str> = example.lines().collect();
            let (command, shown) = lines.split_first().unwrap();
            let output = sandbox.run_ok(command);
            let printed: Vec<&str> = output.lines().collect();
            assert!(lines_match(shown, &printed), "{command}\n{output}");
            example_count += 1;
        }
    }
    assert!(example_count > 0);
}

/// `link` is `file`, `file#anchor` or `#anchor`.
fn check_link(page: &Path, link: &str) {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() {
        page.to_owned()
    } else {
        page.with_file_name(file)
    };
    assert!(target.exists(), "{}: {link}", page.display());
    if !anchor.is_empty() {
        let heading = format!("# {}\n", anchor.replace('-', " "));
        let text = fs::read_to_string(target).unwrap().to_lowercase();
        assert!(text.contains(&heading), "{}: {link}", page.display());
    }
}

#[test]
fn the_walkthroughs_examples_are_right() {
    check_examples(&read_page("docs/walkthrough.md"));
}

#[test]
fn the_guides_examples_are_right() {
    check_examples(&read_page("docs/guide/en.md"));
    check_examples(&read_page("docs/guide/sl.md"));
}

#[test]
fn the_readmes_examples_are_right() {
    check_examples(&read_page("README.md"));
}

#[test]
fn every_command_is_documented() {
    let page = read_page("docs/commands.md");
    let help = Sandbox::empty().run_ok("--help");
    let names = pieces_between(command_list(&help), "\n  ", " ");
    assert!(names.len() > 30, "{help}");
    for name in names {
        assert!(page.contains(&format!("`{name}")), "{name}");
    }
}

fn command_list(help: &str) -> &str {
    pieces_between(help, "Usage:", "Arguments:")[0]
}

#[test]
fn the_help_has_the_commands_in_groups_in_the_order_of_the_job() {
    let help = Sandbox::empty().run_ok("--help");
    let group_of = |name: &str| {
        let mut groups = command_list(&help).split("\n\n");
        groups
            .position(|group| group.contains(&format!("\n  {name} ")))
            .unwrap()
    };
    let groups = [
        "import", "search", "assign", "merge", "commit", "todo", "undo", "man",
    ]
    .map(group_of);
    assert_eq!(groups, [1, 2, 3, 4, 5, 6, 7, 8]);
    assert!(
        help.lines().all(|line| line.chars().count() <= 100),
        "{help}"
    );
    assert!(!help.contains("paste"));
}

#[test]
fn every_link_between_pages_has_its_file_and_heading() {
    let mut pages = files_in(&project_path("docs"));
    pages.extend(files_in(&project_path("docs/guide")));
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.push(project_path("README.md"));
    for page in pages {
        let text = fs::read_to_string(&page).unwrap();
        for link in pieces_between(&text, "](", ")") {
            if !link.starts_with("http") {
                check_link(&page, link);
            }
        }
    }
}
