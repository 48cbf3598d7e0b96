"""Train the network and the judge on synthetic handwriting."""

import argparse
from pathlib import Path

import torch

from kanjipad_core import _data_file
from kanjipad_core._matching import judge as _judge
from kanjipad_core.engines._combined import network as _network
from tools.train.combined.batches import Batches
from tools.train.combined.judge import train_judge
from tools.train.combined.network import BATCH_SIZE, network_arrays, trained_model
from tools.train.combined.warm_start import averaged
from tools.train.running_forms import running_templates

ROOT = Path(__file__).parents[3]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train.combined", description=__doc__)
    parser.add_argument("--steps", type=int, default=6000, help=f"of {BATCH_SIZE} samples each")
    parser.add_argument("--judge-batches", type=int, default=300)
    parser.add_argument("--only", choices=["network", "judge"], help="keep the other as it is")
    parser.add_argument("--afresh", action="store_true", help="ignore the shipped weights")
    parser.add_argument(
        "--start",
        type=Path,
        nargs="+",
        default=[ROOT / "templates" / _network.FILE_NAME],
        help="go on from this network file, or from the mean of several",
    )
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

    templates = running_templates(arguments.checkpoint.with_name("running.bin"))
    batches = Batches(templates, BATCH_SIZE, arguments.seed)
    network_file = arguments.output / _network.FILE_NAME
    if arguments.only != "judge":
        files = [] if arguments.afresh else arguments.start
        networks = [_data_file.load(file, _network.FORMAT_VERSION) for file in files]
        start = averaged(networks) if networks else None
        model = trained_model(batches, start, arguments.steps, arguments.seed, arguments.checkpoint)
        arrays = network_arrays(model, batches)
        network_file.write_bytes(_data_file.encode(arrays, _network.FORMAT_VERSION))
    if arguments.only != "network":
        network = _network.Network.of(_data_file.load(network_file, _network.FORMAT_VERSION))
        arrays = train_judge(network, batches, arguments.judge_batches, arguments.seed)
        judge_file = arguments.output / _judge.FILE_NAME
        judge_file.write_bytes(_data_file.encode(arrays, _judge.FORMAT_VERSION))
    arguments.checkpoint.unlink(missing_ok=True)


if __name__ == "__main__":
    main()
