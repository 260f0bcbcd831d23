# Which transmit diversity wins on a 5G slot? NR has no block codes, so those are what-ifs.
title: Transmit diversity on a 5G slot, 8 PRBs of 16QAM in TDL-A
link: nr
prbs: 8
rx: 2
mcs: 13
profile: tdla30
rel-error: 0.1
snr: "-2:1:12"
min-fer: 0.03
y: fer
baseline: One antenna
curves:
  - {label: One antenna, scheme: siso}
  - {label: Random codebook, scheme: codebook, tx: 4}
  - {label: Alamouti (what-if), scheme: alamouti}
  - {label: CDD, scheme: cdd, tx: 4}
  - {label: Precoder cycling, scheme: precoder-cycling, tx: 4}
  - {label: SFBC-CDD (what-if), scheme: sfbc-cdd}
  - {label: SFBC-FSTD (what-if), scheme: sfbc-fstd}
  - {label: Wideband feedback, scheme: codebook, tx: 4, pmi: wideband}
