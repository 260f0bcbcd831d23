# Transmit diversity on one 5G slot, against the delay spread, the speed and the correlation.
# NR itself has no block codes, so those curves are what-ifs on its slot.
# These claims are no publication's, but what engineers expect. "Equal" gets 0.5 dB either way, and
# "better" must be by more than that. A gap is how much less each curve needs than the first.
figures:
  - file: nr-schemes-spread
    title: A 5G slot at 6 dB, in TDL-A
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdl-a
    delay-spread: [10, 30, 100, 200, 300, 450]
    x: delay-spread
    y: fer
    snr: 6
    frames: 4096
    curves:
      - {label: One antenna, scheme: siso}
      - {label: Random codebook, scheme: codebook, tx: 4}
      - {label: Alamouti (what-if), scheme: alamouti}
      - {label: CDD, scheme: cdd, tx: 4}
      - {label: Precoder cycling, scheme: precoder-cycling, tx: 4}
      - {label: SFBC-CDD (what-if), scheme: sfbc-cdd}
      - {label: SFBC-FSTD (what-if), scheme: sfbc-fstd}
      - {label: Wideband feedback, scheme: codebook, tx: 4, pmi: wideband}
  - file: nr-schemes-speed
    title: A 5G slot at 6 dB, in TDLA30 at 2 GHz
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdla30
    speed: [3, 15, 30, 60, 120]
    x: speed
    ymin: 0.01
    y: fer
    snr: 6
    frames: 4096
    curves:
      - {label: One antenna, scheme: siso}
      - {label: Random codebook, scheme: codebook, tx: 4}
      - {label: Alamouti (what-if), scheme: alamouti}
      - {label: CDD, scheme: cdd, tx: 4}
      - {label: Precoder cycling, scheme: precoder-cycling, tx: 4}
      - {label: SFBC-CDD (what-if), scheme: sfbc-cdd}
      - {label: SFBC-FSTD (what-if), scheme: sfbc-fstd}
      - {label: Wideband feedback, scheme: codebook, tx: 4, pmi: wideband}
  - file: nr-schemes-correlation
    title: A 5G slot at 6 dB, in TDLA30
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdla30
    tx-corr: [0, 0.3, 0.6, 0.8, 0.9]
    x: tx-corr
    y: fer
    snr: 6
    frames: 4096
    curves:
      - {label: One antenna, scheme: siso}
      - {label: Random codebook, scheme: codebook, tx: 4}
      - {label: Alamouti (what-if), scheme: alamouti}
      - {label: CDD, scheme: cdd, tx: 4}
      - {label: Precoder cycling, scheme: precoder-cycling, tx: 4}
      - {label: SFBC-CDD (what-if), scheme: sfbc-cdd}
      - {label: SFBC-FSTD (what-if), scheme: sfbc-fstd}
      - {label: Wideband feedback, scheme: codebook, tx: 4, pmi: wideband}

claims:
  - claim: With little delay spread, open-loop diversity beats one antenna at 10% BLER
    published: better
    measure: snr-gap
    accept: [0.5, inf]
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdla30
    fer: 0.1
    frames: 4096
    curves:
      - {scheme: siso}
      - {scheme: alamouti}
      - {scheme: precoder-cycling, tx: 4}
  - claim: The patent's code on OFDM is about equal to precoder cycling, which NR allows
    published: equal
    measure: snr-gap
    accept: [-0.5, 0.5]
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdla30
    fer: 0.1
    frames: 4096
    curves:
      - {scheme: precoder-cycling, tx: 4}
      - {scheme: sfbc-cdd}
  - claim: So is LTE's code for four antennas, whose pilots cost 8% of the block
    published: equal
    measure: snr-gap
    accept: [-0.5, 0.5]
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdla30
    fer: 0.1
    frames: 4096
    curves:
      - {scheme: precoder-cycling, tx: 4}
      - {scheme: sfbc-fstd}
  - claim: At 3 km/h, feedback beats precoder cycling
    published: better
    measure: snr-gap
    accept: [0.5, inf]
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdla30
    fer: 0.1
    frames: 4096
    curves:
      - {scheme: precoder-cycling, tx: 4}
      - {scheme: codebook, tx: 4, pmi: wideband}
  - claim: At 120 km/h, it is too late to do so
    published: no better
    measure: snr-gap
    accept: [-inf, 0.5]
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdla30
    speed: 120
    fer: 0.1
    frames: 4096
    curves:
      - {scheme: precoder-cycling, tx: 4}
      - {scheme: codebook, tx: 4, pmi: wideband}
  - claim: Under high correlation it does even then, since three of the four cycled beams are nearly null
    published: better
    measure: snr-gap
    accept: [0.5, inf]
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdla30
    speed: 120
    correlation: high
    fer: 0.1
    frames: 4096
    curves:
      - {scheme: precoder-cycling, tx: 4}
      - {scheme: codebook, tx: 4, pmi: wideband}
  - claim: With a delay spread of 300 ns, precoder cycling still beats one antenna
    published: better
    measure: snr-gap
    accept: [0.5, inf]
    link: nr
    prbs: 8
    rx: 2
    mcs: 13
    profile: tdlc300
    fer: 0.1
    frames: 4096
    curves:
      - {scheme: siso}
      - {scheme: precoder-cycling, tx: 4}
