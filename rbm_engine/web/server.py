"""Serve a folder on loopback."""

import secrets
import socket
from concurrent.futures import Executor
from pathlib import Path

from waitress.server import create_server

from rbm_engine.errors import RbmError
from rbm_engine.limits import TABLE_BYTES
from rbm_engine.web.app import create_app
from rbm_engine.web.guard import LOOPBACK
from rbm_engine.web.workspace import Workspace


class Server:
    """It listens once it is made, and answers once it runs."""

    def __init__(self, folder: Path, port: int = 0, executor: Executor | None = None) -> None:
        try:
            listening = socket.create_server((LOOPBACK, port))
        except OSError as error:
            reason = (error.strerror or "").partition(" (")[0]
            raise RbmError(f"port {port} cannot be used ({reason}); choose another, or let --port 0 choose") from None
        port, token = listening.getsockname()[1], secrets.token_hex(16)
        self.address = f"http://{LOOPBACK}:{port}/{token}/"
        self._server = create_server(
            create_app(Workspace(folder, executor), port, token),
            sockets=[listening],
            threads=12,
            ident="rbm",
            # Above the application's own limit, whose refusal says what to do.
            max_request_body_size=2 * TABLE_BYTES,
        )

    def run(self) -> None:
        """Until Ctrl-C."""
        self._server.run()
