/** A part fits none of the stock, however it is turned. */
export class PartTooLarge extends Error {
  override readonly name = 'PartTooLarge';
  /** Index into the request's items. */
  readonly item: number;

  constructor(item: number) {
    super(`Item ${item} fits no sheet of the stock.`);
    this.item = item;
  }
}

/** Every sheet that could take a part has been used, and parts remain. */
export class OutOfStock extends Error {
  override readonly name = 'OutOfStock';
  readonly unplaced: number;

  constructor(unplaced: number) {
    super(`The stock ran out with ${unplaced} parts still to place.`);
    this.unplaced = unplaced;
  }
}
