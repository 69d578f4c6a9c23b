import re
import subprocess
from pathlib import Path

from workplace import BUILD, SOURCE, Workplace, package


class Packages(Workplace):
    def test_install_tree(self):
        """It works after a move, with its manual page, its completion and its library."""
        subprocess.run(["cmake", "--install", BUILD, "--prefix", self.home / "first"], check=True)
        (self.home / "first").rename(self.home / "moved")
        self.assert_grades("moved/bin/pedra")

        page = self.shell("zcat moved/share/man/man1/pedra.1.gz | groff -man -ww -Tascii -P-cbou")
        self.assertEqual(page.stderr, "")
        self.assertIn("pedra grade CLASS -o DIR", page.stdout)
        offers = self.shell(
            "source moved/share/bash-completion/completions/pedra\n"
            'offer() { COMP_WORDS=(pedra "$@"); COMP_CWORD=$#; _pedra; echo "${COMPREPLY[*]}"; }\n'
            "offer g; offer grade --w; offer check --sandbox la"
        )
        self.assertEqual(offers.stdout, "grade gen\n--worksheet\nlandlock\n")

        (self.home / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.22)\nproject(user CXX)\nfind_package(pedra 0.1 REQUIRED)\n"
            "add_executable(user user.cpp)\ntarget_link_libraries(user pedra::reference)\n"
        )
        headers = "".join(f"#include <pedra/{h.name}>\n" for h in (SOURCE / "reference").glob("*.h"))
        (self.home / "user.cpp").write_text(
            headers + 'int main() { return pedra::solve({}, "haskell", "lleksah"); }\n'
        )
        self.shell('cmake -B b -DCMAKE_PREFIX_PATH="$PWD/moved" && cmake --build b && b/user', status=7)

    def test_tarball(self):
        """Its program needs only the C library, in a version that Ubuntu 22.04 has."""
        self.shell("tar -xzf pedra-*.tar.gz --strip-components=1")
        self.assert_grades("bin/pedra")
        needs = self.shell("objdump -p bin/pedra").stdout
        self.assertRegex(needs, r"NEEDED +libc\.so")
        for library in re.findall(r"NEEDED +(\S+)", needs):
            self.assertRegex(library, r"^(libc|libm|ld-linux[-\w]*)\.so")
        if "VERSION_ID=\"12\"" in open("/etc/os-release").read():
            self.assertLessEqual(max(map(int, re.findall(r"GLIBC_2\.(\d+)", needs))), 35)

    def test_notices(self):
        """Each library that is linked into the tarball's program has its package's notice beside it."""
        self.shell("tar -xzf pedra-*.tar.gz --strip-components=1")
        libraries = re.findall(r"^PEDRA_(?:STATIC_\w+|SECCOMP):FILEPATH=(/.*)", (BUILD / "CMakeCache.txt").read_text(), re.M)
        notices = {path.read_bytes() for path in (self.home / "share/doc/pedra/notices").iterdir()}
        self.assertGreater(len(libraries), 10)
        for library in libraries:
            owner = self.shell(f"dpkg -S '*/{Path(library).name}'").stdout.split(":")[0]
            self.assertTrue(Path(f"/usr/share/doc/{owner}/copyright").read_bytes() in notices, owner)
        self.assertTrue(Path("/usr/share/common-licenses/LGPL-2.1").read_bytes() in notices)

    def unpack_deb(self, name):
        """It depends on a compiler, and on the package of each library that its program loads."""
        (self.home / "pedra.deb").write_bytes(package(f"{name}_*.deb").read_bytes())
        self.shell("dpkg-deb -x pedra.deb root")
        self.assertEqual([path.name for path in (self.home / "root/usr/bin").iterdir()], [name])
        page = self.shell(f"zcat root/usr/share/man/man1/{name}.1.gz | groff -man -ww -Tascii")
        self.assertEqual((bool(page.stdout), page.stderr), (True, ""))
        depends = set(re.split(r"[,\s]+", self.shell("dpkg-deb -f pedra.deb Depends").stdout))
        self.assertLessEqual({"gcc", "make"}, depends)
        libraries = re.findall(r"NEEDED +(\S+)", self.shell(f"objdump -p root/usr/bin/{name}").stdout)
        self.assertTrue(any(library.startswith("libarchive") for library in libraries))
        for library in libraries:
            owners = re.findall(r"^[^:]+", self.shell(f"dpkg -S '*/{library}'").stdout, re.M)
            self.assertTrue(depends.intersection(owners), library)
        return depends

    def test_deb(self):
        self.assertFalse(self.unpack_deb("pedra") & {"libpq5", "libsqlite3-0"})
        self.assert_grades("root/usr/bin/pedra")

    def test_server_deb(self):
        """It shares no file with pedra's, and its server proves that it can grade."""
        self.assertIn("tzdata", self.unpack_deb("pedra-server"))
        self.assertEqual([path.name for path in (self.home / "root/usr/share/doc").iterdir()], ["pedra-server"])
        served = self.shell(
            'coproc timeout 60 root/usr/bin/pedra-server serve --data course --port 0 --jobs 1\n'
            'read -r _ _ url <&"${COPROC[0]}"\n'
            'curl -fsS --noproxy "*" "$url/healthz"\n'
            'kill "$COPROC_PID"; wait'
        )
        self.assertIn('"ok"', served.stdout)
        self.assertIn("graders: 1", served.stderr)

    def test_git_address(self):
        """A job's script clones the branch and calls its `run`, which here unpacks the tarball."""
        source = self.home / "source"
        source.mkdir()
        script = f'#!/bin/sh\n[ "$1" = install ] && tar -xzf "{self.tarball}" -C "$2" --strip-components=1\n'
        (source / "run").write_text(script)
        (source / "run").chmod(0o755)
        for words in (["init", "-q"], ["add", "run"], ["commit", "-qm", "Example"]):
            subprocess.run(["git", "-c", "user.name=Example", "-c", "user.email=example@localhost", *words], cwd=source, check=True)
        self.assert_installs_from_git(source)

    def test_real_build_from_git(self):
        """It builds the last commit."""
        if not (SOURCE / ".git").exists():
            self.skipTest("this is not a git checkout")
        self.assert_installs_from_git(SOURCE)

    def assert_installs_from_git(self, source):
        subprocess.run(["git", "init", "-q", "--bare", self.home / "pedra.git"], check=True)
        subprocess.run(["git", "config", "receive.shallowUpdate", "true"], cwd=self.home / "pedra.git")
        subprocess.run(
            ["git", "push", "-q", self.home / "pedra.git", "HEAD:refs/heads/stable"], cwd=source, check=True
        )
        address = f"file://{self.home}/pedra.git#stable"
        subprocess.run([BUILD / "bin/pedra", "init", self.home, "--ci", "gitlab", "--source", address], check=True)
        self.assert_grades("sh pedra.sh")
