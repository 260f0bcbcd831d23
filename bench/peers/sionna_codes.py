"""The workloads ldpc and polar in Sionna 2, on one thread.

Its LDPC decoder floods, and has no early stop: all 20 iterations run. At the SNR of
ldpc.yaml, fadesim runs them all too.
"""

import sys

import torch
from sionna.phy import config
from sionna.phy.channel import AWGN
from sionna.phy.fec.ldpc import LDPC5GDecoder, LDPC5GEncoder
from sionna.phy.fec.polar import Polar5GDecoder, Polar5GEncoder
from sionna.phy.mapping import BinarySource, Demapper, Mapper

from numpy_common import bench

# Information bits, the SNR in dB, and the frames of a batch.
WORKLOADS = {"ldpc": (8448, 0.0, 8), "polar": (128, 2.0, 500)}


def main(workload: str) -> None:
    torch.set_num_threads(1)
    torch.set_grad_enabled(False)
    config.seed = 1
    bits, snr_db, frames = WORKLOADS[workload]
    if workload == "ldpc":
        encode = LDPC5GEncoder(bits, 2 * bits, num_bits_per_symbol=2)
        decode = LDPC5GDecoder(encode, num_iter=20)
    else:
        encode = Polar5GEncoder(bits, 2 * bits)
        decode = Polar5GDecoder(encode, dec_type="SCL", list_size=8)
    draw, modulate, add_noise = BinarySource(), Mapper("qam", 2), AWGN()
    demodulate = Demapper("maxlog", "qam", 2)
    noise_power = torch.tensor(10 ** (-snr_db / 10))

    def count_errors() -> int:
        message = draw([frames, bits])
        received = add_noise(modulate(encode(message)), noise_power)
        return int((decode(demodulate(received, noise_power)) != message).sum())

    bench(workload, count_errors, frames * bits)


if __name__ == "__main__":
    main(sys.argv[1])
