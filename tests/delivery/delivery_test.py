"""delivery_test.py BUILD_FOLDER [TEST...]"""
import sys
import unittest

from manual import Manual
from packages import Packages
from platforms import Platforms

__all__ = ["Manual", "Packages", "Platforms"]

if __name__ == "__main__":
    unittest.main(argv=[sys.argv[0]] + sys.argv[2:])
