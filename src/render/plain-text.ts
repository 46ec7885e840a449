/** One line that any format can hold: control characters become spaces, and what XML forbids is dropped. */
export const plainText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').replace(/[\p{Cs}\p{Noncharacter_Code_Point}]/gu, '');
