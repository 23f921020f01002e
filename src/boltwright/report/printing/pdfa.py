"""Makes a finished PDF conform to PDF/A-3b (ISO 19005-3), or refuses it. It adds no date."""

import re
from importlib.resources import files
from pathlib import PurePosixPath
from typing import NoReturn

import pikepdf
from pikepdf import Name

from boltwright.errors import InputError, Location
from boltwright.report.printing.placed_equations import annotations

_PRINTED = 4  # an annotation's flag
_SRGB = "sRGB IEC61966-2.1"
_CMYK_COLOUR = re.compile(rb"/DeviceCMYK\b|^[\d. ]+ [kK]$", re.MULTILINE)
# Python's own table differs from one system to the next.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".png": "image/png",
    ".po": "text/plain",
    ".svg": "image/svg+xml",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".zip": "application/zip",
}


def make_archival(pdf: pikepdf.Pdf) -> None:
    for each in pdf.objects:
        if isinstance(each, pikepdf.Stream) and each.get("/Subtype") == Name.Image:
            _plain_picture(each)
        elif isinstance(each, pikepdf.Stream) and "/BBox" in each:  # a form or a pattern
            _require_no_cmyk(each)
            _drop_empty_resources(each.get("/Resources", pikepdf.Dictionary()))
        elif isinstance(each, pikepdf.Dictionary) and isinstance(each.get("/Encoding"), pikepdf.Stream):
            # WeasyPrint writes an encoding of its own only to map what a font lacks to .notdef.
            _refuse("no font has a character in an SVG picture or a template", "Convert the picture's text to paths")
    for page in pdf.pages:
        _require_no_cmyk(page.obj.Contents)
        _drop_empty_resources(page.obj.Resources)
        for annotation in annotations(page):
            if annotation.Subtype != Name.Link:
                _refuse("a template attaches a file to a page", 'Remove rel="attachment" from the link')
            annotation.F = _PRINTED
    _associate_attachments(pdf)
    _state_colours(pdf)
    _identify(pdf)


def _refuse(cause: str, remedy: str) -> NoReturn:
    raise InputError.at(Location("PDF/A"), cause, f"{remedy}, or write an ordinary PDF with --no-pdfa.")


def _plain_picture(picture: pikepdf.Object) -> None:
    if picture.get("/ColorSpace") == Name.DeviceCMYK:
        size = f"{picture.Width} × {picture.Height} pixels"
        _refuse(f"the logo or a picture ({size}) is in CMYK, and the report's colours are sRGB", "Save it in RGB")
    picture.Interpolate = False


def _require_no_cmyk(content: pikepdf.Object) -> None:
    if _CMYK_COLOUR.search(content.read_bytes()):
        _refuse("a template or an SVG picture has a colour in CMYK, and the report's are sRGB", "State it in RGB")


def _drop_empty_resources(resources: pikepdf.Object) -> None:
    """A validator may take the mere key for a use."""
    for kind in ("/Pattern", "/Shading"):
        if kind in resources and not resources[kind].keys():
            del resources[kind]


def _associate_attachments(pdf: pikepdf.Pdf) -> None:
    associated = []
    for name, attachment in pdf.attachments.items():
        specification = attachment.obj
        specification.F = specification.UF = name
        is_result = name == "boltwright-results.json"
        specification.AFRelationship = Name.Data if is_result else Name.Source
        media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
        specification.EF.F.Subtype = Name(f"/{media_type}")
        associated.append(specification)
    if associated:
        pdf.Root.AF = pikepdf.Array(associated)


def _state_colours(pdf: pikepdf.Pdf) -> None:
    profile = pdf.make_stream((files("weasyprint.pdf") / "sRGB2014.icc").read_bytes(), N=3)
    intent = pikepdf.Dictionary(
        Type=Name.OutputIntent, S=Name.GTS_PDFA1, OutputConditionIdentifier=_SRGB, Info=_SRGB, DestOutputProfile=profile
    )
    pdf.Root.OutputIntents = pikepdf.Array([intent])


def _identify(pdf: pikepdf.Pdf) -> None:
    """On leaving the block, pikepdf writes the Info dictionary from the XMP, so the two agree."""
    del pdf.docinfo.Producer  # a seal would extend it here and replace it in the XMP; the manifest names the libraries
    with pdf.open_metadata(set_pikepdf_as_editor=False) as xmp:
        xmp.load_from_docinfo(pdf.docinfo)
        xmp["pdfaid:part"], xmp["pdfaid:conformance"] = "3", "B"
