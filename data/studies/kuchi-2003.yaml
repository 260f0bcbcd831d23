# K. Kuchi and J. Hämäläinen, US patent 6,542,556, 2003: the block code with delay.
# A gap is how much less each curve needs than the first. "Equal" gets 0.5 dB either way.
figures:
  - file: kuchi-2003-antennas
    title: The block code with delay on 3 to 8 antennas, BPSK in Rayleigh fading
    mod: bpsk
    snr: 0:2:24
    min-ber: 1e-5
    max-bits: 2e8
    ymin: 1e-5
    curves:
      - {scheme: alamouti}
      - {scheme: stbc-delay, tx: [3, 4, 6, 8]}
  - file: kuchi-2003-rivals
    title: Four transmit antennas at 2 bits per channel use, Rayleigh fading
    snr: 4:2:28
    min-ber: 1e-5
    max-bits: 2e8
    ymin: 1e-5
    curves:
      - {label: STBC-delay QPSK, scheme: stbc-delay}
      - {label: OTD+STTD QPSK, scheme: otd-sttd}
      - {label: G4 16QAM, scheme: g4, mod: 16qam}
      - {label: Jafarkhani QPSK, scheme: jafarkhani}
      - {label: "Jafarkhani QPSK, rotated 45°", scheme: jafarkhani, rotation: 45}
  - file: kuchi-2003-delays
    title: The delay between the branches, QPSK on four antennas
    snr: 4:2:28
    min-ber: 1e-5
    max-bits: 2e8
    ymin: 1e-5
    curves:
      - {label: 1 symbol, scheme: stbc-delay, branch-delay: 1}
      - {label: 2 symbols (one block), scheme: stbc-delay, branch-delay: 2}
      - {label: 3 symbols, scheme: stbc-delay, branch-delay: 3}

claims:
  # A diversity order is measured as the slope from 25 to 35 dB, in decades of BER for 10 dB.
  - claim: Four antennas give diversity 4 at rate 1
    published: order 4
    measure: slope
    accept: [3.5, 4.5]
    sampling: importance
    snr: [25, 35]
    curves: [{scheme: stbc-delay, tx: 4}]
  - claim: Three antennas give diversity 3
    published: order 3
    measure: slope
    accept: [2.5, 3.5]
    sampling: importance
    snr: [25, 35]
    curves: [{scheme: stbc-delay, tx: 3}]
  - claim: It extends to six antennas
    published: order 6
    measure: slope
    accept: [5.5, 6.5]
    sampling: importance
    snr: [25, 35]
    rel-error: 0.1
    curves: [{scheme: stbc-delay, tx: 6, mod: bpsk}]
  - claim: It extends to eight antennas
    published: order 8
    measure: slope
    accept: [7.5, 8.5]
    sampling: importance
    snr: [25, 35]
    rel-error: 0.1
    max-bits: 1e10 # the points take 1e9 to 4e9 bits to become reliable
    scheme: stbc-delay
    mod: bpsk
    curves: [{label: Alamouti base, tx: 8}, {label: rate-3/4 base, base: r34}]
  - claim: On eight antennas the error patterns have full rank
    published: order 8
    measure: diversity
    accept: [8, 8]
    scheme: stbc-delay
    mod: bpsk
    curves: [{label: Alamouti base, tx: 8}, {label: rate-3/4 base, base: r34}]
  - claim: The offset may lead or lag by any amount
    published: order 4
    measure: diversity
    accept: [4, 4]
    curves: [{scheme: stbc-delay, branch-delay: [-3, -2, -1, 1, 2, 3, 4]}]
  - claim: The Walsh form has the error rate of the time form, at BER 1e-3
    published: equal
    measure: snr-gap
    accept: [-0.5, 0.5]
    ber: 1e-3
    curves: [{scheme: stbc-delay, domain: [time, walsh]}]
  - claim: Tarokh's rate-3/4 code has a higher peak power than the delay code
    published: higher
    measure: peak-gap
    accept: [0.5, inf]
    curves: [{scheme: h4}, {scheme: stbc-delay}]
  - claim: Tarokh's rate-1/2 code has a higher peak power than the delay code
    published: higher
    measure: peak-gap
    accept: [0.5, inf]
    curves: [{scheme: g4}, {scheme: stbc-delay}]
  - claim: Uncoded OTD+STTD has only diversity 2
    published: order 2
    measure: slope
    accept: [1.5, 2.5]
    sampling: importance
    snr: [25, 35]
    curves: [{scheme: otd-sttd}]
  - claim: Under a rate-1/3 convolutional code, OTD+STTD and Tarokh's rate-3/4 code need the same Eb/N0, at BER 1e-3
    published: about equal
    measure: ebn0-gap
    accept: [-0.5, 0.5]
    ber: 1e-3
    fec: conv-k9-r3
    info-bits: 256
    rel-error: 0.08
    curves: [{scheme: otd-sttd}, {scheme: h4}]
  # The patent allows a coded input, but claims its gain only without one.
  - claim: Under that code, interleaved, each needs as little Eb/N0 as H4, at FER 1e-2
    published: not claimed
    measure: ebn0-gap
    accept: [-0.5, inf]
    fer: 1e-2
    fec: conv-k9-r3
    info-bits: 256
    interleaver: block
    rel-error: 0.1
    curves:
      - {scheme: h4}
      - {label: OTD+STTD, scheme: otd-sttd}
      - {label: STBC-delay, scheme: stbc-delay}
      - {label: STBC-delay with four turns, scheme: stbc-delay, detector-iterations: 4}

  # The patent says that its code beats other extensions of Alamouti's by about 0.5 to 1 dB, and
  # names neither the rival, the modulation nor the BER. So each fair reading is judged, at BER 1e-3.
  # The range starts 0.5 dB below the middle of the claim; a larger win does not count against it.
  - claim: It beats G4 at 1 bit per use (BPSK against QPSK)
    published: about 0.5 to 1 dB
    measure: snr-gap
    accept: [0.25, inf]
    ber: 1e-3
    curves: [{scheme: g4}, {scheme: stbc-delay, mod: bpsk}]
  - claim: It beats G4 at 2 bits per use (QPSK against 16QAM)
    published: about 0.5 to 1 dB
    measure: snr-gap
    accept: [0.25, inf]
    ber: 1e-3
    curves: [{scheme: g4, mod: 16qam}, {scheme: stbc-delay}]
  - claim: It beats OTD+STTD at 2 bits per use (both QPSK)
    published: about 0.5 to 1 dB
    measure: snr-gap
    accept: [0.25, inf]
    ber: 1e-3
    curves: [{scheme: otd-sttd}, {scheme: stbc-delay}]
  - claim: It beats H4 at 3 bits per use (8PSK against 16QAM)
    published: about 0.5 to 1 dB
    measure: snr-gap
    accept: [0.25, inf]
    ber: 1e-3
    rel-error: 0.04
    curves: [{scheme: h4, mod: 16qam}, {scheme: stbc-delay, mod: 8psk}]
  - claim: It beats H4 in Eb/N0 (both QPSK)
    published: about 0.5 to 1 dB
    measure: ebn0-gap
    accept: [0.25, inf]
    ber: 1e-3
    curves: [{scheme: h4}, {scheme: stbc-delay}]
  - claim: It beats G4 in Eb/N0 (both QPSK)
    published: about 0.5 to 1 dB
    measure: ebn0-gap
    accept: [0.25, inf]
    ber: 1e-3
    curves: [{scheme: g4}, {scheme: stbc-delay}]
  - claim: It beats Jafarkhani's later code (both QPSK)
    published: about 0.5 to 1 dB
    measure: snr-gap
    accept: [0.25, inf]
    ber: 1e-3
    curves: [{scheme: jafarkhani}, {scheme: stbc-delay}]
  - claim: It beats Jafarkhani's code rotated by 45 degrees (both QPSK)
    published: about 0.5 to 1 dB
    measure: snr-gap
    accept: [0.25, inf]
    ber: 1e-3
    rel-error: 0.03
    curves: [{scheme: jafarkhani, rotation: 45}, {scheme: stbc-delay}]
