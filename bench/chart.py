"""Draws the bar chart that the README shows."""

import math
import statistics
from xml.sax.saxutils import escape

WIDTH, LEFT, RIGHT, TOP, ROW = 640, 140, 44, 58, 20


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}"{attributes}>{escape(words)}</text>'


def bar_chart(ratios: dict[str, float], machine: str) -> str:
    """An SVG with a bar for how many times as fast each program is. It has its own background, to suit any theme."""
    unit = (WIDTH - LEFT - RIGHT) / math.ceil(max(ratios.values()))
    bottom = TOP + ROW * len(ratios)
    title = f"tilegl draws {statistics.geometric_mean(ratios.values()):.1f} times as fast as llvmpipe (geometric mean)"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 28}" role="img"'
        ' font-family="sans-serif" font-size="12" fill="#24292f">',
        f"<title>{title}</title>",
        '<rect width="100%" height="100%" rx="6" fill="#fff"/>',
        text(12, 24, title, ' font-size="15" font-weight="bold"'),
        text(12, 43, machine, ' fill="#57606a"'),
    ]
    for row, (name, ratio) in enumerate(sorted(ratios.items(), key=lambda item: -item[1])):
        y = TOP + ROW * row
        parts += [
            text(LEFT - 8, y + 12, name, ' text-anchor="end"'),
            f'<rect x="{LEFT}" y="{y}" width="{ratio * unit:.0f}" height="{ROW - 5}" fill="#4c8fd6"/>',
            text(LEFT + ratio * unit + 6, y + 12, f"{ratio:.1f}"),
        ]
    parts += [
        f'<path d="M{LEFT + unit:.0f} {TOP - 4}V{bottom + 2}" stroke="#24292f" stroke-dasharray="3"/>',
        text(LEFT + unit, bottom + 17, "llvmpipe = 1", ' text-anchor="middle"'),
        "</svg>\n",
    ]
    return "\n".join(parts)
