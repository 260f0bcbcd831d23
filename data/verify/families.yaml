# One small link for each family of kernels, at an SNR where it makes errors. hashes.csv records
# their bits. The tests see to it that no kernel file is left out.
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
  - {label: pair-feedback, scheme: alamouti-selection, tx: 5, rx: 2, feedback-error: 0.1,
     frame-symbols: 4, snr: 0}
  - {label: differential, scheme: diff-alamouti, rx: 2, mod: 8psk, frame-symbols: 12, snr: 8}
  - {label: moving, scheme: alamouti, doppler: 0.02, coherence: 1, frame-symbols: 16, snr: 5}
  - {label: convolutional, fec: conv-k9-r2, info-bits: 37, mod: 8psk, interleaver: block, rx: 2,
     coherence: 4, snr: 1, frames: 3}
  - {label: own-code, fec: conv, generators: 37/33/25/35/27/31, recursive: 37, puncture: 111111110111,
     info-bits: 40, mod: bpsk, channel: awgn, snr: -10, frames: 5}
  - {label: tcm, fec: tcm-8, mod: 8psk, info-bits: 67, interleaver: block, coherence: 1, snr: 7,
     frames: 5}
  - {label: turbo, fec: turbo, info-bits: 40, mod: bpsk, channel: awgn, snr: -5, frames: 5}
  - {label: ldpc, fec: ldpc, info-bits: 40, code-rate: 2/3, iterations: 3, mod: 16qam, coherence: 3,
     snr: 13, frames: 3}
  - {label: polar, fec: polar, info-bits: 60, code-rate: 60/104, coherence: 3, snr: 6, frames: 7}
  - {label: hsdpa, link: hsdpa, mod: qpsk, hs-codes: 1, info-bits: 50, iterations: 1, ior-ioc: -16,
     frames: 2}
  - {label: tilts, sampling: importance, scheme: otd-sttd, channel: rice, rice-k: 1, rx: 2,
     tx-corr: 0.5, rx-corr: 0.5, frame-symbols: 4, snr: 20, frames: 67}
  - {label: detours, sampling: importance, fec: conv-k7, info-bits: 9, channel: awgn, snr: 6}
  - {label: use-by-use, scheme: alamouti, rx: 2, detector: ml, coherence: 1, frame-symbols: 4, snr: 2}
  - {label: estimates, rx: 2, combining: egc, pilots: 2, frame-symbols: 4, snr: 2}
  - {label: ageing, scheme: antenna-selection, tx: 3, pilots: 3, doppler: 0.02, coherence: 1,
     frame-symbols: 6, snr: [0, 3]}
  - {label: psk, mod: 32psk, frame-symbols: 4, snr: 6}
  - {label: points, scheme: alamouti, rx: 2, mod: custom, constellation: 16apsk, tx-corr: 0.3+0.6j,
     rx-corr: -0.5, frame-symbols: 4, snr: 8}
  - {label: cancellation, scheme: vblast, tx: 2, rx: 2, detector: mmse-sic, mod: 16qam, frame-symbols: 4,
     snr: 10}
  - {label: sphere, scheme: vblast, tx: 2, rx: 2, detector: sphere, mod: 16qam, frame-symbols: 4, snr: 10}
  - {label: fixed-sphere, scheme: vblast, tx: 2, rx: 2, detector: fixed-sphere, mod: 16qam,
     frame-symbols: 4, snr: 10}
  - {label: soft-sphere, scheme: vblast, tx: 2, detector: fixed-sphere, fec: conv-k7, info-bits: 10,
     snr: [0, 4], frames: 5}
  # verify.c makes these gains.
  - {label: measured, channel-file: made up, combining: selection, frame-symbols: 4, snr: [0, 3]}
  - {label: bins, scheme: lti, signature: bandpass, tx: 2, detector: mf, frame-symbols: 8, snr: [2, 6]}
  - {label: matched, scheme: lti, tx: 3, detector: mf, frame-symbols: 8, snr: [2, 6]}
  # A name that starts with "team" asks for --layout states, on any device.
  - {label: team-trellis, scheme: stbc-delay, mod: 16qam, frame-symbols: 4, snr: [4, 9], frames: 3}
  - {label: team-decoder, fec: conv-k7, info-bits: 20, channel: awgn, snr: [-3, -1], frames: 5}
  - {label: team-ldpc, fec: ldpc, info-bits: 900, code-rate: 5/6, base-graph: 2, iterations: 3,
     mod: 64qam, channel: awgn, snr: 18.2, frames: 3}
  - {label: team-soft, scheme: delay, tx: 7, detector: mlse, mod: bpsk, fec: conv-k7, info-bits: 10,
     detector-iterations: 2, snr: -6, frames: 3}
  # One that starts with "decode" decodes its own trace, and under a code also the LLRs of that.
  - {label: decode-bins, scheme: lti, signature: bandpass, tx: 2, detector: mf, frame-symbols: 8, snr: 2}
  - {label: decode-code, fec: conv-k7, info-bits: 20, channel: awgn, snr: -3, frames: 5}
  # A capacity has no trace either.
  - {label: block-capacity, capacity: gaussian, scheme: abba, rate: 2, coherence: 8, frame-symbols: 12,
     snr: [3, 8]}
  - {label: stream-capacity, capacity: gaussian, scheme: vblast, tx: 5, rx: 3, outage: 0.1, snr: 8}
  - {label: llr-capacity, capacity: llr, mod: 16qam, csi-error: 0.3, frame-symbols: 4, snr: [5, 15]}
  # Under a stopping rule there is no trace, and the kernel is the one that `run` would take.
  - {label: sweep, scheme: alamouti, frame-symbols: 4, snr: [0, 4, 8], frame-errors: 30}
  - {label: one-point, scheme: alamouti, frame-symbols: 4, snr: 6, frame-errors: 30}
  # On PoCL, this one takes the general program.
  - {label: general, scheme: g3, rx: 3, mod: 16qam, channel: rice, rice-k: 1, tx-corr: 0.5, frame-symbols: 8,
     snr: [0, 4], frame-errors: 30}
  # Checked only when named: it needs the library, whose floats may differ in their last bits.
  - {label: clblast, scheme: alamouti, doppler: 0.02, gemm: clblast, frame-symbols: 8, snr: 5}
  - {label: soft-trellis, scheme: stbc-delay, fec: conv-k7, info-bits: 20, interleaver: block,
     detector-iterations: 2, snr: -2, frames: 3}
  - {label: soft-groups, scheme: vblast, rx: 2, coherence: 1, fec: conv-k7, info-bits: 20,
     detector-iterations: 2, snr: -1, frames: 3}
  - {label: lms, scheme: delay, tx: 3, detector: lms, training: 30, step: 0.5, frame-symbols: 40, snr: 10}
  - {label: rls, scheme: delay, rx: 2, echoes: 1/-0.5, doppler: 0.002, mod: 8psk, detector: rls,
     training: 21, taps: 4, forgetting: 0.9, frame-symbols: 40, snr: 10}
  - {label: nr-bursts, link: nr, prbs: 1, mcs: 10, scheme: codebook, layers: 2, rx: 2, pmi: subband,
     profile: ped-a, speed: 30, transmissions: 2, harq-slots: 4, iterations: 4, snr: 13, frames: 12}
  - {label: nr-ls, link: nr, prbs: 1, scheme: sfbc-cdd, estimator: ls, correlation: medium, iterations: 4,
     snr: 0, frames: 5}
  - {label: nr-ideal, link: nr, prbs: 1, scheme: codebook, estimator: ideal, channel: awgn, iterations: 4,
     snr: -2, frames: 5}
