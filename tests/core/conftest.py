import pytest

from kanjipad_core import ENGINES, Recognizer


@pytest.fixture(scope="session")
def recognizers():
    return {engine: Recognizer(engine) for engine in ENGINES}


@pytest.fixture(params=ENGINES)
def any_engine(recognizers, request):
    return recognizers[request.param]


@pytest.fixture
def recognizer(recognizers):
    return recognizers["combined"]
