# The 5G polar code, with a list of eight.
{fec: polar, info-bits: 128, channel: awgn, snr: 2}
