"""Sentences, numbers and dates in the reader's language. The wording is data, in `templates/locales`."""

from rbm_engine.language.words import LANGUAGES, Words

__all__ = ["LANGUAGES", "Words"]
