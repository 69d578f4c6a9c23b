"""Checks only that the input is lines of text in UTF-8."""
import sys

text = sys.stdin.buffer.read().decode()
is_text = text.endswith("\n") and all(letter >= " " or letter in "\t\n" for letter in text)
sys.exit(42 if is_text else 43)
