"""A quote, in reais. Once it has a number it never changes."""

from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal, Self

from acopla_bot.model.prices import Article, Part, PriceList
from acopla_bot.model.profile import Seller
from acopla_bot.model.value import Value
from acopla_core.pix import pix_code

MOST_LINES = 60


class Discount(Value):
    """A share and a sum are never both given."""

    per_cent: Decimal = Decimal(0)
    reais: Decimal = Decimal(0)

    def of(self, amount: Decimal) -> Decimal:
        return (amount * self.per_cent / 100).quantize(Decimal("0.01"), ROUND_HALF_UP) + self.reais


class Line(Value):
    article: str | None = None  # An `Article.written`, or None for a free line.
    title: str  # The size's name, or the free line's text.
    part: Part | None = None
    code: str | None = None
    quantity: int = 1
    unit_price: Decimal | None = None
    stock: Decimal | None = None
    ncm: str | None = None
    notes: tuple[str, ...] = ()  # The duty that it was sized for, and the warnings.
    discount: Discount = Discount()
    price_is_typed: bool = False  # For this quote alone, so the list does not change it.
    unit: str | None = None  # As the list gives it, for what is not sold by the piece.
    tag: str | None = None  # The machine or the tag that it is for.
    in_place_of: str | None = None  # Another make's coupling that was asked for.

    @property
    def total(self) -> Decimal | None:
        if self.unit_price is None:
            return None
        amount = self.unit_price * self.quantity
        return amount - self.discount.of(amount)

    @property
    def exceeds_stock(self) -> bool:
        return self.stock is not None and self.quantity > self.stock

    def priced(self, prices: PriceList) -> Self:
        if (article := Article.read(self.article or "")) is None:
            return self
        price = prices.of(article)
        known = {
            "unit_price": self.unit_price if self.price_is_typed else price and price.amount,
            "stock": price and price.stock,
            "ncm": price and price.ncm,
        }
        return self.but(**known)


class Quote(Value):
    id: str  # What its buttons carry. It changes with each edit.
    at: datetime
    number: int | None = None
    lines: tuple[Line, ...] = ()
    discount: Decimal = Decimal(0)  # In per cent, of the goods.
    discount_in_reais: Decimal = Decimal(0)  # Instead of the share.
    closed_at: Decimal | None = None  # The total that the discount in reais was worked out for.
    freight: Decimal = Decimal(0)
    freight_terms: Literal["free", "collected"] | None = None  # Why there is no freight.
    valid_days: int = 10
    remarks: str | None = None  # The seller's, for the customer to read.
    replaces: int | None = None  # The number of the quote that this one revises.
    left_out: tuple[str, ...] = ()  # What was asked for and has no line, as it was written.
    with_pix: bool | None = None  # None unless the seller has said.
    customer: str | None = None
    delivery: str | None = None
    terms: str | None = None
    seller: Seller = Seller()
    contact: str | None = None

    @property
    def goods(self) -> Decimal:
        return sum((each.total or Decimal(0) for each in self.lines), Decimal("0.00"))

    @property
    def whole_discount(self) -> Discount:
        return Discount(per_cent=self.discount, reais=self.discount_in_reais)

    @property
    def taken_off(self) -> Decimal:
        return self.whole_discount.of(self.goods)

    @property
    def total(self) -> Decimal:
        return self.goods - self.taken_off + self.freight

    @property
    def unpriced(self) -> list[Line]:
        return [each for each in self.lines if each.unit_price is None]

    @property
    def valid_until(self) -> datetime:
        return self.at + timedelta(days=self.valid_days)

    @property
    def pix(self) -> str | None:
        seller = self.seller
        if not (seller.pix_key and self.total > 0):
            return None
        reference = f"ORC{self.number}" if self.number else "***"
        return pix_code(seller.pix_key, seller.name or "", seller.city or "", self.total, reference)
