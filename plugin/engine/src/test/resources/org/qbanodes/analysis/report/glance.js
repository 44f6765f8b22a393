// What a reader sees of a page in a small panel, without scrolling.
(async () => {
  await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  const root = document.documentElement;

  /** KNIME's "Open in new window" floats somewhere in here. */
  const button = { left: innerWidth / 2 - 100, right: innerWidth / 2 + 100, top: 0, bottom: 60 };
  const covered = (at) => at.left < button.right && at.right > button.left && at.top < button.bottom;

  const texts = [];
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && texts.length < 100) {
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    texts.push({ text: walker.currentNode.data, lines: [...range.getClientRects()] });
  }
  const headline = document.querySelector(".headline");
  return {
    covered: texts.filter(({ lines }) => lines.some(covered)).map(({ text }) => text),
    sideways: root.scrollWidth - root.clientWidth,
    headlineEnds: headline.getBoundingClientRect().bottom,
    lead: [...headline.querySelectorAll(".lead")].slice(0, 2).map((part) => part.textContent).join(": "),
    warnings: document.querySelectorAll(".headline ~ .warnings li").length,
    count: document.querySelector("header .count")?.textContent ?? "",
  };
})();
