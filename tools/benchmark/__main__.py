"""Print the tables on single characters in docs/figures.md, as Markdown."""

from tools.benchmark import accuracy, fluent, parts, practice, speed
from tools.benchmark.tables import ink_parser, print_table

TABLES = {
    "accuracy": accuracy.accuracy,
    "fluent": fluent.fluent,
    "slant": fluent.slant,
    "others": accuracy.others,
    "parts": accuracy.parts,
    "containing": parts.containing,
    "linking": accuracy.linking,
    "learning": accuracy.learning,
    "order": accuracy.order,
    "practice": practice.practice,
    "speed": speed.speed,
    "other-speeds": speed.other_speeds,
    "scaling": speed.scaling,
}


def main() -> None:
    parser = ink_parser("python -m tools.benchmark", __doc__)
    parser.add_argument("tables", nargs="*", help=f"of {', '.join(TABLES)}; all by default")
    arguments = parser.parse_args()
    if unknown := set(arguments.tables).difference(TABLES):
        parser.error(f"there is no table {min(unknown)}")
    for name in arguments.tables or TABLES:
        print_table(TABLES[name], arguments.ink)


if __name__ == "__main__":
    main()
