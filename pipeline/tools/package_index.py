"""Serves made-up packages, whose counts are known, as a slow package index on the loopback."""

import hashlib
import io
import json
import re
import threading
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from small_repositories import module

FILES = 5
DELAY_SECONDS = 0.05
REQUEST = re.compile(r"/simple/p(\d+)/|/files/p(\d+)-1\.0-py3-none-any\.whl")


def wheel(number: int) -> bytes:
    """The one release of package p<number>, none of whose files is a copy of another's."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for file in range(FILES):
            text = module(f"package {number} {file}", first=file == 0)
            archive.writestr(zipfile.ZipInfo(f"pkg/m{file}.py"), text, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def page(number: int, release: bytes) -> bytes:
    name = f"p{number}-1.0-py3-none-any.whl"
    file = {
        "filename": name,
        "url": f"/files/{name}",
        "hashes": {"sha256": hashlib.sha256(release).hexdigest()},
        "upload-time": "2025-01-01T00:00:00Z",
    }
    return json.dumps({"files": [file]}).encode()


class Index(ThreadingHTTPServer):
    """Makes its wheels before it starts, so that a timed run has the processor to itself."""

    request_queue_size = 64

    def __init__(self, count: int) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.wheels = [wheel(number) for number in range(count)]

    def body(self, path: str) -> bytes | None:
        asked = REQUEST.fullmatch(path)
        if not asked or (number := int(asked[1] or asked[2])) >= len(self.wheels):
            return None
        return page(number, self.wheels[number]) if asked[1] else self.wheels[number]


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: Index

    def do_GET(self) -> None:
        time.sleep(DELAY_SECONDS)
        body = self.server.body(self.path)
        self.send_response_only(HTTPStatus.OK if body else HTTPStatus.NOT_FOUND)
        self.send_header("Content-Length", str(len(body or b"")))
        self.end_headers()
        self.wfile.write(body or b"")


@contextmanager
def serving(count: int) -> Iterator[str]:
    """The URL of an index of the packages p0, p1 and so on, which delays every answer."""
    with Index(count) as index:
        threading.Thread(target=index.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{index.server_port}/simple"
        finally:
            index.shutdown()
