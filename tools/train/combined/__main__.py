"""Train the network and the judge on synthetic handwriting made from the templates alone."""

import argparse
from pathlib import Path

import torch

from kanjipad_core import _data_file
from kanjipad_core._matching import judge as _judge
from kanjipad_core.engines._combined import network as _network
from tools.train.combined.judge import train_judge
from tools.train.combined.network import BATCH_SIZE, train_network

ROOT = Path(__file__).parents[3]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train.combined", description=__doc__)
    parser.add_argument("--steps", type=int, default=6000, help=f"of {BATCH_SIZE} samples each")
    parser.add_argument("--judge-samples", type=int, default=40_000)
    parser.add_argument("--only", choices=["network", "judge"], help="keep the other as it is")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument(
        "--checkpoint",
        type=Path,
        default=ROOT / "build" / "network.pt",
        help="a stopped run resumes from it, and a finished one removes it",
    )
    parser.add_argument("--output", type=Path, default=ROOT / "templates", help="a folder")
    arguments = parser.parse_args()
    torch.set_num_threads(arguments.threads)
    # Near-zero probabilities would otherwise become denormal numbers, which are slow.
    torch.set_flush_denormal(True)
    for folder in (arguments.checkpoint.parent, arguments.output):
        folder.mkdir(parents=True, exist_ok=True)

    network_file = arguments.output / _network.FILE_NAME
    if arguments.only != "judge":
        arrays = train_network(arguments.steps, arguments.seed, arguments.checkpoint)
        network_file.write_bytes(_data_file.encode(arrays, _network.FORMAT_VERSION))
        arguments.checkpoint.unlink(missing_ok=True)
    if arguments.only != "network":
        network = _network.Network(_data_file.load(network_file, _network.FORMAT_VERSION))
        arrays = train_judge(network, arguments.judge_samples, arguments.seed)
        judge_file = arguments.output / _judge.FILE_NAME
        judge_file.write_bytes(_data_file.encode(arrays, _judge.FORMAT_VERSION))


if __name__ == "__main__":
    main()
