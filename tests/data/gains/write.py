"""Writes the files here, with other libraries than those that read them: SciPy and hdf5storage."""

import hdf5storage
import numpy as np
from scipy.io import savemat

index = np.arange(42).reshape(7, 3, 2)
gains = index - 20 + 1j * (index * index % 31)
beside = {"carrier": 2e9, "times": np.arange(7.0), "site": "roof"}

np.savez("stored.npz", gains)
np.savez_compressed("compressed.npz", H=gains.astype(np.complex64), **beside)
np.savez("two.npz", up=gains.conj(), down=gains)
savemat("v4.mat", {"h": gains[:, :, 0]}, format="4")
savemat("v6.mat", {**beside, "H": gains})
savemat(
    "v7.mat",
    {"setup": {"gains": gains}, "H": gains.astype(np.complex64), **beside},
    do_compression=True,
)
savemat("fades-last.mat", {"H": gains.transpose(1, 2, 0)})
savemat("integers.mat", {"H": gains.real.astype(np.int16)})
savemat("struct.mat", {"setup": {"gains": gains}})
hdf5storage.savemat(
    "v7.3.mat", {"H": gains, **beside}, store_python_metadata=False, truncate_existing=True
)
