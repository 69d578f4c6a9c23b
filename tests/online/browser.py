"""A whole course in Chromium, from an empty folder."""
import os
import pty
import subprocess

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By

from campus import NO_LAPS, PASSWORD, RIGHT, SMALL, table
from chromium import InChromium

MARKUP = "<img src=x class=planted>{{title}}"


class Browser(InChromium):
    def serve_on_a_terminal(self, campus):
        """Returns the first link."""
        ours, theirs = pty.openpty()
        log = self.entered(open(campus.home / "log", "w"))
        server = subprocess.Popen([campus.program, "serve", "--port", "0", *campus.storage], stdout=theirs, stderr=log, **campus.how)
        os.close(theirs)
        screen = self.entered(open(ours))
        self.addCleanup(server.wait, 60)
        self.addCleanup(server.terminate)
        return next(line.strip() for line in screen if "/sign-in/" in line)

    def test_a_course_from_an_empty_folder(self):
        campus = self.campus()
        self.open_browser(campus.home)
        self.serve_on_a_terminal(campus)
        link = self.serve_on_a_terminal(campus)  # as after a restart
        self.links, self.home_page = {"instructor": link}, link.partition("sign-in")[0]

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
        self.fill(code=RIGHT.decode(), code_name="main.c")
        self.go("Submit", "100 / 100")

        self.become("m1", "Students who submitted: 3 of 4")
        self.mark()
        self.become("instructor", "Identical or nearly so")
        self.finish()
        self.become("s2", "Grade: 75 of 100")
        self.go("Rings", "Comments: 1")
        self.go("Read the comments", f"Why {MARKUP}?")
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
        self.go("Import", "Send each link")
        links = table(self.download("Download them", "links.csv"))
        self.go("People", "Exemplo Dois")
        self.press("Add one person")
        self.fill(id="s4", name="Exemplo Quatro")
        self.browser.find_element(By.ID, "name").send_keys(Keys.ENTER)
        self.see("Send each link")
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
        self.go("Exemplo Três", "Save, and next student")
        self.go("Submissions", "Your decisions")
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
