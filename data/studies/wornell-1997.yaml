# G. W. Wornell and M. D. Trott, IEEE Trans. Signal Processing 45(1), 1997: linear antenna precoding.
# A gap is how much less each curve needs than its base, and a ratio how many times fewer errors it
# makes. "Equal" gets 0.5 dB either way, and a saving must be more than that.
figures:
  - file: wornell-1997-capacity
    title: Capacity of a large transmit array in Rayleigh fading
    snr: 0:1:30
    curves:
      - {label: "Unconstrained, infinite array", quantity: capacity_unconstrained}
      - {label: "Unconstrained, 4 antennas", quantity: capacity_unconstrained, tx: 4}
      - {label: "Linear precoding, any array", quantity: capacity_linear_precoding}
      - {label: "Linear receiver, 4 antennas", quantity: capacity_linear_receiver, tx: 4}
      - {label: "Linear receiver, infinite array", quantity: capacity_linear_receiver}
  - file: wornell-1997-transmit-diversity
    title: Transmit diversity by LPTV with MMSE, QPSK
    snr: 0:2:30
    ymin: 1e-5
    curves:
      - {scheme: lptv, tx: [1, 2, 4, 8, 16, 32, 64, 128], min-ber: 1e-5, max-bits: 1e8}
      - {label: Infinite array, quantity: asymptotic_qpsk_ber_mmse, snr: 0:0.5:30}
      - {label: No fading, quantity: qpsk_ber_awgn, snr: 0:0.5:30}
  - file: wornell-1997-receive-diversity
    title: Receive diversity by MRC, QPSK
    snr: 0:0.5:30
    ymin: 1e-5
    quantity: qpsk_ber_mrc_normalised
    curves:
      - {label: 1 antenna, tx: 1}
      - {label: 2 antennas, tx: 2}
      - {label: 4 antennas, tx: 4}
      - {label: 8 antennas, tx: 8}
      - {label: 16 antennas, tx: 16}
      - {label: 32 antennas, tx: 32}
      - {label: 64 antennas, tx: 64}
      - {label: 128 antennas, tx: 128}
      - {label: No fading, tx: inf}

claims:
  - claim: Each doubling of the antennas lowers the BER at 15 dB, down to the infinite array's
    published: lower
    measure: ber-ratio
    against: previous
    accept: [1, inf]
    snr: 15
    curves:
      - {scheme: lptv, tx: [1, 2, 4, 8, 16, 32, 64, 128]}
      - {label: infinite, quantity: asymptotic_qpsk_ber_mmse}
  - claim: The returns diminish, so that 128 antennas need much the same SNR as 64, at BER 1e-3
    published: diminishing
    measure: snr-gap
    accept: [-0.5, 0.5]
    ber: 1e-3
    curves: [{scheme: lptv, tx: [64, 128]}]
  - claim: The infinite array is a tight bound on 128 antennas, at BER 1e-3
    published: tight
    measure: snr-gap
    accept: [-0.5, 0.5]
    ber: 1e-3
    curves: [{quantity: asymptotic_qpsk_ber_mmse}, {scheme: lptv, tx: 128}]
  - claim: LTI precoding on 128 antennas meets the same bound, at BER 2e-2
    published: equal
    measure: snr-gap
    accept: [-0.5, 0.5]
    ber: 2e-2
    rel-error: 0.02
    curves:
      - {quantity: asymptotic_qpsk_ber_mmse}
      - {label: 128 symbols and their tail, scheme: lti, tx: 128}
      - {label: 1024 symbols and their tail, scheme: lti, tx: 128, frame-symbols: 1024}
      - {label: "128 symbols, bandpass", scheme: lti, tx: 128, signature: bandpass}
  - claim: A few antennas save power against one, at BER 1e-3
    published: much
    measure: snr-gap
    accept: [0.5, inf]
    ber: 1e-3
    curves: [{scheme: lptv, tx: [1, 2, 4, 16]}]

  # A power law of order n has slope n. No measurement shows "any power", so 10 stands for it.
  - claim: The infinite array's BER falls faster than any power of the SNR, from 25 to 35 dB
    published: unbounded
    measure: slope
    accept: [10, inf]
    snr: [25, 35]
    curves: [{quantity: asymptotic_qpsk_ber_mmse}]
  - claim: Read as a claim for small arrays, their BER falls clearly faster than one antenna's
    published: steeper than 1
    measure: slope
    accept: [1.5, inf]
    snr: [25, 35]
    rel-error: 0.2
    curves: [{scheme: lptv, tx: [2, 4]}]
  - claim: Outage vanishes as the array grows, each step saving power at 1% outage and 2 bits per use
    published: vanishes
    measure: snr-gap
    against: previous
    accept: [0.5, inf]
    fer: 1e-2
    curves: [{quantity: outage, tx: [1, 4, 16, 128, inf]}]
  - claim: MMSE makes fewer errors than the matched filter, on 128 antennas at 15 dB
    published: best
    measure: ber-ratio
    accept: [1, inf]
    snr: 15
    curves: [{scheme: lptv, tx: 128, detector: [mf, mmse]}]
  - claim: MMSE makes fewer errors than zero forcing
    published: best
    measure: ber-ratio
    accept: [1, inf]
    snr: 15
    curves: [{scheme: lptv, tx: 128, detector: [zf, mmse]}]

  # "Can replace" is read as losing no more than 0.5 dB: at diversity 4, a factor of 1.58.
  - claim: Symbol-wise detection can replace sequence detection, for LTI on 4 antennas at 12 dB
    published: comparable
    measure: ber-ratio
    accept: [0.63, inf]
    snr: 12
    curves: [{scheme: lti, tx: 4, detector: [mlse, dfe, mmse]}]

  # LPTV does win in delay and in cost, which no error rate shows.
  - claim: Read as a claim for the BER at 15 dB, LPTV improves on LTI with 2 antennas
    published: better
    measure: ber-ratio
    accept: [1, inf]
    snr: 15
    curves: [{scheme: [lti, lptv], tx: 2}]
  - claim: Read so, LPTV improves on LTI with 4 antennas
    published: better
    measure: ber-ratio
    accept: [1, inf]
    snr: 15
    curves: [{scheme: [lti, lptv], tx: 4}]
  - claim: Read so, LPTV improves on LTI with 16 antennas
    published: better
    measure: ber-ratio
    accept: [1, inf]
    snr: 15
    curves: [{scheme: [lti, lptv], tx: 16}]
  - claim: Two antennas do more at the receiver than at the transmitter, at 15 dB in all
    published: better
    measure: ber-ratio
    accept: [1, inf]
    snr: 15
    tx: 2
    curves: [{scheme: lptv}, {quantity: qpsk_ber_mrc_normalised}]
  - claim: Four antennas do more at the receiver than at the transmitter
    published: better
    measure: ber-ratio
    accept: [1, inf]
    snr: 15
    tx: 4
    curves: [{scheme: lptv}, {quantity: qpsk_ber_mrc_normalised}]
  - claim: Each constraint that is lifted from an infinite array saves power, at 2 bits per use
    published: ordered
    measure: snr-gap
    against: previous
    level: 2
    accept: [0, inf]
    curves:
      - {quantity: capacity_linear_receiver}
      - {label: the linear receiver, quantity: capacity_linear_precoding}
      - {label: the linear precoder, quantity: capacity_unconstrained}

  # At diversity 1, 0.5 dB is a factor of 1.12.
  - claim: Without a prefilter or a code, 4 antennas have the BER of one, at 15 dB
    published: equal
    measure: ber-ratio
    accept: [0.89, 1.12]
    snr: 15
    rel-error: 0.02
    curves: [{scheme: phase-sweep, tx: [1, 4]}]
  - claim: Nor do they lower the FER, at 25 dB
    published: no better
    measure: fer-ratio
    accept: [0, 1.12]
    snr: 25
    curves: [{scheme: phase-sweep, tx: [1, 4]}]
  - claim: Precoding on 8 antennas saves Eb/N0 under a convolutional code, at BER 1e-3
    published: combines efficiently
    measure: ebn0-gap
    accept: [0.5, inf]
    ber: 1e-3
    rel-error: 0.15
    fec: conv-k7
    info-bits: 256
    curves: [{scheme: siso}, {scheme: lptv, tx: 8}]
  - claim: The code saves Eb/N0 under that precoding
    published: combines efficiently
    measure: ebn0-gap
    accept: [0.5, inf]
    ber: 1e-3
    rel-error: 0.15
    curves: [{scheme: lptv, tx: 8}, {scheme: lptv, tx: 8, fec: conv-k7, info-bits: 256}]
  - claim: The code can replace the prefilter
    published: no worse
    measure: ebn0-gap
    accept: [-0.5, inf]
    ber: 1e-3
    rel-error: 0.15
    fec: conv-k7
    info-bits: 256
    curves: [{scheme: lptv, tx: 8}, {scheme: phase-sweep, tx: 8}]
  - claim: Trellis-coded 8PSK saves power against QPSK at the same rate, on 16 antennas at BER 1e-3
    published: expected to suit
    measure: snr-gap
    accept: [0.5, inf]
    ber: 1e-3
    scheme: lptv
    tx: 16
    curves:
      - {mod: qpsk}
      - {mod: 8psk, fec: tcm-8, info-bits: 252, interleaver: block}

  # 99.9% of a Gaussian signal's samples stay within 8.39 dB of its mean power.
  - claim: LTI precoding with the DFT signature has a near-Gaussian envelope
    published: about 8.39 dB
    measure: envelope
    accept: [7.89, 8.89]
    frames: 256
    frame-symbols: 256
    curves: [{scheme: lti, tx: [16, 64]}]
  - claim: The Hadamard signature keeps LPTV's peaks below those of one antenna at a time, on 16
    published: lower
    measure: peak-gap
    accept: [0.5, inf]
    curves: [{scheme: lptv, tx: 16, signature: [identity, hadamard]}]
  - claim: Its envelope is then the prefilter's, no wider than a Gaussian's
    published: low
    measure: envelope
    accept: [0, 8.89]
    frames: 1024
    curves: [{scheme: lptv, tx: [4, 16, 64], signature: hadamard}]
