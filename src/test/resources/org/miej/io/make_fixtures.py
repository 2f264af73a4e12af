"""Remakes the files in this folder with writers that are independent of MieJ.

Needs numpy, scipy, h5py, openpyxl, tifffile and Pillow. The tests need none of them.
All values are synthetic, and most are those of Truth.java.
"""
import h5py
import numpy as np
import openpyxl
import tifffile
from PIL import Image
from scipy.io import savemat

WIDTH, HEIGHT, BANDS = 5, 3, 12
y, x, band = np.indices((HEIGHT, WIDTH, BANDS))
CUBE = (x + 10 * y) / 64 + (band * 7 % 12) / 1024
SPECTRA = CUBE.reshape(-1, BANDS)
PLANES = CUBE.transpose(2, 0, 1).astype("f4")
AXIS = 1000.0 + 4 * np.arange(BANDS)
NAMES = ["cell %d" % i for i in range(len(SPECTRA))]
X, Y = x[..., 0].ravel(), y[..., 0].ravel()
AB = np.c_[AXIS, SPECTRA.T]


def matlab5():
    spelt = ["%7.2f" % value for value in AXIS]
    savemat("kohler.mat", {"Spectra": {"d": SPECTRA, "v": spelt, "i": NAMES}}, do_compression=True)
    savemat("rmies.mat", {"ZRaw": SPECTRA, "WN_Raw": AXIS, "names": np.array(NAMES, dtype=object)})
    savemat("octavvs.mat", {"AB": AB, "wh": [WIDTH, HEIGHT]})
    savemat("quasar.mat", {"y": SPECTRA[::-1], "wavenumber": AXIS, "map_x": X[::-1], "map_y": Y[::-1]})
    savemat("cube.mat", {"cube": CUBE, "wn": AXIS}, do_compression=True)
    savemat("square.mat", {"data": SPECTRA[:BANDS], "wn": AXIS})
    stages = np.stack([CUBE, CUBE, -CUBE], axis=3).transpose(1, 0, 2, 3)
    info = {"File": ["1000", "LWN", "1044", "VWN", "Transmission", "TOS"]}
    savemat("cytospec.mat", {"C": stages, "Info": info}, do_compression=True)


def matlab73(name, fill):
    def put(group, key, value, **options):
        text = isinstance(value, str)
        array = np.array([[ord(c) for c in value]], "u2") if text else np.atleast_2d(value)
        dataset = group.create_dataset(key, data=array.T, **options)
        dataset.attrs["MATLAB_class"] = np.bytes_("char" if text else "double")
        return dataset

    with h5py.File(name, "w", userblock_size=512) as file:
        fill(file, put)
    with open(name, "r+b") as file:
        file.write(b"MATLAB 7.0 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")


def kohler73(file, put):
    struct = file.create_group("Spectra")
    put(struct, "d", SPECTRA, chunks=(5, 4), compression="gzip", shuffle=True, fletcher32=True)
    put(struct, "v", AXIS)
    cells = [put(file.require_group("#refs#"), str(i), name).ref for i, name in enumerate(NAMES)]
    struct.create_dataset("i", data=[cells], dtype=h5py.ref_dtype)


def cube73(file, put):
    put(file, "cube", CUBE, chunks=(5, 2, 2), compression="gzip")
    put(file, "wn", AXIS)


def large73(file, put):
    """More than one buffer of the reader, in chunks that divide neither dimension."""
    spectrum, index = np.indices((1000, 1100))
    put(file, "ZRaw", spectrum // 90 + 16.0 * (index // 70), chunks=(300, 170), compression=9, shuffle=True)
    put(file, "WN_Raw", 1000.0 + np.arange(1100), compression=9, shuffle=True)


def describe(node, **attributes):
    for key, value in attributes.items():
        node.attrs[key] = np.bytes_(value) if isinstance(value, str) else [value]
    return node


def ptir():
    def measurement(file, index, axis, values, signal="//ZI/*/DEMODS/0/R", **attributes):
        group = describe(file.create_group("Measurement_%03d" % index), **attributes)
        group["Spectroscopic_Values"] = np.float32([axis])
        describe(group.create_group("Channel_000"), DataSignal=signal)["Raw_Data"] = np.float32(values)
        return group

    with h5py.File("studio4.ptir", "w") as file:
        describe(file, DocType="Hyperspectral")
        measurement(file, 0, AXIS, -SPECTRA, "ramanIntensity")
        group = measurement(file, 1, AXIS, SPECTRA[::-1], RangeXIncrement=5.5, RangeYIncrement=-5.5)
        group["Position_Values"] = np.float32(np.c_[X, Y][::-1] * 5.5 - 4088.9634)
    with h5py.File("axes.ptir", "w") as file:
        describe(file, DocType="IR")
        measurement(file, 0, AXIS, SPECTRA[:1], Label="first")
        measurement(file, 1, AXIS + 1, SPECTRA[1:2], Label="second")
    with h5py.File("studio5.ptir", "w") as file:
        group = describe(file, DocType="PTIR5").create_group("MEASUREMENTS/1")
        describe(group, TYPE="OPTIRHyperspectra", XStart=1000.0, XIncrement=4.0)
        describe(group, ImageWidth=5.5 * WIDTH, ImageHeight=5.5 * HEIGHT)["DATA"] = PLANES


def workbook():
    book = openpyxl.Workbook()
    book.active.title = "Notes"
    book.active.append(["Measured on Monday"])
    sheet = book.create_sheet("Spectra")
    for row in [["Cells"], [], [None, "Wavenumber"] + NAMES] + [[None] + list(r) for r in AB]:
        sheet.append(row)
    book.save("book.xlsx")


def tiffs():
    grey = {"photometric": "minisblack"}
    labels = {"axes": "ZYX", "unit": "um", "Labels": ["%g cm-1" % value for value in AXIS]}
    tifffile.imwrite("imagej.tif", PLANES, imagej=True, resolution=(1 / 5.5, 1 / 5.5), metadata=labels)
    tifffile.imwrite("tiles.tif", PLANES, tile=(16, 16), compression="zlib", bigtiff=True, **grey)
    tifffile.imwrite("samples.tif", CUBE, planarconfig="contig", byteorder=">", **grey)
    pages = [Image.fromarray(plane) for plane in PLANES]
    stack = {"save_all": True, "append_images": pages[1:]}
    pages[0].save("packbits.tif", compression="packbits", **stack)
    pages[0].save("predicted.tif", compression="tiff_lzw", tiffinfo={317: 3}, **stack)
    # Varied enough for LZW's codes to reach their full width and start again.
    ramp = np.arange(90 * 70) ** 3 % 65521
    Image.fromarray(ramp.reshape(70, 90).astype("u2")).save(
        "lzw16.tif", compression="tiff_lzw", tiffinfo={317: 2})


matlab5()
matlab73("kohler73.mat", kohler73)
matlab73("cube73.mat", cube73)
matlab73("large73.mat", large73)
ptir()
workbook()
tiffs()
