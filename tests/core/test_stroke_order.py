import numpy as np
import pytest

from kanjipad_core import InkError, StrokeFault, check_stroke_order, model_ink
from kanjipad_core._templates import Source, load_templates
from tests.core.inks import written
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark import practice

A, B, C, D, E = written("右")
CORNER = int(np.argmax([x - y for x, y in D]))


def test_the_standard_order_has_no_faults():
    report = check_stroke_order(written("漢"), "漢")
    assert report.model == model_ink("漢")
    assert report.links == tuple((stroke,) for stroke in range(13))
    assert report.faults == ()


@pytest.mark.parametrize(
    ("strokes", "fault", "sentence"),
    [
        (
            [A, B, E, C, D],
            StrokeFault("order", (2,), (4,)),
            "Your stroke 3 is out of order: it is stroke 5 of the model.",
        ),
        (
            [A, B[::-1], C, D, E],
            StrokeFault("backwards", (1,), (1,)),
            "Your stroke 2 runs backwards.",
        ),
        (
            [A, B, C + D + E],
            StrokeFault("joined", (2,), (2, 3, 4)),
            "Your stroke 3 joins strokes 3, 4 and 5 of the model.",
        ),
        (
            [A, B, C, D[: CORNER + 1], D[CORNER:], E],
            StrokeFault("broken", (3, 4), (3,)),
            "Your strokes 4 and 5 are one stroke, number 4, in the model.",
        ),
        ([A, B, C, D], StrokeFault("missing", (), (4,)), "Stroke 5 of the model is missing."),
        (
            [A, B, C, D, E, [(72, 10), (82, 20)]],
            StrokeFault("extra", (5,), ()),
            "Your stroke 6 is not in the model.",
        ),
    ],
)
def test_one_slip_is_one_fault(strokes, fault, sentence):
    assert check_stroke_order(strokes, "右").faults == (fault,)
    assert str(fault) == sentence


def test_a_stroke_that_has_its_right_number_is_not_blamed():
    faults = check_stroke_order(written("三")[::-1], "三").faults
    assert faults == (StrokeFault("order", (0,), (2,)), StrokeFault("order", (2,), (0,)))


def test_a_joined_stroke_runs_backwards_only_once():
    top, middle, bottom = written("三")
    faults = check_stroke_order([(top + middle + bottom)[::-1]], "三").faults
    assert [fault.kind for fault in faults].count("backwards") == 1


def test_every_variant_that_kanjivg_lists_is_accepted():
    templates = load_templates()
    variants = np.flatnonzero(templates.sources == Source.VARIANT).tolist()
    owners = [templates.characters[owner] for owner in templates.owners[variants]]
    pairs = zip(variants, owners, strict=True)
    assert [char for t, char in pairs if check_stroke_order(templates.ink(t), char).faults] == []


def test_edges():
    assert check_stroke_order(written("右"), "⛤") is None
    assert (
        check_stroke_order(written("右"), None) is model_ink(None) is None
    )  # an unlabelled sample
    assert check_stroke_order(written("〒"), "〒").faults == ()
    assert [fault.kind for fault in check_stroke_order([], "二").faults] == ["missing"] * 2
    with pytest.raises(InkError):
        check_stroke_order([[]], "二")


@pytest.mark.parametrize("char", "議鬱漢語曜あ")
def test_correct_unfinished_ink_is_right_so_far(char):
    model = model_ink(char)
    assert all(check_stroke_order(model[:end], char).right_so_far for end in range(1, len(model)))
    assert not check_stroke_order(model, char).right_so_far


def test_a_slip_in_unfinished_ink_is_still_found():
    strokes = list(model_ink("議")[:10])
    strokes[2] = strokes[2][::-1]
    report = check_stroke_order(strokes, "議")
    assert [fault.kind for fault in report.faults if fault.written] == ["backwards"]
    assert not report.right_so_far


def in_place(strokes, char):
    return check_stroke_order(
        [100 * each + (300, 50) for each in strokes], char, area=(300, 50, 100, 100)
    )


@pytest.mark.parametrize("char", "語鬱言あ")
def test_in_an_area_only_the_next_stroke_is_right_so_far(char):
    model = model_ink(char)
    for turn in range(len(model) - 1):
        assert in_place(model[: turn + 1], char).right_so_far
        last = in_place([*model[:turn], model[-1]], char)
        assert StrokeFault("order", (turn,), (len(model) - 1,)) in last.faults
        assert not last.right_so_far
    assert in_place(model, char).faults == ()


def test_in_an_area_each_kind_of_slip_is_named():
    a, b, c, d, e, f = model_ink("字")
    slips = {
        "backwards": [a, b, c[::-1]],
        "joined": [a, b, c, np.concatenate([d, e])],
        "broken": [a, b, c, d, e, f[: len(f) // 2 + 1], f[len(f) // 2 :]],
        "misplaced": [a + np.array((0.42, 0.7))],
        "extra": [a, b, c, d, e, f, a + 0.4],
        "order": [a, b, c, f, d, e],
    }
    for kind, strokes in slips.items():
        assert [each.kind for each in in_place(strokes, "字").faults if each.written] == [kind]


def test_a_hand_that_is_smaller_and_off_centre_is_followed():
    strokes = [0.85 * stroke + (0.12, 0.03) for stroke in model_ink("語")]
    assert in_place(strokes, "語").faults == ()


def test_an_area_is_checked_and_any_finite_ink_is_judged():
    with pytest.raises(ValueError, match="width and height positive"):
        check_stroke_order(written("右"), "右", area=(0, 0, 0, 1))
    report = check_stroke_order([[(1e308, -1e308)], [(0, 0)]] * 60, "右", area=(0, 0, 1e-300, 1))
    assert len(report.links) == 120


@pytest.mark.parametrize("area", [None, (0, 0, 1, 1)])
def test_a_variant_is_named_and_only_one_that_was_followed(area):
    dot, sweep, hook, left, right = standard = model_ink("必")
    followed = check_stroke_order([sweep, hook, dot, left, right], "必", area=area)
    assert (followed.variant, followed.faults) == (True, ())
    unlisted = check_stroke_order([left, hook, dot, right, sweep], "必", area=area)
    assert (unlisted.variant, unlisted.model, bool(unlisted.faults)) == (False, standard, True)
    assert not check_stroke_order(standard, "必", area=area).variant


@needs_shared
@pytest.mark.parametrize(("name", "step"), [("tomoe", 60), ("learner", 5)])
def test_real_strokes_are_judged_as_they_are_made(name, step):
    found = practice.verdicts(SHARED / "ink", name, step)
    assert 100 * np.mean(found.next_accepted) >= 98
    assert 100 * np.mean(found.later_refused) >= 98.5
