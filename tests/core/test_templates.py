"""The built data: its contents, its container and the tool that builds it."""

import re

import numpy as np
import pytest

from kanjipad_core import DataError, _data_file, model_ink
from kanjipad_core._kernels import geometry
from kanjipad_core._templates import Source, Templates, load_templates
from tests.core.inks import chars
from tests.needs import give_up_on
from tools.templates import extra_shapes, kanjidic
from tools.templates.assembly import GLYPH_TYPEFACE
from tools.templates.catalogue import assemble_missing, catalogue, read_kanjivg
from tools.templates.encoding import arrays_of
from tools.templates.glyphs.hands import ALL_HANDS
from tools.typefaces import missing_packages


def test_all_of_kanjivg_is_there():
    templates = load_templates()
    assert np.bincount(templates.sources)[[Source.STANDARD, Source.VARIANT]].sum() == 6703 + 4959
    assert set("「」（）？〜〇〒…") < set(templates.characters)
    assert (len(model_ink("漢")), model_ink("⛤"), model_ink("漢字")) == (13, None, None)


@pytest.mark.parametrize("char", "道辻紙鈴思語飲餅从孔")
def test_components_have_their_other_forms(char):
    templates = load_templates()
    assert Source.RULE in templates.sources[templates.of(char)]


def test_every_template_finds_its_character_among_ten(recognizer):
    templates, lost = load_templates(), []
    for template, owner in enumerate(templates.owners):
        char, ink = templates.characters[owner], templates.ink(template)
        # More than ten characters are a ring, and only its size says that one is a dot.
        area = (0, 0, 1, 1) if char in ".・" else None
        if char not in chars(recognizer.recognize(ink, area=area)):
            lost.append((char, template))
    assert lost == []


def test_the_committed_templates_are_what_the_tool_builds():
    """Assembling every kanji takes minutes, so one character of each kind is built again."""
    give_up_on([] if kanjidic.PATH.exists() else ["kanjidic-xml"])
    give_up_on(missing_packages(GLYPH_TYPEFACE, *ALL_HANDS))
    chosen, known = "てでaA7从道語令髙﨑𠮷德驊※↗⑫", read_kanjivg()
    built = Templates(arrays_of(catalogue(known, assemble_missing(known, chosen), chosen)))
    committed = load_templates()
    for char in chosen:
        assert (
            built.sources[built.of(char)].tolist() == committed.sources[committed.of(char)].tolist()
        )
        for ours, theirs in zip(built.of(char), committed.of(char), strict=True):
            for strokes in zip(built.ink(ours), committed.ink(theirs), strict=True):
                # Fitting rounds differently on other processors.
                evenly = [geometry.resample(np.float32(stroke), 8) for stroke in strokes]
                np.testing.assert_allclose(*evenly, atol=0.02, err_msg=char)


def test_a_bad_line_of_shapes_is_located(tmp_path):
    (tmp_path / "components.txt").write_text("# note\n言 7 1-4 printed: 1,2 3\n", "utf-8")
    with pytest.raises(SystemExit, match=r"components\.txt, line 2: expected points"):
        list(extra_shapes.read_rules(tmp_path / "components.txt"))


ARRAYS = {"vector": np.arange(5, dtype=np.int32), "matrix": np.eye(3, dtype=np.float32)}
WHOLE = _data_file.encode(ARRAYS, 1)


def test_arrays_are_used_in_place(tmp_path):
    (tmp_path / "data.bin").write_bytes(WHOLE)
    for name, array in _data_file.load(tmp_path / "data.bin", 1).items():
        np.testing.assert_array_equal(array, ARRAYS[name], strict=True)
        assert not array.flags.owndata


def test_any_cut_or_changed_byte_is_refused_by_name(tmp_path):
    path = tmp_path / "data.bin"
    for at in range(len(WHOLE)):
        for damaged in (WHOLE[:at], WHOLE[:at] + bytes([WHOLE[at] ^ 1]) + WHOLE[at + 1 :]):
            path.write_bytes(damaged)
            with pytest.raises(DataError, match=re.escape(str(path))):
                _data_file.load(path, 1)


def test_a_missing_or_newer_file_names_the_cause_and_the_cure(tmp_path):
    with pytest.raises(DataError, match=r"data\.bin is missing\. Reinstall"):
        _data_file.load(tmp_path / "data.bin", 1)
    (tmp_path / "data.bin").write_bytes(_data_file.encode(ARRAYS, 2))
    with pytest.raises(DataError, match="format version 2, not 1"):
        _data_file.load(tmp_path / "data.bin", 1)
