"""Joined PDFs each bring their own few glyphs of a font. This keeps one copy with the glyphs of all."""

import io

import pikepdf
from fontTools.ttLib import TTFont


def share_fonts(pdf: pikepdf.Pdf) -> None:
    faces: dict[tuple[str, int], list[tuple[pikepdf.Object, TTFont]]] = {}
    for descriptor in pdf.objects:
        if isinstance(descriptor, pikepdf.Dictionary) and "/FontFile2" in descriptor:
            font = TTFont(io.BytesIO(descriptor.FontFile2.read_bytes()), recalcBBoxes=False, recalcTimestamp=False)
            # WeasyPrint leaves each glyph its number, and names a font by a digest of its face.
            faces.setdefault((str(descriptor.FontName), font["head"].created), []).append((descriptor, font))
    for copies in (each for each in faces.values() if len(each) > 1):
        if merged := _merged([font for _, font in copies]):
            stream = pdf.make_stream(merged, Length1=len(merged))
            for descriptor, _ in copies:
                descriptor.FontFile2 = stream


def _merged(fonts: list[TTFont]) -> bytes | None:
    """None unless they agree on every glyph that two of them have."""
    if not all("glyf" in font for font in fonts):
        return None
    for font in fonts:
        font.setGlyphOrder([f"glyph{number:05}" for number in range(font["maxp"].numGlyphs)])
    whole = max(fonts, key=lambda font: font["maxp"].numGlyphs)
    glyphs, metrics = whole["glyf"].glyphs, whole["hmtx"].metrics
    for font in fonts:
        for name, glyph in font["glyf"].glyphs.items():
            if outline := getattr(glyph, "data", b""):
                if getattr(glyphs[name], "data", outline).rstrip(b"\0") != outline.rstrip(b"\0"):
                    return None
                glyphs[name] = glyph
            if any(font["hmtx"].metrics[name]):
                metrics[name] = font["hmtx"].metrics[name]
        for limit in ("maxPoints", "maxContours", "maxCompositePoints", "maxCompositeContours", "maxComponentDepth"):
            setattr(whole["maxp"], limit, max(getattr(each["maxp"], limit) for each in (whole, font)))
    output = io.BytesIO()
    whole.save(output)
    return output.getvalue()
