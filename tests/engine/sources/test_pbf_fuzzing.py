import contextlib
import random
import zlib

from support.fuzzing import flipped
from wardrop.engine import InputError
from wardrop.engine.sources.osm.restrictions import read_restrictions


def field(number, content):
    """Every message here is shorter than 128 bytes, so its length takes one."""
    return bytes([number << 3 | 2, len(content)]) + content


def framed(data, kind=b"OSMData"):
    blob = bytes([2 << 3, len(data)]) + field(3, zlib.compress(data))
    header = field(1, kind) + bytes([3 << 3, len(blob)])
    return len(header).to_bytes(4, "big") + header + blob


WORDS = (b"", b"type", b"restriction", b"no_u_turn", b"from", b"via", b"to")
NODES = field(1, b"") + field(
    2, field(2, field(1, b"\x0a") + field(8, b"\x02") + field(9, b"\x04"))
)
MEMBERS = field(8, b"\x04\x05\x06") + field(9, b"\x02\x08\x05") + field(10, b"\x01\x00\x01")
RELATION = b"\x08\x07" + field(2, b"\x01\x02") + field(3, b"\x02\x03") + MEMBERS
RELATIONS = field(1, b"".join(field(1, word) for word in WORDS)) + field(2, field(4, RELATION))


def test_spoilt_blocks_end_in_restrictions_or_an_input_error(tmp_path):
    path, head = tmp_path / "town.osm.pbf", framed(field(4, b"OsmSchema-V0.6"), b"OSMHeader")
    path.write_bytes(head + framed(NODES) + framed(RELATIONS))
    assert read_restrictions(path).columns["to_way"].tolist() == [2]
    read = 0
    for seed in range(900):
        chance, blocks = random.Random(seed), [NODES, RELATIONS]
        if seed % 3 < 2:
            blocks[seed % 3] = flipped(blocks[seed % 3], chance)
        whole = head + b"".join(map(framed, blocks))
        path.write_bytes(whole if seed % 3 < 2 else flipped(whole, chance))
        with contextlib.suppress(InputError):
            read_restrictions(path)
            read += 1
    assert 0 < read < 900
