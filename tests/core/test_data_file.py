"""The container of the built data, read whole or mapped."""

import numpy as np
import pytest

from kanjipad_core import DataError, _data_file

ARRAYS = {"table": np.arange(300_000, dtype=np.int32).reshape(-1, 3), "bytes": np.ones(5, np.uint8)}
WHOLE = _data_file.encode(ARRAYS, 3)

pytestmark = pytest.mark.parametrize("mapped", [False, True])


def test_arrays_come_back_read_only(tmp_path, mapped):
    (tmp_path / "data.bin").write_bytes(WHOLE)
    arrays = _data_file.load(tmp_path / "data.bin", 3, mapped=mapped)
    for name, array in ARRAYS.items():
        np.testing.assert_array_equal(arrays[name], array, strict=True)
        assert not arrays[name].flags.writeable


DAMAGED = {
    "no Kanjipad header": b"",
    "format version 4": _data_file.encode(ARRAYS, 4),
    "bytes, not": WHOLE[:-1],
    "checksum": WHOLE[:-1] + b"\2",
}


@pytest.mark.parametrize("cause", [*DAMAGED, "missing"])
def test_a_damaged_file_is_refused_by_name(tmp_path, mapped, cause):
    if cause in DAMAGED:
        (tmp_path / "data.bin").write_bytes(DAMAGED[cause])
    with pytest.raises(DataError, match=rf"data\.bin .*{cause}"):
        _data_file.load(tmp_path / "data.bin", 3, mapped=mapped)
