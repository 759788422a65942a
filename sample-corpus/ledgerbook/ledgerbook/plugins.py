"""Importers for the export formats of banks."""


def configure(factory, settings):
    return factory(**settings)


def import_rows(parse_row, rows, on_skip):
    for row in rows:
        try:
            yield parse_row(*row)
        except ValueError, error:
            on_skip(row, error)


def announce(journal, entry):
    journal.on_change(entry, journal=journal)
