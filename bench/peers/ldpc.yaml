# The workload ldpc with so much noise that both sides have errors, and run all their iterations.
{fec: ldpc, info-bits: 8448, channel: awgn, snr: 0}
