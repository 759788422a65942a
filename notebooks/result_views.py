"""Checks result folders, and gives each table a view in DuckDB."""

import glob
import hashlib
import json
import os
from pathlib import Path

import duckdb

FORMAT_VERSION = 1


def _current(folder: Path, entry: str) -> Path:
    """Finds an entry of a result. After an interrupted run, its newest copy is in .incoming."""
    incoming = folder / ".incoming" / entry
    return incoming if incoming.exists() else folder / entry


def _table_files(folder: Path) -> dict[str, list[str]]:
    """Lists each table's files, and checks against run.json that none is missing or changed."""
    manifest = _current(folder, "run.json")
    if not manifest.exists():
        raise FileNotFoundError(f"{folder} is not a census result: it has no run.json.")
    run = json.loads(manifest.read_text(encoding="utf-8"))
    if run["format_version"] > FORMAT_VERSION:
        raise ValueError(f"{folder} has a newer format than these notebooks read.")
    files: dict[str, list[str]] = {}
    for table, parts in run["tables"].items():
        for part in parts:
            file = _current(folder, "tables") / Path(part["file"]).relative_to("tables")
            if not file.is_file() or file.stat().st_size != part["bytes"]:
                raise ValueError(f"{file} is missing or damaged.")
            if "sha256" in part and _sha256(file) != part["sha256"]:
                raise ValueError(f"{file} is damaged: its checksum is not the one in run.json.")
            files.setdefault(table, []).append(str(file))
    return files


def _sha256(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _glob(path: str) -> str:
    """Escapes a path, which DuckDB reads as a glob. A path with a backslash cannot be escaped."""
    return path if os.sep == "/" and "\\" in path else glob.escape(path)


def create_views(db: duckdb.DuckDBPyConnection, folders: list[Path]) -> None:
    """Creates a view for each table. A snapshot that is in several folders comes from the last.

    The schema `defaults` has one row for each table. It supplies the values of the columns that an
    older result lacks.
    """
    files = [_table_files(folder) for folder in folders]
    tables = db.sql("SELECT view_name FROM duckdb_views() WHERE schema_name = 'defaults'")
    # The snapshots come first, since they choose the rows of the other tables.
    for table in sorted(tables.df()["view_name"], key=lambda table: table != "snapshots"):
        selects = []
        columns = db.sql(f"FROM defaults.{table}").columns
        for number, folder in enumerate(folders):
            if table not in files[number]:
                continue
            rows = _read(db, folder, files[number][table])
            rows.create_view(f"{table}_{number}")
            absent = "".join(f', d."{name}"' for name in columns if name not in rows.columns)
            selects.append(
                f"SELECT t.*, {number} AS folder{absent}"
                f" FROM {table}_{number} AS t, defaults.{table} AS d"
            )
        merged = " UNION ALL BY NAME ".join(
            selects or [f"SELECT *, 0 AS folder FROM defaults.{table} LIMIT 0"]
        )
        if table == "snapshots":
            db.execute(
                "CREATE TABLE chosen AS SELECT repository, as_of, max(folder) AS folder"
                f" FROM ({merged}) GROUP BY ALL"
            )
        db.execute(
            f"CREATE VIEW {table} AS SELECT * EXCLUDE (folder) FROM ({merged})"
            " SEMI JOIN chosen USING (repository, as_of, folder)"
        )


def _read(db: duckdb.DuckDBPyConnection, folder: Path, files: list[str]) -> duckdb.DuckDBPyRelation:
    globs = [_glob(file) for file in files]
    found = db.execute("FROM glob(?)", [globs]).fetchall()
    if {Path(file) for (file,) in found} != {Path(file) for file in files}:
        raise ValueError(f"{folder} cannot be told from a folder beside it.")
    return db.read_parquet(globs, hive_partitioning=False)
