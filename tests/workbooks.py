"""Writes workbooks as Excel and LibreOffice do, with the cell formats that GDAL's writer lacks."""

import zipfile

FORMATS = ["General", "[h]:mm:ss.0", "h:mm:ss", "000", "0.00", "dd/mm/yyyy"]
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def write_xlsx(path, sheets):
    """A cell is None, a text, a number, or a number with one of `FORMATS`."""
    strings = []

    def cell(reference, value):
        if isinstance(value, str):
            strings.append(value)
            return f'<c r="{reference}" t="s"><v>{len(strings) - 1}</v></c>'
        number, style = value if isinstance(value, tuple) else (value, "General")
        return "" if value is None else f'<c r="{reference}" s="{FORMATS.index(style)}"><v>{number:.17g}</v></c>'

    def row(number, values):
        return f'<row r="{number}">{"".join(cell(f"{chr(65 + n)}{number}", v) for n, v in enumerate(values))}</row>'

    numbered = list(enumerate(sheets, 1))
    parts = {
        f"xl/worksheets/sheet{n}.xml": f"<worksheet {MAIN}><sheetData>"
        + "".join(row(*each) for each in enumerate(sheets[name], 1) if each[1])
        + "</sheetData></worksheet>"
        for n, name in numbered
    }
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    listed = "".join(f'<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>' for n, name in numbered)
    links = "".join(
        f'<Relationship Id="r{n}" Type="{RELATIONS}/worksheet" Target="worksheets/sheet{n}.xml"/>' for n, _ in numbered
    )
    codes = "".join(f'<numFmt numFmtId="{164 + n}" formatCode="{code}"/>' for n, code in enumerate(FORMATS))
    styles = "".join(f'<xf numFmtId="{164 + n}"/>' for n in range(len(FORMATS)))
    parts |= {
        "[Content_Types].xml": f'<Types><Override PartName="/xl/worksheets/sheet1.xml" ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook {MAIN} xmlns:r="{RELATIONS}"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/styles.xml": f"<styleSheet {MAIN}><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>",
        "xl/sharedStrings.xml": f"<sst {MAIN}>{''.join(f'<si><t>{text}</t></si>' for text in strings)}</sst>",
    }
    return write_zip(path, parts)


def write_zip(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path
