"""Run the papers' experiments again, print their tables for docs/figures.md, and draw its plot."""

from pathlib import Path

from tools.benchmark.papers import blondel, cai, klein, li_dodd, plot, side_by_side, velek
from tools.benchmark.tables import ink_parser, print_table

TABLES = (
    klein.normalisation,
    klein.rounds,
    klein.directional,
    cai.linking,
    li_dodd.candidates,
    blondel.clusters,
    blondel.unlabelled,
    velek.off_line,
    velek.on_line,
    side_by_side.engines,
    side_by_side.votes,
)


def main() -> None:
    parser = ink_parser("python -m tools.benchmark.papers", __doc__)
    parser.add_argument("--plot", type=Path, metavar="FILE", help="also draw the plot, as PNG")
    arguments = parser.parse_args()
    tables = {table.__name__: print_table(table, arguments.ink) for table in TABLES}
    if arguments.plot:
        plot.draw(tables, arguments.plot)


if __name__ == "__main__":
    main()
