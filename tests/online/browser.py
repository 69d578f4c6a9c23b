"""The pages in headless Chromium, at a phone's width and by keyboard."""
import os
import shutil

from selenium.webdriver import ActionChains, Chrome, ChromeOptions, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

from campus import NO_LAPS, SMALL, eventually
from case import Case

MARKUP = "<img src=x class=planted>{{title}}"


def chromium(profile, width=360):
    options = ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in (
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", f"--user-data-dir={profile}", "--accept-lang=en",
    ):
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # it refuses to start as root otherwise
    options.add_experimental_option("mobileEmulation", {"deviceMetrics": {"width": width, "height": 740, "pixelRatio": 1}})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Browser(Case):
    def text(self):
        return self.browser.execute_script("return document.readyState == 'complete' ? document.body.innerText : ''")

    def see(self, words):
        """Waits for the words, and then checks what every page must hold to."""
        try:
            eventually(lambda: words in self.text())
        except TimeoutError:
            self.fail(f"{words!r} is not in {self.text()!r}")
        faults = self.browser.execute_script(
            """return [document.documentElement.scrollWidth > 360 && "too wide",
                       document.querySelector(".planted") && "markup got in",
                       [...document.querySelectorAll("input:not([type=hidden])")]
                         .some((input) => !input.labels.length && !input.ariaLabel) && "a field has no label"]"""
        )
        self.assertEqual([fault for fault in faults if fault] + self.browser.get_log("browser"), [], words)

    def press(self, label):
        """Reaches it with Tab."""
        for _ in range(80):
            focused = self.browser.switch_to.active_element
            if focused.tag_name in ("a", "button") and focused.text.startswith(label):
                return ActionChains(self.browser).send_keys(Keys.ENTER).perform()
            ActionChains(self.browser).send_keys(Keys.TAB).perform()
        self.fail(f"the keyboard does not reach {label}")

    def test_student_and_instructor(self):
        if not shutil.which("chromium") or not shutil.which("chromedriver"):
            self.lacking("chromium or its driver is not installed")
        campus = self.campus()
        campus.add(SMALL + "deadline: 2020-01-01 America/Sao_Paulo\nlate: 50%\n")
        instructor, student, _ = campus.enrol(2)
        campus.sql(f"UPDATE people SET name = 'Exemplo {MARKUP}' WHERE login = 's1'")
        campus.serve("--jobs", "0")
        upload = campus.home / f"{MARKUP}.c"
        upload.write_bytes(NO_LAPS + f"/* </pre>{MARKUP} */\n#warning {MARKUP}\n".encode())
        self.browser = browser = chromium(campus.home / "profile")
        self.addCleanup(browser.quit)

        browser.get(student.link)
        self.see("Grade: no submission")
        self.assertEqual((browser.current_url, browser.execute_script("return document.cookie")), (campus.url + "/", ""))
        self.press("stones")
        self.see("Sample input")
        browser.find_element(By.ID, "file").send_keys(str(upload))
        self.press("Submit")
        self.see("Queued.")
        browser.execute_script("window.sameLoad = true")
        campus.start("worker", "--jobs", "1")
        self.see("pattern aa, stone a: expected S 1, printed N")
        self.assertTrue(browser.execute_script("return window.sameLoad"))
        self.assertTrue(browser.find_element(By.CSS_SELECTOR, "svg.ring").is_displayed())
        self.see("Late: it loses 50%")
        self.press("Português")
        self.see("padrão aa, pedra a")
        self.press("Código-fonte")
        self.see(f"/* </pre>{MARKUP} */")
        self.press("English")
        self.see("The source of submission 1")

        browser.get(instructor.link)
        self.see("This link is for Instructor")
        self.press("Sign in as")
        self.see("Submissions queued: 0")
        self.press("The class")
        self.see("no submission")
        browser.find_element(By.ID, "search").send_keys("laps")
        self.assertNotIn("Example 2", self.text())
        self.press("Exemplo")
        self.see("late, -50%")
        browser.find_element(By.ID, "extension").send_keys("2099-01-01", Keys.ENTER)
        self.see("Extended until 2099-01-01 23:59:59 -03:00")
        self.assertEqual(student.result(1)["late_percent"], 0)
        self.press("1 ·")
        self.see("The first failure in each group")
        self.press("Regrade")
        eventually(lambda: campus.sql("SELECT count(*) FROM results") == ["2"])
        self.see("Graded.")
        self.press("Sign out")
        self.see("You are not signed in")
