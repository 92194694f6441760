type Attributes = Record<string, string | ((event: never) => unknown)>;

/** An element. Attributes such as `onclick` are listeners, and strings among the children are always text. */
export function html<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "string") element.setAttribute(name, value);
    else element.addEventListener(name.slice("on".length), value as EventListener);
  }
  element.append(...children);
  return element;
}

/** Sets attributes, and removes those that are null. What is unchanged is not touched, which spares a new layout. */
export function setAttributes(element: Element, attributes: Record<string, string | number | boolean | null>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Gives `parent` exactly `count` children, keeping those that it has. */
export function childrenOf(parent: Element, count: number, make: (position: number) => HTMLElement): HTMLElement[] {
  while (parent.childElementCount > count) parent.lastElementChild!.remove();
  while (parent.childElementCount < count) parent.append(make(parent.childElementCount));
  return [...parent.children] as HTMLElement[];
}

/** Moves `by` children from the start to the end, or back if it is negative, leaving the first `fixed` alone. */
export function rotate(parent: Element, by: number, fixed = 0): void {
  const children = [...parent.children].slice(fixed);
  if (by === 0 || Math.abs(by) >= children.length) return;
  if (by > 0) parent.append(...children.slice(0, by));
  else children[0]!.before(...children.slice(by));
}

export function drawBars(parent: Element, counts: readonly number[]): void {
  const most = Math.max(...counts);
  childrenOf(parent, counts.length, () => html("i")).forEach((bar, i) => {
    bar.style.height = counts[i] ? `${Math.max(8, (100 * counts[i]) / most)}%` : "0";
  });
}
