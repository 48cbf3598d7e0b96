from .figure cimport Figure, InkView
from .geometry cimport Moments, Point


# The map p -> (p - centre) * scale.
cdef struct Frame:
    Point centre
    Point scale


cdef inline Point framed(Point p, Frame frame) noexcept nogil:
    return Point((p.x - frame.centre.x) * frame.scale.x, (p.y - frame.centre.y) * frame.scale.y)


cdef void add_stroke_moments(Moments* sums, InkView ink, int stroke) noexcept nogil
cdef Frame compressed_frame(const Moments* sums) noexcept nogil
cdef void normalise_figure(Figure* figure) noexcept nogil
cdef void prepare(InkView ink, Figure* out) noexcept nogil
