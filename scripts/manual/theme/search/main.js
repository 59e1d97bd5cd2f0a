// Takes the place of MkDocs' own search, which needs a web server and drops Greek and Cyrillic words.
const query = new URLSearchParams(location.search).get("q") ?? "";
const words = query.toLowerCase().split(/\s+/).filter(Boolean);

// 0 unless the section has every word. A word in its title outweighs ten in its text.
function score(section) {
  const counts = words.map((word) => {
    const count = (text) => text.toLowerCase().split(word).length - 1;
    return 11 * count(section.title) + Math.min(count(section.text), 10);
  });
  return counts.includes(0) ? 0 : counts.reduce((sum, count) => sum + count, 0);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// search/index.js calls this with one entry for each page, and one for each of its sections.
function showResults(entries) {
  const pageTitles = new Map(entries.map((entry) => [entry.location, entry.title]));
  const found = entries.filter((entry) => entry.location.includes("#") && score(entry));
  const articles = found.sort((a, b) => score(b) - score(a)).map((section) => {
    const title = [...new Set([pageTitles.get(section.location.split("#")[0]), section.title])].join(": ");
    const start = Math.max(section.text.toLowerCase().indexOf(words[0]) - 60, 0);
    const link = element("a", { href: `${base_url}/${section.location}` }, title);
    return element("article", {}, element("h3", {}, link), element("p", {}, `…${section.text.slice(start, start + 220)}…`));
  });
  document.getElementById("mkdocs-search-results").replaceChildren(...(articles.length ? articles : ["No results found"]));
}

if (document.getElementById("mkdocs-search-results")) {
  document.getElementById("mkdocs-search-query").value = query;
  document.head.append(element("script", { src: `${base_url}/search/index.js` }));
}
