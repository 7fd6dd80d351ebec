"""Spoils text and bytes at random."""

import re

ODD = [
    *("", " ", "0", "-1", "-0", "1e999", "nan", "inf", "9" * 25, "1.5", "1,5", ".", "x", "٣", "²"),
    *('"', "'", ";", ",", ":", "=", "*", "$", "~", "(", ")", "<", "&", "\t", "\n", "\0", "Total"),
]


def spoilt(text, chance):
    """Change a word or two, or drop, repeat or cut off lines, or whole elements and attributes."""
    for _ in range(chance.choice([1, 1, 2, 4])):
        pattern = chance.choice([r"[\w.]+"] * 4 + [r".*\n", r' \w+="[^"]*"|<[^<]*/>|\W', r"(?s).+"])
        found = list(re.finditer(pattern, text))
        if not found:
            continue
        part, other = chance.choice(found), chance.choice(found)[0]
        cut = part[0][: chance.randrange(len(part[0]))]
        new = chance.choice([chance.choice(ODD), chance.choice(ODD), other, "", cut, part[0] * 2])
        everywhere = chance.random() < 0.2
        once = text[: part.start()] + new + text[part.end() :]
        text = text.replace(part[0], new) if everywhere else once
    return text


def flipped(raw, chance):
    raw = bytearray(raw)
    for _ in range(chance.choice([1, 3])):
        raw[chance.randrange(len(raw))] = chance.choice([0, 255, chance.randrange(256)])
    return bytes(raw[: chance.choice([len(raw)] * 4 + [chance.randrange(len(raw))])])
