// Reads a drawn page as a reader would: from its texts and shapes, never from the charts' data.
(() => {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const box = (element) => element.getBoundingClientRect();
  const middle = (element) => ({ x: box(element).x + box(element).width / 2, y: box(element).y + box(element).height / 2 });
  const INTERVAL = /^(\S+) \((\S+) to (\S+)\)$/;

  /** Texts that leave their panel, or lie on one another. */
  function illegible(svg) {
    const frame = box(svg);
    const texts = all("text", svg).map((text) => ({ text: text.textContent, at: box(text) }));
    const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
    const outside = (at) => at.left < frame.left - 1 || at.right > frame.right + 1 || at.top < frame.top - 2 || at.bottom > frame.bottom + 2;
    return texts.flatMap(({ text, at }, i) => [
      ...(outside(at) ? [`cut off: ${text}`] : []),
      ...texts.slice(i + 1).filter((other) => overlap(at, other.at)).map((other) => `${text} lies on ${other.text}`),
    ]);
  }

  /** The value at a horizontal position, by the outermost labels of the lowest axis. */
  function ruler(svg) {
    const numbers = all("text", svg).filter((text) => /^-?[\d.]+(e-?\d+)?$/.test(text.textContent));
    const ticks = numbers.filter((text) => middle(text).y > Math.max(...numbers.map((other) => middle(other).y)) - 2);
    const log = all("text", svg).at(-1).textContent.includes("log scale");
    const [first, last] = [ticks[0], ticks.at(-1)].map((tick) => ({ x: middle(tick).x, value: (log ? Math.log : Number)(tick.textContent) }));
    return (x) => (log ? Math.exp : Number)(first.value + ((x - first.x) / (last.x - first.x)) * (last.value - first.value));
  }

  /** Each printed interval with the values at which its line starts and ends, give or take a pixel. */
  function intervals(svg, below) {
    const valueAt = ruler(svg);
    const lines = all('path[stroke-width="1.5"]', svg);
    const arrows = all("path, polygon", svg).filter((shape) => shape.getAttribute("stroke-width") === null && Math.round(box(shape).width) === 8 && shape.getAttribute("stroke"));
    return all("text", svg).flatMap((text) => {
      const [, , lower, upper] = INTERVAL.exec(text.textContent) ?? [];
      const inRow = (shape) => Math.abs(middle(shape).y - middle(text).y - below) < 5;
      const line = lines.find(inRow);
      if (!lower || !line || arrows.some(inRow)) {
        return [];
      }
      const ends = [[lower, box(line).left], [upper, box(line).right]];
      return ends.map(([printed, x]) => ({ printed, from: valueAt(x - 1.5), to: valueAt(x + 1.5) }));
    });
  }

  const main = box(document.querySelector("main"));
  return {
    text: document.body.innerText,
    cells: all("td").map((cell) => cell.textContent),
    tooWide: all("main *:not(svg *)").filter((element) => box(element).right > main.right - 15).map((element) => element.outerHTML.slice(0, 200)),
    figures: all("figure").filter((figure) => !figure.closest("[hidden]")).map((figure) => {
      const type = figure.dataset.chart;
      const panels = all(".panel svg", figure);
      const below = { Forest: 0, Distributions: 27 }[type];
      return {
        type,
        panels: panels.length,
        shapes: all("path, polygon, circle", figure).length,
        texts: all("text", figure).map((text) => text.textContent),
        broken: panels.some((svg) => /NaN|undefined|Infinity/.test(svg.outerHTML)),
        illegible: panels.flatMap(illegible),
        limits: below === undefined ? [] : panels.flatMap((svg) => intervals(svg, below)),
      };
    }),
  };
})();
