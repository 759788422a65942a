"""Entries, and the file that they live in."""

import csv


class Entry(object):
    def __init__(self, date, payee, amount):
        self.date, self.payee, self.amount = date, payee, int(amount)

    @classmethod
    def opening_balance(cls, date, amount):
        return cls(date, "Opening balance", amount)


class Journal(object):
    def __init__(self, path, on_change=None):
        self.path = path
        self.on_change = on_change

    def read(self, entry_class=Entry):
        with open(self.path, "rb") as rows:
            return [entry_class(*row) for row in csv.reader(rows)]

    def append(self, entry):
        with open(self.path, "ab") as rows:
            csv.writer(rows).writerow([entry.date, entry.payee, entry.amount])
        if self.on_change:
            self.on_change(entry, journal=self)


def rolls_back(method):
    def guarded(journal, *args, **kwargs):
        before = open(journal.path, "rb").read()
        try:
            return method(journal, *args, **kwargs)
        except Exception, error:
            open(journal.path, "wb").write(before)
            raise error

    return guarded
