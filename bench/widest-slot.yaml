# The workload nr on the widest carrier.
{link: nr, prbs: 275, control-symbols: 0, mcs: 13, scheme: precoder-cycling, layers: 2, rx: 4,
 cdm-groups: 2, bundle: wideband, estimator: ls, profile: tdlc300, doppler-hz: 100, snr: 11}
