# Soft output from 256 candidates a use, in a new fade each time, into the rate-1/2 code.
{scheme: vblast, rx: 2, mod: 16qam, coherence: 1, fec: conv-k7, info-bits: 1018, snr: 16}
