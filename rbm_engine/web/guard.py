"""Refuse every request that does not come from the page itself.

The token is the first step of every path. A cookie would not do, since a browser sends it to every port of a host.
"""

import hmac
from collections.abc import Iterable
from dataclasses import dataclass
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.wrappers import Response

LOOPBACK = "127.0.0.1"

HEADERS = {
    # The charts carry their styles inline.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    # Under `no-referrer`, a browser would hide the Origin of the page's own forms.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_REFUSAL = "Refused. Open the whole address that `rbm serve` printed; it is new at each start.\n"


@dataclass(frozen=True)
class Guard:
    app: WSGIApplication
    port: int
    token: str

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        given, slash, rest = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        host = LOOPBACK if self.port == 80 else f"{LOOPBACK}:{self.port}"
        if not (
            environ.get("HTTP_HOST") == host
            and environ.get("HTTP_ORIGIN") in (None, f"http://{host}")
            and hmac.compare_digest(given.encode(errors="replace"), self.token.encode())
        ):
            return Response(_REFUSAL, 403, HEADERS)(environ, start_response)
        return self.app(environ | {"SCRIPT_NAME": f"/{given}", "PATH_INFO": slash + rest}, start_response)
