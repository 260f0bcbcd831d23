# The workload conv-k9-r3 with more noise, so that the peers' BER can be checked. The work is the same.
{fec: conv-k9-r3, info-bits: 1024, mod: bpsk, channel: awgn, ebn0: 1}
