import { rotate, withinTurn } from '../../geometry/point.js';
import type { Figure } from '../figure/figure.js';
import { inPlaceOf, type Layout, type Spot } from '../layout.js';
import type { NestedSheet, Placement } from '../model.js';
import type { Kind, Member } from './kinds.js';

/** Hands the ordered items out to the spots of layouts, sheet after sheet. */
export class Dealer {
  /** For each kind, its members with the most numerous last, so that the first sheets repeat. */
  private readonly stacks = new Map<number, { readonly member: Member; left: number }[]>();
  private readonly dealt = new Map<Layout, { readonly placements: readonly Placement[]; readonly sameAs: number }>();
  private sheetCount = 0;
  private readonly margin: number;

  constructor(kinds: readonly Kind[], margin: number) {
    this.margin = margin;
    for (const { figure, members } of kinds) {
      const stack = members.map((member) => ({ member, left: member.quantity }));
      this.stacks.set(
        figure.id,
        stack.sort((a, b) => a.left - b.left || b.member.item - a.member.item),
      );
    }
  }

  /** Call once for each sheet, in order. The same items in the same layout make a repeat of the earlier sheet. */
  deal(layout: Layout): Pick<NestedSheet, 'placements' | 'sameAs'> {
    const sheet = this.sheetCount++;
    const members = layout.map(({ figure }) => this.take(figure));
    const earlier = this.dealt.get(layout);
    if (earlier?.placements.every(({ item }, index) => item === members[index]!.item)) return earlier;
    const placements = layout.map((spot, index) => this.place(members[index]!, spot));
    this.dealt.set(layout, { placements, sameAs: sheet });
    return { placements };
  }

  private take(figure: Figure): Member {
    const stack = this.stacks.get(figure.id)!;
    const top = stack.at(-1)!;
    if (--top.left === 0) stack.pop();
    return top.member;
  }

  private place({ item, figure, pose }: Member, host: Spot): Placement {
    const spot = inPlaceOf(host, figure);
    const angle = withinTurn(spot.angle - pose.angle);
    const pivot = rotate(pose, angle);
    return { item, x: this.margin + spot.x - pivot.x, y: this.margin + spot.y - pivot.y, angle };
  }
}
