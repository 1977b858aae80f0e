"""Seeded property tests: the same examples on every run, and a time limit on each."""

import os
import warnings
from contextlib import suppress

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from geogravity import GeoGravityError

WORDS = [b"", b"0", b"-1", b"1e999", b"1e300", b"nan", b"inf", b"999999999999", b"1e-320", b"x"]
WORDS += [b'"', b",", b";", b"\t", b"\n", b"#", b":", b"\xb0", b"\xc2\xb2", b"\0", b"-", b"(", b"/"]


def seeded(examples):
    """EXAMPLES=100 in the environment makes a search a hundred times as long."""
    return settings(
        max_examples=examples * int(os.environ.get("EXAMPLES", "1")),
        derandomize=True,
        database=None,
        # Only to catch work that grows out of all proportion; an example takes milliseconds.
        deadline=20_000,
        suppress_health_check=list(HealthCheck),
    )


# Where, how much, and what replaces it. Hypothesis's own numbers would crowd at the start.
EDITS = st.lists(
    st.tuples(
        st.randoms(use_true_random=True).map(lambda random: random.random()),
        st.sampled_from(["word", "word", "word", "byte", "insert", "line", "twice", "end"]),
        st.sampled_from(WORDS) | st.binary(max_size=3),
    ),
    min_size=1,
    max_size=3,
)


def damage(content, edits):
    for share, kind, new in edits:
        start = end = int(share**2 * len(content))
        if kind in ("word", "line", "twice"):
            stops = b' \t,;\r\n<>"' if kind == "word" else b"\n"
            while start and content[start - 1] not in stops:
                start -= 1
            while end < len(content) and content[end] not in stops:
                end += 1
        end = {"byte": start + len(new), "end": len(content)}.get(kind, end)
        new = content[start:end] + b"\n" + content[start:end] if kind == "twice" else new
        content = content[:start] + new + content[end:]
    return content


def result_or_clear_error(read, *arguments):
    with suppress(GeoGravityError), warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)
        read(*arguments)
