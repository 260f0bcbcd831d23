# A 5G slot: two layers of 16QAM on 24 PRBs, four receive antennas and least-squares estimates.
{link: nr, prbs: 24, control-symbols: 0, mcs: 13, scheme: precoder-cycling, layers: 2, rx: 4,
 cdm-groups: 2, bundle: wideband, estimator: ls, profile: tdlc300, doppler-hz: 100, snr: 11}
