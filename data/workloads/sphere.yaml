# V-BLAST 4x4, 16QAM, a new fade for every use: an ordering and a tree search each time.
{scheme: vblast, tx: 4, rx: 4, mod: 16qam, coherence: 1, detector: sphere, snr: 20}
