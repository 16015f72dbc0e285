"""Writes seeded random tables in the ways of pandas and PyArrow.

Each folder under the first argument holds one table: clean.csv, and its other forms.
"""

import decimal
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

ROWS = 400


def random_frame(random):
    seconds = random.integers(1_400_000_000, 1_800_000_000, ROWS)
    return pd.DataFrame(
        {
            "id": random.integers(1, 2**40, ROWS),
            "timestamp": pd.to_datetime(seconds, unit="s"),
            # Sixty-fourths are exact in half precision and in six decimals.
            "probability": random.integers(0, 65, ROWS) / 64,
            "outcome": random.choice([0, 1, np.nan], ROWS),
            "region": random.choice(["EU", "NA", "Zürich", "007"], ROWS),
        }
    )


def write_text(frame, out):
    frame.to_csv(out / "indexed.csv.gz")
    frame.to_csv(out / "german.csv", sep=";", decimal=",", encoding="cp1252")
    frame.to_csv(out / "unicode.tsv", sep="\t", encoding="utf-16", na_rep="NA")
    frame.to_json(out / "lines.jsonl.gz", orient="records", lines=True)
    for orient in ["records", "split", "table"]:
        frame.to_json(out / f"{orient}.json", orient=orient, date_format="iso")


def write_parquet(frame, out, random):
    for codec in ["none", "snappy", "zstd", "gzip", "lz4"]:
        for version in ["1.0", "2.0"]:
            frame.to_parquet(
                out / f"{codec}-{version}.parquet",
                compression=codec,
                data_page_version=version,
                use_dictionary=bool(random.integers(2)),
                row_group_size=int(random.integers(1, ROWS)),
                data_page_size=64,
                write_batch_size=int(random.integers(1, 50)),
                write_page_checksum=True,
            )
    frame.to_parquet(out / "int96.parquet", use_deprecated_int96_timestamps=True)
    frame.to_parquet(out / "old.parquet", version="1.0", coerce_timestamps="us")
    frame.set_index("id").to_parquet(out / "index.parquet")
    zoned = frame.timestamp.dt.tz_localize("UTC").dt.tz_convert("Asia/Tokyo")
    variations = {
        "float-ids": {"id": frame.id.astype(float)},
        "unsigned": {"id": frame.id.astype("uint64")},
        "zoned": {"timestamp": zoned},
        "nanos": {"timestamp": frame.timestamp.astype("datetime64[ns]")},
        "single": {"probability": frame.probability.astype("float32")},
        "half": {"probability": frame.probability.astype("float16")},
        "decimal": {"probability": frame.probability.map(decimal.Decimal)},
        "list": {"probability": [[1 - p, p] for p in frame.probability]},
        "boolean": {"outcome": frame.outcome.astype("boolean")},
        "category": {"region": frame.region.astype("category")},
    }
    for name, columns in variations.items():
        frame.assign(**columns).to_parquet(out / f"{name}.parquet")
    frame.assign(**variations["list"]).to_csv(out / "list.csv")

    vector = pa.struct(
        [
            ("type", pa.int8()),
            ("size", pa.int32()),
            ("indices", pa.list_(pa.int32())),
            ("values", pa.list_(pa.float64())),
        ]
    )
    vectors = [{"type": 1, "values": [1 - p, p]} for p in frame.probability]
    table = pa.Table.from_pandas(frame.drop(columns="probability"))
    table = table.append_column("probability", pa.array(vectors, vector))
    (out / "spark").mkdir()
    (out / "spark" / "_SUCCESS").touch()
    for part, start in enumerate(range(0, ROWS + 31, 31)):
        path = out / "spark" / f"part-{part}.parquet"
        pq.write_table(table.slice(start, 31), path, flavor="spark")


for seed in range(3):
    generator = np.random.default_rng(seed)
    folder = Path(sys.argv[1]) / f"seed-{seed}"
    folder.mkdir()
    clean = random_frame(generator)
    clean.to_csv(folder / "clean.csv", index=False)
    write_text(clean, folder)
    write_parquet(clean, folder, generator)
