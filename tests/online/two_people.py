"""One person works in Chromium, in dark mode, while another changes what the open tab shows."""
import re

from selenium.webdriver.common.by import By

from campus import NO_LAPS, RIGHT, SMALL, Client, Tab, eventually, table
from chromium import InChromium

STONES = "/assignments/stones"
MARKS = STONES + "/students/s1/marks"
YAML = SMALL + "deadline: 2099-01-01 UTC\nrubric: {parts: {tests: 2, report: 1, style: 1}}\n"


class TwoPeople(InChromium):
    def test_with_stale_tabs(self):
        self.site = self.campus()
        self.site.add(YAML)
        self.other, self.first, self.second = self.site.enrol(2)
        self.marker = Client(self.site, self.site.command("link", "marker", "--instructor").stdout)
        self.site.serve()
        for learner in self.first, self.second:
            learner.result(learner.submit(NO_LAPS))
        self.open_browser(self.site.home, "--force-dark-mode")
        self.browser.get(self.site.url)
        self.act_as(self.marker)
        self.no_write_undoes_an_unseen_one()
        self.no_input_holds_up_the_course()
        self.forms_do_what_they_show()
        self.every_grade_has_an_account()

    def act_as(self, client):
        client.page("/")
        self.browser.add_cookie(dict(zip(("name", "value"), client.cookie.split("="))))

    def visit(self, path, words):
        self.browser.get(self.site.url + path)
        self.see(words)

    def value(self, field):
        return self.browser.find_element(By.ID, field).get_attribute("value")

    def row(self):
        return table(self.site.command("grades", "stones").stdout)["s1"]

    def no_write_undoes_an_unseen_one(self):
        self.visit(STONES + "/mark", "s1 · stones")
        self.other.page("/")
        self.assertIn("/s2/", self.other.ask(STONES + "/mark").headers["Location"])
        Tab(self.other, MARKS).send({"mark-report": "90", "comment": "First words"})
        self.fill(mark_style="700")
        self.go("Save", "Nothing was saved")
        self.assertEqual((self.value("mark-style"), self.value("mark-report")), ("700", "90"))
        Tab(self.other, MARKS).send({"mark-report": "95"})
        self.fill(mark_style="70", mark_report="40")
        self.go("Save", 'Instructor has since changed "Mark for report" to 95, and you gave 40', refused=True)
        self.assertEqual((self.value("mark-style"), self.value("mark-report")), ("70", "40"))
        self.fill(mark_report="90")
        self.go("Save", "report 90; style 70")

        replacing = Tab(self.other, MARKS)
        replacing.send({"remove": "1", "comment": "Better words", "deduction": "5"}, status=200)
        self.assertNotIn("Better words", self.other.text(MARKS))
        replacing.send()
        self.go("Remove", "Better words")

        self.visit(STONES + "/students/s1", "Your decisions")
        Tab(self.other, STONES + "/students/s1").send({"extension": "2099-02-01T10:00"})
        self.fill(note="Well done")
        self.go("Save", "Extended until 1 February")
        self.assertIn("Well done", self.row()["note"])

        self.visit(STONES + "/edit", "What students see")
        Tab(self.other, STONES + "/edit").send({"deadline": "2099-01-15T23:59", "yaml": YAML.replace("deadline: 2099-01-01 UTC", "feedback: full")})
        self.fill(title="Rings")
        self.go("Save", "15 January 2099")
        self.assertIn("feedback: full", Tab(self.other, STONES + "/edit").fields["yaml"])

    def no_input_holds_up_the_course(self):
        self.visit(STONES + "/edit", "What students see")
        self.fill(statement=10000 * "- " + "a")
        self.go("Save", "Nothing was saved: a statement nests")
        self.fill(statement="It takes $O(n+m_1)$. <!-- a note for staff --> ![A ring](ring.svg)")
        self.choose("statement_file", {"ring.svg": b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'})
        self.go("Save", "It takes")
        self.assertEqual(len(self.browser.find_elements(By.CSS_SELECTOR, "math msub")), 1)
        self.assertEqual(self.browser.find_element(By.CSS_SELECTOR, ".statement img").get_property("naturalWidth"), 9)
        self.assertNotIn("a note for staff", self.browser.page_source)

    def forms_do_what_they_show(self):
        self.visit(MARKS, "Better words")
        for _ in range(2):
            self.fill(comment="Said once")
            self.go("Save", "Said once")
            self.browser.back()
            self.browser.execute_script("window.isLeft = false")
        self.assertEqual(self.other.text(MARKS).count("Said once"), 1)

        self.visit(MARKS, "Said once")
        self.browser.delete_all_cookies()
        self.fill(mark_style="80")
        self.press("Save")
        self.see("You have been signed out", refused=True)
        self.act_as(self.marker)
        self.go("Save", "style 80")

        self.visit("/people/s2", "New link")
        self.go("New link", "Example 2 (s2)")
        link = self.browser.find_element(By.CSS_SELECTOR, "pre.command").text
        self.browser.refresh()
        self.see(link)
        self.go("Português", link)
        self.go("English", link)
        self.assertNotIn(link, self.other.text(self.browser.current_url.removeprefix(self.site.url)))

        self.act_as(Client(self.site, link))
        self.visit(STONES, "See what failed, mend it")
        self.go("Submit", "Nothing was sent. Choose a file", refused=True)
        self.visit(STONES, "Attempt 1")
        self.press("Or paste")
        self.fill(code="int main() {}", code_name="main.c")
        self.press("Or paste")
        self.choose("file", {"tp3.c": RIGHT})
        self.go("Submit", "Attempt 2 counts, as the best")

    def every_grade_has_an_account(self):
        self.act_as(self.marker)
        self.visit("/history?assignment=stones&student=s1", "Mark for style")
        self.go("Put back", '"Mark for style" goes from 80 back to 70')
        self.go("Make the change", "80 → 70")
        for path, words in ("/comments", "Saved comments"), ("/extensions", "Extended until"), ("/tests", "Cases:"):
            self.visit(STONES + path, words)
        self.other.post(STONES + "/release", {"released": "yes"})

        self.act_as(self.first)
        grade = self.row()["grade"]
        self.visit(STONES, f"Grade: {grade} of 100")
        self.assertRegex(self.text(), re.compile(r"Attempt 1 counts.*report: 90; style: 70.*Less 5 .*Better words.*Your files", re.S))
        self.visit(STONES + "?lang=pt-BR", "Vale a tentativa 1")
        self.visit("/submissions/1?lang=en", "Send again")
        self.go("Try this input", "Try an input on attempt 1")
        self.see("The right answer")
        self.assertTrue(eventually(lambda: self.browser.find_element(By.CSS_SELECTOR, "svg.ring").is_displayed()))
        self.assertEqual(self.row()["grade"], grade)
