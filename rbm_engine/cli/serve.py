"""`rbm serve`: a page on this computer that takes a workbook to a plan."""

import logging
import threading
import webbrowser
from pathlib import Path

import click

from rbm_engine.cli.workers import pool

_MOST_WORKERS = 16


@click.command("serve")
@click.argument("folder", default=".", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option(
    "--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="Default: 0, which takes a free one."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(folder: Path, port: int, no_browser: bool) -> None:
    """Open a page on this computer that writes the specs in FOLDER, and shows their plan."""
    # Imported here, so that `rbm --help` does not wait for Flask and scipy.
    from rbm_engine.web.server import Server

    logging.getLogger("waitress").setLevel(logging.ERROR)
    with pool(None, _MOST_WORKERS) as executor:
        if executor:
            # The first task forks the workers, which is safe only before the server has threads and a socket.
            executor.submit(int).result()
        server = Server(folder, port, executor)
        click.echo(server.address)
        click.echo("Open this address in a browser, and keep it to yourself. Ctrl-C stops the page.", err=True)
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
        server.run()
        # The pool then stops its workers, and does not wait for them to finish.
        raise click.exceptions.Exit(0)
