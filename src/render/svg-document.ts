import { Svg, withWindow } from '@svgdotjs/svg.js';
import { createSVGWindow } from 'svgdom';

/** Runs `draw` on an empty SVG in a DOM of its own, and returns the markup. */
export function svgMarkup(draw: (root: Svg) => void): string {
  const window = createSVGWindow();
  let markup = '';
  withWindow(window, () => {
    const root = new Svg(window.document.documentElement);
    draw(root);
    markup = root.node.outerHTML;
  });
  return markup;
}
