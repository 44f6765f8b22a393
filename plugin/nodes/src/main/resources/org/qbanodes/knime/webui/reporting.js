// Hands the page to KNIME when KNIME builds a PDF or HTML report.
// These are the two messages of KNIME's ReportingService: getConfig, and then setReportingContent.
"use strict";
{
  const SCOPE = "qba-view";

  const ask = (method, ...params) =>
    new Promise((resolve) => {
      const requestId = `${SCOPE}-${method}`;
      addEventListener("message", ({ source, data }) => {
        if (source === parent && data?.type === "UIExtensionResponse" && data.requestId === requestId) {
          resolve(data.payload);
        }
      });
      parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
    });

  /** The page's rules for paper, confined to its own element: a report is one document for all its views. */
  const scoped = (rules) =>
    [...rules].flatMap((rule) => {
      if (rule instanceof CSSMediaRule) {
        return rule.conditionText === "print" ? scoped(rule.cssRules) : [];
      }
      if (!(rule instanceof CSSStyleRule) || rule.selectorText === "html") {
        return [];
      }
      // Commas within parentheses do not part selectors.
      const selector = rule.selectorText.split(/,(?![^(]*\))/).map((one) => `.${SCOPE} ${one === "body" ? "" : one}`).join();
      return [`${selector} { ${rule.style.cssText} }`];
    });

  /** KNIME puts a view into a box of fixed proportions, which would cut a long page off. */
  const FULL_LENGTH = `
    .reporting-replaceable:has(> .${SCOPE}) { height: auto !important; max-height: none !important; aspect-ratio: auto !important; overflow: visible !important; }
    .${SCOPE} main { max-width: 100%; }
    .${SCOPE} .panel img { display: block; max-width: 100%; object-fit: contain !important; }`;

  /** As an image, a chart cannot share the ids of its parts with another view's. */
  const imageOf = (chart) => {
    const image = document.createElement("img");
    image.alt = chart.closest(".panel").getAttribute("aria-label") ?? "";
    image.src = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(new XMLSerializer().serializeToString(chart));
    return image;
  };

  /** One element without scripts, which is what KNIME takes. */
  const content = () => {
    dispatchEvent(new Event("beforeprint"));
    const view = document.createElement("div");
    view.className = SCOPE;
    const rules = [...document.styleSheets].flatMap((sheet) => scoped(sheet.cssRules));
    view.appendChild(document.createElement("style")).textContent = rules.join("\n") + FULL_LENGTH;
    view.append(...document.body.cloneNode(true).children);
    view.querySelectorAll(".panel svg").forEach((chart) => chart.closest(".panel").replaceChildren(imageOf(chart)));
    view.querySelectorAll("script, button, select, .buttons, .chooser, details, [hidden]").forEach((part) => part.remove());
    return view.outerHTML;
  };

  if (parent !== window) {
    ask("getConfig").then((config) => {
      if (config?.renderingConfig?.type === "REPORT" && config.renderingConfig.canBeUsedInReport) {
        let html = "<p>This view could not be put into the report. Open it in KNIME.</p>";
        try {
          html = content();
        } finally {
          ask("setReportingContent", html);
        }
      }
    });
  }
}
