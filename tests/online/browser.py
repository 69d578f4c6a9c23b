"""A whole course in headless Chromium, at a phone's width and by keyboard.

With PEDRA_PICTURES=FOLDER it saves each page at two widths. With PEDRA_AXE=axe.min.js it runs axe-core on each.
"""
import os
import pty
import re
import shutil
import subprocess
from pathlib import Path

from selenium.webdriver import ActionChains, Chrome, ChromeOptions, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

from campus import NO_LAPS, PASSWORD, RIGHT, SMALL, eventually, table
from case import Case

MARKUP = "<img src=x class=planted>{{title}}"
PHONE = 360


def chromium(home):
    options = ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in (
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", f"--user-data-dir={home}/profile", "--accept-lang=en",
    ):
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # it refuses to start as root otherwise
    options.add_experimental_option("prefs", {"download.default_directory": str(home)})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Browser(Case):
    def text(self):
        return self.browser.execute_script("return document.readyState == 'complete' && !window.isLeft ? document.body.innerText : ''")

    def resize(self, width, height=740):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def see(self, words, refused=False):
        """Waits for the words, and then checks what every page must hold to."""
        try:
            eventually(lambda: words in self.text(), 60)
        except TimeoutError:
            self.fail(f"{words!r} is not in {self.text()!r}")
        faults = self.browser.execute_script(
            """return [document.documentElement.scrollWidth > innerWidth && "too wide",
                       document.querySelector(".planted") && "markup got in",
                       [...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
                         .some((input) => !input.labels.length && !input.ariaLabel) && "a field has no label"]"""
        )
        log = [line for line in self.browser.get_log("browser") if not (refused and "status of 400" in line["message"])]
        self.assertEqual([fault for fault in faults if fault] + log + self.inspect(words), [], words)

    def inspect(self, words):
        self.pages += 1
        if folder := os.environ.get("PEDRA_PICTURES"):
            for width in 390, 1280:
                self.resize(width)
                self.resize(width, min(self.browser.execute_script("return document.body.scrollHeight"), 2400))
                self.browser.save_screenshot(f"{folder}/{self.pages:02}-{re.sub('[^A-Za-z]', '', words)[:20]}-{width}.png")
            self.resize(PHONE)
        if "PEDRA_AXE" not in os.environ:
            return []
        self.browser.execute_script(Path(os.environ["PEDRA_AXE"]).read_text())
        return self.browser.execute_async_script(
            "axe.run().then((found) => arguments[0](found.violations.map((one) => one.id + ' ' + one.nodes[0].html)))"
        )

    def press(self, label):
        """Reaches it with Tab."""
        for _ in range(120):
            focused = self.browser.switch_to.active_element
            if focused.tag_name in ("a", "button", "summary") and focused.text.startswith(label):
                return ActionChains(self.browser).send_keys(Keys.ENTER).perform()
            ActionChains(self.browser).send_keys(Keys.TAB).perform()
        self.fail(f"the keyboard does not reach {label}")

    def go(self, label, words):
        self.browser.execute_script("window.isLeft = true")
        self.press(label)
        self.see(words, refused=words.startswith(("Nothing was saved", "The id, the email")))

    def fill(self, **values):
        for name, value in values.items():
            self.browser.execute_script("document.getElementById(arguments[0]).value = arguments[1]", name.replace("_", "-"), value)

    def choose(self, field, files):
        for name, content in files.items():
            (self.home / name).write_bytes(content)
        self.browser.find_element(By.ID, field).send_keys("\n".join(str(self.home / name) for name in files))

    def download(self, label, name):
        self.press(label)
        return eventually(lambda: (self.home / name).exists() and (self.home / name).read_text())

    def become(self, who, words):
        """By their link the first time, and then by their password."""
        self.browser.delete_all_cookies()
        if who in self.links:
            self.browser.get(self.links.pop(who))
            self.see("Choose a password")
            self.fill(password=PASSWORD, again=PASSWORD)
            return self.go("Save and sign in", words)
        self.browser.get(self.home_page)
        self.see("Your id or email")
        self.fill(id=who, password=PASSWORD)
        self.go("Sign in", words)

    def serve_on_a_terminal(self, campus):
        """The only command. Returns the first link."""
        ours, theirs = pty.openpty()
        log = self.entered(open(campus.home / "log", "w"))
        server = subprocess.Popen([campus.program, "serve", "--port", "0", *campus.storage], stdout=theirs, stderr=log, **campus.how)
        os.close(theirs)
        screen = self.entered(open(ours))
        self.addCleanup(server.wait, 60)
        self.addCleanup(server.terminate)
        return next(line.strip() for line in screen if "/sign-in/" in line)

    def test_a_course_from_an_empty_folder(self):
        if not shutil.which("chromium") or not shutil.which("chromedriver"):
            self.lacking("chromium or its driver is not installed")
        campus = self.campus()
        self.home, self.pages = campus.home, 0
        link = self.serve_on_a_terminal(campus)
        self.links, self.home_page = {"instructor": link}, link.partition("sign-in")[0]
        self.browser = chromium(campus.home)
        self.addCleanup(self.browser.quit)
        self.resize(PHONE)

        self.become("instructor", "There are none yet")
        self.assertEqual(self.browser.execute_script("return location.pathname + document.cookie"), "/")
        self.links.update(self.enrol())
        self.set_the_assignment()
        self.become("s1", "There are none yet")
        self.become("instructor", "This is a draft")
        self.go("Rings", "This is a draft")
        self.go("Publish", "Students see nothing of this until")
        self.go("Edit", "What students see")
        self.fill(opens="")
        self.go("Save", "Time left")

        self.become("s1", "Tests: no submission")
        self.submit_twice()
        self.become("s3", "Tests: no submission")
        self.go("Rings", "You have no teammate")
        self.press("Or paste")
        self.fill(code=RIGHT.decode())
        self.go("Submit", "100 / 100")

        self.become("m1", "Students who submitted: 3 of 4")
        self.mark()
        self.become("instructor", "Identical or nearly so")
        self.finish()
        self.become("s2", "Grade: 75 of 100")
        self.go("Rings", "Comments: 1")
        self.go("Comments", f"Why {MARKUP}?")
        self.use_the_account()
        self.go("Sign out", "Your id or email")
        self.fill(id="s2", password=PASSWORD)
        self.go("Sign in", "The id, the email or the password is wrong")
        self.assertNotIn(link.rpartition("/")[2], campus.log)

    def use_the_account(self):
        self.go("Account", "API tokens")
        self.fill(name=MARKUP)
        self.go("Make a token", "shown only once")
        self.go("End", "API tokens")
        self.assertNotIn(MARKUP, self.text())
        self.fill(current=PASSWORD, password="another example", again="another example")
        self.go("Change the password", "Your password was changed")

    def enrol(self):
        self.go("Enrol the class", "Import a roster")
        roster = f"id,name,role,team\ns1,Exemplo {MARKUP},,a\ns2,Exemplo Dois,,a\ns3,Exemplo Três,,\nm1,Exemplo Monitor,assistant,\n"
        self.choose("roster", {"roster.csv": roster.encode()})
        self.go("Check it first", "Nothing has been changed yet")
        self.go("Import", "shown only once")
        links = table(self.download("Download them", "links.csv"))
        self.go("People", "Exemplo Dois")
        self.press("Add one person")
        self.fill(id="s4", name="Exemplo Quatro")
        self.browser.find_element(By.ID, "name").send_keys(Keys.ENTER)
        self.see("shown only once")
        self.go("People", "Exemplo Quatro")
        self.go("Exemplo Quatro", "For a forgotten password")
        self.go("Pedra", "Students: 4")
        return {key: row["link"] for key, row in links.items()}

    def set_the_assignment(self):
        self.go("New assignment", "Start from a built-in task")
        statement = f"# What to do\n\nFind the **pattern** on the ring. {MARKUP}\n\n| Part | Weight |\n|-|-|\n| tests | half |"
        self.fill(name="tp3", title="Rings", statement=statement, opens="2098-01-01T08:00", deadline="2099-01-01T23:59",
                  zone="America/Sao_Paulo", teams="yes", yaml=SMALL + "rubric: {parts: {testes: 1}}\n")
        self.choose("statement_file", {"statement.pdf": b"%PDF-1.4"})
        self.go("Save", "Nothing was saved: assignment.yaml:3")
        self.fill(yaml=SMALL + "rubric: {mean: harmonic, parts: {tests: 1, report: 1}}\n")
        self.go("Save", "The statement (PDF)")
        self.choose("file", {"mine.c": RIGHT})
        self.go("Submit", "100 / 100")
        self.go("As a student sees it", "100 / 100")

    def submit_twice(self):
        self.go("Rings", "also counts for: Exemplo Dois")
        self.choose("file", {f"{MARKUP}.h": b"", "tp3.c": NO_LAPS + f"/* </pre>\n{MARKUP} */\n#warning {MARKUP}\n".encode(),
                             "Makefile": b"tp3:\n\tcc tp3.c -o tp3\n"})
        self.go("Submit", "pattern aa, text a: expected S 1, printed N")
        self.assertTrue(self.browser.find_element(By.CSS_SELECTOR, "svg.ring").is_displayed())
        self.assertLess(self.text().index("pattern aa"), self.text().index("Several laps"))
        self.go("Português", "Várias voltas")
        self.go("tp3.c:", f"{MARKUP} */")
        self.assertIn("#warning", self.browser.find_element(By.CSS_SELECTOR, ":target").text)
        self.assertIn(f"{MARKUP} */", [one.text for one in self.browser.find_elements(By.CLASS_NAME, "hljs-comment")])
        self.go("English", "The source of attempt 1")
        self.go("Rings", "Attempt 1")
        self.browser.execute_script(
            """const dataTransfer = new DataTransfer();
               dataTransfer.items.add(new File([arguments[0]], "tp3.c"));
               dataTransfer.items.add(new File(["%PDF-1.4"], "relatorio.pdf"));
               document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));""",
            RIGHT.decode(),
        )
        self.go("Submit", "100 / 100")
        self.go("What changed", "- #define EACH")

    def mark(self):
        self.go("The class", "Waiting for marks")
        self.browser.find_element(By.ID, "search").send_keys("dois")
        self.assertNotIn("Quatro", self.browser.find_element(By.ID, "grid").text)
        self.go("Mark", "relatorio.pdf")
        self.browser.find_element(By.CSS_SELECTOR, "#f0-3 > span").click()
        ActionChains(self.browser).send_keys(f"Why {MARKUP}?").perform()
        self.go("Save", "Remove")
        self.browser.find_element(By.ID, "mark-report").send_keys("60n")
        self.see("s3 · Rings")
        self.browser.find_element(By.ID, "mark-report").send_keys("100", Keys.ENTER)
        self.see("Grade: 100 of 100")

    def finish(self):
        self.go("The class", "do not see their marks")
        self.go("Exemplo Três", "Your decisions")
        self.fill(extension="2099-02-01T12:00")
        self.go("Save", "Extended until 1 February 2099, 12:00 (UTC-03:00)")
        self.go("The class", "Release the marks")
        self.go("Regrade everything", "3 in all")
        self.go("Regrade everything", "Accepted: 3.")
        self.go("Release the marks", "Students see their marks")
        self.choose("worksheet", {"moodle.csv": "Identifier,Full name,Grade\nParticipant 7,Exemplo Dois,\n".encode()})
        self.go("Fill it in", "rows filled in: 1")
        self.assertIn("Exemplo Dois,75", self.download("Download", "tp3-worksheet.csv"))
        self.go("Gradebook", "no submission")
        grades = table(self.download("Download", "gradebook.csv"))
        self.assertEqual({key: row["tp3"] for key, row in grades.items()}, {"s1": "75", "s2": "75", "s3": "100", "s4": ""})
