"""Each command stops on Ctrl-C or SIGTERM wherever it is, and shows its progress on a terminal.

No time is held to anything. A moment is a share of the processor time that the whole job takes, and a command has
stopped if its work is left undone.
"""
import os
import pty
import random
import re
import select
import shutil
import signal
import subprocess
import tempfile
import termios
import time
import tty
import unittest
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path

from random_frame import RandomFrame

EXTENSIONS = "ifc ifczip stp pdf svg dxf glb x3d wrl xlsx csv fds xml txt".split()
COMMANDS = [
    *(f"convert MODEL -o out/a.{extension}" for extension in EXTENSIONS),
    *(f"convert MODEL -o out/pieces --to {kind}" for kind in ("nc1", "plates", "ap242")),
    "convert MODEL -o out/a.zip --to nc1",
    "convert MODEL -o out/a.step --to ap242",
    "convert MODEL -o out/a.ifc --verify",
    "convert MODEL -o out/pieces --to nc1 --verify",
    "convert BREPS -o out/a.stp",
    "info MODEL --json --parts",
    "info MODEL --pieces",
    "info MODEL --parts --kernel opencascade",
    "validate MODEL",
    "check MODEL -o out/a.bcf",
    "compare MODEL OTHER -o out/a.xlsx",
]
MOMENTS = (0.2, signal.SIGINT), (0.35, signal.SIGTERM), (0.5, signal.SIGINT), (0.65, signal.SIGTERM)
INTERRUPTED = 130
SEEDS = {"MODEL": 1, "OTHER": 2}
# A model grows until its job takes this much processor time, so the moments stay apart however fast Gusset is.
LEAST_WORK_SECONDS = 0.15
HANG_SECONDS = 60
PROGRESS_IS_DUE_SECONDS = 2
PROGRESS = re.compile(rb"\r[^\r\n]*\d ?%")
GUSSET = os.environ["GUSSET"]
ENVIRONMENT = {**os.environ, "SOURCE_DATE_EPOCH": "1700000000", "TERM": "xterm"}


def setUpModule():
    global SCRATCH
    SCRATCH = Path(unittest.enterModuleContext(tempfile.TemporaryDirectory()))


@cache
def model(role, parts):
    folder = Path(tempfile.mkdtemp(dir=SCRATCH))
    if role != "BREPS":
        return RandomFrame(random.Random(SEEDS[role]), parts).draft.save(folder)
    subprocess.run([GUSSET, "convert", model("MODEL", parts), "-o", folder / "breps.ifc", "--shapes", "brep",
                    "--cutouts", "brep", "--no-mapped"], capture_output=True, check=True)
    return folder / "breps.ifc"


def contents(folder):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


class Run(subprocess.Popen):
    """Gusset as the leader of a process session, by which its workers are found even after it has ended."""

    def __init__(self, arguments, **settings):
        super().__init__([GUSSET, *arguments], env=ENVIRONMENT, stdin=subprocess.DEVNULL, start_new_session=True, **settings)
        self.work = 0

    def family(self):
        """The fields of /proc/PID/stat from the state on, for each of its living processes."""
        found = {}
        for pid in map(int, filter(str.isdigit, os.listdir("/proc"))):
            with suppress(OSError):
                if os.getsid(pid) == self.pid:
                    found[pid] = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
        return {pid: fields for pid, fields in found.items() if fields[0] != "Z"}

    def handles_signals(self):
        """Until then, it is only starting."""
        caught = re.search(r"SigCgt:\s*(\w+)", Path(f"/proc/{self.pid}/status").read_text())[1]
        return int(caught, 16) >> (signal.SIGTERM - 1) & 1

    def halt_after(self, work):
        """Halts it once it has had these seconds of processor time. False if it ends first."""
        deadline = time.monotonic() + HANG_SECONDS
        while self.poll() is None:
            ticks = sum(int(field) for fields in self.family().values() for field in fields[11:15])
            self.work = max(self.work, ticks / os.sysconf("SC_CLK_TCK"))
            if self.work >= work and self.handles_signals():
                os.kill(self.pid, signal.SIGSTOP)
                return os.waitid(os.P_PID, self.pid, os.WSTOPPED | os.WEXITED | os.WNOWAIT).si_code == os.CLD_STOPPED
            if time.monotonic() > deadline:
                raise subprocess.TimeoutExpired(self.args, HANG_SECONDS)
            time.sleep(0.005)
        return False

    def __exit__(self, *failure):
        for pid in self.family():
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        super().__exit__(*failure)


class Job:
    """A command on a model that keeps it busy, with what it writes if left alone, and an older output to replace."""

    def __init__(self, command):
        self.command = command
        self.folder = Path(tempfile.mkdtemp(dir=SCRATCH))
        self.outputs, self.older = self.folder / "out", self.folder / "older"
        self.older.mkdir()
        self.make_older_output()
        self.parts = 12
        while self.finish() < LEAST_WORK_SECONDS:
            self.parts *= 2 if self.work > LEAST_WORK_SECONDS / 4 else 4
        self.old, self.new = contents(self.older), contents(self.outputs)
        self.whole_results = self.printed("stdout")

    def make_older_output(self):
        """A folder gets the files of a smaller model."""
        words = self.command.split()
        if "out/pieces" in words:
            self.parts = 6
            self.finish()
            shutil.copytree(self.outputs, self.older, dirs_exist_ok=True)
        elif "-o" in words:
            (self.older / Path(words[words.index("-o") + 1]).name).write_bytes(b"the last revision")

    def printed(self, stream):
        return (self.folder / stream).read_bytes()

    @contextmanager
    def start(self, terminal=None):
        shutil.rmtree(self.outputs, ignore_errors=True)
        shutil.copytree(self.older, self.outputs)
        arguments = [model(word, self.parts) if word in ("MODEL", "OTHER", "BREPS") else word for word in self.command.split()]
        with open(self.folder / "stdout", "wb") as results, open(self.folder / "stderr", "wb") as messages:
            with Run(arguments, cwd=self.folder, stdout=results, stderr=terminal or messages) as run:
                yield run

    def finish(self):
        with self.start() as run:
            run.halt_after(float("inf"))
        if run.returncode not in (0, 1):
            raise AssertionError(self.printed("stderr").decode())
        self.work = run.work
        return self.work

    def is_done(self):
        """With --verify, the output is in place before the proof begins."""
        if "-o" in self.command.split() and "--verify" not in self.command:
            return contents(self.outputs) == self.new
        return self.printed("stdout") == self.whole_results


job_for = cache(Job)


class Interruption(unittest.TestCase):
    def stops(self, job, share, sent):
        """Whether it leaves its work undone. In any case, it must leave no wreckage."""
        with job.start() as run:
            if run.halt_after(share * job.work):
                run.send_signal(sent)
                run.send_signal(signal.SIGCONT)
            run.wait(HANG_SECONDS)
            self.assertEqual(list(run.family()), [], "workers are left behind")
        self.assertTrue(contents(job.outputs) in (job.old, job.new), "the output is neither the old one nor the new one")
        if job.is_done():
            return False
        self.assertEqual(run.returncode, INTERRUPTED, job.printed("stderr"))
        return True

    def test_a_signal_stops_each_command(self):
        for command in COMMANDS:
            for share, sent in MOMENTS:
                with self.subTest(command, share=share, signal=sent.name):
                    job = job_for(command)
                    # On a busy machine a signal can come too late, or the job was measured too long.
                    for _ in range(3):
                        if self.stops(job, share, sent):
                            break
                        job.work = min(job.work, job.finish())
                    else:
                        self.fail("it finishes its work regardless")

    def open_terminal(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        tty.setraw(terminal)
        termios.tcsetwinsize(terminal, (24, 80))
        return screen, terminal

    def shown_until_progress(self, run, screen):
        shown, deadline = b"", time.monotonic() + HANG_SECONDS
        while not PROGRESS.search(shown) and time.monotonic() < deadline:
            has_ended = run.poll() is not None
            if select.select([screen], [], [], 0.05)[0]:
                shown += os.read(screen, 4096)
            elif has_ended:
                break
        return shown

    def test_each_command_shows_progress_on_a_terminal(self):
        """All are halted together until progress is due, so no job needs to be that long."""
        with ExitStack() as running:
            halted = []
            for job in map(job_for, COMMANDS):
                screen, terminal = self.open_terminal()
                run = running.enter_context(job.start(terminal))
                self.assertTrue(run.halt_after(MOMENTS[0][0] * job.work), job.command)
                halted.append((job, run, screen))
            time.sleep(PROGRESS_IS_DUE_SECONDS)
            for job, run, screen in halted:
                with self.subTest(job.command), run:
                    run.send_signal(signal.SIGCONT)
                    self.assertRegex(self.shown_until_progress(run, screen), PROGRESS)

    def test_a_log_gets_no_progress(self):
        job = job_for("validate MODEL")
        with job.start() as run:
            self.assertTrue(run.halt_after(MOMENTS[0][0] * job.work))
            time.sleep(PROGRESS_IS_DUE_SECONDS)
            run.send_signal(signal.SIGCONT)
            run.wait(HANG_SECONDS)
        self.assertNotIn(b"\r", job.printed("stderr") + job.printed("stdout"))


if __name__ == "__main__":
    unittest.main()
