"""Drives headless Chromium, at a phone's width and by keyboard.

With PEDRA_PICTURES=FOLDER it saves each page at two widths. With PEDRA_AXE=axe.min.js it runs axe-core on each.
"""
import os
import re
import shutil
from pathlib import Path

from selenium.webdriver import ActionChains, Chrome, ChromeOptions, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

from campus import PASSWORD, eventually
from case import Case

PHONE = 360


def chromium(home, *flags):
    options = ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in (
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", f"--user-data-dir={home}/profile", "--accept-lang=en", *flags,
    ):
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # it refuses to start as root otherwise
    options.add_experimental_option("prefs", {"download.default_directory": str(home)})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return Chrome(service=Service(shutil.which("chromedriver")), options=options)


class InChromium(Case):
    def open_browser(self, home, *flags):
        if not shutil.which("chromium") or not shutil.which("chromedriver"):
            self.lacking("chromium or its driver is not installed")
        self.home, self.pages = home, 0
        self.browser = chromium(home, *flags)
        self.addCleanup(self.browser.quit)
        self.resize(PHONE)

    def text(self):
        return self.browser.execute_script("return document.readyState == 'complete' && !window.isLeft ? document.body.innerText : ''")

    def resize(self, width, height=740):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def see(self, words, refused=False):
        """Waits for the words, and then checks what every page must hold to."""
        try:
            eventually(lambda: words in self.text(), 30)
        except TimeoutError:
            self.fail(f"{words!r} is not in {self.text()!r}")
        faults = self.browser.execute_script(
            """return [document.documentElement.scrollWidth > innerWidth && "too wide",
                       document.querySelector(".planted") && "markup got in",
                       [...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
                         .some((input) => !input.labels.length && !input.ariaLabel) && "a field has no label"]"""
        )
        log = [line for line in self.browser.get_log("browser") if not (refused and "status of 40" in line["message"])]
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
            if focused.tag_name in ("a", "button", "summary") and re.match(re.escape(label) + (r"\b" if label[-1].isalpha() else ""), focused.text):
                return ActionChains(self.browser).send_keys(Keys.ENTER).perform()
            ActionChains(self.browser).send_keys(Keys.TAB).perform()
        self.fail(f"the keyboard does not reach {label}")

    def go(self, label, words, refused=False):
        self.browser.execute_script("window.isLeft = true")
        self.press(label)
        self.see(words, refused=refused or words.startswith(("Nothing was saved", "The id, the email")))

    def fill(self, **values):
        for name, value in values.items():
            self.browser.execute_script("document.getElementById(arguments[0]).value = arguments[1]", name.replace("mark_", "mark-"), value)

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
