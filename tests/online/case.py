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

    def assert_holds(self, new, old, place):
        """Fields may have been added."""
        if isinstance(old, dict):
            for key, value in old.items():
                self.assert_holds(new[key], value, f"{place}.{key}")
        elif isinstance(old, list):
            self.assertEqual(len(new), len(old), place)
            for index, value in enumerate(old):
                self.assert_holds(new[index], value, f"{place}.{index}")
        else:
            self.assertEqual(new, old, place)
