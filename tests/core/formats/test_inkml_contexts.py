"""What units, sources, canvases and timestamps make of a trace's numbers."""

from pathlib import Path

import numpy as np
import pytest

from kanjipad_core import FormatError, Ink, read_samples
from tests.core.formats.test_inkml import inkml

CASES = Path(__file__).parents[2] / "cases"


def trace_format(*channels):
    """Each channel is its name, and after a space its attributes."""
    parts = (channel.partition(" ") for channel in channels)
    listed = "".join(f'<channel name="{name}" {rest}/>' for name, _, rest in parts)
    return f"<traceFormat>{listed}</traceFormat>"


def source(channels, **resolutions):
    listed = "".join(
        f'<channelProperty channel="{name}" name="resolution" value="{value}" units="{units}"/>'
        for name, (value, units) in resolutions.items()
    )
    properties = f"<channelProperties>{listed}</channelProperties>"
    return f"<inkSource>{trace_format(*channels)}{properties}</inkSource>"


def transform(content, kind="affine"):
    return f'<canvasTransform><mapping type="{kind}">{content}</mapping></canvasTransform>'


def point(context, trace="100 200"):
    (sample,) = inkml(f"<context>{context}</context><trace>{trace}</trace>")
    return tuple(sample.ink[0][0])


def test_unequal_resolutions_make_a_square_cross():
    (sample,) = read_samples(CASES / "unequal-resolution.inkml")
    assert sample.ink == Ink([[(0, 500), (1000, 500)], [(500, 0), (500, 1000)]])


CM = ('X units="cm"', 'Y units="cm"')


@pytest.mark.parametrize(
    ("context", "y"),
    [
        (trace_format('X units="cm"', 'Y units="mm"'), 20),
        (trace_format('X units="pt"', 'Y units="in" orientation="-ve"'), -14400),
        (trace_format('X units="cm"', "Y"), 200),
        (source(CM, X=(400, "1/cm"), Y=(500, "1/cm")), 160),
        (source(CM, X=(100, "1/cm"), Y=(254, "1/in")), 200),
        (source(CM, X=(0, "1/cm"), Y=(0, "1/cm")), 200),
        (source("XY", X=(1, "1/dev"), Y=(2, "1/dev")), 100),
        (source("XY", X=(0.1, "mm"), Y=(0.2, "mm")), 400),
        (trace_format(*CM) + source(CM, X=(1, "1/cm"), Y=(2, "1/cm")), 100),
        (trace_format(*CM) + source("XY", X=(1, "1/cm"), Y=(2, "1/cm")), 200),
    ],
)
def test_y_is_brought_to_the_unit_of_x(context, y):
    assert point(context) == pytest.approx((100, y))


def test_traces_in_different_units_meet():
    millimetres = trace_format('X units="mm"', 'Y units="mm"')
    (sample,) = inkml(f"{millimetres}<trace>10 20</trace>{trace_format(*CM)}<trace>1 2</trace>")
    assert sample.ink == Ink([[(10, 20)], [(10, 20)]])


@pytest.mark.parametrize("other", ["inkSource", "canvas"])
@pytest.mark.parametrize("order", [1, -1])
def test_the_contexts_own_format_holds(other, order):
    parts = [trace_format("Y", "X"), f"<{other}>{trace_format('X', 'Y', 'F')}</{other}>"]
    assert point("".join(parts[::order])) == (200, 100)


def test_a_format_by_reference_holds_too_and_a_canvas_never_gives_one():
    turned = trace_format("Y", "X")
    (sample,) = inkml(
        f"""<definitions>{turned.replace(">", ' xml:id="f">', 1)}
        <context xml:id="a" traceFormatRef="#f">{source("XYF")}</context>
        <context xml:id="b"><canvas>{turned}</canvas></context></definitions>
        <trace contextRef="#a">1 2</trace><trace contextRef="#b">1 2</trace>"""
    )
    assert sample.ink == Ink([[(2, 1)], [(1, 2)]])


SHIFT_X = '<bind source="X"/><bind target="X"/><affine>1 5</affine>'
SWAP = '<bind source="X" column="2"/><bind source="Y" column="1"/>'


@pytest.mark.parametrize(
    ("context", "expected"),
    [
        (transform("<affine>0 -1 10, 2 0 0,</affine>"), (-190, 200)),
        (
            transform(f'{SWAP}<bind target="X"/><bind target="Y"/><affine>1 0 0, 0 1 0</affine>'),
            (200, 100),
        ),
        (
            transform(
                f'<mapping type="affine">{SHIFT_X}</mapping><mapping type="identity"/>', "product"
            ),
            (105, 200),
        ),
        (transform("", "identity") + trace_format("X", 'Y orientation="-ve"'), (100, -200)),
        (transform("", "unknown"), (100, 200)),
        (
            trace_format("U", "V")
            + transform('<bind target="X"/><bind target="Y"/><affine>1 1 0, 1 0 0</affine>'),
            (300, 100),
        ),
    ],
)
def test_a_canvas_transform_is_applied(context, expected):
    assert point(context) == expected


@pytest.mark.parametrize("matrix", ["1 0 0, 0 3 0", "1 0 0 0, 0 3 0 0, 0 0 1 0"])
def test_a_transform_by_reference_lasts_and_leaves_other_channels_alone(matrix):
    (sample,) = inkml(
        f"""<definitions><mapping xml:id="m" type="affine"><affine>{matrix}</affine></mapping>
        <canvasTransform xml:id="t"><mapping mappingRef="#m"/></canvasTransform></definitions>
        <context canvasTransformRef="#t"/><context>{trace_format("X", "Y", 'F max="8"')}</context>
        <trace>1 2 4</trace>"""
    )
    assert sample.ink == Ink([[(1, 6)]], pressures=[[0.5]])


@pytest.mark.parametrize(
    ("context", "cause"),
    [
        (transform("<table>0 0, 1 2</table>", "table"), "'table' is not supported"),
        (transform("", "mathml"), "'mathml' is not supported"),
        ('<canvasTransform><mapping/><mapping type="affine"/></canvasTransform>', "its inverse"),
        ('<canvasTransform><mapping id="m" mappingRef="#m"/></canvasTransform>', "limit"),
        (transform("<affine>1 0, 0 1</affine>"), "2 rows of 3 numbers"),
        (transform(""), "2 rows of 3 numbers"),
        (transform(SHIFT_X.replace('source="X"', 'source="Z"')), "'Z', which the trace"),
        (trace_format('X units="cm"', 'Y units="em"'), "Y in 'em' is not supported"),
    ],
)
def test_what_cannot_be_applied_is_named(context, cause):
    with pytest.raises(FormatError, match=cause):
        point(context)


def test_pressure_runs_from_its_least_to_its_most():
    channels = trace_format("X", "Y", 'F min="100" max="300"')
    (sample,) = inkml(f"{channels}<trace>0 0 90, 0 0 150, 0 0 300</trace>")
    np.testing.assert_allclose(sample.ink.pressures, [[0, 0.25, 1]])


def test_times_count_from_the_start_of_their_trace():
    (sample,) = inkml(
        f"""{trace_format(*"XYT")}<trace timeOffset="100">0 0 5, 0 0 9</trace>
        <trace timeOffset="300">0 0 0</trace>"""
    )
    assert [times.tolist() for times in sample.ink.times] == [[105, 109], [300]]


def test_times_count_from_their_timestamps():
    (sample,) = inkml(
        f"""<definitions><timestamp xml:id="a" timeString="2020-01-01T00:00:00"/>
        <timestamp xml:id="b" timestampRef="#a" timeOffset="500"/></definitions>
        {trace_format("X", "Y", 'T respectTo="#b"')}<trace timeOffset="507">0 0 7</trace>
        <context>{trace_format(*"XYT")}<timestamp timeString="2020-01-01T00:00:02"/></context>
        <trace timeOffset="10">0 0 1</trace>"""
    )
    assert [times.tolist() for times in sample.ink.times] == [[507], [2011]]
