/** Focuses an element once the change under way has been rendered, unfolding its group if need be. */
export function focusSoon(selector: string): void {
  queueMicrotask(() => {
    const element = document.querySelector<HTMLElement>(selector);
    if (element) unfold(element);
    element?.focus();
  });
}

export function unfold(element: Element): void {
  const group = element.closest('details');
  if (group) group.open = true;
}
