# The workload turbo with more noise, so that the peer's BER can be checked. The work is the same.
{fec: turbo, info-bits: 5114, iterations: 6, mod: bpsk, channel: awgn, ebn0: 0.2}
