"""Publish messages, and let handlers answer them."""

from .bus import Bus as Bus
from .hooks import Handler as Handler
from .hooks import Message as Message
