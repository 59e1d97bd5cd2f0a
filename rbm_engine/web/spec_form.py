"""A spec as fields of a form, and the text that a filled form makes of it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import quote

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.items.item_list import ItemList, read_for_each
from rbm_engine.spec.items.references import references_in
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.base import UNFILLED
from rbm_engine.spec.sources.extends import with_profiles
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.yaml.reader import read_yaml
from rbm_engine.spec.yaml.tree import List, Map, Value
from rbm_engine.tables.shared import SharedWork
from rbm_engine.text.decoding import decode
from rbm_engine.web.folder import Folder, is_yaml, version_of
from rbm_engine.web.loading import ProposalStore
from rbm_engine.web.proposal import Proposal
from rbm_engine.web.yaml_edit import KeyPath, NotExpressibleError, Plain, WithId, plain, value_at, with_value


@dataclass(frozen=True)
class Field:
    """One value of a spec. It is one of the `choices` if there are any.

    Otherwise its source is chosen first: one of the `columns`, a `keyword` such as `latest`, or what is typed.
    """

    path: KeyPath
    value: Plain
    choices: Sequence[str] = ()
    columns: Sequence[str] = ()
    keyword: str = ""
    place: Place | None = None

    @property
    def name(self) -> str:
        return "/".join(quote(str(step.id) if isinstance(step, WithId) else step, safe="") for step in self.path)

    @property
    def label(self) -> str:
        return " › ".join(str(step.id) if isinstance(step, WithId) else step for step in self.path)

    @property
    def is_unfilled(self) -> bool:
        return self.value == UNFILLED

    @property
    def text(self) -> str:
        return self.value if isinstance(self.value, str) and not (self.is_unfilled or self.source) else ""

    @property
    def column(self) -> str:
        return str(self.value.get("column", "")) if isinstance(self.value, dict) else ""

    @property
    def source(self) -> str:
        """Empty for a typed value."""
        return f"column:{self.column}" if self.column else self.keyword * (self.value == self.keyword)

    def posted(self, form: Mapping[str, str]) -> Plain:
        """What the form has for it. A field that was left as it was shown gives `value` itself."""
        source, text = form.get(f"{self.name}:source", self.source), form.get(self.name, self.text)
        if source.split() == self.source.split() and (source or text.split() == self.text.split()):
            return self.value
        if source.startswith("column:"):
            return {"column": source.removeprefix("column:")}
        return source or text.strip() or None


class SpecForm:
    """The spec with its profiles beneath it. Changes are written to the spec alone."""

    def __init__(self, folder: Folder, proposal: Proposal, name: str) -> None:
        folder.path(name)
        if not is_yaml(name):
            raise InputError.at(Place(name), "this is not a spec; name a file that ends in .yaml")
        self.name, self._files, problems = name, Files(ProposalStore(folder, proposal), name), Problems()
        data = self._files.read_spec()
        self.version, self.text = version_of(data), decode(data, name)[0]
        document = read_yaml(data, name, name)
        problems.extend(document.problems)
        if not isinstance(document.top, Map):
            raise NotExpressibleError.at(Place(name), "the file holds no spec; edit it as text")
        top = with_profiles(document.top, document.size, self._files, problems)
        if top is None or problems.count:
            raise problems.error()
        self._top, self.data = top, plain(top)

    def ids(self, path: KeyPath) -> list[WithId]:
        """The steps into the nodes or the parameters that are listed at `path`."""
        items = value_at(self.data, path)
        return [WithId(id) for item in items if (id := value_at(item, ("id",)))] if isinstance(items, list) else []

    def field(
        self, path: KeyPath, choices: Sequence[str] = (), columns: Sequence[str] = (), keyword: str = ""
    ) -> Field:
        value, written = value_at(self.data, path), self._written(path)
        if isinstance(value, dict) and "value" in value:
            value = value["value"]
        return Field(path, value, choices, columns, keyword, written.place if written else None)

    def unfilled(self) -> list[KeyPath]:
        return list(_unfilled(self.data, ()))

    def columns(self, level: KeyPath) -> list[str]:
        """The headers that `{column: …}` can name, by the `for_each` of this level."""
        template, table = self._written(level), self._written((*level, "for_each"))
        # A table that cannot be read offers none, and loading the spec says why.
        with suppress(InputError):
            if template and table and (form := read_for_each(table, Problems())):
                used = {reference.header for reference in references_in(template)}
                register = ItemList(form, used, None, self._files, SharedWork()).files[0].register
                return list(dict.fromkeys(head.text for head in register.body.match.heads if head.text))
        return []

    def with_values(self, values: Mapping[KeyPath, Plain]) -> bytes:
        text, inherits = self.text, bool(value_at(self.data, ("extends",)))
        # Deleting comes last, so that a limit that changes sides keeps its line.
        for path, value in sorted(values.items(), key=lambda pair: pair[1] is None):
            undoes = value is None and (inherits or "overrides" in path)
            text = with_value(text, self.name, path, value, write_null=undoes)
        return text.encode()

    def _written(self, path: KeyPath) -> Value | None:
        at: Value | None = self._top
        for step in path:
            if isinstance(step, WithId):
                items = (item for item in at.items if isinstance(item, Map)) if isinstance(at, List) else ()
                at = next((item for item in items if plain(item.entries.get("id")) == step.id), None)
            else:
                at = at.entries.get(step) if isinstance(at, Map) else None
        return at


def _unfilled(data: Plain, path: KeyPath) -> Iterator[KeyPath]:
    if data == UNFILLED:
        yield path
    elif isinstance(data, dict):
        for key, inner in data.items():
            yield from _unfilled(inner, (*path, key))
    elif isinstance(data, list):
        for item in data:
            if id := value_at(item, ("id",)):
                yield from _unfilled(item, (*path, WithId(id)))
