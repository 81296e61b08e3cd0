"""How wide a table's columns are, on the screen and on paper."""

from collections.abc import Callable, Sequence


def column_widths(rows: Sequence[Sequence[str]], measure: Callable[[str], int], room: int) -> list[int]:
    """The width of each column: its longest word, and then a fair part of what it needs to stay on one line.

    The first row is the header. A shorter row spans the table and does not count. The sum can exceed `room`.
    """
    columns = [set(texts) for texts in zip(*(row for row in rows if len(row) == len(rows[0])), strict=True)]
    least = [max(measure(word) for text in texts for word in text.split(" ")) for texts in columns]
    wished = [max(map(measure, texts)) for texts in columns]
    least[0] = max(least[0], min(wished[0], room // 4))
    spare, missing = room - sum(least), sum(wished) - sum(least)
    if spare >= missing:
        return [width + (spare - missing) // len(wished) for width in wished]
    return [low + max(0, spare) * (high - low) // max(1, missing) for low, high in zip(least, wished, strict=True)]
