"""Brings each .ts file up to date with the `tr("...")` calls in the source, and compiles it."""

import ast
import subprocess
import sysconfig
from pathlib import Path
from xml.etree import ElementTree

from kanjipad._common.translation import CONTEXT
from tools.resources import RESOURCES, ROOT


def source_texts() -> list[str]:
    """Every text that the pad passes to `tr`. Qt's lupdate misses calls outside a class."""
    texts = [
        ast.literal_eval(node.args[0])
        for path in sorted((ROOT / "kanjipad").rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "tr"
    ]
    return sorted(set(texts))


def build() -> list[Path]:
    lrelease = Path(sysconfig.get_path("scripts")) / "pyside6-lrelease"
    catalogues = sorted((RESOURCES / "translations").glob("*.ts"))
    for catalogue in catalogues:
        _update(catalogue)
        subprocess.run([lrelease, catalogue], check=True)
    return [catalogue.with_suffix(".qm") for catalogue in catalogues]


def _update(catalogue: Path) -> None:
    old = ElementTree.parse(catalogue).getroot()
    known = {item.findtext("source"): item.findtext("translation") for item in old.iter("message")}
    root = ElementTree.Element("TS", old.attrib)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    catalogue.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")
