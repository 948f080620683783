//! Signals that end a command while it has temporary files.

use std::{
    io::Write,
    os::unix::process::ExitStatusExt,
    process::{Child, Command, Stdio},
    thread,
    time::Duration,
};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

use crate::common::{Sandbox, program_path};

const OLD_EXPORT: &str = "yesterday's export";

fn temporary_files(sandbox: &Sandbox) -> usize {
    let names = sandbox.file_names();
    names.iter().filter(|name| name.ends_with(".tmp")).count()
}

#[track_caller]
fn wait_until(mut is_reached: impl FnMut() -> bool) {
    for _ in 0..3000 {
        if is_reached() {
            return;
        }
        thread::sleep(Duration::from_millis(10));
    }
    panic!("waited in vain");
}

fn send(signal: i32, child: &Child) {
    let kill = format!("kill -{signal} {}", child.id());
    Command::new("sh").args(["-c", &kill]).status().unwrap();
}

/// Feeds the command a broken record and many sound ones, and leaves it waiting for more with its temporary files.
fn start_and_block(sandbox: &Sandbox, mut command: Command, files: usize) -> Child {
    let command = command.stdin(Stdio::piped()).stdout(Stdio::null());
    let mut child = command.stderr(Stdio::null()).spawn().unwrap();
    let title = "beseda ".repeat(100);
    let work = |id: u32| format!("000 ## $x{id}\n001 ## $ba\n200 0# $a{title}\n700 #1 $32 $aM\n\n");
    let mut records = work(1000) + "000 ## $x900\n001 ## $ba\nthis is no field\n\n";
    records.extend((1001..7000).map(work));
    let pipe = child.stdin.as_mut().unwrap();
    pipe.write_all(records.as_bytes()).unwrap();
    wait_until(|| temporary_files(sandbox) == files);
    child
}

#[test]
fn a_signal_leaves_no_temporary_file_and_the_old_output() {
    for (signal, line, files) in [
        (SIGTERM, "convert - -o old.txt", 2),
        (SIGHUP, "convert - -o new.txt --rejects old.txt", 2),
        (SIGTERM, "import -", 1),
    ] {
        let sandbox = Sandbox::with_demo();
        sandbox.write("old.txt", OLD_EXPORT);
        let (records_before, files_before) = (sandbox.export_all(), sandbox.file_names());
        let mut child = start_and_block(&sandbox, sandbox.command(line), files);
        send(signal, &child);
        wait_until(|| child.try_wait().unwrap().is_some());

        assert_eq!(child.wait().unwrap().signal(), Some(signal), "{line}");
        assert_eq!(sandbox.read_text("old.txt"), OLD_EXPORT);
        assert_eq!(sandbox.export_all(), records_before);
        assert_eq!(sandbox.file_names(), files_before);
    }
}

#[test]
fn input_that_ends_with_the_signal_is_not_taken_for_whole() {
    let sandbox = Sandbox::empty();
    sandbox.write("old.txt", OLD_EXPORT);
    let mut child = start_and_block(&sandbox, sandbox.command("convert - -o old.txt"), 2);
    send(SIGTERM, &child);
    drop(child.stdin.take());
    assert_eq!(child.wait().unwrap().signal(), Some(SIGTERM));
    assert_eq!(sandbox.read_text("old.txt"), OLD_EXPORT);
    assert_eq!(temporary_files(&sandbox), 0);
}

#[test]
fn a_repeated_ctrl_c_leaves_no_temporary_file() {
    let sandbox = Sandbox::empty();
    let mut child = start_and_block(&sandbox, sandbox.command("convert - -o new.txt"), 2);
    wait_until(|| {
        send(SIGINT, &child);
        child.try_wait().unwrap().is_some()
    });
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert_eq!(temporary_files(&sandbox), 0);
}

#[test]
fn a_hangup_is_still_ignored_under_nohup() {
    let sandbox = Sandbox::empty();
    let mut nohup = Command::new("nohup");
    nohup.arg(program_path()).current_dir(sandbox.folder());
    nohup.args(["convert", "-", "-o", "new.txt"]);
    let mut child = start_and_block(&sandbox, nohup, 2);
    send(SIGHUP, &child);
    drop(child.stdin.take());
    assert_eq!(child.wait().unwrap().code(), Some(3));
    assert!(sandbox.path("new.txt").exists());
}
