"""RapidOCR, the peer, on one thread. It comes with the `ocr-benchmark` extra."""

from functools import cache
from typing import Any

from PIL import Image

_COLUMN_ASPECT = 1.5


@cache
def _rapidocr() -> Any:
    try:
        from rapidocr import RapidOCR
    except ImportError:
        raise SystemExit("RapidOCR is missing. Run: pip install -e '.[ocr-benchmark]'") from None
    threads = {f"EngineConfig.onnxruntime.{kind}_op_num_threads": 1 for kind in ("intra", "inter")}
    return RapidOCR(params={"Global.log_level": "error", **threads})


def read_by_peer(picture: Image.Image) -> str:
    """One line, without detection. A column is turned to lie flat, as RapidOCR itself does."""
    if picture.height > _COLUMN_ASPECT * picture.width:
        picture = picture.transpose(Image.Transpose.ROTATE_90)
    found = _rapidocr()(picture.convert("RGB"), use_det=False, use_cls=False, use_rec=True)
    return "".join(found.txts or ()).replace(" ", "")
