"""The `correspondence` engine, after Klein, with the linkers of Cai, Uchida and Sakoe.

The ink is normalised to a square of 256 and reduced to points 20 apart. Strokes are linked by a
greedy start and L rounds of improvement, and spare strokes are concatenated with a neighbour. The
endpoint distance picks 100 templates. Those are linked again by the initial distance, and weighed
by the directional distance for ink of fewer than S strokes, or else by the whole-whole distance. A
template's points are computed when they are first needed, so the first calls are slow.

It departs from Klein's paper in these ways:

- Moment normalisation has δ = 4√(μ / m₀₀), after Liu and Marukawa, not √μ, and centres the ink.
- The aspect ratio is kept when either side is over three times the other.
- Points are interpolated in floating point, not on whole pixels, so scale does not matter.
- j(i) indexes the longer stroke, not the shorter. A stroke of one point faces the first.
- Every comparison uses the current links, whereas Algorithm 2 carries d(i, i) over a swap.
- All split points are chosen together, by dynamic programming, not one gap at a time.
- The paper says "less than S" for both cases of W. Here the whole-whole distance applies from S on.
- Only templates within two strokes of the ink's count enter coarse classification, and the sum is
  divided by min(n, m). Concatenation would otherwise make 一 near to everything.
- Dot density has α = 2, and line density uses an image of 64 × 64.
- EMD and DMD are left out, because the paper only names them.
- A character scores as the best of its variants, and rarity settles near ties in the fine stage.

It departs from Cai, Uchida and Sakoe's in these:

- Stroke counts may differ. Klein's completion concatenates the rest, and with individual decision,
  neighbours that choose the same stroke are concatenated.
- Only the 100 templates of Klein's coarse stage are matched, not every class.
- The paper's distance has unstated weights. Ours is the city-block distance plus 12 for each of 16
  direction steps, divided by the number of the longer stroke's points.
- Cube search takes up to 16 strokes, not 20. Its beam is half the mean stroke distance, and at most
  256 corners a row.
- Deviation-expansion finds the same minimum as the paper's tree search, by the Hungarian method on
  the pairs that the tree allows.
"""

from kanjipad_core.engines._correspondence.engine import CorrespondenceEngine

__all__ = ["CorrespondenceEngine"]
