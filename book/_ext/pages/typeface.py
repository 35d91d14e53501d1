"""The text face: Computer Modern, as in the formulas, cut to what the book uses."""

from base64 import b64encode
from io import BytesIO
from pathlib import Path

from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.subset import Subsetter
from fontTools.ttLib import TTFont
from sphinx.application import Sphinx

from book._ext.notebooks import NPM, pages

FONTS = NPM / "computer-modern"
_FAMILY = "Book Text"  # the licence asks a changed font to take a new name
_FACES = {
    "500-roman": "",
    "500-italic": "font-style:italic;",
    "700-roman": "font-weight:bold;",
}
# The figures write indices as characters, which the font lacks. The shift is in ems.
_INDICES = [("₀₁₂₃₄₅₆₇₈₉ₙ", "0123456789n", -0.15), ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺", "0123456789+", 0.36)]
_SMALL = 0.72


def embedded(woff: bytes) -> str:
    """A font that is inside its style sheet is never late, so no text shifts."""
    return f'url("data:font/woff;base64,{b64encode(woff).decode()}")'


def _add_indices(font: TTFont) -> None:
    names, glyphs = dict(font.getBestCmap()), font.getGlyphSet()
    for indices, letters, shift in _INDICES:
        for index, letter in zip(indices, letters, strict=True):
            name, source = f"index{ord(index)}", names[ord(letter)]
            pen, rise = TTGlyphPen(glyphs), shift * font["head"].unitsPerEm
            pen.addComponent(source, (_SMALL, 0, 0, _SMALL, 0, rise))
            font["glyf"][name] = pen.glyph()
            font["hmtx"][name] = [round(_SMALL * x) for x in font["hmtx"][source]]
            for table in (x for x in font["cmap"].tables if x.isUnicode()):
                table.cmap[ord(index)] = name
    font.setGlyphOrder(font["glyf"].glyphOrder)


def _cut(face: str, text: str) -> bytes:
    font = TTFont(FONTS / f"fonts/cmu-serif-{face}.ttf", recalcTimestamp=False)
    subsetter = Subsetter()
    subsetter.options.hinting = False
    subsetter.options.drop_tables += ["FFTM", "TeX"]
    subsetter.options.name_IDs = [0]  # the copyright
    subsetter.populate(text=text)
    subsetter.subset(font)
    _add_indices(font)
    for name_id in (1, 4, 6):
        font["name"].setName(_FAMILY.replace(" ", ""), name_id, 3, 1, 0x409)
    font.flavor = "woff"
    font.save(file := BytesIO())
    return file.getvalue()


def install(app: Sphinx) -> None:
    if app.builder.format != "html" or not FONTS.is_dir():
        return
    latin = "".join(map(chr, range(32, 256))) + "‘’“”–—…−"
    text = latin + "".join(page.text for page in pages())
    rules = (
        f'@font-face{{font-family:"{_FAMILY}";{style}'
        f"src:{embedded(_cut(face, text))}}}\n"
        for face, style in _FACES.items()
    )
    sheet = Path(app.outdir, "_static/typeface.css")
    sheet.parent.mkdir(parents=True, exist_ok=True)
    sheet.write_text("".join(rules), "utf-8")
    app.add_css_file(sheet.name, priority=300)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("builder-inited", install)
    return {"parallel_read_safe": True}
