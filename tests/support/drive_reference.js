// Appended to a reference page by tests/extra/browser.sh. It uses the page as a reader would, by the
// steps in `steps`, and leaves what it saw as the page's only content.
{
  const one = (selector) => document.querySelector(selector);
  const words = (node) => node.innerText.replace(/\s+/g, " ").trim();
  const change = (selector, event, set) => {
    set(one(selector));
    one(selector).dispatchEvent(new Event(event));
  };
  const find = (text) => {
    change("#search", "input", (box) => { box.value = text; });
    return [...document.querySelectorAll("#results li")];
  };
  const choose = (side, name) => change(side, "change", (list) => {
    list.selectedIndex = [...list.options].findIndex((option) => option.text === name);
  });
  const actions = {
    first: (text) => words(find(text)[0] || one("#count")),
    titles: (text) => find(text).map((card) => words(card.firstChild)).join("; "),
    lines: (text) => find(text).flatMap((card) => [...card.querySelectorAll("code")])
      .map((code) => code.textContent).join(" "),
    pick(a, b) {
      choose("#left", a);
      choose("#right", b);
      return words(one("#product")) + " | " + words(one("#quotient"));
    },
    slash() {
      one("#left").focus();
      one("#left").dispatchEvent(new KeyboardEvent("keydown", { key: "/", bubbles: true }));
      return document.activeElement.id;
    },
    more() {
      const before = find("").length;
      one("#more").click();
      return `${before} ${one("#results").children.length} ${document.activeElement.tagName}`;
    },
    overflow(text) {
      find(text);
      return `${innerWidth} ${document.documentElement.scrollWidth > innerWidth}`;
    },
    background: () => getComputedStyle(document.body).backgroundColor,
    about: () => words(one("#about")),
    foreign: () => document.querySelectorAll("img, b, iframe").length,
  };
  const seen = steps.map(([action, ...given]) => `${[action, ...given].join(" ")}: ${actions[action](...given)}`);
  parent.postMessage(seen.join("\n"), "*");
}
