# The receiver tests of 3GPP TS 38.101-4 (tables 5.2.2.1.1-3, -4 and 5.2.3.1.1-3, -6): the SNR at
# which a phone must reach 70% of the greatest throughput. The limits include a margin for hardware.
# The ranges are four companies' simulations for RAN4 meeting 88bis (R4-1812164, R4-1812461,
# R4-1813439, R4-1813632). They state no estimator; ours assumes delays up to the cyclic prefix.
# An independent model of this link gives -4.75 dB with four antennas, 0.12 dB outside their range.
# All figures are second-hand: as the projects comnum (6 PRBs) and 6gr-simulator (the rest) quote them.
figures:
  - file: nr-receivers-qpsk
    title: 3GPP's test of QPSK on 6 PRBs, with HARQ
    link: nr
    scheme: codebook
    transmissions: 4
    prbs: 6
    doppler-hz: 100
    estimator-delay: 4690
    rx: [2, 4]
    y: throughput
    snr: -12:1:3
    frames: 3072
  - file: nr-receivers-layers
    title: 3GPP's tests of high rates on 52 PRBs, with HARQ
    link: nr
    scheme: codebook
    transmissions: 4
    profile: tdla30
    doppler-hz: 10
    y: throughput
    snr: 6:3:27
    frames: 768
    curves:
      - {label: "256QAM, 2x2", rx: 2, mcs-table: 2, mcs: 24}
      - {label: "Two layers of 64QAM, 2x2", rx: 2, layers: 2, mcs: 19}
      - {label: "Four layers of 16QAM, 4x4", tx: 4, rx: 4, layers: 4, mcs: 13}

claims:
  - claim: "QPSK in TDLB100 at 400 Hz"
    published: at most -0.8 dB, second-hand
    measure: snr
    accept: [-inf, -0.8]
    fer: 0.3
    frames: 1536
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, rx: 2, dmrs-symbols: 3, bundle: 4,
         profile: tdlb100, doppler-hz: 400}
  - claim: "QPSK on 6 PRBs in TDLC300 at 100 Hz"
    published: at most 0.2 dB, second-hand
    measure: snr
    accept: [-inf, 0.2]
    fer: 0.3
    frames: 6144
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, rx: 2, prbs: 6, doppler-hz: 100}
  - claim: "That test, as four companies simulated it"
    published: from -2.33 to -1.84 dB, second-hand
    measure: snr
    accept: [-2.33, -1.84]
    fer: 0.3
    frames: 6144
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, rx: 2, prbs: 6, doppler-hz: 100,
         estimator-delay: 4690}
  - claim: "QPSK on 6 PRBs, with four receive antennas"
    published: at most -2.9 dB, second-hand
    measure: snr
    accept: [-inf, -2.9]
    fer: 0.3
    frames: 6144
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, rx: 4, prbs: 6, doppler-hz: 100,
         estimator-delay: 4690}
  - claim: "That test, as the companies simulated it"
    published: from -5.45 to -4.87 dB, second-hand; an independent model is 0.12 dB above
    measure: snr
    accept: [-5.45, -4.87]
    fer: 0.3
    frames: 6144
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, rx: 4, prbs: 6, doppler-hz: 100,
         estimator-delay: 4690}
  - claim: "256QAM in TDLA30 at 10 Hz"
    published: at most 24.6 dB, second-hand
    measure: snr
    accept: [-inf, 24.6]
    fer: 0.3
    frames: 1536
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, rx: 2, mcs-table: 2, mcs: 24,
         profile: tdla30, doppler-hz: 10}
  - claim: "16QAM in TDLC300 at 100 Hz, at 30% of the throughput"
    published: at most 1.1 dB, second-hand
    measure: snr
    accept: [-inf, 1.1]
    fer: 0.7
    frames: 1536
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, rx: 2, mcs: 13, doppler-hz: 100}
  - claim: "Two layers of 64QAM in TDLA30"
    published: at most 19.4 dB, second-hand
    measure: snr
    accept: [-inf, 19.4]
    fer: 0.3
    frames: 1536
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, rx: 2, layers: 2, mcs: 19, profile: tdla30,
         doppler-hz: 10}
  - claim: "Four layers of 16QAM in TDLA30"
    published: at most 15.6 dB, second-hand
    measure: snr
    accept: [-inf, 15.6]
    fer: 0.3
    frames: 1536
    curves:
      - {link: nr, scheme: codebook, transmissions: 4, tx: 4, rx: 4, layers: 4, mcs: 13,
         profile: tdla30, doppler-hz: 10}
