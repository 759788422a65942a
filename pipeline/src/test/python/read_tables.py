"""Prints, as JSON, the tables that an independent reader of a format finds in a report.

    read_tables.py md|rst|latex|csv|html FILE

Each table is a list of rows of text, without its header. Any warning of docutils is an error, and
so is any element that the report has no business making: only corpus text could have made it.
"""

import csv
import json
import re
import sys
from html.parser import HTMLParser
from pathlib import Path

from docutils import nodes
from docutils.core import publish_doctree
from markdown_it import MarkdownIt

HTML_TAGS = "a caption code div h1 h2 h3 li p pre strong table tbody td th thead tr ul"
RST_NODES = (
    "Text colspec document entry literal literal_block paragraph reference row section table tbody"
    " tgroup thead title bullet_list list_item target"
)
LATEX_WORDS = {
    "textbackslash": "\\",
    "textasciicircum": "^",
    "textasciitilde": "~",
    "textasciigrave": "`",
    "textquotesingle": "'",
    "textless": "<",
    "textgreater": ">",
    "textbar": "|",
    "allowbreak": "",
    "texttt": "",
}


def check_link(address):
    ours = ("https://github.com/", "#section-", "#report-")
    assert address.startswith(ours), f"a link to {address}"


class HtmlTables(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tables = []
        self.in_cell = False

    def handle_starttag(self, tag, attrs):
        assert tag in HTML_TAGS.split(), f"an element {tag}"
        if tag == "a":
            check_link(dict(attrs).get("href") or "#" + dict(attrs)["id"])
        elif tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag == "td":
            self.tables[-1][-1].append("")
            self.in_cell = True

    def handle_endtag(self, tag):
        self.in_cell = self.in_cell and tag != "td"

    def handle_data(self, data):
        if self.in_cell:
            self.tables[-1][-1][-1] += data


def from_fragment(html):
    parser = HtmlTables()
    parser.feed(html)
    return [table[1:] for table in parser.tables]


def from_html(page):
    report = page[page.index('<details id="report">') :]
    return from_fragment(report.split("</summary>", 1)[1].split("</details>", 1)[0])


def from_md(text):
    markdown = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    return from_fragment(markdown.render(text))


def from_rst(text):
    tree = publish_doctree(text, settings_overrides={"halt_level": 2})
    for node in tree.findall():
        assert type(node).__name__ in RST_NODES.split(), f"a node {node!r}"
        if isinstance(node, nodes.reference):
            check_link(node.get("refuri") or "#" + node["refid"])
    return [
        [[entry.astext() for entry in row] for row in body] for body in tree.findall(nodes.tbody)
    ]


def latex_text(cell):
    def piece(match):
        word, escaped, special = match.groups()
        assert not special, f"a bare {special} in {cell}"
        return LATEX_WORDS[word] if word else escaped or ""

    cell = re.sub(r"\\href\{[^}]*\}", "", cell).replace("--", "\u2013")
    return re.sub(r"\\([a-z]+)|\\([#$%&_{}])|([#$%&_^~\\])|[{}]", piece, cell)


def from_latex(text):
    bodies = re.findall(r"^\\endhead\n(.*?)^\\bottomrule", text, re.DOTALL | re.MULTILINE)
    return [
        [[latex_text(cell) for cell in row.split(" & ")] for row in body.split(" \\\\\n")[:-1]]
        for body in bodies
    ]


def from_csv(text):
    tables = {}
    for cell in csv.DictReader(text.splitlines(keepends=True)):
        for field in (text for name, text in cell.items() if name != "value"):
            assert not field.lstrip().startswith(tuple("=+-@")), f"a formula {field}"
        value = re.sub(r"^'(?=\s*[=+@-])", "", cell["text"])
        tables.setdefault(cell["table"], {}).setdefault(cell["row"], []).append(value)
    return [list(rows.values()) for rows in tables.values()]


if __name__ == "__main__":
    readers = {
        "md": from_md,
        "rst": from_rst,
        "latex": from_latex,
        "csv": from_csv,
        "html": from_html,
    }
    json.dump(readers[sys.argv[1]](Path(sys.argv[2]).read_text(encoding="utf-8")), sys.stdout)
