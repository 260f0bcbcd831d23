"""The options' names and types. Written by `fadesim help python-types`."""

# ruff: noqa: E501
# fmt: off

from collections.abc import Iterable
from os import PathLike
from typing import Any, Literal, TypeAlias, TypedDict, TypeVar

import numpy as np

_Item = TypeVar("_Item")
_Some: TypeAlias = _Item | Iterable[_Item | None] | None
_Number: TypeAlias = float | np.integer[Any] | np.floating[Any] | str  # "0:2:20", "6dB"
_Data: TypeAlias = str | PathLike[str] | Iterable[Any] | None  # a file, or what it would hold


class _Link(TypedDict, total=False):
    link: _Some[Literal["plain", "hsdpa", "nr"]]
    """what the scheme carries"""
    prbs: _Some[_Number]
    """resource blocks of 12 subcarriers"""
    mcs_table: _Some[_Number]
    """1 goes up to 64QAM, 2 up to 256QAM, and 3 has low rates"""
    mcs: _Some[_Number]
    """the line of that table: a modulation and a code rate"""
    control_symbols: _Some[_Number]
    """at the start of a slot, which the link leaves out"""
    dmrs_symbols: _Some[_Number]
    """symbols of a slot that have pilots"""
    cdm_groups: _Some[_Number]
    """halves of such a symbol that carry no data; by default one for every two ports"""
    bundle: _Some[Literal["2", "4", "wideband"] | int]
    """resource blocks that share a precoder, and are estimated together"""
    estimator: _Some[Literal["lmmse", "mmse", "ls", "ideal", "perfect"]]
    """how the gains are found from the pilots"""
    estimator_delay: _Some[_Number]
    """the largest delay in ns that it assumes; by default the profile's plus any cyclic delay"""
    transmissions: _Some[Literal["1", "2", "3", "4"] | int]
    """the most that a transport block gets"""
    harq: _Some[Literal["incremental", "ir", "chase"]]
    """what a retransmission sends"""
    harq_delay: _Some[_Number]
    """slots from one transmission to the next"""
    harq_slots: _Some[_Number]
    """frames in a burst, which has one unbroken fading"""
    scheme: _Some[Literal["siso", "mrc", "alamouti", "stbc-delay", "sts", "otd", "otd-sttd", "g3", "g4", "h3", "h4", "r34", "abba", "jafarkhani", "vblast", "v-blast", "sttc", "lti", "delay", "lptv", "phase-sweep", "subgroup", "txaa", "mrt", "antenna-selection", "alamouti-selection", "dpsk", "diff-alamouti", "sfbc-fstd", "sfbc-cdd", "cdd", "precoder-cycling", "codebook", "custom"]]
    """the transmit scheme"""
    matrix: _Data
    """the code's matrix: a file, or the name of a shipped one"""
    base: _Some[Literal["alamouti", "r34"]]
    """the block code of each branch"""
    tx: _Some[_Number]
    """transmit antennas; by default the scheme's; inf is for --quantity"""
    rx: _Some[_Number]
    """receive antennas, unless a --channel-file tells"""
    mod: _Some[Literal["bpsk", "2psk", "qpsk", "4qam", "4psk", "8psk", "8-psk", "psk8", "16qam", "16-qam", "qam16", "64qam", "64-qam", "qam64", "256qam", "256-qam", "qam256", "1024qam", "1024-qam", "qam1024", "16psk", "16-psk", "psk16", "32psk", "32-psk", "psk32", "64psk", "64-psk", "psk64", "4pam", "4-pam", "pam4", "8pam", "8-pam", "pam8", "16pam", "16-pam", "pam16", "custom"]]
    """modulation, Gray-coded with mean energy 1; 64qam by default for hsdpa"""
    constellation: _Data
    """up to 1024 points: a CSV of real and imaginary parts in label order, or a shipped one's name"""
    domain: _Some[Literal["time", "walsh"]]
    """whether blocks spread over time or over Walsh codes"""
    branch_delay: _Some[_Number]
    """data symbols between branches, negative for a lead; by default one block"""
    rotation: _Some[_Number]
    """degrees by which the third and fourth symbols turn"""
    states: _Some[Literal["4", "8", "16"] | int]
    """states of the trellis code"""
    signature: _Some[Literal["identity", "dft", "hadamard", "bandpass"]]
    """how a precoder spreads over the antennas"""
    echoes: _Some[_Number]
    """amplitudes of paths that lie one use apart and fade independently"""
    layers: _Some[_Number]
    """streams that are sent at once"""
    cyclic_delay: _Some[_Number]
    """ns from one antenna, or pair, to the next"""
    pmi: _Some[Literal["random", "wideband", "subband"]]
    """how the codebook's entry is chosen"""
    feedback: _Some[Literal["quadrant", "onebit", "one-bit", "exhaustive", "ideal"]]
    """the rule for the sub-groups' weights"""
    feedback_bits: _Some[_Number]
    """phase bits a frame; by default tx - 1"""
    feedback_delay: _Some[_Number]
    """the feedback's age in frames; 4 by default for hsdpa and nr"""
    feedback_error: _Some[_Number]
    """the chance that a feedback bit flips"""
    detector: _Some[Literal["ml", "mlse", "mf", "zf", "mmse", "zf-sic", "mmse-sic", "fixed-sphere", "sphere", "dfe", "classical", "lms", "nlms", "rls"]]
    """the receiver; by default the scheme's"""
    linearity: _Some[Literal["wide", "strict"]]
    """how a block code's equaliser solves for BPSK symbols"""
    max_nodes: _Some[_Number]
    """after which a block's search takes its best so far"""
    training: _Some[_Number]
    """known symbols before each frame's data, which Eb/N0 pays for"""
    taps: _Some[_Number]
    """of the equaliser, for each receive antenna; by default 4 times the channel's span, less 3"""
    step: _Some[_Number]
    """the normalised step size"""
    forgetting: _Some[_Number]
    """the weight of each error against the next"""
    combining: _Some[Literal["mrc", "egc", "selection"]]
    """how the receive antennas are combined"""
    fec: _Some[Literal["none", "conv-k7", "conv-k9-r2", "conv-k9-r3", "conv", "turbo", "tcm-4", "tcm-8", "tcm-16", "ldpc", "polar"]]
    """the channel code; a frame is one codeword"""
    generators: _Some[_Number]
    """2 to 8 octal polynomials, such as 171/133"""
    constraint_length: _Some[_Number]
    """by default the bits of the longest polynomial"""
    recursive: _Some[_Number]
    """the octal feedback polynomial"""
    info_bits: _Some[_Number]
    """information bits a frame; by default 1024, 128 for polar, or rate 3/4 for hsdpa"""
    code_rate: _Some[_Number]
    """the code's nominal rate; by default its own, or 1/2 for ldpc and polar"""
    puncture: _Some[_Number]
    """a pattern that repeats over the coded bits, with 1 for those sent"""
    decisions: _Some[Literal["soft", "hard"]]
    """what the Viterbi decoder is given"""
    base_graph: _Some[_Number]
    """of the LDPC code; auto follows the standard's rule"""
    polar_format: _Some[Literal["uplink", "downlink"]]
    """the polar code's CRC and interleaver"""
    list_size: _Some[Literal["1", "2", "4", "8", "16", "32"] | int]
    """paths that the polar decoder keeps"""
    iterations: _Some[_Number]
    """of the decoder; for ldpc and nr the most, and 20 by default"""
    interleaver: _Some[Literal["none", "block"]]
    """between the channel code and the symbols"""
    detector_iterations: _Some[_Number]
    """turns of an ml search, between which a convolutional code gives it priors"""
    frame_symbols: _Some[_Number]
    """data symbols a frame, rounded up to whole blocks"""
    hs_codes: _Some[_Number]
    """spreading codes of 480 symbols a frame"""
    ec_ior: _Some[_Number]
    """the share of the cell's power in those codes"""
    rv: _Some[_Number]
    """the redundancy version"""
    soft_bits: _Some[_Number]
    """the receiver's buffer"""
    channel_file: _Data
    """measured gains: a .npy, .npz or .mat of shape (fades, rx, tx) or (fades, uses, rx, tx)"""
    channel_variable: _Some[str]
    """the gains' name in a .npz or .mat, if several arrays can be gains"""
    channel_axes: _Some[str]
    """the gains' axes if their order is another, such as rx,tx,fades"""
    channel_order: _Some[Literal["shuffled", "file"]]
    """the order in which frames take the fades; file by default for trace"""
    normalize: _Some[Literal["no", "false", "off", "yes", "true", "on", "fade"] | bool]
    """whether the gains are scaled to mean power 1, or each fade is"""
    channel: _Some[Literal["awgn", "rayleigh", "rice", "rician", "ricean", "nakagami"]]
    """the law of each path's gain, with mean power 1"""
    rice_k: _Some[_Number]
    """direct over scattered power"""
    nakagami_m: _Some[_Number]
    """the shape of the fading; 1 is Rayleigh"""
    doppler: _Some[_Number]
    """the largest Doppler shift times the duration of a use"""
    doppler_hz: _Some[_Number]
    """the largest Doppler shift in Hz; a plain link needs --symbol-rate too"""
    speed: _Some[_Number]
    """the Doppler shift from a speed in km/h; 3 by default for hsdpa and nr"""
    carrier: _Some[_Number]
    """the carrier in Hz"""
    symbol_rate: _Some[_Number]
    """channel uses a second"""
    profile: _Data
    """makes the uses OFDM subcarriers, under a delay profile: a CSV file, or a shipped one's name; tdlc300 by default for nr"""
    delay_spread: _Some[_Number]
    """in ns, of a profile with normalised delays: tdl-a to tdl-e"""
    spacing: _Some[_Number]
    """Hz between the subcarriers"""
    gemm: _Some[Literal["own", "clblast"]]
    """what multiplies out the gains under a Doppler shift or a delay profile"""
    coherence: _Some[_Number]
    """channel uses between fades: whole blocks, or 1; by default the frame, a block under --doppler, 1 under --profile and 20 for hsdpa"""
    correlation: _Some[Literal["low", "medium", "medium-a", "high"]]
    """of the antennas, as in 3GPP's tests"""
    tx_corr_matrix: _Data
    """a file with the transmit antennas' whole correlation"""
    rx_corr_matrix: _Data
    """a file with the receive antennas' whole correlation"""
    tx_corr: _Some[_Number]
    """correlation of neighbouring transmit antennas"""
    rx_corr: _Some[_Number]
    """correlation of neighbouring receive antennas"""
    csi_error: _Some[_Number]
    """variance of the error in each estimated gain"""
    pilots: _Some[_Number]
    """pilot uses for each fade's least-squares estimate"""
    fail_tx: _Some[_Number]
    """a transmit antenna, from 1, that is dead"""
    label: str | None
    """the curve's name; by default made from its options"""


class _Plot(TypedDict, total=False):
    title: str | None
    """the heading of the table and the plot"""
    x: str | None
    """the plot's horizontal axis, which may be any numeric link option; by default the points' own, or the one swept number if there is one SNR"""
    y: Literal["ber", "ser", "fer", "bler", "goodput", "capacity", "outage", "outage_capacity", "throughput", "snr", "ebn0", "ior-ioc", "gap"] | None
    """the plot's vertical axis; the last four are for solve, where snr is the default"""
    xmin: _Number | None
    """the plot's left end"""
    xmax: _Number | None
    """the plot's right end"""
    ymin: _Number | None
    """the plot's lower end"""
    ymax: _Number | None
    """the plot's upper end"""
    xscale: Literal["linear", "log"] | None
    """of an option on the horizontal axis; by default as its values ask"""
    size: str | None
    """the plot's width and height, as in 8.5x6 (cm) or 3.5x2.5in; by default 15x11.25"""
    font_size: _Number | None
    """of the plot's text, in points; by default 9, or less in a small plot"""
    legend: Literal["top-right", "bottom-left", "bottom-right", "top-left", "below", "none"] | None
    """the legend's place; by default a free corner, or else below"""
    caption: Literal["no", "false", "off", "yes", "true", "on"] | bool | None
    """no leaves out the line that explains the plot's marks"""


class _Device(TypedDict, total=False):
    frames: _Number | None
    """run exactly this many frames instead"""
    seed: _Number | None
    """one seed gives one set of counts"""
    lanes: Literal["1", "2", "4", "8", "16"] | int | None
    """most frames per work-item; 1 is the GPU form; by default tuned"""
    batch: _Number | None
    """most frames per launch; by default a tenth of a second's"""
    layout: Literal["frames", "states"] | None
    """whether a work-group shares out frames or one trellis's states"""


class _Stopping(TypedDict, total=False):
    sampling: _Some[Literal["plain", "importance"]]
    """how frames are drawn"""
    rel_error: _Number | None
    """stop when half the 95% interval is this share of the rate"""
    frame_errors: _Number | None
    """stop instead at this many frame errors"""
    bit_errors: _Number | None
    """stop instead at this many bit errors"""
    max_bits: _Number | None
    """limit for one point; by default 1e9, unless --frames is given"""
    max_frames: _Number | None
    """limit for one point"""
    max_time: _Number | None
    """seconds, without compiling, for points that run together"""


class RunOptions(_Link, _Plot, _Device, _Stopping, total=False):
    quantity: _Some[Literal["capacity_unconstrained", "capacity_linear_precoding", "capacity_linear_receiver", "outage", "qpsk_ber_mrc_normalised", "qpsk_ber_mrc_normalized", "qpsk_ber_awgn", "asymptotic_snr_mmse", "asymptotic_snr_mf", "asymptotic_snr_zf", "asymptotic_qpsk_ber_mmse", "asymptotic_qpsk_ber_mf"]]
    """a closed form of linear precoding, in the place of a link"""
    capacity: _Some[Literal["gaussian", "llr"]]
    """score each frame's bits per use, in the place of its errors"""
    rate: _Some[_Number]
    """the bits per use that an outage falls short of; --capacity has no default"""
    outage: _Some[_Number]
    """also find the capacity that this share of the frames falls short of"""
    snr: _Some[_Number]
    """points: total transmit power over noise at a receive antenna"""
    ebn0: _Some[_Number]
    """points as Eb/N0 instead: SNR over information bits per use"""
    ior_ioc: _Some[_Number]
    """points: the cell's received power over interference and noise"""
    min_bits: _Number | None
    """the least that a point counts, unless a limit comes first; by default 1e6 under --rel-error with plain sampling, else 0"""
    min_ber: _Number | None
    """leave out the points beyond the first with a BER below this"""
    min_fer: _Number | None
    """leave out the points beyond the first with a FER below this"""
    min_bler: _Number | None
    """leave out the points beyond the first with a FER below this"""


class SolveOptions(_Link, _Plot, _Device, _Stopping, total=False):
    ber: _Number | None
    """the bit error rate to reach"""
    ser: _Number | None
    """the symbol error rate to reach instead"""
    fer: _Number | None
    """the frame error rate to reach instead"""
    bler: _Number | None
    """the frame error rate to reach instead"""
    baseline: str | None
    """the label of the curve to measure gaps from"""


class TheoryOptions(_Link, _Plot, total=False):
    quantity: _Some[Literal["capacity_unconstrained", "capacity_linear_precoding", "capacity_linear_receiver", "outage", "qpsk_ber_mrc_normalised", "qpsk_ber_mrc_normalized", "qpsk_ber_awgn", "asymptotic_snr_mmse", "asymptotic_snr_mf", "asymptotic_snr_zf", "asymptotic_qpsk_ber_mmse", "asymptotic_qpsk_ber_mf"]]
    """a closed form of linear precoding, in the place of a link"""
    rate: _Some[_Number]
    """the bits per use that an outage falls short of; --capacity has no default"""
    snr: _Some[_Number]
    """points: total transmit power over noise at a receive antenna"""
    ebn0: _Some[_Number]
    """points as Eb/N0 instead: SNR over information bits per use"""
    ior_ioc: _Some[_Number]
    """points: the cell's received power over interference and noise"""


class DescribeOptions(_Link, total=False):
    capacity: _Some[Literal["gaussian", "llr"]]
    """score each frame's bits per use, in the place of its errors"""
    snr: _Some[_Number]
    """points: total transmit power over noise at a receive antenna"""
    ebn0: _Some[_Number]
    """points as Eb/N0 instead: SNR over information bits per use"""
    ior_ioc: _Some[_Number]
    """points: the cell's received power over interference and noise"""


class TraceOptions(_Link, _Device, total=False):
    snr: _Some[_Number]
    """points: total transmit power over noise at a receive antenna"""
    ebn0: _Some[_Number]
    """points as Eb/N0 instead: SNR over information bits per use"""
    ior_ioc: _Some[_Number]
    """points: the cell's received power over interference and noise"""


class DecodeOptions(_Link, _Device, total=False):
    snr: _Some[_Number]
    """points: total transmit power over noise at a receive antenna"""
    ebn0: _Some[_Number]
    """points as Eb/N0 instead: SNR over information bits per use"""
    ior_ioc: _Some[_Number]
    """points: the cell's received power over interference and noise"""
    noise: _Number | None
    """the variance of the samples' complex noise, in the place of --snr"""
