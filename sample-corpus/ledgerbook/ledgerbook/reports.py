# -*- coding: utf-8 -*-
"""Monthly statements, printed to the terminal."""

from ledgerbook._vendor.memo import memoize


def print_statement(entries, format_amount=None, keep=None):
    show = format_amount or str
    for entry in entries:
        if keep is None or keep(entry):
            print u"%-30s %s €" % (entry.payee, show(entry.amount))


def totals(entries, group_of):
    sums = {}
    for entry in entries:
        group = group_of(entry)
        sums[group] = sums.get(group, 0) + entry.amount
    return sums


@memoize
def monthly_totals(entries):
    return totals(entries, lambda entry: entry.date[:7])


def reconcile(entries, balance, progress):
    progress("checking")
    for number, entry in enumerate(entries):
        balance -= entry.amount
        progress("checking", number)
    return balance


class InCents(object):
    def __init__(self, render):
        self.render = render
        self.__name__ = render.__name__

    def __call__(self, *amounts, **options):
        amounts = [amount / 100.0 for amount in amounts]
        return self.render(*amounts, **options)


@InCents
def price_range(low, high, currency="EUR"):
    return "%.2f to %.2f %s" % (low, high, currency)
