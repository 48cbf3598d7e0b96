"""The engine of Blondel, Seki and Uehara, "Unsupervised Learning of Stroke Tagger for Online Kanji
Handwriting Recognition".

Strokes are clustered by DTW. Each cluster gets a left-right HMM, and pen lifts get Gaussians.
Linked by a bigram, they form a tagger, which is retrained on its own tagging and then spells each
labelled sample for a dictionary. The search is not told where the pen was lifted, so it decodes
joined strokes too.

It departs from the paper in these ways:

- The shipped model is trained not on Kuchibue, but on the templates, 20,000 tidy synthetic samples
  and 2,000 untidy, unlabelled ones.
- It has 200 stroke tags, 48 off-strokes and room for 60,000 entries. The benchmark keeps the
  paper's 50, 8 and 20,000.
- Ink is normalised by its moments, not linearly, with points 20 in 256 apart.
- The differences, means and densities of θ wrap around.
- `statenum` is relative to the mean of the clusters' variations, as the paper's text says, not to
  their sum. It runs from 2 to 8.
- The Gaussians are diagonal, with floors on the variances and a cap on each feature's cost, which
  lets ligatures pass.
- Samples of 3,000 strokes are clustered, and samples of 6,000 characters retrain the tagger.
- Rarity settles near ties.
"""

from kanjipad_core.engines._hmm.engine import HmmEngine

__all__ = ["HmmEngine"]
