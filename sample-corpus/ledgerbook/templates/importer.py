"""The template from which a new importer starts. It is not Python until it is filled in."""


def parse_{{ bank }}_row(date, payee, amount):
    raise NotImplementedError
