"""Uses C:\\namesake.exe as people use programs on Windows. `try` runs this, once it has made a Wine prefix.

Wine's console garbles the screen, so each check looks at what has come of the keys.
"""
import os
import pty
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from keys import ALT_GR_DOWN, alt_code, dead_key, drop, press, stroke, with_ctrl

PREFIX = Path(os.environ["WINEPREFIX"])
DEMO_RECORDS = Path(__file__).resolve().parents[2] / "assets/demo/records.txt"
PROGRAM = r"C:\namesake.exe --lang en"
EXPORT = "Čopov izvoz Жечев.txt"
# SQLite's header has 2 here for a write-ahead log, and 1 for a rollback journal.
JOURNAL_BYTE = 18


class Habits(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="Moji šumniki ", dir=PREFIX / "drive_c"))
        self.home = rf"C:\{self.folder.name}"
        self.export = rf"{self.home}\{EXPORT}"
        shutil.copy(DEMO_RECORDS, self.folder / EXPORT)
        os.environ["NAMESAKE_HOME"] = self.home

    def namesake(self, *arguments: str) -> str:
        command = ["wine", *PROGRAM.split(), *arguments]
        done = subprocess.run(command, cwd=self.folder, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout

    def play(self, script: list[str], exit_code: int = 0) -> str:
        """Runs the script in a console, and returns what was printed there, without any blanks."""
        (self.folder / "script").write_text("\n".join(script) + "\n", encoding="utf-8")
        process, terminal = pty.fork()
        if process == 0:
            os.chdir(self.folder)
            subprocess.run(["stty", "rows", "30", "cols", "400"], check=True)
            os.execvp("wine", ["wine", "user.exe", "script"])
        printed = b""
        try:
            while chunk := os.read(terminal, 65536):
                printed += chunk
        except OSError:
            pass  # The terminal has closed.
        os.close(terminal)
        text = printed.decode(errors="replace")
        self.assertEqual(os.waitstatus_to_exitcode(os.waitpid(process, 0)[1]), exit_code, text[-2000:])
        return "".join(text.replace("\x1b[1C", " ").split())

    def test_a_whole_split_of_a_file_that_is_dropped_on_the_icon(self) -> None:
        find, give_first_work, commit = "2 Enter", "+ Enter 1", "F5 F9 Down Enter Down Enter"
        keys = press(f"{find} {give_first_work} {commit} F12 Space")
        self.play([f'start {PROGRAM} "{self.export}"', "ready", *keys, "paste copied", *press("F10")])
        self.assertRegex((self.folder / "copied").read_text(encoding="utf-16-le"), r"^990 ## \$a\d{8} \$b509 \$n1$")
        self.namesake("sync")
        self.namesake("export", "works", "-o", "poznejši izvoz.xml")
        self.assertIn("Done: 1. Not yet: 0.", self.namesake("verify", "poznejši izvoz.xml"))

    def test_a_file_that_is_dropped_into_the_window_is_opened(self) -> None:
        for number, path in enumerate([self.export, f'"{self.export}"']):
            catalogue = f"--db {number}.db"
            self.play([f"start {PROGRAM} {catalogue}", "ready", *drop(path), *press("Enter"), "running", *press("F10")])
            self.assertIn("Butalci", self.namesake(*catalogue.split(), "works", "2"))

    def test_letters_arrive_however_they_are_typed(self) -> None:
        self.namesake("import", EXPORT)
        typed = [*alt_code("ë"), "send", *dead_key("2", "c", "č"), *stroke("@", ALT_GR_DOWN), "send", "copy Жečev", *with_ctrl("V")]
        new_person = [*with_ctrl("N"), *press("Tab"), *typed, *press("Enter")]
        self.play([f"start {PROGRAM}", "ready", *press("2 Enter"), *new_person, *press("F10")])
        self.assertIn("Milčinski, Frane, ëč@Жečev", self.namesake("plan", "2"))

    def test_closing_the_window_loses_nothing(self) -> None:
        self.namesake("import", EXPORT)
        self.play([f"start {PROGRAM}", "ready", *press("2 Enter + Enter 1"), "running", "kill"])
        shutil.copy(self.folder / "catalogue.db", self.folder / "copy.db")
        for catalogue in ["catalogue.db", "copy.db"]:
            self.assertRegex(self.namesake("--db", catalogue, "works", "2"), "509 +→ 1")

    def test_an_error_at_the_start_stays_on_the_screen(self) -> None:
        printed = self.play([f"start {PROGRAM} missing.mrc", "running", *press("Enter")], exit_code=1)
        self.assertIn("Cannotreadmissing.mrc", printed)
        self.assertIn("PressEntertoclose.", printed)

    def test_a_file_that_excel_has_open_is_named_and_kept(self) -> None:
        self.namesake("import", EXPORT)
        (self.folder / "works.csv").write_text("old")
        printed = self.play(["hold works.csv", f"start {PROGRAM} export csv 2 -o works.csv"], exit_code=1)
        self.assertIn("works.csv:itisopeninanotherprogram", printed)
        self.assertEqual((self.folder / "works.csv").read_text(), "old")

    def test_a_catalogue_on_a_share_has_no_write_ahead_log(self) -> None:
        # Wine looks for \\server\share in this folder, so nothing goes over a network.
        share = PREFIX / "dosdevices/unc/knjiznica/skupno"
        share.mkdir(parents=True)
        shutil.copy(DEMO_RECORDS, share / EXPORT)
        catalogue = r"\\knjiznica\skupno\katalog č.db"
        self.namesake("--db", catalogue, "import", rf"\\knjiznica\skupno\{EXPORT}")
        self.play([f'start {PROGRAM} --db "{catalogue}"', "ready", *press("2 Enter + Enter 1 F10")])
        self.assertRegex(self.namesake("--db", catalogue, "works", "2"), "509 +→ 1")
        self.assertEqual((share / "katalog č.db").read_bytes()[JOURNAL_BYTE], 1)
        self.namesake("import", EXPORT)
        self.assertEqual((self.folder / "catalogue.db").read_bytes()[JOURNAL_BYTE], 2)


unittest.main(verbosity=2)
