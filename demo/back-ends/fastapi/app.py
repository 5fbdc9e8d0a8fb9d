"""Orders, with a form that comes from this server's own openapi.json.

Run: MORTISE=path/to/mortise/dist uvicorn app:app
"""

import os
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal

from fastapi import FastAPI, HTTPException
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field, ValidationError, field_validator


class Line(BaseModel):
    product: str = Field(min_length=1)
    quantity: int = Field(default=1, ge=1)
    price: Decimal = Field(ge=0, decimal_places=2)

    @field_validator("product")
    @classmethod
    def is_in_stock(cls, product):
        if product.lower() == "ebony":
            raise ValueError("Ebony is sold out")
        return product


class Pickup(BaseModel):
    kind: Literal["pickup"]


class Courier(BaseModel):
    kind: Literal["courier"]
    postcode: str

    @field_validator("postcode")
    @classmethod
    def is_served(cls, postcode):
        if postcode.startswith("99"):
            raise ValueError("No courier goes there")
        return postcode


class Order(BaseModel):
    customer: str = Field(min_length=2)
    due: date | None = None
    note: str | None = None
    delivery: Pickup | Courier = Field(discriminator="kind")
    lines: list[Line] = Field(min_length=1)


app = FastAPI()
app.mount("/mortise", StaticFiles(directory=os.environ["MORTISE"]))
orders: dict[int, Order] = {}


@app.get("/", include_in_schema=False)
def page():
    return FileResponse(Path(__file__).with_name("order.html"))


@app.post("/orders", status_code=201)
def create(order: Order):
    orders[len(orders) + 1] = order
    return {"id": len(orders)}


@app.get("/orders/{id}")
def read(id: int) -> Order:
    if id not in orders:
        raise HTTPException(404, "There is no such order")
    return orders[id]


@app.patch("/orders/{id}")
def update(id: int, changes: dict) -> Order:
    try:
        orders[id] = Order.model_validate(merge(read(id).model_dump(), changes))
    except ValidationError as error:
        raise RequestValidationError(error.errors()) from error
    return orders[id]


def merge(value, patch):
    """Applies a JSON Merge Patch (RFC 7396)."""
    if not isinstance(patch, dict):
        return patch
    old = value if isinstance(value, dict) else {}
    new = old | {key: merge(old.get(key), inner) for key, inner in patch.items()}
    return {key: inner for key, inner in new.items() if inner is not None}
