"""`rbm schema`: the spec's JSON Schema."""

import json

import click

from rbm_engine.spec import json_schema


@click.command("schema")
def command() -> None:
    """Print the JSON Schema of specs and profiles, for editors."""
    # ASCII escapes survive a redirection in any console's code page.
    click.echo(json.dumps(json_schema(), indent=2))
