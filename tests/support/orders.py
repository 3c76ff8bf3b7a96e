"""Customers' orders as different purchasing systems would write them. All are model-written."""

import io

from fpdf import FPDF
from openpyxl import Workbook


def workbook(rows, name="Plan1", merged=(), hidden=()):
    book = Workbook()
    sheet = book.active
    sheet.title = name
    for row in rows:
        sheet.append(row)
    for each in merged:
        sheet.merge_cells(each)
    for each in hidden:
        sheet.row_dimensions[each].hidden = True
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def page(*lines, font="Helvetica", size=9, orientation="P"):
    pdf = FPDF(orientation)
    pdf.add_page()
    pdf.set_font(font, size=size)
    return written(pdf, *lines)


def written(pdf, *lines):
    for line in lines:
        pdf.cell(0, 4.5, line, new_x="LMARGIN", new_y="NEXT")
    return pdf


def with_a_table(pdf, rows, widths, **style):
    pdf.ln(4)
    with pdf.table(rows, col_widths=widths, line_height=4.5, **style):
        pass
    pdf.ln(4)
    return pdf


def placed(pdf, lefts, rows):
    """Column by column, as report generators draw them."""
    for column, left in enumerate(lefts):
        for number, row in enumerate(rows):
            pdf.text(left, 50 + 4.5 * number, row[column])
    return pdf


LETTERHEAD = (
    "MINERAÇÃO EXEMPLO LTDA",
    "CNPJ 12.ABC.345/01DE-35   Rua 7 de Setembro, 82   CEP 30100-000",
    "PEDIDO DE COMPRA Nº 4500112",
)

SHEETS = {
    "plain": "Descrição;Qtd\nElemento GR 82;4\nAcoplamento GR 97;2\n".encode(),
    "numbered by tens": (
        "Pedido de compra 881;;;;\nCNPJ 12.ABC.345/01DE-35;;;;\n"
        "Item;Código;Descrição;Qtde;Un\n10;1001;ELEMENTO GR 82;04;PÇ\n20;1002;ACOPLAMENTO GR 97;02;PÇ\n"
        ";;Total;6;\n"
    ).encode("cp1252"),
    "three decimals": (
        "Item;Material;Texto breve;Qtd.pedido;UM;Preço líquido;Data de remessa\n"
        "00010;700123;ELEMENTO ELASTICO GR 82;4,000;UN;30,00;10/04/2026\n"
        "00020;700124;ACOPLAMENTO GR 97 COMPLETO;2,000;UN;300,00;10/04/2026\n"
    ).encode(),
    "target prices": (
        b"Line,Part No,Description,Qty,UOM,Target price\n"
        b'1,A-1,"GR 82 element",4,EA,30.00\n2,A-2,"GR 97 coupling, complete",2,EA,300.00\n'
    ),
    "quantity first": "Quant.\tProduto\n4 pçs\tborracha GR 82\n2 un\tGR 97 completo\n".encode(
        "utf-16"
    ),
    "described under item": b"Item,Qty\nGR 82 element,4\nGR 97 coupling,2\n",
    "size in its own column": workbook(
        [
            ["Peça", "Modelo", "Quantidade", "TAG"],
            ["Elemento", "GR 82", 4, "BB-101"],
            ["Acoplamento", "GR 97", 2, "VT-7"],
        ]
    ),
    "merged title and total": workbook(
        [
            ["SOLICITAÇÃO DE COTAÇÃO"],
            ["Empresa:", "Usina Exemplo"],
            [],
            ["Nº", "Descrição do material", "Unid.", "Quantidade", "Valor unitário", "Valor total"],
            [1, "Elemento GR 82", "pç", 4, 30.5, 122],
            [2, "Acoplamento GR 97", "cj", 2, 300, 600],
            ["TOTAL", None, None, None, None, 722],
        ],
        merged=["A1:F1", "A7:E7"],
    ),
    "beside their stock": workbook(
        [
            ["Descrição", "Saldo", "Qtd", "Qtd a comprar"],
            ["Elemento GR 82", 1, 5, 4],
            ["Acoplamento GR 97", 0, 2, 2],
        ]
    ),
    "a web page": (
        b"<table><tr><th>Seq</th><th>Produto</th><th>Qtde. Solicitada</th></tr>"
        b"<tr><td>1</td><td>Elemento GR 82</td><td>4,00</td></tr>"
        b"<tr><td>2</td><td>Acoplamento GR 97</td><td>2,00</td></tr></table>"
    ),
}


def _two_pages():
    pdf = with_a_table(
        page(*LETTERHEAD), [["Item", "Descrição", "Qtd"], ["7", "ELEMENTO GR 82", "4"]], (1, 8, 1)
    )
    written(pdf, "Página 1 de 2").add_page()
    rows = [["8", "ACOPLAMENTO GR 97", "2"]]
    return with_a_table(written(pdf, *LETTERHEAD), rows, (1, 8, 1), first_row_as_headings=False)


PDFS = {
    "ruled": lambda: written(
        with_a_table(
            page(*LETTERHEAD),
            [
                ["Item", "Código", "Descrição", "Un", "Qtde", "Vl. Unit.", "Vl. Total"],
                ["10", "1001", "ELEMENTO GR 82", "PÇ", "4,000", "30,00", "120,00"],
                ["20", "1002", "ACOPLAMENTO GR 97", "PÇ", "2,000", "300,00", "600,00"],
            ],
            (1, 2, 9, 1, 2, 2, 2),
            text_align=("C", "L", "L", "C", "R", "R", "R"),
        ),
        "Total do pedido: R$ 720,00",
        "Comprador: Ana",
    ),
    "wrapped": lambda: with_a_table(
        page(*LETTERHEAD),
        [
            ["Item", "Descrição", "Quantidade solicitada", "Preço alvo"],
            ["1", "ELEMENTO ELASTICO PARA ACOPLAMENTO MADEFLEX GR 82", "4", "30,00"],
            ["2", "ACOPLAMENTO FLEXIVEL COMPLETO MADEFLEX GR 97", "2", "300,00"],
        ],
        (1, 3, 2, 2),
        width=100,
        text_align="L",
    ),
    "typewritten": lambda: page(
        *LETTERHEAD,
        "IT  QTDE UN DESCRICAO                    PRECO",
        "----------------------------------------------",
        "001    4 PC ELEMENTO GR 82               30,00",
        "002    2 PC ACOPLAMENTO GR 97           300,00",
        "----------------------------------------------",
        "TOTAL                                   720,00",
        font="Courier",
    ),
    "drawn by columns": lambda: placed(
        page("PURCHASE ORDER 7731", "Ship to: 97 Mill Road", orientation="L"),
        (15, 30, 45, 60, 160),
        [
            ["Line", "Qty", "UOM", "Description", "Unit price"],
            ["1", "4", "EA", "Element for coupling", "30.00"],
            ["", "", "", "GR 82", ""],
            ["2", "2", "EA", "GR 97 coupling", "300.00"],
        ],
    ),
    "two pages": _two_pages,
    "a letter": lambda: page(
        *LETTERHEAD,
        "Prezados, favor cotar:",
        "- 4 elementos GR 82",
        "- 2 acoplamentos GR 97",
        "Atenciosamente, Ana",
    ),
}
