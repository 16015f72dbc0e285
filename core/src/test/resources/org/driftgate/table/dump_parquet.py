"""Prints PyArrow's reading of each Parquet file in a folder, as JSON."""

import datetime
import json
import sys
from pathlib import Path

import pyarrow.parquet as pq

EPOCH = datetime.datetime(1970, 1, 1, tzinfo=datetime.UTC)


def plain(value):
    """The value with lists flattened and times as milliseconds."""
    if isinstance(value, list):
        parts = [plain(item) for item in value]
        return [x for part in parts for x in (part if isinstance(part, list) else [part])]
    if isinstance(value, datetime.datetime):
        since = value.replace(tzinfo=datetime.UTC) - EPOCH
        return {"millis": since // datetime.timedelta(milliseconds=1)}
    if isinstance(value, bytes):
        try:
            return value.decode()
        except UnicodeDecodeError:
            return value.hex()
    if value is None or isinstance(value, (bool, int, float, str)):
        return value
    return float(value)


def dump(path):
    table = pq.read_table(path, coerce_int96_timestamp_unit="us").flatten()
    return {name: [plain(x) for x in table[name].to_pylist()] for name in table.column_names}


files = sorted(Path(sys.argv[1]).glob("*.parquet"))
json.dump({f.name: dump(f) for f in files if f.name not in sys.argv[2:]}, sys.stdout)
