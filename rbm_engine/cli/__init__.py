"""The `rbm` command. Each subcommand is a module of this package, loaded only when it runs."""

import io
import os
import signal
import sys
from importlib import import_module
from typing import Any

import click

from rbm_engine.cli.terminal import plain
from rbm_engine.errors import RbmError, unexpected
from rbm_engine.version import __version__

_COMMANDS = ("assess", "check", "init", "serve", "schema", "plan", "backtest", "diff", "verify")
BAD_INPUT, INTERRUPTED = 2, 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def main(self, *args: Any, **kwargs: Any) -> Any:
        # The arrays are small and the cores go to whole specs. One thread also keeps sums in one order.
        for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
            os.environ.setdefault(name, "1")
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except KeyboardInterrupt:
            click.echo("Interrupted. No file is half-written.", err=True)
            ctx.exit(INTERRUPTED)
        except Exception as error:
            click.echo(plain(_explained(error)), err=True)
            ctx.exit(BAD_INPUT)


def _explained(error: Exception) -> str:
    if isinstance(error, RbmError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename or 'output'}: {error.strerror}; check the path, its permissions and the free space"
    return unexpected(error)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="rbm")
@click.pass_context
def main(ctx: click.Context) -> None:
    """Repair by condition: from a YAML spec to a due date and a report.

    Exit status: 0 done, 1 a --fail-on finding or a failed verification, 2 bad input.
    """
    earlier = signal.signal(signal.SIGTERM, signal.default_int_handler)
    ctx.call_on_close(lambda: signal.signal(signal.SIGTERM, earlier))
