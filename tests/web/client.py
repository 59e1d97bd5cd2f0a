"""Use the pages as a browser with no scripts would."""

import html
import io
import re
from html.parser import HTMLParser

from werkzeug.datastructures import MultiDict

from rbm_engine.web.app import create_app
from rbm_engine.web.workspace import Workspace

PORT, TOKEN = 8123, "0123abcd"
ORIGIN = f"http://127.0.0.1:{PORT}"

PUMPS = """\
# Synthetic pumps.
for_each: {file: data/register.csv, key: Tag}
equipment: {id: {column: Tag}}
as_of: 2026-01-01   # the round
time_unit: hours
age: 2000
assumptions: {planning: dn}
nodes:
  - id: bearing
    parameters:
      - id: vibration
        unit: mm/s
        limit: {max: 7.1}  # zone D
        readings: data/vibration.csv
"""
READINGS = "Tag,Hours,Vibration\nP-1,0,2\nP-1,1000,2.5\nP-1,2000,3\nP-2,0,2\nP-2,1000,2.2\nP-2,2000,2.4\n"


def fill(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())
    return folder


def pumps(folder):
    register = "Tag,Allowed\nP-1,6\nP-2,6.5\n"
    return fill(folder, {"pumps.yaml": PUMPS, "data/register.csv": register, "data/vibration.csv": READINGS})


class Forms(HTMLParser):
    """Each form's method, address and the fields that it would send."""

    def __init__(self, text):
        super().__init__()
        self.forms, self._open = [], None
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        own = dict(attributes)
        if tag == "form":
            self.forms.append((own.get("method", "get"), own.get("action"), []))
        elif tag in ("select", "textarea") and self.forms:
            self._open = [own.get("name"), None]
            self.forms[-1][2].append(self._open)
        elif tag == "option" and self._open and (self._open[1] is None or "selected" in own):
            self._open[1] = own["value"]
        elif tag == "input" and "name" in own and (own.get("type") not in ("checkbox", "file") or "checked" in own):
            self.forms[-1][2].append([own["name"], own.get("value", "")])

    def handle_data(self, data):
        if self.lasttag == "textarea" and self._open:
            self._open[1] = data.removeprefix("\n").replace("\r\n", "\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open = None


class Visitor:
    def __init__(self, folder):
        self.space = Workspace(folder)
        self.app = create_app(self.space, PORT, TOKEN)
        self.app.config["PATIENCE"] = None
        self.client = self.app.test_client()

    def open(self, address, method="get", **options):
        whole = address if address.startswith("/") else f"/{TOKEN}/{address}"
        self.page = self.client.open(whole, method=method.upper(), base_url=ORIGIN, follow_redirects=True, **options)
        return self.page

    @property
    def text(self):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.page.text)).split())

    def follow(self, label):
        return self.open(html.unescape(re.search(rf'href="([^"#]*)[^"]*">{label}', self.page.text)[1]))

    def submit(self, changes=None, having=None):
        """Send the form that has the field `having`, or else the page's last."""
        forms = [one for one in Forms(self.page.text).forms if not having or having in dict(one[2])]
        method, action, fields = forms[-1]
        data = MultiDict(map(tuple, fields))
        for name, value in (changes or {}).items():
            data.setlist(name, value if isinstance(value, list) else [value])
        return self.open(action, method, **{"data" if method == "post" else "query_string": data})

    def upload(self, files):
        sent = [(io.BytesIO(data.encode() if isinstance(data, str) else data), name) for name, data in files.items()]
        return self.open("upload", "post", data={"file": sent})
