"""MkDocs hooks: make the README the home page, carry the files that pages link to, and let search work from disk."""

import re
from pathlib import Path

from mkdocs.plugins import event_priority
from mkdocs.structure.files import File

ROOT = Path(__file__).resolve().parents[2]
LINKED_FILES = ("reports/sample.pdf", "specs/diesel-generators.yaml")


def on_files(files, config):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    files.append(File.generated(config, "index.md", content=re.sub(r'(\]\(|src=")docs/', r"\1", readme)))
    for path in LINKED_FILES:
        files.append(File.generated(config, path, abs_src_path=str(ROOT / path)))
    return files


def on_page_markdown(markdown, **_):
    """What lies beside docs/ in the repository lies inside it on the site."""
    for path, on_site in {"README.md": "index.md", **{path: path for path in LINKED_FILES}}.items():
        markdown = markdown.replace(f"../{path}", on_site)
    return markdown


@event_priority(-100)  # after the search plugin has written its index
def on_post_build(config):
    """A page that is opened from disk may load a script, but may not fetch JSON."""
    folder = Path(config.site_dir) / "search"
    index = (folder / "search_index.json").read_text(encoding="utf-8")
    (folder / "index.js").write_text(f"showResults({index}.docs);\n", encoding="utf-8")
