"""Questions for the terminal. The scripts run without the package, so they keep a copy."""

import sys


def ask(question, convert):
    """Repeat the question until the answer converts."""
    while True:
        answer = raw_input(question + " ").strip()
        try:
            return convert(answer)
        except ValueError:
            print >> sys.stderr, "That does not look right:", answer


def confirm(question):
    answer = raw_input(question + " [y/N] ")
    return answer.strip().lower() in ("y", "yes")
