// What the scripts of both pages share. It runs in a webview.
import type { Request } from "./protocol";

declare function acquireVsCodeApi(): { postMessage(request: Request): void };

const host = acquireVsCodeApi();

export function ask(request: Request): void {
  host.postMessage(request);
}

/** Calls show with each state that the extension sends, and asks for the first. */
export function onState(show: (state: never) => void): void {
  window.addEventListener("message", (event) => {
    if (event.origin === window.origin) show(event.data as never);
  });
  ask({ type: "ready" });
}

/** Adds an element to another. Its text is never read as markup. */
export function add<Tag extends keyof HTMLElementTagNameMap>(parent: Element, tag: Tag, className = "", text = ""): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.textContent = text;
  return parent.appendChild(element);
}

/** Adds the line in which a page says what the user should know. It is hidden while it is empty. */
export function addNotice(parent: Element): HTMLElement {
  const notice = add(parent, "p", "notice");
  notice.role = "status";
  return notice;
}
