"""An installation that has been moved, a plugin built against it, and the packages, all by the manual's own commands.

The plugin stays in build/example-plugin.
"""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from command_line import EXAMPLE, ROOT, CommandLineTest
from manual import command_starting
from release import unpack_release

BUILD = Path(os.environ["GUSSET_BUILD"])
PLUGINS = BUILD / "example-plugin"


def run(*command, folder=None, **environment):
    ran = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", env={**os.environ, **environment},
                         cwd=folder, timeout=900, check=False)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


class Installation(CommandLineTest):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        work = Path(folder.name)
        (work / "build").symlink_to(BUILD)
        run("bash", "-c", command_starting("cmake --install"), folder=work, HOME=str(work))
        cls.prefix = (work / ".local").rename(work / "moved here")
        os.environ["GUSSET"] = str(cls.prefix / "bin/gusset")
        shutil.copy(EXAMPLE, work)
        for start in ("cp -r", "cmake -S", "cmake --build cutting-list", "GUSSET_PLUGIN_PATH="):
            run("bash", "-c", command_starting(start).replace("/usr/", '"$CMAKE_PREFIX_PATH"/'), folder=work,
                CMAKE_PREFIX_PATH=str(cls.prefix), CMAKE_GENERATOR="Ninja", PATH=f"{cls.prefix}/bin:{os.environ['PATH']}")
        cls.list = work / "frame.cut"
        shutil.rmtree(PLUGINS, ignore_errors=True)
        shutil.copytree(work / "cutting-list/build/plugins", PLUGINS)

    def test_it_needs_neither_the_checkout_nor_the_build(self):
        self.convert(self.prefix / "share/gusset/examples/frame.stp", "frame.ifc", "--verify", "--cutouts", "brep")
        for program in (*self.prefix.glob("bin/*"), *self.prefix.glob("libexec/gusset/*"), *self.prefix.glob("lib/gusset/plugins/*")):
            libraries = run("ldd", program)
            self.assertNotIn("not found", libraries)
            self.assertNotIn(str(BUILD), libraries)

    def test_a_plugin_from_the_kit_is_listed_explained_and_used(self):
        with mock.patch.dict(os.environ, GUSSET_PLUGIN_PATH=str(PLUGINS)):
            self.assertIn("Cutting list", self.gusset("formats").stdout)
            self.assertIn("--saw-allowance", self.gusset("convert", "--help").stdout)
        # The column is 4,000 long, and the manual allows 3 for the saw.
        self.assertIn("C1\tW14X90\t4003\n", self.list.read_text())

    def test_the_example_plugin_of_the_last_release_builds_and_works(self):
        unpack_release(self.folder, "examples/cutting-list")
        run("cmake", "-S", "examples/cutting-list", "-B", "old", folder=self.folder,
            CMAKE_PREFIX_PATH=str(self.prefix), CMAKE_GENERATOR="Ninja")
        run("cmake", "--build", "old", folder=self.folder)
        with mock.patch.dict(os.environ, GUSSET_PLUGIN_PATH=str(self.folder / "old/plugins")):
            self.assertIn("C1\tW14X90\t4003\n", self.convert(EXAMPLE, "frame.cut", "--saw-allowance", 3).read_text())

    def test_a_plugin_brings_its_own_translations(self):
        for language, name, sentence in (("de", "Sägeliste", "Wird zur Länge"), ("ja", "切断リスト", "各部材の長さに")):
            with mock.patch.dict(os.environ, GUSSET_PLUGIN_PATH=str(PLUGINS), GUSSET_LANGUAGE=language):
                self.assertIn(sentence, self.gusset("convert", "--help").stdout)
                self.assertIn(name, self.gusset("convert", EXAMPLE, "-o", "frame.cut").stdout)
        with mock.patch.dict(os.environ, GUSSET_PLUGIN_PATH=str(PLUGINS), GUSSET_LANGUAGE="de"):
            self.convert(self.prefix / "share/gusset/examples/house.ifc", "house.cut")
        self.assertIn("keine Zuschnittlänge", self.messages)

    @unittest.skipUnless(Path("/etc/debian_version").exists(), "the packages are Debian's")
    def test_the_packages_are_made_and_apt_would_install_them(self):
        packages = self.folder / "build/packages"
        run("bash", "-c", command_starting("cpack") + ' -B "$0"', packages, folder=self.prefix.parent)
        self.assertEqual(len(list(packages.glob("gusset-*.tar.gz"))), 1)
        server, = packages.glob("gusset-cli_*.deb")
        self.assertNotIn("widgets", run("dpkg-deb", "--field", server, "Depends"))
        self.assertIn("./usr/share/gusset/translations/gusset_ja.qm", run("dpkg-deb", "--contents", server))
        if (self.prefix / "bin/gusset-gui").exists():
            run("bash", "-c", command_starting("sudo apt").removeprefix("sudo ") + " --simulate", folder=self.folder)

    def test_bootstrap_exports_the_example(self):
        # In a copy, where the build is at hand and the tools that would make it do nothing.
        shutil.copytree(ROOT / "packaging", self.folder / "packaging")
        shutil.copytree(ROOT / "resources/examples", self.folder / "resources/examples")
        shutil.copytree(self.prefix, self.folder / "build")
        for tool, script in (("cmake", ""), ("dpkg-query", "sed 's/^/installed /' packaging/packages-*.txt")):
            (self.folder / tool).write_text("#!/bin/sh\n" + script)
            (self.folder / tool).chmod(0o755)
        for start in ("packaging/bootstrap.sh build", "packaging/bootstrap.sh run"):
            run("bash", "-c", command_starting(start).replace("[FILE]", ""), folder=self.folder,
                PATH=f"{self.folder}:{os.environ['PATH']}", DISPLAY="", WAYLAND_DISPLAY="")
        self.gusset("compare", EXAMPLE, "build/export/frame.ifc")

    def test_no_plugin_is_loaded_from_the_working_folder_or_beside_the_model(self):
        for folder in (self.folder, self.folder / "plugins", self.folder / "lib/gusset/plugins"):
            shutil.copytree(PLUGINS, folder, dirs_exist_ok=True)
        with mock.patch.dict(os.environ, GUSSET_PLUGIN_PATH=os.pathsep):
            refusal = self.gusset("convert", shutil.copy(EXAMPLE, self.folder), "-o", "frame.cut", status=2).stderr
        self.assertIn('cannot write "cut"', refusal)

    def test_a_plugin_for_another_version_is_refused(self):
        plugin, = PLUGINS.glob("*.so")
        # Qt holds the metadata as CBOR.
        (self.folder / plugin.name).write_bytes(plugin.read_bytes().replace(b"capi\x01", b"capi\x07"))
        with mock.patch.dict(os.environ, GUSSET_PLUGIN_PATH=str(self.folder)):
            failure, = json.loads(self.gusset("formats", "--json").stdout)["failures"]
            self.assertIn("built for version 7", failure["reason"])
            self.convert(EXAMPLE, "frame.ifc")

    def test_bash_completes_commands_flags_and_values(self):
        def complete(*words):
            script = '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _gusset "$1"; echo "${COMPREPLY[@]}"'
            return run("bash", "-c", script, self.prefix / "share/bash-completion/completions/gusset", os.environ["GUSSET"], *words).split()

        self.assertEqual(complete("co"), ["convert", "compare"])
        self.assertEqual(complete("convert", "--no-we"), ["--no-welds"])
        self.assertEqual(complete("convert", "--schema", "ifc4"), ["ifc4", "ifc4x3"])

    def test_zsh_completes_commands_flags_values_and_files(self):
        (self.folder / "tower.stp").touch()
        for typed, whole in (("gusset val", "gusset validate"), ("gusset convert --no-we", "gusset convert --no-welds"),
                             ("gusset convert --schema ifc4x", "gusset convert --schema ifc4x3"), ("gusset info tow", "gusset info tower.stp")):
            line = run("zsh", "-f", Path(__file__).with_name("complete.zsh"), self.prefix / "share/zsh/vendor-completions", typed,
                       folder=self.folder, PATH=f"{self.prefix}/bin:{os.environ['PATH']}", TERM="xterm")
            self.assertEqual(line.strip(), whole)

    def test_the_desktop_tells_models_by_their_content(self):
        share = self.folder / "share"
        shutil.copytree(ROOT / "packaging/linux", share / "mime/packages", ignore=shutil.ignore_patterns("*.metainfo.xml"))
        run("update-mime-database", share / "mime")
        run("desktop-file-validate", *ROOT.glob("packaging/linux/*.desktop"))
        other = self.changed(EXAMPLE, {"STRUCTURAL_FRAME_SCHEMA": "AUTOMOTIVE_DESIGN"})
        for source, kind in ((EXAMPLE, "model/x-cis2"), (self.convert(EXAMPLE, "frame.ifc"), "model/x-ifc"), (other, "model/step")):
            for name in ("model.stp", "model"):
                found = run("gio", "info", "-a", "standard::content-type", shutil.copy(source, self.folder / name), XDG_DATA_HOME=str(share))
                self.assertIn(kind, found)


if __name__ == "__main__":
    unittest.main()
