import pytest

from conicgen.formats import read_cbf


@pytest.fixture
def read(tmp_path):
    def read(content, **keywords):
        (tmp_path / "a.cbf").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_cbf(tmp_path / "a.cbf", **keywords)

    return read
