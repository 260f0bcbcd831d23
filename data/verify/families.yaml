# One small link for each family of kernels, at an SNR where it makes errors. The tests hold these
# same frames against a plain model, and hashes.csv records their bits.
frames: 19
curves:
  - {label: combiner, scheme: alamouti, rx: 2, mod: 64qam, frame-symbols: 10, snr: 12}
  - {label: group-search, scheme: jafarkhani, rotation: 22.5, mod: 8psk, frame-symbols: 20, snr: 8,
     frames: 3}
  - {label: block-equaliser, scheme: abba, detector: mmse, mod: 16qam, frame-symbols: 4, snr: 10,
     channel: nakagami, nakagami-m: 0.7}
  - {label: trellis, scheme: stbc-delay, rx: 2, frame-symbols: 6, snr: 2, frames: 3}
  - {label: trellis-code, scheme: sttc, states: 8, rx: 2, frame-symbols: 6, snr: 2, frames: 5}
  - {label: toeplitz, scheme: lti, tx: 6, rx: 2, mod: 64qam, frame-symbols: 17, snr: 12}
  - {label: bandpass, scheme: lti, signature: bandpass, tx: 3, rx: 2, detector: dfe, mod: 16qam,
     frame-symbols: 14, snr: 10}
  - {label: prefilter, scheme: lptv, signature: hadamard, tx: 4, mod: 16qam, frame-symbols: 14,
     coherence: 5, snr: 12}
  - {label: phase-feedback, scheme: txaa, tx: 4, rx: 2, feedback-bits: 7, frame-symbols: 2, snr: 0}
  - {label: beam-feedback, scheme: mrt, tx: 4, rx: 3, frame-symbols: 2, snr: 0}
  - {label: moving, scheme: alamouti, doppler: 0.02, coherence: 1, frame-symbols: 16, snr: 5}
  - {label: convolutional, fec: conv-k9-r2, info-bits: 37, mod: 8psk, interleaver: block, rx: 2,
     coherence: 4, snr: 1, frames: 3}
  - {label: turbo, fec: turbo, info-bits: 40, mod: bpsk, channel: awgn, snr: -5, frames: 5}
  - {label: hsdpa, link: hsdpa, mod: qpsk, hs-codes: 1, info-bits: 50, iterations: 1, ior-ioc: -16,
     frames: 2}
  - {label: tilts, sampling: importance, scheme: otd-sttd, channel: rice, rice-k: 1, rx: 2,
     tx-corr: 0.5, rx-corr: 0.5, frame-symbols: 4, snr: 20, frames: 67}
  - {label: detours, sampling: importance, fec: conv-k7, info-bits: 9, channel: awgn, snr: 6}
  - {label: use-by-use, scheme: alamouti, rx: 2, detector: ml, coherence: 1, frame-symbols: 4, snr: 2}
