from kanjipad_core._kernels.strokes cimport InkView
from kanjipad_core._kernels.limits cimport STROKE_LIMIT
from kanjipad_core._kernels.bitset cimport PIECE_LIMIT, Bitset
from .stroke_distance cimport Resampled
from kanjipad_core._kernels.vector cimport FeatureBlock


cdef enum:
    SPAN_LIMIT = 384
    SPAN_BLOCKS = 24  # SPAN_LIMIT / LANES


cdef struct Piece:
    int first_point
    int last_point
    float length
    float spare_cost


# A run of ink that might be one stroke of a template.
cdef struct Span:
    Bitset pieces
    int first_piece
    int lifts
    Resampled resampled


cdef struct Spans:
    int stroke_count
    int piece_starts[STROKE_LIMIT + 1]
    Piece pieces[PIECE_LIMIT]
    float spare_cost  # of all the ink
    int count
    Span spans[SPAN_LIMIT]
    float savings[SPAN_LIMIT]  # the spare cost of a span's pieces
    float penalties[SPAN_LIMIT]  # for its cuts and lifts
    FeatureBlock features[SPAN_BLOCKS]


cdef float unmatched_cost(float length) noexcept nogil
cdef void find_spans(InkView ink, Spans* out) noexcept nogil
