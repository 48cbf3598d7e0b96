"""Shapes read back from built templates."""

from kanjipad_core._templates import Source, Templates
from tools.templates.catalogue import Form
from tools.templates.shape import Shape


def stored_forms(templates: Templates, char: str) -> list[Form]:
    forms = []
    for template in templates.of(char):
        depths = templates.shared_depths[slice(*templates.stroke_starts[template : template + 2])]
        shape = Shape(list(templates.ink(template)), depths.tolist())
        forms.append(Form(Source(templates.sources[template]), shape))
    return forms
