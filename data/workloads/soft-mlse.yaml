# Soft output from the 16 states of the textbooks' channel C, into the rate-1/2 convolutional code.
{scheme: lti, tx: 1, detector: mlse, channel: awgn, echoes: 0.227/0.46/0.688/0.46/0.227, mod: bpsk,
 fec: conv-k7, info-bits: 1018, snr: 8}
