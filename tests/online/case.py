import os
import unittest

from campus import Campus
from postgres import Postgres


class Case(unittest.TestCase):
    def entered(self, manager):
        value = manager.__enter__()
        self.addCleanup(manager.__exit__, None, None, None)
        return value

    def campus(self, postgres=False, **options):
        return self.entered(Campus(self.entered(Postgres()) if postgres else None, **options))

    def lacking(self, what):
        self.assertNotIn("PEDRA_TEST_SKIP_NOTHING", os.environ, what)
        self.skipTest(what)
