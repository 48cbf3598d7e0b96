"""The off-line recogniser of Velek, Liu, Jaeger and Nakagawa, "An Improved Approach to Generating
Realistic Kanji Character Images from On-Line Characters".

A picture is normalised non-linearly to 64 × 64, and its contours are split into four directions,
each blurred to 8 × 8. The Euclidean distance selects 100 candidates, and MQDF2 ranks them.

It departs from the paper in these ways:

- The normalisation is by line density, with a fifth of the stretch linear. The aspect ratio is
  compressed, not removed, so that 一 stays flat.
- Smoothing is Gaussian, and contours come from the grey picture's Sobel gradient, to keep the
  detail of small print. The features are the square roots of the blurred ones.
- MQDF2 works on 96 Fisher discriminants for writing and 128 for print, not on all 256 features. To
  keep the models small, a character has more axes the more samples it has, in one byte a number.
  Variances are shrunk halfway to δ.
- Instead of 150 samples a class, the model of writing has 55 for a common kanji, 20 for a rare one
  and 160 for other characters. Four fifths are painted, nearly all at constant width, and the rest
  come from typefaces. The model of print has 64, 32 and 288, and further classes for a
  character's other forms, as in a pixel font.
- Ink is read at constant width, the one mode in which a stroke looks the same from either end.
- Pictures need not be cropped or black on white.
- Rarity settles near ties.
"""

from kanjipad_core.engines._image.engine import ImageEngine

__all__ = ["ImageEngine"]
