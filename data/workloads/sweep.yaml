# A whole curve of the rate-1/2 convolutional code, each point until the default rule stops it.
{fec: conv-k7, info-bits: 1024, mod: bpsk, channel: awgn, ebn0: "0:0.5:3.5"}
