import { rotate, withinTurn } from '../../geometry/point.js';
import type { Figure } from '../figure/figure.js';
import type { NestedSheet, Placement } from '../model.js';
import { inPlaceOf, type Packing, type PlacedPart } from '../packing.js';
import type { Member, PartType } from './part-types.js';

/** Assigns the ordered items to the positions in packings, sheet after sheet. */
export class ItemAssigner {
  /** For each part type, its members with the most numerous last, so that the first sheets repeat. */
  private readonly stacks = new Map<number, { readonly member: Member; left: number }[]>();
  private readonly assigned = new Map<
    Packing,
    { readonly placements: readonly Placement[]; readonly sameAs: number }
  >();
  private sheetCount = 0;
  private readonly margin: number;

  constructor(partTypes: readonly PartType[], margin: number) {
    this.margin = margin;
    for (const { figure, members } of partTypes) {
      const stack = members.map((member) => ({ member, left: member.quantity }));
      this.stacks.set(
        figure.id,
        stack.sort((a, b) => a.left - b.left || b.member.item - a.member.item),
      );
    }
  }

  /** Call once for each sheet, in order. The same items in the same packing make a repeat of the earlier sheet. */
  assign(packing: Packing): Pick<NestedSheet, 'placements' | 'sameAs'> {
    const sheet = this.sheetCount++;
    const members = packing.map(({ figure }) => this.take(figure));
    const earlier = this.assigned.get(packing);
    if (earlier?.placements.every(({ item }, index) => item === members[index]!.item)) return earlier;
    const placements = packing.map((part, index) => this.place(members[index]!, part));
    this.assigned.set(packing, { placements, sameAs: sheet });
    return { placements };
  }

  private take(figure: Figure): Member {
    const stack = this.stacks.get(figure.id)!;
    const top = stack.at(-1)!;
    if (--top.left === 0) stack.pop();
    return top.member;
  }

  private place({ item, figure, pose }: Member, host: PlacedPart): Placement {
    const part = inPlaceOf(host, figure);
    const angle = withinTurn(part.angle - pose.angle);
    const pivot = rotate(pose, angle);
    return { item, x: this.margin + part.x - pivot.x, y: this.margin + part.y - pivot.y, angle };
  }
}
