import pytest

from kanjipad_core import FormatError, Ink
from tests.core.formats.examples import read


def inkml(body):
    return read(f'<ink xmlns="http://www.w3.org/2003/InkML">{body}</ink>')


def outline(body):
    """Each sample's label, and the first x of each of its strokes."""
    return [(sample.char, [stroke[0, 0] for stroke in sample.ink]) for sample in inkml(body)]


def truth(label):
    return f'<annotation type="truth">{label}</annotation>'


@pytest.mark.parametrize(
    ("trace", "points"),
    [
        ("1 2,\n 3.5 -4, .5 1e2,", [(1, 2), (3.5, -4), (0.5, 100)]),
        ("100 200,'5'-3,2-1", [(100, 200), (105, 197), (107, 196)]),
        ("0 0,'4'1,\"1\"2,-2 0", [(0, 0), (4, 1), (9, 4), (12, 7)]),
        ("0 0,'4 7,* *,!1'1", [(0, 0), (4, 7), (8, 7), (1, 8)]),
        ("0 0,'1'1,\"1\"0,**", [(0, 0), (1, 1), (3, 2), (6, 3)]),
        ("#1F -#A", [(31, -10)]),
    ],
)
def test_explicit_values_and_differences(trace, points):
    assert inkml(f"<trace>{trace}</trace>")[0].ink == Ink([points])


def test_channel_order_units_range_and_orientation():
    (sample,) = inkml(
        """<traceFormat><channel name="T" units="s"/><channel name="Y" orientation="-ve"/>
        <channel name="OTx"/><channel name="X"/>
        <intermittentChannels><channel name="F" max="1024"/></intermittentChannels></traceFormat>
        <trace timeOffset="100">0 1 9 2 512, 0.5 3 9 4, 1 5 9 6 ?, 2 7 9 8 256</trace>"""
    )
    assert sample.ink == Ink(
        [[(2, -1), (4, -3), (6, -5), (8, -7)]],
        times=[[100, 600, 1100, 2100]],
        pressures=[[0.5, 0.5, 0.5, 0.25]],
    )


def test_a_format_reached_through_an_ink_source_with_prefixed_names():
    (sample,) = read(
        """<i:ink xmlns:i="http://www.w3.org/2003/InkML"><i:definitions>
        <i:context xml:id="c"><i:inkSource xml:id="s"><i:traceFormat>
        <i:channel name="Y"/><i:channel name="X"/><i:channel name="F"/>
        </i:traceFormat></i:inkSource></i:context>
        <i:context xml:id="d" contextRef="#c"/></i:definitions>
        <i:annotationXML><trace>not ours</trace></i:annotationXML>
        <i:trace contextRef="#d">1 2 100, 3 4 400</i:trace></i:ink>"""
    )
    assert sample.ink == Ink([[(2, 1), (4, 3)]], pressures=[[0.25, 1]])


def test_loose_traces_take_the_label_and_the_writer_of_the_file():
    (sample,) = inkml(
        f"""<trace>1 1</trace><trace type="penUp">2 2</trace><trace xml:id="a">3 3</trace>
        <trace continuation="end" priorRef="#a">4 4</trace>
        {truth("二")}<annotation type="writer">w1</annotation>"""
    )
    assert (sample.char, sample.writer) == ("二", "w1")
    assert sample.ink == Ink([[(1, 1)], [(3, 3), (4, 4)]])


def test_views_segment_loose_traces_and_the_rest_is_not_dropped():
    assert outline(
        f"""{truth("ab?")}
        <trace id="1">1 1</trace><trace id="2">2 2</trace><trace id="3">3 3</trace>
        <traceGroup>{truth("Segmentation")}
        <traceGroup>{truth("a")}<traceView traceDataRef="2"/></traceGroup>
        <traceGroup>{truth("b")}<traceView traceDataRef="1"/></traceGroup>
        </traceGroup>"""
    ) == [("a", [2]), ("b", [1]), (None, [3])]


def test_groups_without_a_label_are_parts_of_the_labelled_one():
    parts = "<traceGroup><trace>1 1</trace></traceGroup><traceGroup><trace>2 2</trace></traceGroup>"
    assert outline(f"<traceGroup>{parts}{truth('林')}</traceGroup>") == [("林", [1, 2])]
    assert outline(truth("林") + parts) == [("林", [1, 2])]
    assert outline(parts) == [(None, [1]), (None, [2])]


def test_defined_traces_count_only_where_they_are_viewed():
    defined = """<definitions><traceGroup xml:id="g">
        <trace>1 1</trace><trace xml:id="t">2 2, 3 3</trace><trace>4 4</trace>
        </traceGroup></definitions>"""
    assert outline(defined + '<traceView traceDataRef="#g" from="2"/>') == [(None, [2, 4])]
    assert outline(defined + '<traceView traceDataRef="#t" from="2"/>') == [(None, [3])]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("<trace>1 2 3 4</trace>", "one value for each of the channels 'X Y'"),
        ("<trace>1 2, 3</trace>", "point 2"),
        ("<trace>'1 2</trace>", "explicit values"),
        ("<trace>1 x</trace>", "where numbers belong"),
        ("<trace>1 2<b/>3 4</trace>", "only its points"),
        ('<trace contextRef="other.inkml#c">1 2</trace>', "not defined"),
        ('<traceView traceDataRef="#absent"/>', "not defined"),
        ('<trace id="a">1 2</trace><traceView traceDataRef="a" to="1:2"/>', "deeper than"),
        ('<trace id="a">1 2</trace><traceView traceDataRef="a" to="0"/>', "positions from 1"),
        ('<traceFormat><channel name="X"/></traceFormat><trace>1</trace>', "X and Y"),
    ],
)
def test_faults(body, cause):
    with pytest.raises(FormatError, match=cause):
        inkml(body)


@pytest.mark.parametrize(
    ("group", "ends", "strokes"),
    [
        ("one", 'from="1" to="1"', [[1, 2, 3]]),
        ("one", 'from="1:2"', [[2, 3]]),
        ("all", 'from="1" to="1"', [[1, 2, 3]]),
        ("all", 'from="3" to="3"', [[4, 5], [6, 7]]),
        ("all", 'from="1:1:3" to="3:2:1"', [[3], [4, 5], [6]]),
        ("all", 'from="3:2"', [[6, 7], [8]]),
    ],
)
def test_a_view_counts_the_members_of_a_group(group, ends, strokes):
    (sample,) = inkml(
        f"""<definitions><traceGroup xml:id="all">
        <traceGroup xml:id="one"><trace>1 0, 2 0, 3 0</trace></traceGroup>
        <trace type="penUp">9 9</trace>
        <traceGroup><trace>4 0, 5 0</trace><trace>6 0, 7 0</trace></traceGroup>
        <trace>8 0</trace>
        </traceGroup></definitions><traceView traceDataRef="#{group}" {ends}/>"""
    )
    assert [stroke[:, 0].tolist() for stroke in sample.ink] == strokes


def test_views_of_views_cannot_multiply_without_end():
    groups = "".join(
        f'<traceGroup id="{n + 1}">' + f'<traceView traceDataRef="{n}"/>' * 10 + "</traceGroup>"
        for n in range(30)
    )
    with pytest.raises(FormatError, match="limit"):
        inkml(f'<definitions><trace id="0">1 1</trace>{groups}</definitions>')
