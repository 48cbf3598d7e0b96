from kanjipad_core._kernels.geometry cimport Point
from kanjipad_core._kernels.vector cimport STROKE_POINTS, StrokeFeatures, FeatureBlock


# A stroke as equidistant points.
cdef struct Resampled:
    float length
    Point points[STROKE_POINTS]


cdef void describe(const Resampled* resampled, StrokeFeatures* features) noexcept nogil
cdef void put_in_block(
    const StrokeFeatures* features, FeatureBlock* blocks, int index
) noexcept nogil
