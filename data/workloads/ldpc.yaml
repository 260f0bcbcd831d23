# The 5G LDPC code at its largest size, in its waterfall.
{fec: ldpc, info-bits: 8448, channel: awgn, snr: 1.2}
