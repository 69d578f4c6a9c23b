"""pedra-server as its users meet it: commands in a temporary folder, and HTTP on loopback."""
import csv
import html
import http.client
import io
import json
import os
import re
import secrets
import shutil
import signal
import sqlite3
import subprocess
import tempfile
import time
from contextlib import ExitStack, closing
from html.parser import HTMLParser
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("PEDRA_BIN", SOURCE / "build/bin")).resolve()
ENVIRONMENT = {**os.environ, "LC_ALL": "C.UTF-8"}

PASSWORD = "only an example"

# Few tests keep grading short.
SMALL = "matching: {max_text: 40, max_pattern: 20}\nprogram: {strategies: [1]}\n"


def student(*macros):
    """A right program, unless macros give it faults."""
    lines = "".join(f"#define {macro}\n" for macro in macros)
    return (lines + (SOURCE / "tests/end_to_end/programs/student.c").read_text()).encode()


RIGHT = student()
NO_LAPS = student("EACH if (m > n) position = 0")


def eventually(condition, seconds=120):
    """Returns the first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(condition)
        time.sleep(0.1)
    return value


def graders_of(process):
    found = []
    for status in Path("/proc").glob("[0-9]*/status"):
        try:
            text = status.read_text()
        except OSError:
            continue
        if f"\nPPid:\t{process.pid}\n" in text and text.startswith("Name:\tpedra-grader") and "\tZ (" not in text:
            found.append(int(status.parent.name))
    return found


def signal_graders(process, number, most=None):
    """Each is held by a descriptor and then confirmed as this process's child, so no other can be hit."""
    hit = 0
    for grader in graders_of(process)[:most]:
        try:
            handle = os.pidfd_open(grader)
            try:
                if grader in graders_of(process):
                    signal.pidfd_send_signal(handle, number)
                    hit += 1
            finally:
                os.close(handle)
        except ProcessLookupError:
            pass
    return hit


def form(fields, name=None, content=b"", files=()):
    """`files` are further triples of a field, a name and a content."""
    boundary = secrets.token_hex()
    head = f"--{boundary}\r\nContent-Disposition: form-data; name="
    body = "".join(f'{head}"{key}"\r\n\r\n{value}\r\n' for key, value in fields.items()).encode()
    for field, file, data in [*([("file", name, content)] if name else []), *files]:
        body += f'{head}"{field}"; filename="{file}"\r\n\r\n'.encode() + data + b"\r\n"
    return body + f"--{boundary}--\r\n".encode(), {"Content-Type": f"multipart/form-data; boundary={boundary}"}


def hidden(page, name):
    return re.search(f'name="{name}" value="([^"]*)"', page)[1]


class FormReader(HTMLParser):
    """What a browser would send for each form of a page, if nothing were typed."""

    def __init__(self, page):
        super().__init__()
        self.forms, self.open = [], None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append({})
        elif tag in ("textarea", "select"):
            self.open = given["name"] if tag == "textarea" else None
            self.select = given["name"]
        elif tag == "option" and ("selected" in given or self.select not in self.forms[-1]):
            self.forms[-1][self.select] = given["value"]
        elif tag == "input" and "name" in given and given["type"] != "file" and (given["type"] != "checkbox" or "checked" in given):
            self.forms[-1][given["name"]] = re.sub("\r?\n", "\r\n", given.get("value", "on" if "checked" in given else ""))

    def handle_data(self, data):
        if self.open:
            self.forms[-1][self.open], self.open = re.sub("\r?\n", "\r\n", data.removeprefix("\n")), None


class Tab:
    """A page that stays open, with the form that has the most fields."""

    def __init__(self, client, path):
        self.client, self.path = client, path
        self.show(client.page(path))

    def show(self, page):
        self.text = html.unescape(page.decode())
        self.fields = max(FormReader(page.decode()).forms, key=len)

    def send(self, typed={}, files=(), status=303):
        """Returns the page that follows. It is then the one that is open, unless the form went elsewhere."""
        response = self.client.ask(self.path, *form({**self.fields, **typed}, files=files))
        assert response.status == status, (response.status, response.data.partition(b"<main")[2][:2000])
        if status == 303:
            return self.client.text(response.headers["Location"].partition("#")[0])
        self.show(response.data)
        return self.text

    def confirm(self, typed={}, files=()):
        """Returns the effects that were shown first."""
        effects = self.send(typed, files, status=200)
        self.send()
        return effects


def table(text):
    return {row["id"]: row for row in csv.DictReader(io.StringIO(text.lstrip("\ufeff")))}


class Client:
    def __init__(self, campus, link):
        self.campus = campus
        self.token = link.rsplit("/", 1)[-1].strip()
        self.cookie = ""

    def ask(self, path, body=None, headers={}):
        """The response, with its bytes as `data`."""
        with closing(http.client.HTTPConnection("127.0.0.1", self.campus.port, timeout=60)) as connection:
            headers = {"Authorization": f"Bearer {self.token}", "Cookie": self.cookie, **headers}
            connection.request("GET" if body is None else "POST", path, body, headers)
            response = connection.getresponse()
            response.data = response.read()
            return response

    def enter(self, path, fields):
        """Sends a form that signs a browser in."""
        self.cookie = ""
        response = self.ask(path, *form({"form_token": hidden(self.ask("/").data.decode(), "form_token"), **fields}))
        self.cookie = response.headers.get("Set-Cookie", "").split(";")[0]
        return response

    def accept(self):
        """Spends the link on a password, and makes an API token to take its place."""
        response = self.enter(f"/sign-in/{self.token}", {"password": PASSWORD, "again": PASSWORD})
        assert response.status == 303, response.status
        self.token = re.search(r'"command">(\w+)<', self.post("/account", {"name": "tests"}, status=200))[1]
        return response

    def page(self, path):
        if not self.cookie:
            self.accept()
        response = self.ask(path)
        assert response.status == 200, (path, response.status)
        return response.data

    def text(self, path):
        return html.unescape(self.page(path).decode())

    def post(self, path, fields={}, files=(), status=303):
        """As a form of the site's. Returns the page that follows."""
        token = hidden(self.text("/"), "form_token")
        response = self.ask(path, *form({"form_token": token, **fields}, files=files))
        assert response.status == status, (response.status, response.data.partition(b"<main")[2][:2000])
        return self.text(response.headers["Location"].partition("#")[0]) if status == 303 else html.unescape(response.data.decode())

    def api(self, path, body=None, headers={}):
        response = self.ask("/api/v1/" + path, body, headers)
        assert response.status < 300, response.data
        return json.loads(response.data)

    def submit(self, content, name="tp3.c", assignment="stones"):
        return self.api("submissions", *form({"assignment": assignment}, name, content))["id"]

    def result(self, number):
        return eventually(lambda: (found := self.api(f"submissions/{number}"))["status"] == "graded" and found)


class Campus(ExitStack):
    def __init__(self, postgres=None, user=None):
        super().__init__()
        # Not below /tmp, which cannot be among an assignment's tools.
        self.home = Path(tempfile.mkdtemp(prefix="pedra test ", dir="/var/tmp"))
        self.callback(shutil.rmtree, self.home)
        self.postgres = postgres
        self.storage = ["--database", postgres.address] if postgres else ["--data", "data"]
        self.program = BIN / "pedra-server"
        self.how = {"cwd": self.home, "env": ENVIRONMENT, "text": True}
        if user and os.geteuid() == 0:
            os.chown(self.home, user, user)
            self.program = shutil.copy(self.program, self.home)
            self.how.update(user=user, group=user, extra_groups=[])
        self.port = 0

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    @property
    def log(self):
        return (self.home / "log").read_text()

    def command(self, *words, status=0):
        done = subprocess.run([self.program, *words, *self.storage], capture_output=True, timeout=120, **self.how)
        assert done.returncode == status, (done.returncode, done.stdout, done.stderr)
        return done

    def add(self, yaml=SMALL, *options):
        (self.home / "a.yaml").write_text(yaml)
        return self.command("add", "a.yaml", *options).stdout

    def enrol(self, count):
        """The instructor, and then the students, in teams of two."""
        rows = "".join(f"s{i},Example {i},t{(i + 1) // 2}\n" for i in range(1, count + 1))
        (self.home / "roster.csv").write_text("id,name,team\n" + rows)
        links = csv.DictReader(io.StringIO(self.command("import", "roster.csv").stdout))
        return [Client(self, row["link"]) for row in links]

    def start(self, *words):
        with open(self.home / "log", "a") as log:
            process = subprocess.Popen([self.program, *words, *self.storage], stdout=subprocess.PIPE, stderr=log, **self.how)
        self.callback(self.stop, process)
        return process

    def serve(self, *options):
        process = self.start("serve", "--port", str(self.port), *options)
        greeting = process.stdout.readline()
        assert greeting.startswith("Listening on http://127.0.0.1:"), self.log
        self.port = int(greeting.rsplit(":", 1)[1])
        return process

    @staticmethod
    def stop(process):
        process.terminate()
        process.stdout.close()
        try:
            return process.wait(60)
        finally:
            process.kill()

    def sql(self, statement):
        """Each row as psql prints it."""
        if self.postgres:
            return self.postgres.sql(statement)
        with closing(sqlite3.connect(self.home / "data/pedra.sqlite", timeout=60, isolation_level=None)) as connection:
            return ["|".join(map(str, row)) for row in connection.execute(statement)]
