export const pitchOf = ({ lead, starts }: { readonly lead: number; readonly starts: number }): number => lead / starts;
